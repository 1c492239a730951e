// Makes a picture into a file that stands alone, with its styles and the colours of the theme in force.
import { h, toHtml, type Markup } from '../dom/markup.ts';
import pictureCss from './diagram.css?inline';

const MARGIN = 12;

export function downloadPicture(picture: Markup, caption: string, name: string): void {
  const theme = getComputedStyle(document.documentElement);
  const variables = [...new Set(pictureCss.match(/--(ub|sl)-[\w-]+/g))].map(
    (each) => `${each}:${theme.getPropertyValue(each)}`,
  );
  const [width, height] = [
    Number(picture.attributes.width) + 2 * MARGIN,
    Number(picture.attributes.height) + 2 * MARGIN,
  ];
  const file = h(
    'svg',
    { xmlns: picture.attributes.xmlns, viewBox: `0 0 ${width} ${height}`, width, height },
    h('title', {}, caption.replaceAll('`', '')),
    h('style', {}, `:root{${variables.join(';')}}${pictureCss}`),
    h('rect', { width, height, rx: 14, style: 'fill:var(--ub-surface)' }),
    { ...picture, attributes: { ...picture.attributes, x: MARGIN, y: MARGIN, style: undefined } },
  );
  // XML has no way to write most control characters, which a program may well print.
  const text = toHtml(file).replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, '\ufffd');
  const href = URL.createObjectURL(new Blob([text], { type: 'image/svg+xml' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}
