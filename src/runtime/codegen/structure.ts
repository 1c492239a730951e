// Turns a reducible control-flow graph into nested loops and labelled blocks, by its dominator tree.
import type { Block } from '../lower/ir.ts';

export interface Node {
  block: Block;
  /** Its place in reverse postorder. */
  order: number;
  targets: Node[];
  sources: Node[];
  dominator: Node | null;
  /** The head of the innermost loop that it is in; for a head, of the one around its own. */
  loop: Node | null;
  isLoopHead: boolean;
  /** Reached by `break`, and not written where it is branched to. */
  isLabelled: boolean;
  /** The labelled nodes that come after its code, and those that come after its loop. */
  inside: Node[];
  after: Node[];
  /** How many nodes are written within it. */
  weight: number;
}

/** A block's code. With no cases it ends by itself, or goes to its one target. */
export interface BlockText {
  statements: string;
  /** For two targets: a condition that takes the first. */
  condition?: string;
  /** For more: an expression, and its value for each target but the last. */
  selector?: { value: string; cases: string[] };
}

/** The nodes that control reaches from `entry` without unwinding, in reverse postorder. */
export function buildGraph(entry: Block): Node[] {
  const nodes = new Map<Block, Node>();
  const postorder: Node[] = [];
  const visit = (block: Block) => {
    const node: Node = {
      block,
      order: 0,
      targets: [],
      sources: [],
      dominator: null,
      loop: null,
      isLoopHead: false,
      isLabelled: false,
      inside: [],
      after: [],
      weight: 1,
    };
    nodes.set(block, node);
    return node;
  };
  const stack = [visit(entry)];
  for (let node = stack.at(-1); node; node = stack.at(-1)) {
    const next: Block | undefined = node.block.targets[node.targets.length];
    if (!next) {
      postorder.push(node);
      stack.pop();
      continue;
    }
    const known = nodes.get(next);
    const target = known ?? visit(next);
    if (!known) stack.push(target);
    if (target.sources.at(-1) !== node) target.sources.push(node);
    node.targets.push(target);
  }
  const graph = postorder.reverse();
  graph.forEach((node, order) => (node.order = order));
  findLoops(graph);
  place(graph);
  return graph;
}

function findLoops(graph: Node[]): void {
  for (let order = graph.length - 1; order >= 0; order--) {
    const head = graph[order];
    const pending = head.sources.filter((source) => source.order >= order);
    head.isLoopHead = pending.length > 0;
    for (let node = pending.pop(); node; node = pending.pop()) {
      let outermost: Node = node;
      while (outermost.loop) outermost = outermost.loop;
      if (outermost === head) continue;
      outermost.loop = head;
      for (const source of outermost.sources) pending.push(source);
    }
  }
}

function commonDominator(one: Node, other: Node): Node {
  let [a, b] = [one, other];
  while (a !== b) {
    if (a.order > b.order) a = a.dominator ?? b;
    else b = b.dominator ?? a;
  }
  return a;
}

function isInLoop(node: Node, head: Node): boolean {
  for (let loop = node.loop; loop; loop = loop.loop) if (loop === head) return true;
  return false;
}

function place(graph: Node[]): void {
  const holders: Node[] = [];
  for (const node of graph.slice(1)) {
    const forward = [...new Set(node.sources)].filter((source) => source.order < node.order);
    const dominator = (node.dominator = forward.reduce(commonDominator));
    // What follows a loop is written after it, so that one loop after another does not nest.
    let left: Node | null = null;
    for (let loop = dominator.isLoopHead ? dominator : dominator.loop; loop && !isInLoop(node, loop); loop = loop.loop)
      left = loop;
    if (forward.length === 1 && node.targets.length === 0) left = null;
    node.isLabelled = left !== null || forward.length > 1;
    if (left) left.after.push(node);
    else if (node.isLabelled) dominator.inside.push(node);
    holders[node.order] = left ?? dominator;
  }
  for (let order = graph.length - 1; order > 0; order--) holders[order].weight += graph[order].weight;
}

/** `loopEntry` runs at the start of every iteration. `marks` go before and after each loop. */
export function writeStructured(graph: Node[], texts: BlockText[], loopEntry: string, marks: string[]): string {
  const out: string[] = [];

  /** Writes a jump, or returns the node if it belongs right here. */
  const jump = (from: Node, to: Node): Node | null => {
    if (to.order > from.order && !to.isLabelled) return to;
    out.push(to.order > from.order ? `break b${to.order};` : `continue c${to.order};`);
    return null;
  };

  /** Each of these returns the node that is still to be written after it, which keeps recursion shallow. */
  const writeOwn = (node: Node): Node | null => {
    const { statements, condition, selector } = texts[node.order];
    const { targets } = node;
    out.push(statements);
    if (targets.length === 0) return null;
    const last = targets[targets.length - 1];
    if (selector) {
      const byTarget = new Map<Node, string>();
      selector.cases.forEach((value, index) =>
        byTarget.set(targets[index], `${byTarget.get(targets[index]) ?? ''}case ${value}:`),
      );
      out.push(`switch(${selector.value}){`);
      for (const [target, cases] of byTarget) {
        if (target === last) continue;
        out.push(cases);
        writeAll(jump(node, target));
      }
      out.push('}');
    } else if (condition && targets[0] !== last) {
      const weightHere = (target: Node) => (target.isLabelled || target.order <= node.order ? 0 : target.weight);
      const nestsFirst = weightHere(targets[0]) <= weightHere(last);
      out.push(nestsFirst ? `if(${condition}){` : `if(!(${condition})){`);
      writeAll(jump(node, nestsFirst ? targets[0] : last));
      out.push('}');
      return jump(node, nestsFirst ? last : targets[0]);
    }
    return jump(node, last);
  };

  const within = (followers: Node[], inner: () => Node | null): Node | null => {
    for (let index = followers.length - 1; index >= 0; index--) out.push(`b${followers[index].order}:{`);
    let pending = inner();
    for (const follower of followers) {
      writeAll(pending);
      out.push('}');
      pending = follower;
    }
    return pending;
  };

  const writeNode = (node: Node): Node | null => {
    if (!node.isLoopHead) return within(node.inside, () => writeOwn(node));
    return within(node.after, () => {
      out.push(`${marks[0]}c${node.order}:for(;;){${loopEntry}`);
      writeAll(within(node.inside, () => writeOwn(node)));
      out.push(`}${marks[1]}`);
      return null;
    });
  };

  const writeAll = (first: Node | null): void => {
    for (let node = first; node;) node = writeNode(node);
  };

  writeAll(graph[0]);
  return out.join('');
}
