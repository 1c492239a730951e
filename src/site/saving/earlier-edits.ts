// Offers the edits whose examples have changed or gone since they were made.
import { h } from '../dom/markup.ts';
import type { RustExample } from '../example/element.ts';
import { closestExample } from './closest-example.ts';
import { edits, THIS_PAGE } from './edits.ts';

export function offerEarlierEdits(examples: RustExample[]): void {
  const candidates = examples.map((element) => ({
    element,
    original: element.original.source,
    section: element.section,
  }));
  for (const { edit, ...key } of edits.exampleEdits(THIS_PAGE)) {
    if (key.page !== THIS_PAGE || examples.some(({ id }) => id === key.id)) continue;
    const element = closestExample(edit, candidates)?.element;
    if (!element) continue;
    const offer = () =>
      element.notices.show(key.id, {
        text: [h('strong', {}, 'This example has changed since you edited it.'), ' Your version is still saved.'],
        actions: {
          'Use my version': () => {
            element.replace(edit, 'Your earlier version is back.', withdraw);
            edits.remove(key);
          },
          Discard: () => {
            edits.remove(key);
            element.notices.show(key.id, { text: 'Your earlier version was discarded.', actions: { Undo: withdraw } });
          },
        },
      });
    const withdraw = () => {
      edits.write(key, edit);
      offer();
    };
    // The sidebar links to the edit by its old id.
    offer().id = key.id;
  }
}
