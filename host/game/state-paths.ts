import { EztrError } from "../../sdk/errors.ts";
import { layoutOf, locateField } from "../../sdk/game/layout.ts";
import { encodeScalar } from "../../sdk/game/scalars.ts";
import { GLOBALS } from "../../sdk/generated/game-tables.ts";
import { SIMULATED } from "./rdram.ts";
import type { Change } from "./setting.ts";
import { CONSTANT_NAMES, findName, toNumber, valueOf } from "./state-values.ts";

const ROOTS = {
  gSaveContext: { struct: "SaveContext", address: GLOBALS.gSaveContext },
  play: { struct: "PlayState", address: SIMULATED.play },
} as const;

/** A constant's name stands for its value, as an index and as a field's value. */
function resolveConstant(value: unknown): unknown {
  const name = findName(value, CONSTANT_NAMES);
  return name ? valueOf(name) : toNumber(value);
}

function resolveValue(value: unknown, isBig: boolean): unknown {
  if (isBig && typeof value === "string" && /^(\d{1,20}|0x[\da-f]{1,16})$/i.test(value)) return BigInt(value);
  const resolved = resolveConstant(value);
  return isBig && Number.isSafeInteger(resolved) ? BigInt(resolved as number) : resolved;
}

/** Sets one field by its C path, which may leave out `gSaveContext.`. Nothing if `key` is no such path. */
export function parseField(key: string, given: unknown): [key: string, change: Change] | undefined {
  const head = key.replace(/[.[].*/s, "");
  const named = findName(head, ["gSaveContext", "play"]);
  if (!named && !findName(head, Object.keys(layoutOf("SaveContext").fields))) return undefined;

  const root = named ?? "gSaveContext";
  const { struct, address } = ROOTS[root];
  const steps = key
    .slice(named ? head.length : 0)
    .replace(/\[(\w+)\]/g, (_, index) => `[${String(resolveConstant(index))}]`);
  const { offset, type, path } = locateField(struct, steps);
  const fullKey = root + path;
  if (typeof type !== "string") {
    const inner = type.kind === "struct" ? Object.keys(layoutOf(type.name).fields) : [];
    const example = type.kind === "array" ? `${fullKey}[0]` : inner[0] && `${fullKey}.${inner[0]}`;
    const remedy = example ? `Name one number in it, such as ${example}.` : "State keys set numbers only.";
    throw new EztrError("unknown-state-key", `${fullKey} is not a single number.`, remedy);
  }

  const value = resolveValue(given, type === "u64");
  const bytes = encodeScalar(fullKey, type, value);
  return [
    fullKey,
    { value: value as number | bigint, write: ({ memory }) => memory.write(address + offset, bytes) },
  ];
}
