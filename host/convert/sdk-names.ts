/** What the SDK offers under the names that C uses. */
import * as sdk from "../../sdk/index.ts";
import type { ByteString } from "./source/strings.ts";

const exported = Object.entries<unknown>(sdk);

/** Leaves out the short form, whose names (`text`, `red`, `message`) a C mod is free to use. */
export const SDK_NAMES: ReadonlySet<string> = new Set(
  Object.keys(sdk).filter((name) => /^([A-Z]|recomp_|gSaveContext$|definePlugin$)/.test(name)),
);

export const SDK_CONSTANTS: ReadonlyMap<string, number> = new Map(
  exported.filter((entry): entry is [string, number] => typeof entry[1] === "number"),
);

/** The low byte of each character is its value, for U+F0xx as for ASCII. */
export const CONTROL_CODE_BYTES: ReadonlyMap<string, ByteString> = new Map(
  exported
    .filter(([name]) => name.startsWith("EZTR_CC_"))
    .map(([name, text]) => [name, Buffer.from(String(text), "latin1").toString("latin1")]),
);

/** Headers before 2.1 spell the control codes `EZTR_MSG_*`. */
export const currentCodeName = (name: string): string => name.replace(/^EZTR_MSG_/, "EZTR_CC_");
