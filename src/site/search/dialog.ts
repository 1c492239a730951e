// The search dialog and its keys. The indexes load with the first query.
import { count } from '../../common/count.ts';
import { lazy } from '../dom/lazy.ts';
import { fill, h, part } from '../dom/markup.ts';
import { Notices } from '../dom/notices.ts';
import type { Hit } from './find.ts';

const loadFinder = lazy(() => import('./find.ts'));

const hitMarkup = ({ href, title, place, excerpt }: Hit) =>
  h('li', {}, h('a', { href }, h('strong', {}, title), ' ', h('small', {}, place), ' ', h('span', {}, excerpt)));

const isForTyping = (target: EventTarget | null) =>
  target instanceof Element && target.closest('main :is(.example-code, input, textarea, select)') !== null;

export function setUpSearch(root: HTMLElement): void {
  const dialog = part<HTMLDialogElement>(root, 'dialog');
  const input = part<HTMLInputElement>(dialog, 'input');
  const list = part(dialog, 'ul');
  const status = part(dialog, '[role=status]');
  const notices = new Notices(part(dialog, '[aria-live]'), input);
  const invitation = status.textContent;
  let searching = Promise.resolve();

  async function search(): Promise<void> {
    const query = input.value.trim();
    try {
      const hits = query ? await (await loadFinder()).find(query) : [];
      if (query !== input.value.trim()) return;
      notices.dismiss('Search');
      fill(list, hits.map(hitMarkup));
      status.textContent = !query
        ? invitation
        : hits.length > 0
          ? count(hits.length, 'result')
          : `Nothing found for “${query}”.`;
    } catch {
      notices.showLoadFailure('Search', () => void search());
    }
  }

  function open(): void {
    dialog.showModal();
    input.select();
  }

  function navigate(event: KeyboardEvent): void {
    const stops = [input, ...list.querySelectorAll('a')];
    const step = ['ArrowUp', '', 'ArrowDown'].indexOf(event.key) - 1;
    if (event.key === 'Escape') dialog.close();
    else if (event.key === 'Enter' && event.target === input)
      void searching.then(() => list.querySelector('a')?.click());
    else if (Math.abs(step) === 1)
      stops.at((stops.findIndex((stop) => stop === event.target) + step) % stops.length)?.focus();
    else return;
    event.preventDefault();
  }

  part(root, '.search-button').addEventListener('click', open);
  input.addEventListener('input', () => (searching = search()));
  dialog.addEventListener('keydown', navigate);
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target instanceof Element && target.closest('a, .search-close'))) dialog.close();
  });
  addEventListener('keydown', (event) => {
    const isShortcut = event.ctrlKey || event.metaKey ? event.key.toLowerCase() === 'k' : event.key === '/';
    if (!isShortcut || dialog.open || isForTyping(event.target)) return;
    event.preventDefault();
    open();
  });
}
