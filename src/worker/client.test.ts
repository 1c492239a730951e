import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { EngineClient } from './client.ts';
import { OutputBatcher } from './output-batcher.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const workers = [];
  const client = new EngineClient(() => {
    const worker = {
      received: [],
      terminated: false,
      postMessage: (message) => worker.received.push(message.source ?? message),
      terminate: () => (worker.terminated = true),
      send: (data) => worker.onmessage?.({ data }),
      die: () => worker.onerror({ preventDefault() {} }),
    };
    workers.push(worker);
    return worker;
  });
  const ask = (source, options) =>
    client.request({ call: 'run', source, options: {} }, options).catch(({ reason }) => reason);
  return { workers, ask };
}

test('requests go one at a time, and a waiting one can be withdrawn', async () => {
  const { workers, ask } = setUp();
  const second = new AbortController();
  const answers = [ask('a'), ask('b', { signal: second.signal }), ask('c')];
  second.abort();
  expect(workers[0].received).toEqual(['a']);
  for (const answer of ['A', 'C']) workers[0].send({ kind: 'answer', answer });
  expect(await Promise.all(answers)).toEqual(['A', 'stopped', 'C']);
  expect(workers).toHaveLength(1);
});

test('a worker is replaced after 300 answers, and no request is lost', async () => {
  const { workers, ask } = setUp();
  const numbers = Array.from({ length: 301 }, (_, n) => n);
  const answers = numbers.map((n) => ask(`program ${n}`));
  for (const answer of numbers) workers.at(-1).send({ kind: 'answer', answer });
  expect(await Promise.all(answers)).toEqual(numbers);
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
  expect(workers[1].received).toEqual(['program 300']);
});

test('stopping ends the worker, ignores its last words, and warms up another', async () => {
  const { workers, ask } = setUp();
  const run = new AbortController();
  const stopped = ask('a', { signal: run.signal });
  run.abort();
  workers[1].send({ kind: 'loaded' });
  const next = ask('b');
  workers[0].send({ kind: 'answer', answer: 'late' });
  workers[1].send({ kind: 'answer', answer: 'B' });
  expect([await stopped, await next]).toEqual(['stopped', 'B']);
  expect(workers[0].terminated).toBe(true);
  expect(workers[1].received).toEqual(['warm-up', 'b']);
});

test('a worker that never loaded is not started again until asked for', async () => {
  const { workers, ask } = setUp();
  const answer = ask('a');
  workers[0].die();
  expect(await answer).toBe('not-loaded');
  expect(workers).toHaveLength(1);
});

test('a stuck worker is replaced, but a slow download is waited for', async () => {
  const { workers, ask } = setUp();
  const answer = ask('a');
  vi.advanceTimersByTime(600_000);
  expect(workers[0].terminated).toBe(false);
  workers[0].send({ kind: 'loaded' });
  vi.advanceTimersByTime(600_000);
  expect(await answer).toBe('unresponsive');
  expect(workers).toHaveLength(2);
});

test('a little output goes at once, and a flood goes in batches, in order', () => {
  const messages = [];
  const batcher = new OutputBatcher(
    (chunks) => messages.push(chunks),
    () => 0,
  );
  batcher.write('stderr', '!');
  expect(messages).toEqual([[{ stream: 'stderr', text: '!' }]]);
  for (let count = 0; count < 100_000; count++) batcher.write('stdout', 'x');
  batcher.write('stderr', '?');
  batcher.flush();
  expect(messages.length).toBeLessThan(6000);
  expect(
    messages
      .flat()
      .map(({ text }) => text)
      .join(''),
  ).toBe(`!${'x'.repeat(100_000)}?`);
});
