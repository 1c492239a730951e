// Turns each `rust` fence into an example: runs it, checks how it ends, and puts its result in the page.
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { MdastNode, MdastPluginEntry } from 'satteri';
import { run } from '../../index.ts';
import { appendChunk, type Chunk } from '../../worker/protocol.ts';
import { checkEnding } from '../authoring/ending.ts';
import { isRunnable, withFence } from '../authoring/examples.ts';
import type { Fence } from '../authoring/fence.ts';
import { toHtml } from '../dom/markup.ts';
import { fingerprint } from '../example/program.ts';
import { renderStaticDiagram } from '../memory/static.ts';
import { exampleMarkup, listingMarkup } from './example-markup.ts';

/** A busy build machine must not fail an example that is sound. */
const BUILD_TIME_LIMIT_MS = 120_000;

const rawHtml = (value: string): MdastNode => ({
  type: 'mdxJsxFlowElement',
  name: 'Fragment',
  attributes: [{ type: 'mdxJsxAttribute', name: 'set:html', value }],
  children: [],
});

function renderExample(fence: Fence, id: string, section: string, base: string): string {
  const { source, edition } = fence;
  const chunks: Chunk[] = [];
  const result = run(source, {
    edition,
    allowUnused: true,
    limits: { timeMs: BUILD_TIME_LIMIT_MS },
    onOutput: (stream, text) => appendChunk(chunks, { stream, text }),
  });
  checkEnding(fence.ending, result);
  const diagrams = fence.diagramLines.map((line) => renderStaticDiagram(source, edition, line));
  return toHtml(exampleMarkup({ id, section, fence, result, chunks }, base)) + diagrams.join('');
}

export const fencePlugin =
  (base: string): MdastPluginEntry =>
  ({ fileURL }) => {
    const file = fileURL ? relative(process.cwd(), fileURLToPath(fileURL)) : 'a page';
    const uses = new Map<string, number>();
    let section = '';

    /** Made from the code alone, so that saved edits find their example however the page around it changes. */
    function idOf({ kind, source, edition }: Fence): string {
      if (kind === 'playground') return 'program';
      const id = `example-${fingerprint(`${edition}\n${source}`)}`;
      const use = (uses.get(id) ?? 0) + 1;
      uses.set(id, use);
      return use === 1 ? id : `${id}-${use}`;
    }

    return {
      name: 'rust-fences',
      options: { position: true },
      heading(node, context) {
        section = context.textContent(node);
      },
      code: (node) =>
        withFence(file, node, (fence) =>
          rawHtml(isRunnable(fence) ? renderExample(fence, idOf(fence), section, base) : toHtml(listingMarkup(fence))),
        ),
    };
  };
