// The script of every page.
import { runner } from '../worker/workers.ts';
import { RustExample } from './example/element.ts';
import { workOffline } from './offline/offline.ts';
import { startPlayground } from './playground/playground.ts';
import { offerEarlierEdits } from './saving/earlier-edits.ts';
import { showEditsSummary } from './saving/edits-summary.ts';
import { setUpSearch } from './search/dialog.ts';

customElements.define('rust-example', RustExample);

const examples = [...document.querySelectorAll<RustExample>('rust-example')];
// A reader who reaches into a page of examples will soon run one, and the engine takes a moment to start.
const content = examples[0]?.closest('main');
for (const intent of ['pointermove', 'pointerdown', 'focusin']) {
  content?.addEventListener(intent, () => runner.prepare(), { once: true });
}
offerEarlierEdits(examples);
for (const example of examples) if ('playground' in example.dataset) void startPlayground(example);
document.querySelectorAll<HTMLElement>('.edits-summary').forEach(showEditsSummary);
document.querySelectorAll<HTMLElement>('.search').forEach(setUpSearch);
workOffline();
