// A count that survives saves of this file. It starts again when eztr does.
import { keepState, onMessageClose, red, replace, text } from "eztr-ts";

const SIGN = 0x1c18;

const readings = keepState("readings", { count: 0 });

replace(SIGN, () =>
  readings.count === 0
    ? text`${red("Do not")} read this sign.`
    : text`That makes ${red(readings.count + 1)} times.`,
);

// Counted here and not in the callback, which also runs for previews and after each save.
onMessageClose((id) => {
  if (id === SIGN) readings.count++;
});
