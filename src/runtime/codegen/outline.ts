// Moves the loops of a long function into functions of their own. A JavaScript engine optimizes a whole function again
// each time that it reaches a part which has not run before, so one long function with several phases costs it dearly.
import type { Unit } from './unit.ts';

/** What the structurer puts around each loop. */
export const LOOP_START = '«';
export const LOOP_END = '»';

/** A loop moves out if this much other code stands beside it. */
const CROWDED = 2000;
const MOST_SHARED = 80;
const NAME = /\b[a-z]\w*/g;
const EXIT = /(?:break|continue) ([bc]\d+);|return ([^;]*);/g;

/** Carries variables out of a loop's function as it ends. */
const handedBack: unknown[] = new Array(MOST_SHARED + 1).fill(null);

interface Region {
  parts: (string | Region)[];
  text: string;
}

function parse(text: string): Region {
  const open: { parts: Region['parts']; start: number }[] = [{ parts: [], start: 0 }];
  let from = 0;
  for (const { 0: mark, index } of text.matchAll(/[«»]/g)) {
    const current = open[open.length - 1];
    current.parts.push(text.slice(from, index));
    from = index + 1;
    if (mark === LOOP_START) open.push({ parts: [], start: from });
    else {
      open.pop();
      open[open.length - 1].parts.push({ parts: current.parts, text: text.slice(current.start, index) });
    }
  }
  return { parts: [...open[0].parts, text.slice(from)], text };
}

const isTemp = (name: string) => /^t\d+$/.test(name);

function countNames(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of text.match(NAME) ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/**
 * `given` are the names that have their values before `body` begins: parameters, and what the entry code sets.
 * Returns the new body, and the declarations of the functions that it calls.
 */
export function outlineLoops(unit: Unit, body: string, given: string[]): { body: string; functions: string[] } {
  const functions: string[] = [];
  const everywhere = countNames(`${body} ${given.join()}`);
  const isVariable = (name: string) => unit.initialValue(name) !== undefined || (given.includes(name) && !isTemp(name));

  const moveOut = (loop: Region, code: string): string => {
    const mentions = [...countNames(loop.text)];
    const names = mentions.filter(([name]) => isVariable(name));
    const shared = names.filter(([name, count]) => count < (everywhere.get(name) ?? 0)).map(([name]) => name);
    if (shared.length > MOST_SHARED) return code;
    const assigned = new Set(loop.text.match(/\b[a-z]\w*(?=(?:\?\?)?=[^=])/g));
    const results = shared.filter((name) => assigned.has(name));
    const own = names.filter(([name]) => !shared.includes(name)).map(([name]) => `${name}=${unit.initialValue(name)}`);
    const temps = mentions.filter(([name]) => isTemp(name)).map(([name]) => name);
    const back = unit.use(handedBack);
    const returned = `${back}[${MOST_SHARED}]`;
    const exits: string[] = [];
    const inside = code.replace(EXIT, (exit, label?: string, value?: string) => {
      if (label && code.includes(`${label}:`)) return exit;
      const outside = label ? exit : `return ${returned};`;
      if (!exits.includes(outside)) exits.push(outside);
      return `${value ? `${returned}=${value};` : ''}return ${exits.indexOf(outside)};`;
    });
    const name = `loop${functions.length}`;
    const typed = results.map((each) => `${each}=${unit.typed(each, each)};`).join('');
    const saves = results.map((each, index) => `${back}[${index}]=${each};`).join('');
    const loads = results.map((each, index) => `${each}=${unit.typed(each, `${back}[${index}]`)};`).join('');
    functions.push(
      `const ${name}=function(${shared.join()}){let ${['x', ...own, ...temps].join()};${typed}try{${inside}}finally{${saves}}};`,
    );
    const cases = exits.map((exit, index) => `${index === exits.length - 1 ? 'default' : `case ${index}`}:${exit}`);
    return `try{x=${name}(${shared.join()})}finally{${loads}}switch(x){${cases.join('')}}`;
  };

  const rewrite = (region: Region): string =>
    region.parts
      .map((part) => {
        if (typeof part === 'string') return part;
        const code = rewrite(part);
        return region.text.length - part.text.length > CROWDED ? moveOut(part, code) : code;
      })
      .join('');

  const rewritten = rewrite(parse(body));
  return { body: functions.length > 0 ? `let x;${rewritten}` : rewritten, functions };
}
