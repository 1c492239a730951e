// The Memory view's entry point.
import type { MemoryHost, MemoryView } from './host.ts';

export async function mountMemoryView(host: MemoryHost): Promise<MemoryView> {
  await host.trace();
  host.container.textContent = 'The Memory view is not built yet.';
  return { dispose: () => host.container.replaceChildren() };
}
