// The worker: answers a page's requests with the engine.
import * as engine from '../index.ts';
import { OutputBatcher } from './output-batcher.ts';
import type { Answers, Reply, Request } from './protocol.ts';

const reply = (message: Reply) => postMessage(message);

function answer(request: Request): Answers[keyof Answers] {
  switch (request.call) {
    case 'run': {
      const output = new OutputBatcher((chunks) => reply({ kind: 'output', chunks }));
      const onOutput = output.write.bind(output);
      const result = engine.run(request.source, { ...request.options, onOutput });
      output.flush();
      return result;
    }
    case 'trace':
      return engine.trace(request.source, request.options);
    case 'check':
      return engine.check(request.source, request.options);
    case 'hover':
      return engine.hover(request.source, request.position, request.options);
    case 'complete':
      return engine.complete(request.source, request.position, request.options);
  }
}

addEventListener('message', ({ data }: MessageEvent<Request | 'warm-up'>) => {
  if (data === 'warm-up') engine.warmUp();
  else reply({ kind: 'answer', answer: answer(data) });
});
reply({ kind: 'loaded' });
