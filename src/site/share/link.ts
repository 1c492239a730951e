// The fragment of a share link: `#share=1.` and a program's JSON, deflated, in base64url (docs/site.md).
import { toProgram, type Program } from '../example/program.ts';

export const SHARE_PREFIX = '#share=';
const VERSION = '1';
const MOST_LINK_CHARACTERS = 100_000;
const MOST_PROGRAM_BYTES = 1024 * 1024;
/** Deflate expands a thousandfold at most, so feeding it this much at a time keeps a bomb small. */
const SLICE_BYTES = 1024;

/** The message is for the reader. */
export class LinkError extends Error {}

const damaged = () => new LinkError('This link is damaged. It may have been cut short when it was copied.');
const oversized = () => new LinkError('This link holds a program that is too large to open.');

export async function encodeLink({ source, edition, stdin }: Program): Promise<string> {
  const json = new Blob([JSON.stringify({ source, edition, stdin: stdin || undefined })]);
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const binary = Array.from(new Uint8Array(deflated), (byte) => String.fromCharCode(byte)).join('');
  const payload = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const fragment = `${SHARE_PREFIX}${VERSION}.${payload}`;
  if (json.size > MOST_PROGRAM_BYTES || fragment.length > MOST_LINK_CHARACTERS) {
    throw new LinkError('This program is too large for a link. Share it as a file instead.');
  }
  return fragment;
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let offset = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset < bytes.length) controller.enqueue(bytes.subarray(offset, (offset += SLICE_BYTES)));
      else controller.close();
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_PROGRAM_BYTES) {
      await reader.cancel();
      throw oversized();
    }
    text += decoder.decode(next.value, { stream: true });
  }
  return text + decoder.decode();
}

/** Rejects only with a `LinkError`. */
export async function decodeLink(fragment: string): Promise<Program> {
  if (fragment.length > MOST_LINK_CHARACTERS) throw oversized();
  const [, version, payload] = /^#share=(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (!version) throw damaged();
  if (version !== VERSION)
    throw new LinkError('This link was made by another version of Unboxed, and this one cannot read it.');
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const program = toProgram(JSON.parse(await inflate(Uint8Array.from(binary, (byte) => byte.charCodeAt(0)))));
    if (!program) throw damaged();
    return program;
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}
