// Registers the service worker once the page is idle, and moves every tab to a new release together.
import { BASE } from '../dom/base.ts';
import { h, toDom } from '../dom/markup.ts';
import { Notices } from '../dom/notices.ts';
import { edits } from '../saving/edits.ts';

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  const notices = new Notices(
    document.body.appendChild(toDom(h('aside', { class: 'toasts', 'aria-live': 'polite', 'aria-label': 'Updates' }))),
  );

  let controlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    // The old release's files are gone now, so this page must follow, unless that would lose an edit.
    if (controlled && !edits.hasUnsavedEdits) location.reload();
    else if (controlled)
      notices.show('release', { text: 'Unboxed was updated. Copy your unsaved edits, then reload.', tone: 'warning' });
    controlled = true;
  });

  const registration = await serviceWorker.register(`${BASE}sw.js`, { scope: BASE, updateViaCache: 'none' });
  const offerRelease = () => {
    if (!registration.waiting || !serviceWorker.controller) return;
    const update = () => registration.waiting?.postMessage({ type: 'SKIP_WAITING' });
    notices.show('release', { text: 'A new version of Unboxed is ready.', actions: { Update: update } });
  };
  const watchInstall = () => registration.installing?.addEventListener('statechange', offerRelease);
  registration.addEventListener('updatefound', watchInstall);
  watchInstall();
  offerRelease();
}

export function workOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  // Where the browser refuses, as in some private windows, the site simply needs the network.
  const start = () => void register().catch(() => undefined);
  const whenIdle = () => ('requestIdleCallback' in window ? requestIdleCallback(start) : setTimeout(start, 1000));
  if (document.readyState === 'complete') whenIdle();
  else addEventListener('load', whenIdle);
}
