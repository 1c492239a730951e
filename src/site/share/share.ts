// The Copy and Share buttons.
import { BASE } from '../dom/base.ts';
import { h, part } from '../dom/markup.ts';
import type { Notices } from '../dom/notices.ts';
import type { Program } from '../example/program.ts';
import { encodeLink, LinkError } from './link.ts';

const CONFIRMATION_MS = 2500;

async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export async function copyProgram({ source }: Program, notices: Notices): Promise<void> {
  if (await copyText(source)) {
    const notice = notices.show('copy', { text: 'Copied.' });
    notice.classList.add('passing');
    setTimeout(() => notice.isConnected && notices.dismiss('copy'), CONFIRMATION_MS);
  } else {
    notices.show('copy', {
      text: 'The browser refused to copy. Select the code and copy it yourself.',
      tone: 'warning',
    });
  }
}

export async function shareProgram(program: Program, notices: Notices): Promise<void> {
  try {
    const link = `${location.origin}${BASE}playground/${await encodeLink(program)}`;
    const text = [
      (await copyText(link)) ? 'Link copied.' : 'Copy this link.',
      h('input', { readonly: true, value: link, 'aria-label': 'Link to this program' }),
    ];
    part<HTMLInputElement>(notices.show('share', { text }), 'input').select();
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    notices.show('share', { text: error.message, tone: 'warning' });
  }
}
