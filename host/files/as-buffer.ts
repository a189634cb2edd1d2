/** The same bytes with Buffer's methods. `Buffer.from(bytes)` would copy them. */
export const asBuffer = ({ buffer, byteOffset, length }: Uint8Array): Buffer =>
  Buffer.from(buffer, byteOffset, length);
