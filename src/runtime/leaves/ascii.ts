// Moves ASCII text between strings and the program's bytes.

/** Writes as much as fits, from position `skip` on, and returns the length of the whole text. */
export function writeAscii(text: string, out: Uint8Array, skip = 0): number {
  const count = Math.min(text.length - skip, out.length);
  for (let index = 0; index < count; index++) out[index] = text.charCodeAt(skip + index);
  return text.length;
}

export function readAscii(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}
