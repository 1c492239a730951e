// A page's workers. Each starts on first use; there are three so that an endless loop blocks nothing else.
import { EngineClient } from './client.ts';

const spawn = () => new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });

export const runner = new EngineClient(spawn);
export const tracer = new EngineClient(spawn);
export const analyser = new EngineClient(spawn);
