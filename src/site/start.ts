// The script of every page.
import { runner } from '../worker/workers.ts';
import { lazy } from './dom/lazy.ts';
import { RustExample } from './example/element.ts';
import { workOffline } from './offline/offline.ts';
import { offerEarlierEdits } from './saving/earlier-edits.ts';
import { showEditsSummary } from './saving/edits-summary.ts';
import { setUpSearch } from './search/dialog.ts';

const loadPlayground = lazy(() => import('./playground/playground.ts'));

function startPlayground(example: RustExample): void {
  example.notices.dismiss('The playground');
  loadPlayground().then(
    (playground) => playground.startPlayground(example),
    () => example.notices.showLoadFailure('The playground', () => startPlayground(example)),
  );
}

customElements.define('rust-example', RustExample);

const examples = [...document.querySelectorAll<RustExample>('rust-example')];
// A reader who reaches into a page of examples will soon run one, and the engine takes a moment to start.
const content = examples[0]?.closest('main');
for (const intent of ['pointermove', 'pointerdown', 'focusin']) {
  content?.addEventListener(intent, () => runner.prepare(), { once: true });
}
offerEarlierEdits(examples);
for (const example of examples) if ('playground' in example.dataset) startPlayground(example);
document.querySelectorAll<HTMLElement>('.edits-summary').forEach(showEditsSummary);
document.querySelectorAll<HTMLElement>('.search').forEach(setUpSearch);
workOffline();
