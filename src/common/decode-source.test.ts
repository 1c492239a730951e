import { expect, test } from 'vitest';
import { decodeSource, EncodingError } from './decode-source.ts';

const CLEAN = 'fn main() {\n\tprintln!("größe 🦀\n");\n}';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(CLEAN)],
  ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
  ['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
  ['UTF-16LE', utf16(`\ufeff${CLEAN}`)],
  ['UTF-16BE', utf16(`\ufeff${CLEAN}`).swap16()],
  ['UTF-16LE with no mark', utf16(CLEAN)],
  ['UTF-16BE with no mark', utf16(CLEAN).swap16()],
])('%s gives the clean text', (_name, bytes) => expect(decodeSource(bytes)).toBe(CLEAN));

test('an empty file is an empty program', () => expect(decodeSource(new Uint8Array())).toBe(''));

test.each([
  ['line 2 has the byte 0xE9', Buffer.from('// plain\n// café', 'latin1')],
  ['line 1 has the byte 0xEF', Buffer.from('// naïve', 'latin1')],
  ['line 1 has the byte 0xEF', Buffer.from('// ï', 'latin1')],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])],
  ['damaged UTF-16', Buffer.from([0xff, 0xfe, 0x61])],
  ['binary', Buffer.alloc(64)],
])('says "%s"', (message, bytes) => {
  expect(() => decodeSource(bytes)).toThrow(EncodingError);
  expect(() => decodeSource(bytes)).toThrow(message);
});
