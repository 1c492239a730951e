// Opens what scripts/pack-library.ts packed. It is compressed with Zstandard, whose reach, unlike gzip's, spans it all.
import { decompress } from 'fzstd';
import type { DirectoryEntry } from '../compiler/resolve/items/directory.ts';
import { speller } from './abbreviations.ts';

export interface PackedLibrary {
  words: string[];
  files: [path: string, abbreviated: string][];
  index: DirectoryEntry[] | null;
}

function fromBase64(text: string): Uint8Array {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

export function unpackLibrary(base64: string) {
  const { words, files, index } = JSON.parse(new TextDecoder().decode(decompress(fromBase64(base64)))) as PackedLibrary;
  const byPath = new Map(files);
  const spell = speller(words);
  const get = (path: string) => {
    const text = byPath.get(path);
    return text && spell(text);
  };
  return { sources: { get }, index };
}
