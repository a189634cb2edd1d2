export const HIGHEST_VANILLA_ID = 0x354c;
export const FIRST_CUSTOM_ID = 0x354d;
/** Higher IDs are the credits, which have another table and crash the game when one is missing. */
export const LAST_CUSTOM_ID = 0x4e1f;

/** Upper-case hex digits, padded with zeros. */
export const hex = (value: number, digits: number): string =>
  value.toString(16).toUpperCase().padStart(digits, "0");

/** An ID as modders write it: `0x061B`. */
export const formatId = (id: number): string => `0x${hex(id, 4)}`;

export const formatAddress = (address: number): string => `0x${hex(address >>> 0, 8)}`;
