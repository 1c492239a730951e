// The sidebar's account of the reader's edits, and the button that resets them all.
import { count } from '../../common/count.ts';
import { BASE } from '../dom/base.ts';
import { fill, h, part } from '../dom/markup.ts';
import { Notices } from '../dom/notices.ts';
import { edits } from './edits.ts';

const MOST_LISTED = 8;

export function showEditsSummary(root: HTMLElement): void {
  const summary = part(root, '.edits-list');
  const notices = new Notices(part(root, '[aria-live]'));

  function render(): void {
    const all = edits.exampleEdits(BASE);
    summary.hidden = all.length === 0;
    part(summary, 'strong').textContent = count(all.length, 'edited example');
    const links = all.map(({ page, id, edit }) => h('li', {}, h('a', { href: `${page}#${id}` }, edit.section || page)));
    fill(part(summary, 'ul'), links.slice(0, MOST_LISTED), links.length > MOST_LISTED && h('li', {}, '…'));
  }

  part(summary, 'button').addEventListener('click', () => {
    const all = edits.exampleEdits(BASE);
    for (const key of all) edits.remove(key);
    // An example that was edited again since keeps the newer edit.
    const undo = () => all.forEach(({ edit, ...key }) => edits.read(key) ?? edits.write(key, edit));
    const notice = notices.show('reset', { text: `Reset ${count(all.length, 'example')}.`, actions: { Undo: undo } });
    part(notice, 'button').focus();
  });
  edits.subscribe(render);
  render();
}
