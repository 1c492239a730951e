// A text area, for touch devices, where Monaco edits and scrolls badly. Its text is clear, and a listing under it shows.
import type { Position } from '../../contract.ts';
import { fill, h, part } from '../dom/markup.ts';
import { codeLines } from '../example/code-markup.ts';
import { restoreHiddenLines, withoutLines } from '../example/hidden-lines.ts';
import type { Marker } from '../example/markers.ts';
import { toCharacterColumn, toUnitColumn, type Editor, type EditorHost } from './editor.ts';

export function createPlainEditor({ container, source, onChange, onRewrite }: EditorHost): Editor {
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
  const listing = part(container, '.numbered');
  const area = part<HTMLTextAreaElement>(container, 'textarea');
  /** These are in `source`, but not in the text area. */
  let hiddenLines: number[] = [];
  let markers: Marker[] = [];
  let current: number | null = null;

  const shownLines = (): number[] =>
    source.split('\n').flatMap((_, index) => (hiddenLines.includes(index + 1) ? [] : index + 1));

  // The listing gives the text area its size, so that only the container ever scrolls.
  function draw(): void {
    const overhang = area.scrollLeft;
    const lines = codeLines(source, [], markers);
    fill(
      listing,
      shownLines().map((line) => lines[line - 1]),
    );
    listing.querySelector(`[data-line="${current}"]`)?.classList.add('current');
    area.scrollTo(0, 0);
    container.scrollLeft += overhang;
  }

  function changed(): void {
    const restored = restoreHiddenLines(source, hiddenLines, area.value);
    ({ source, hiddenLines } = restored);
    draw();
    onChange(source);
    if (restored.isRewritten && hiddenLines.length > 0) onRewrite();
  }

  function caret(): Position {
    const above = area.value.slice(0, area.selectionStart).split('\n');
    const text = above[above.length - 1];
    return { line: shownLines()[above.length - 1], column: toCharacterColumn(text, text.length + 1) };
  }

  function moveCaret({ line, column }: Position): void {
    const lines = area.value.split('\n');
    const index = shownLines().filter((shown) => shown < line).length;
    const lineStart = lines.slice(0, index).reduce((sum, text) => sum + text.length + 1, 0);
    const offset = lineStart + toUnitColumn(lines[index] ?? '', column) - 1;
    area.setSelectionRange(offset, offset);
  }

  area.value = source;
  area.addEventListener('input', changed);
  draw();

  return {
    setSource(text) {
      area.value = source = text;
      hiddenLines = [];
      draw();
    },
    setHiddenLines(lines) {
      // Setting the value would empty the browser's history of edits.
      if (String(lines) === String(hiddenLines)) return;
      const position = caret();
      hiddenLines = lines;
      area.value = withoutLines(source, lines);
      moveCaret(position);
      draw();
    },
    setMarkers(next) {
      markers = next;
      draw();
    },
    highlightLine(line) {
      if (line === current) return;
      current = line;
      draw();
    },
    focus(position) {
      if (position) moveCaret(position);
      area.focus({ preventScroll: true });
    },
    type(text) {
      area.setRangeText(text, area.selectionStart, area.selectionEnd, 'end');
      changed();
    },
  };
}
