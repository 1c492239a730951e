// Highlighted code, a line to an element.
import { h, type Markup } from '../dom/markup.ts';
import { markedLines, type Marker } from './markers.ts';
import { tokenizeLine } from './tokens.ts';

export function codeLines(source: string, hiddenLines: number[] = [], markers: Marker[] = []): Markup[] {
  const hidden = new Set(hiddenLines);
  const marked = markedLines(markers);
  let state = '';
  return source.split('\n').map((text, index) => {
    const line = index + 1;
    const scanned = tokenizeLine(text, state);
    state = scanned.state;
    return h(
      'span',
      { class: hidden.has(line) ? 'line hidden-line' : 'line', 'data-line': line, 'data-mark': marked.get(line) },
      scanned.tokens.map(({ kind, text }) => (kind === 'plain' ? text : h('span', { class: `t-${kind}` }, text))),
      '\n',
    );
  });
}
