// The Memory view's entry point, which the page loads on first use.
import { fill } from '../dom/markup.ts';
import { addStyles } from '../dom/styles.ts';
import { emptyMarkup } from './frame.ts';
import type { MemoryHost, MemoryView } from './host.ts';
import { Stepper } from './stepper.ts';
import css from './view.css?inline';

addStyles(css);

export async function mountMemoryView(host: MemoryHost): Promise<MemoryView> {
  const trace = await host.trace();
  if (trace.steps.length > 0) return new Stepper(host, trace);
  fill(host.container, emptyMarkup(trace));
  return { dispose: () => host.container.replaceChildren() };
}
