// Drop elaboration: turns each "drop whatever is there" into drops of exactly what is, with flags where that varies.
import { paramEnv } from '../../types/items/index.ts';
import { Initialization } from '../dataflow/initialization.ts';
import { MovePaths } from '../dataflow/move-paths.ts';
import type { Body } from '../mir.ts';
import { DropFlags } from './flags.ts';
import { OpenDrop } from './open-drop.ts';

export function elaborateDrops(body: Body): void {
  const dropped = new Set<number>();
  for (const { terminator } of body.blocks) if (terminator.kind === 'drop') dropped.add(terminator.place.local);
  if (dropped.size === 0) return;

  const paths = new MovePaths(body, (local) => dropped.has(local));
  const initialization = new Initialization(body, paths);
  const flags = new DropFlags(body, paths);
  const env = paramEnv(body.owner);
  const originals = body.blocks.slice();
  const expansions = originals.map(({ terminator, isCleanup }, id) => {
    if (terminator.kind !== 'drop' || !initialization.isReached(id)) return null;
    // A place with no path of its own is about to be assigned, and the borrow checker has seen that it is whole.
    const path = paths.exact(terminator.place);
    if (!path) return null;
    const state = initialization.before(id);
    const landing = body.blocks.push({
      statements: [],
      terminator: { kind: 'goto', target: terminator.target, span: terminator.span },
      isCleanup,
    });
    const drop = new OpenDrop({ body, env, state, flags, terminator });
    return {
      path,
      landing: landing - 1,
      entry: drop.dropPath(path, { next: landing - 1, unwind: terminator.unwind, isCleanup }),
    };
  });

  // Only now are all the flags known.
  originals.forEach((block, id) => {
    flags.trackBlock(block);
    const expansion = expansions[id];
    if (!expansion) return;
    const { span } = block.terminator;
    block.terminator = { kind: 'goto', target: expansion.entry, span };
    flags.set(expansion.path, false, body.blocks[expansion.landing].statements, span);
  });
  flags.initialize();
}
