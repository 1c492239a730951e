// The diagram that a `// [!memory]` marker puts in a page: the same picture, made at build time, with no script.
import { trace, type Edition, type TraceStep } from '../../index.ts';
import { AuthoringError } from '../authoring/fence.ts';
import { h, toHtml } from '../dom/markup.ts';
import { drawPicture } from './draw/picture.ts';
import { roomIn, spaceOf } from './layout/director.ts';
import { stageFor } from './layout/stage.ts';
import { sceneOf } from './scene/scene.ts';
import { captionMarkup, summaryOf, textForm } from './text-form.ts';
import { Timeline } from './timeline.ts';

/** Both are in the page, and a container query shows one. */
const WIDTHS = { wide: 766, narrow: 320 };
const LONGEST_QUOTE = 110;

/** The first time that the line has run: as a statement of its own if it is one, or else as a drop, a call or a fault. */
function stepAt(steps: TraceStep[], line: number): number {
  const covers = ({ lines }: TraceStep): boolean => lines !== null && lines[0] <= line && line <= lines[1];
  const endsOrStarts = (step: TraceStep): boolean => step.kind === 'statement' && Boolean(step.lines?.includes(line));
  return [endsOrStarts, covers].map((test) => steps.findIndex(test)).find((index) => index >= 0) ?? -1;
}

/** The whole statement if it is short, and otherwise the marked line. */
function quoteStatement(source: string, { lines }: TraceStep, line: number): string {
  const texts = source.split('\n').map((text) => text.replace(/\s+\/\/ .*/, '').trim());
  const whole = lines ? texts.slice(lines[0] - 1, lines[1]).join(' ') : '';
  return whole && whole.length <= LONGEST_QUOTE ? whole : texts[line - 1];
}

export function renderStaticDiagram(source: string, edition: Edition, line: number): string {
  const timeline = new Timeline(trace(source, { edition }));
  const index = stepAt(timeline.trace.steps, line);
  if (index < 0)
    throw new AuthoringError(`line ${line} of this example has a [!memory] marker, but no statement there ever runs`);
  const state = timeline.at(index);
  const pictures = Object.entries(WIDTHS).map(([name, width]) => {
    const space = spaceOf(width);
    const scene = { ...sceneOf(state, roomIn(space)), changed: new Set<string>() };
    return h(
      'div',
      { class: name },
      drawPicture(scene, stageFor([scene], scene, space)(scene), { label: summaryOf(scene) }),
    );
  });
  const statement = quoteStatement(source, state.step, line);
  return toHtml(
    h(
      'figure',
      { class: 'memory-figure not-content', 'data-pagefind-ignore': true },
      pictures,
      h('div', { class: 'sr-only' }, textForm(sceneOf(state, roomIn(spaceOf(WIDTHS.wide))))),
      h(
        'figcaption',
        {},
        h('span', {}, state.step.kind === 'fault' ? 'At ' : 'After ', h('code', {}, statement)),
        h('span', {}, captionMarkup(state.step.caption)),
      ),
    ),
  );
}
