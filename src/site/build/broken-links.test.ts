import { expect, test } from 'vitest';
import { brokenLinks } from './broken-links.ts';

function faultsOf(href) {
  const pages = new Map([
    ['index.html', `<a id="top" href="${href}">link</a>`],
    ['box/index.html', '<h3 id="method.leak">leak</h3>'],
  ]);
  return brokenLinks(pages, new Set(pages.keys()), '/docs/');
}

test.each(['#top', '/docs/', '/docs/box/#method.leak', 'box/', 'https://example.com/missing'])('%s is sound', (href) =>
  expect(faultsOf(href)).toEqual([]),
);

test.each([
  ['#method.leak', 'that page has no such anchor'],
  ['/docs/box/#method.lake', 'that page has no such anchor'],
  ['/docs/rc/', 'there is no such page'],
  ['/docs/box', 'it needs a closing slash'],
  ['/box/', 'it is outside the base path /docs/'],
])('%s is broken', (href, fault) => expect(faultsOf(href)).toEqual([`index.html links to ${href}, but ${fault}`]));
