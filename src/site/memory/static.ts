// The diagram that a `// [!memory]` marker puts in a page. Not built yet.
import type { Edition } from '../../contract.ts';

export function renderStaticDiagram(_source: string, _edition: Edition, _line: number): string {
  return '';
}
