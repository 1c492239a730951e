// Validating, measuring and searching UTF-8.

const isContinuation = (byte: number) => (byte & 0xc0) === 0x80;

/** The length of the sequence that starts with this byte, or 0 if none can. */
function sequenceLength(first: number): number {
  if (first < 0x80) return 1;
  if (first < 0xc2 || first > 0xf4) return 0;
  return first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
}

/** The second byte's range rules out overlong forms, surrogates and values past U+10FFFF. */
function mayFollow(first: number, second: number): boolean {
  const least = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
  const most = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
  return second >= least && second <= most;
}

/** How many bytes of the sequence at `start` are right, counting the first. */
function wellFormedLength(bytes: Uint8Array, start: number, first: number): number {
  const length = sequenceLength(first);
  if (length < 2 || !mayFollow(first, bytes[start + 1] ?? 0)) return 1;
  let count = 2;
  while (count < length && isContinuation(bytes[start + count] ?? 0)) count++;
  return count;
}

function validLength(bytes: Uint8Array): number {
  let position = 0;
  while (position < bytes.length) {
    const first = bytes[position] ?? 0;
    const length = sequenceLength(first);
    if (first >= 0x80 && wellFormedLength(bytes, position, first) !== length) break;
    position += length;
  }
  return position;
}

function errorLength(bytes: Uint8Array): number {
  const first = bytes[0];
  if (first === undefined) return 0;
  const count = wellFormedLength(bytes, 0, first);
  return count === bytes.length && sequenceLength(first) > 0 ? 0 : count;
}

function countChars(text: Uint8Array): number {
  let count = 0;
  for (const byte of text) if (!isContinuation(byte)) count++;
  return count;
}

function unescapedLength(text: Uint8Array): number {
  const escaped = text.findIndex((byte) => byte < 0x20 || byte > 0x7e || byte === 0x22 || byte === 0x5c);
  return escaped < 0 ? text.length : escaped;
}

function occursAt(text: Uint8Array, needle: Uint8Array, start: number): boolean {
  let index = 0;
  while (index < needle.length && text[start + index] === needle[index]) index++;
  return index === needle.length;
}

function findText(text: Uint8Array, needle: Uint8Array): number {
  for (let start = 0; start + needle.length <= text.length; start++) if (occursAt(text, needle, start)) return start;
  return -1;
}

function findLastText(text: Uint8Array, needle: Uint8Array): number {
  for (let start = text.length - needle.length; start >= 0; start--) if (occursAt(text, needle, start)) return start;
  return -1;
}

export const TEXT = {
  utf8_valid_len: validLength,
  utf8_error_len: errorLength,
  count_chars: countChars,
  unescaped_len: unescapedLength,
  find_text: findText,
  rfind_text: findLastText,
};
