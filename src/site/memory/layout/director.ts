// Divides a long trace into runs of steps that share one stage. A stage for all of it would be mostly empty.
import { sceneOf, type Scene } from '../scene/scene.ts';
import type { Timeline } from '../timeline.ts';
import { stageFor, type Space, type Stage } from './stage.ts';

/** A run takes in steps until it has this many cards in all, or reaches this far either way. */
const MOST_CARDS = 40;
const REACH = 150;

export function spaceOf(width: number): Space {
  return { width, isNarrow: width < 520 };
}

/** How many characters a value may take on one row. */
export const roomIn = ({ isNarrow }: Space): number => (isNarrow ? 18 : 28);

export class Director {
  readonly space: Space;
  readonly #timeline: Timeline;
  readonly #stages = new Map<number, (scene: Scene) => Stage>();

  constructor(timeline: Timeline, space: Space) {
    this.#timeline = timeline;
    this.space = space;
  }

  sceneAt(index: number): Scene {
    return sceneOf(this.#timeline.at(index), roomIn(this.space));
  }

  stageAt(index: number): Stage {
    const scene = this.sceneAt(index);
    const known = this.#stages.get(index);
    if (known) return known(scene);
    const cards = new Set(scene.heap.map(({ key }) => key));
    const after = this.#extend(index, 1, cards);
    const before = this.#extend(index, -1, cards);
    const stage = stageFor([...before.reverse(), scene, ...after], scene, this.space);
    for (let step = index - before.length; step <= index + after.length; step++) this.#stages.set(step, stage);
    return stage(scene);
  }

  #extend(from: number, direction: 1 | -1, cards: Set<string>): Scene[] {
    const scenes: Scene[] = [];
    for (let index = from + direction; scenes.length < REACH; index += direction) {
      if (index < 0 || index >= this.#timeline.trace.steps.length || this.#stages.has(index)) break;
      const scene = this.sceneAt(index);
      const added = scene.heap.filter(({ key }) => !cards.has(key));
      // Cards slide into a fold as a chain grows, and each would leave a hole behind.
      const isFolded = [...cards, ...added.map(({ key }) => key)].some((key) => key.startsWith('fold'));
      if (added.length > 0 && (isFolded || cards.size + added.length > MOST_CARDS)) break;
      for (const { key } of added) cards.add(key);
      scenes.push(scene);
    }
    return scenes;
  }
}
