// An API page's methods, grouped by the section that they stand in, each with what its signature says of stability.
import { parseFence } from '../authoring/fence.ts';
import { anchorOf, textOf, type Page } from '../authoring/pages.ts';

export interface Method {
  anchor: string;
  /** The heading's text. */
  label: string;
  since?: string;
  feature?: string;
  examples: number;
  isUnsafe: boolean;
  statesSafety: boolean;
}

export interface MethodGroup {
  title: string;
  methods: Method[];
}

export function methodGroups({ nodes }: Page): MethodGroup[] {
  const groups: MethodGroup[] = [];
  let method: Method | undefined;
  for (const node of nodes) {
    if (node.type === 'heading') {
      const anchor = anchorOf(node);
      method = anchor?.startsWith('method.')
        ? { anchor, label: textOf(node), examples: 0, isUnsafe: false, statesSafety: false }
        : undefined;
      if (method) groups.at(-1)?.methods.push(method);
      else if (node.depth === 2) groups.push({ title: textOf(node), methods: [] });
    } else if (method && node.type === 'strong') {
      method.statesSafety ||= textOf(node) === 'Safety.';
    } else if (method && node.type === 'code') {
      const fence = parseFence(`${node.lang ?? ''} ${node.meta ?? ''}`, node.value);
      if (fence?.kind === 'example') method.examples++;
      if (fence?.kind !== 'signature') continue;
      method.since = fence.since;
      method.feature = fence.feature;
      method.isUnsafe = fence.source.includes('unsafe fn');
    }
  }
  return groups.filter(({ methods }) => methods.length > 0);
}
