// What a reader edits, saves and shares.
import { isEdition } from '../../common/editions.ts';
import type { Edition } from '../../contract.ts';

export interface Program {
  source: string;
  edition: Edition;
  stdin: string;
}

export const sameProgram = (a: Program, b: Program): boolean =>
  a.source === b.source && a.edition === b.edition && a.stdin === b.stdin;

/** Checks a value that came from storage or a link, and keeps only a program's own fields. */
export function toProgram(value: unknown): Program | undefined {
  const { source, edition, stdin = '' }: Partial<Record<keyof Program, unknown>> = Object(value);
  const valid = typeof source === 'string' && isEdition(edition) && typeof stdin === 'string';
  return valid ? { source, edition, stdin } : undefined;
}

export const hasUnsafeCode = (source: string): boolean => /\bunsafe\b/.test(source);

/** A short name for a text (FNV-1a). Saved edits are found by it, so it must never change. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}
