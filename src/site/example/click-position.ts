// Finds the place in the source that a click on the static code means.
import type { Position } from '../../contract.ts';

function caretAt(x: number, y: number): [Node, number] | undefined {
  if (document.caretPositionFromPoint) {
    const caret = document.caretPositionFromPoint(x, y);
    return caret ? [caret.offsetNode, caret.offset] : undefined;
  }
  const range = document.caretRangeFromPoint(x, y);
  return range ? [range.startContainer, range.startOffset] : undefined;
}

export function clickPosition({ clientX, clientY }: MouseEvent): Position | undefined {
  const [node, offset = 0] = caretAt(clientX, clientY) ?? [];
  const line = (node instanceof Element ? node : node?.parentElement)?.closest<HTMLElement>('.line');
  if (!node || !line) return undefined;
  const before = new Range();
  before.setStart(line, 0);
  before.setEnd(node, offset);
  return { line: Number(line.dataset.line), column: [...before.toString().replace('\n', '')].length + 1 };
}
