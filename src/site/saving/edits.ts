// This page's store of edits, kept in step with other tabs.
import { EditStore } from './edit-store.ts';

// A script in the head makes `localStorage` undefined where it is disabled.
export const edits = new EditStore(localStorage ?? undefined);

export const THIS_PAGE = location.pathname.replace(/(\/index\.html|\/)?$/, '/');

addEventListener('storage', () => edits.notify());
addEventListener('pageshow', ({ persisted }) => persisted && edits.notify());
addEventListener('beforeunload', (event) => {
  if (edits.hasUnsavedEdits) event.preventDefault();
});
