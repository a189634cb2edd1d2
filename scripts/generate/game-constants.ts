import { hex } from "../../sdk/text/ids.ts";
import { emit, readTable } from "./emit.ts";

type Members = Record<string, number>;

const { enums, weekEventFlags, eventInfFlags, globals, tables, playerNameCharset } = (await readTable(
  "game-layout.json",
)) as {
  enums: Record<string, Members> & { PlayerMask: Members };
  weekEventFlags: Members;
  eventInfFlags: Members;
  globals: Record<string, { address: number }>;
  tables: Record<string, unknown>;
  playerNameCharset: { chars: string };
};

const literal = (value: number): string => (value < 10 ? String(value) : `0x${hex(value, 2)}`);

const constants = (members: Members): string =>
  Object.entries(members)
    .map(([name, value]) => `export const ${name} = ${literal(value)};`)
    .join("\n");

function enumText([name, members]: [string, Members]): string {
  const names = Object.keys(members);
  return `${constants(members)}
    /** \`${names[0] ?? ""}\` and the constants that go with it. */
    export type ${name} = ${names.map((member) => `typeof ${member}`).join(" | ")};`;
}

await emit(
  "sdk/generated/game-constants.ts",
  [...Object.entries(enums).map(enumText), constants(weekEventFlags), constants(eventInfFlags)].join("\n\n"),
);

const masks = Object.keys(enums.PlayerMask)
  .map((name) => name.replace("PLAYER_MASK_", "").replaceAll("_", "-").toLowerCase())
  .filter((name) => name !== "max");

const tableText = ([name, values]: [string, unknown]): string =>
  `export const ${name.replace(/[A-Z]/g, "_$&").toUpperCase()} = ${JSON.stringify(values)} as const;`;

await emit(
  "sdk/generated/game-tables.ts",
  `
  /** The addresses of the game's global variables. */
  export const GLOBALS = {
    ${Object.entries(globals)
      .map(([name, { address }]) => `${name}: 0x${hex(address, 8)}`)
      .join(",\n")}
  } as const;

  /** The characters of a player's name, by their bytes in the save file. */
  export const NAME_ALPHABET = ${JSON.stringify(playerNameCharset.chars)};

  /** The names of the masks, by their \`PLAYER_MASK_*\` values. */
  export const MASKS = ${JSON.stringify(masks)} as const;

  ${Object.entries(tables).map(tableText).join("\n\n")}
  `,
);
