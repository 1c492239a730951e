// Holds the API pages against the names that scripts/record-api.ts recorded from the toolchain.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readPages } from '../authoring/pages.ts';
import { methodGroups } from './method-groups.ts';

const { types } = JSON.parse(readFileSync(new URL('recorded-api.json', import.meta.url), 'utf8'));
const pages = readPages();

describe.each(['Box', 'ThinBox'])('the page of %s', (type) => {
  const page = pages.find(({ title }) => title === type);
  const methods = methodGroups(page).flatMap((group) => group.methods);
  const anchorsWhere = (fault) => methods.filter(fault).map(({ anchor }) => anchor);

  test("has each method once, under rustdoc's anchor, with its version or feature gate", () => {
    const stated = methods.map(({ anchor, since, feature }) => [
      anchor,
      feature ? `feature=${feature}` : `since=${since}`,
    ]);
    expect(stated.sort()).toEqual(Object.entries(types[type].methods).sort());
  });

  test('puts the stable methods first', () => {
    const firstUnstable = methods.findIndex(({ feature }) => feature);
    expect(anchorsWhere(({ since }, index) => since && index > firstUnstable)).toEqual([]);
  });

  test('gives every method an example', () => {
    expect(anchorsWhere(({ examples }) => examples === 0)).toEqual([]);
  });

  test('states safety conditions for the unsafe methods, and for no others', () => {
    expect(anchorsWhere(({ isUnsafe, statesSafety }) => isUnsafe !== statesSafety)).toEqual([]);
  });

  test('names every trait that the type implements', () => {
    const names = new Set(page.nodes.filter((node) => node.type === 'inlineCode').map(({ value }) => value));
    expect(types[type].traits.filter((trait) => !names.has(trait))).toEqual([]);
  });
});
