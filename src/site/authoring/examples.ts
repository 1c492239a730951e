// Finds the Rust fences of the pages.
import type { MdastNode } from 'satteri';
import { AuthoringError, parseFence, type Fence } from './fence.ts';
import { readPages } from './pages.ts';

export interface Example extends Fence {
  file: string;
  route: string;
  /** The line of the opening backticks. */
  line: number;
}

export const isRunnable = ({ kind }: Fence): boolean => kind === 'example' || kind === 'playground';

/** Does `work` for the fence at `node`, and puts the file and line before any complaint. */
export function withFence<T>(file: string, node: MdastNode, work: (fence: Fence) => T): T | undefined {
  if (node.type !== 'code') return undefined;
  try {
    const fence = parseFence(`${node.lang ?? ''} ${node.meta ?? ''}`, node.value);
    return fence ? work(fence) : undefined;
  } catch (error) {
    if (!(error instanceof AuthoringError)) throw error;
    throw new AuthoringError(`${file}:${node.position?.start.line}: ${error.message}`);
  }
}

/** Every runnable example in content/. The pages run them with `allowUnused`, as rustdoc does. */
export function listExamples(folder?: string): Example[] {
  return readPages(folder).flatMap(({ file, route, nodes }) =>
    nodes.flatMap((node) => {
      const line = node.position?.start.line ?? 0;
      return withFence(file, node, (fence) => (isRunnable(fence) ? [{ ...fence, file, route, line }] : [])) ?? [];
    }),
  );
}
