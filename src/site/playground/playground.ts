// What the playground adds to an example: shared links, and opening and downloading files.
import { decodeSource, EncodingError } from '../../common/decode-source.ts';
import { h, part } from '../dom/markup.ts';
import type { RustExample } from '../example/element.ts';
import { fingerprint } from '../example/program.ts';
import { decodeLink, LinkError, SHARE_PREFIX } from '../share/link.ts';

/** The engine's source limit, twice over for UTF-16. */
const LARGEST_FILE_BYTES = 2 * 1024 * 1024;

async function followLink(example: RustExample): Promise<void> {
  const fragment = location.hash;
  if (!fragment.startsWith(SHARE_PREFIX)) {
    // An ordinary anchor, such as the skip link's, leaves a shared program open.
    if (fragment || example.original === example.built) return;
    example.notices.dismiss('link');
    return example.switchTo(example.id, example.built);
  }
  try {
    const program = await decodeLink(fragment);
    if (fragment !== location.hash) return;
    example.switchTo(`shared-${fingerprint(fragment)}`, program);
    example.notices.show('link', {
      text: [
        h('strong', {}, 'Opened from a link.'),
        ' It runs only when you say so, and your own program is untouched.',
      ],
      actions: { 'Back to my program': () => (location.hash = '') },
    });
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    example.switchTo(example.id, example.built);
    example.notices.show('link', { text: `${error.message} Your own program is shown instead.`, tone: 'warning' });
  }
}

async function openFile(example: RustExample, file: File | undefined): Promise<void> {
  if (!file) return;
  const refuse = (cause: string) =>
    void example.notices.show('file', { text: `Cannot open ${file.name}: ${cause}`, tone: 'warning' });
  example.notices.dismiss('file');
  if (file.size > LARGEST_FILE_BYTES) return refuse('it is larger than the source limit of 1 MB.');
  try {
    const source = decodeSource(new Uint8Array(await file.arrayBuffer()));
    example.replace({ ...example.program, source }, `Opened ${file.name}.`);
    example.dataset.fileName = file.name;
  } catch (error) {
    refuse(error instanceof EncodingError ? error.message : 'it could not be read.');
  }
}

function download({ program, dataset }: RustExample): void {
  const href = URL.createObjectURL(new Blob([program.source], { type: 'text/rust' }));
  Object.assign(document.createElement('a'), { href, download: dataset.fileName ?? 'main.rs' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function startPlayground(example: RustExample): Promise<void> {
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept: '.rs,text/*', hidden: true });
  example.append(picker);
  picker.addEventListener('change', () => void openFile(example, picker.files?.[0]).then(() => (picker.value = '')));
  part(example, '[data-action=open]').addEventListener('click', () => picker.click());
  part(example, '[data-action=download]').addEventListener('click', () => download(example));

  // Left alone, a browser would leave the page to show a dropped file.
  const takeFiles = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') void openFile(example, event.dataTransfer.files[0]);
  };
  addEventListener('dragover', takeFiles, { capture: true });
  addEventListener('drop', takeFiles, { capture: true });

  addEventListener('hashchange', () => void followLink(example));
  await followLink(example);
  await example.code.open();
}
