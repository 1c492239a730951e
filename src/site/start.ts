// The script of every page.
import { RustExample } from './example/element.ts';
import { workOffline } from './offline/offline.ts';
import { startPlayground } from './playground/playground.ts';
import { offerEarlierEdits } from './saving/earlier-edits.ts';
import { showEditsSummary } from './saving/edits-summary.ts';
import { setUpSearch } from './search/dialog.ts';

customElements.define('rust-example', RustExample);

const examples = [...document.querySelectorAll<RustExample>('rust-example')];
offerEarlierEdits(examples);
for (const example of examples) if ('playground' in example.dataset) void startPlayground(example);
document.querySelectorAll<HTMLElement>('.edits-summary').forEach(showEditsSummary);
document.querySelectorAll<HTMLElement>('.search').forEach(setUpSearch);
workOffline();
