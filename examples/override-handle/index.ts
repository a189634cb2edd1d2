// Gives the tale of the message-chain example another ending. Add that example too.
import { definePlugin, EZTR_IMPORT_CUSTOM_MSG_HANDLE, green, replace, text } from "eztr-ts";

definePlugin({ dependencies: { "message-chain": "^1.0.0" } });

const moral = EZTR_IMPORT_CUSTOM_MSG_HANDLE("message-chain", "moral");

replace(moral, text`The moral? ${green("Build further inland.")}`);
