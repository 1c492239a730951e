// Turns a file's bytes into source text, for the command and the playground alike.

/** The file is not text in an encoding that can be told for sure; the message names the cause and the cure. */
export class EncodingError extends Error {}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const CURE = 'Save it as UTF-8.';

export function decodeSource(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  let text: string;
  try {
    // The decoder drops the byte-order mark.
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new EncodingError(encoding === 'utf-8' ? describeBadUtf8(bytes) : `it is damaged UTF-16. ${CURE}`);
  }
  // A lone CR is a line's end only in a file that has no other kind.
  return text.includes('\n') ? text.replace(/\r+\n/g, '\n') : text.replaceAll('\r', '\n');
}

function detectEncoding(bytes: Uint8Array): Encoding {
  const startsWith = (...mark: number[]) => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) throw new EncodingError(`it is UTF-32. ${CURE}`);
  if (startsWith(0xff, 0xfe)) return 'utf-16le';
  if (startsWith(0xfe, 0xff)) return 'utf-16be';

  // Rust is mostly ASCII, so in UTF-16 without a mark most bytes on one side are zero, and few on the other.
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros.map((count) => count / Math.max(1, sample.length / 2));
  if (odd > 0.5 && even < 0.1) return 'utf-16le';
  if (even > 0.5 && odd < 0.1) return 'utf-16be';
  if (even + odd > 0.1) throw new EncodingError(`it is full of zero bytes, so it is binary or UTF-32. ${CURE}`);
  return 'utf-8';
}

function describeBadUtf8(bytes: Uint8Array): string {
  const repaired = new TextEncoder().encode(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
  let offset = repaired.findIndex((byte, index) => byte !== bytes[index]);
  // The bad bytes may begin as the replacement character does, so go back to where that starts.
  while ((repaired[offset] & 0xc0) === 0x80) offset--;
  const line = bytes.subarray(0, offset).filter((byte) => byte === 0x0a).length + 1;
  const byte = bytes[offset].toString(16).toUpperCase();
  return `line ${line} has the byte 0x${byte}, which is not UTF-8. The file is probably in a legacy encoding such as Windows-1252, and nothing in it says which. ${CURE}`;
}
