// Says which of the library's files and macro calls give which impls, so that a first run need not read them all.
import type { Span } from '../../diagnostics/span.ts';

/**
 * A file's name with `Trait,Trait:Head,Head;…`, where inherent impls have the empty trait; impls that stand in the file
 * of their own trait or type are left out, since that file has been read by the time they are asked for. Or a deferred
 * macro call's place with `Head,Head`.
 */
export type DirectoryEntry = [place: string, impls: string];

export const placeOfCall = ({ file, lo }: Span): string => `${file.name}@${lo}`;

export class ImplDirectory {
  private readonly filesByTrait = new Map<string, { file: string; heads: string[] }[]>();
  private readonly headsByCall = new Map<string, string>();

  constructor(entries: DirectoryEntry[]) {
    for (const [place, impls] of entries) {
      if (place.includes('@')) this.headsByCall.set(place, impls);
      else for (const group of impls.split(';')) this.addGroup(place, group);
    }
  }

  private addGroup(file: string, group: string): void {
    const [traits, heads] = group.split(':').map((list) => list.split(','));
    for (const trait of traits) {
      const files = this.filesByTrait.get(trait) ?? [];
      files.push({ file, heads });
      this.filesByTrait.set(trait, files);
    }
  }

  /** The files with impls of the trait for this head, or blanket ones. */
  filesFor(trait: string, head: string): string[] {
    return (this.filesByTrait.get(trait) ?? []).filter(({ heads }) => covers(heads, head)).map(({ file }) => file);
  }

  mayGive(call: Span, head: string): boolean {
    const heads = this.headsByCall.get(placeOfCall(call));
    return heads === undefined || covers(heads.split(','), head);
  }
}

const covers = (heads: string[], head: string) => heads.includes(head) || heads.includes('other');
