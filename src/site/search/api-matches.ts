// Ranks API entries against a query, which a full-text index does badly for names such as `Box::leak`.
import type { ApiEntry } from '../authoring/api-index.ts';

export function apiMatches(query: string, entries: ApiEntry[]): ApiEntry[] {
  const wanted = query
    .toLowerCase()
    .replace(/(::)?<[^>]*>|\(.*|^\s*(std::|alloc::)?boxed::|^\s*\./g, '')
    .trim()
    .replace(/^(\w*box)[\s.]+/, '$1::')
    .replace(/\s+/g, '_');
  if (!wanted) return [];
  const rank = ({ name }: ApiEntry) => {
    const names = [name.toLowerCase(), name.toLowerCase().replace(/.*::/, '')];
    return [names.includes(wanted), names.some((each) => each.startsWith(wanted)), names[1].includes(wanted)].indexOf(
      true,
    );
  };
  return entries.filter((entry) => rank(entry) >= 0).sort((a, b) => rank(a) - rank(b));
}
