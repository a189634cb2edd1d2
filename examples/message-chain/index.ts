// A tale in three custom messages, each leading to the next. A handle can be linked to before its message is written.
import { blue, definePlugin, handle, message, pause, replace, text, yellow } from "eztr-ts";

definePlugin({ id: "message-chain", version: "1.0.0" });

replace(0x1c14, text`Sit down. I know a story about a ${yellow("lighthouse")}.`, { next: handle("start") });

message("start", text`Its keeper was afraid of the dark, so he never lit the lamp at noon.`, {
  next: handle("middle"),
});
message("middle", text`One night the ${blue("sea")} came up the stairs to ask why.`, {
  next: handle("moral"),
});
message("moral", text`The moral?${pause(20)} Keep a mop.`);
