// A text area with line numbers, for touch devices, where Monaco edits and scrolls badly.
import type { Position } from '../../contract.ts';
import { fill, h, part } from '../dom/markup.ts';
import { markedLines, type Marker } from '../example/markers.ts';
import { toUnitColumn, type Editor, type EditorHost } from './editor.ts';

export function createPlainEditor({ container, source, onChange }: EditorHost): Editor {
  const attributes = {
    wrap: 'off',
    spellcheck: 'false',
    autocapitalize: 'off',
    autocorrect: 'off',
    autocomplete: 'off',
  };
  fill(
    container,
    h(
      'div',
      { class: 'plain-editor' },
      h('div', { class: 'code numbered', 'aria-hidden': 'true' }),
      h('textarea', { class: 'code', 'aria-label': 'Rust code', ...attributes }),
    ),
  );
  const gutter = part(container, '.numbered');
  const area = part<HTMLTextAreaElement>(container, 'textarea');
  let marked = new Map<number, Marker['kind']>();
  let current: number | null = null;

  // The gutter lies under the text area, and gives it its height.
  function drawGutter(): void {
    const line = (number: number) =>
      h(
        'span',
        { class: number === current ? 'line current' : 'line', 'data-line': number, 'data-mark': marked.get(number) },
        '\n',
      );
    fill(
      gutter,
      area.value.split('\n').map((_, index) => line(index + 1)),
    );
    area.scrollTop = 0;
  }

  function changed(): void {
    drawGutter();
    onChange(area.value);
  }

  function offsetOf({ line, column }: Position): number {
    const lines = area.value.split('\n');
    const lineStart = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    return lineStart + toUnitColumn(lines[line - 1] ?? '', column) - 1;
  }

  area.value = source;
  area.addEventListener('input', changed);
  drawGutter();

  return {
    setSource(text) {
      area.value = text;
      drawGutter();
    },
    // A text area cannot hide a line, so it shows them all.
    setHiddenLines() {},
    setMarkers(markers) {
      marked = markedLines(markers);
      drawGutter();
    },
    highlightLine(line) {
      current = line;
      drawGutter();
    },
    focus(position) {
      if (position) area.setSelectionRange(offsetOf(position), offsetOf(position));
      area.focus({ preventScroll: true });
    },
    type(text) {
      area.setRangeText(text, area.selectionStart, area.selectionEnd, 'end');
      changed();
    },
  };
}
