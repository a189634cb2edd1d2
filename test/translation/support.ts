/** A ROM as if extracted, with these messages and no art. */
export const extracted = (messages: [number, Uint8Array][]) => ({
  messages: new Map(messages),
  art: new Uint8Array(),
});
