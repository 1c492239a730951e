// Generates the one JavaScript function of an instance: its frame, its entry checks, its blocks and its cleanup.
import { alignUp } from '../layout/layout.ts';
import { copy, whole, type Block, type Local, type Lowered, type Op } from '../lower/ir.ts';
import { poll } from '../machine/clock.ts';
import { escapedCleanup } from '../machine/panics.ts';
import type { Routine } from '../machine/routines.ts';
import { checkEntry, descend } from '../machine/stack.ts';
import { cells, FUEL, SITE } from '../machine/state.ts';
import { UNWINDING } from '../machine/stops.ts';
import { memory } from '../memory/bytes.ts';
import type { Access } from './access.ts';
import { resultCell } from './calls.ts';
import { toBig } from './conversions.ts';
import { joinBig } from './helpers.ts';
import { needsSite, OpWriter, type FunctionShape, type Position } from './ops.ts';
import { LOOP_END, LOOP_START, outlineLoops } from './outline.ts';
import { Places } from './places.ts';
import { buildGraph, writeStructured, type BlockText } from './structure.ts';
import { numberLiteral, Unit } from './unit.ts';

/** A frame up to this size that makes no calls fits in the margin below the stack, and is not checked. */
const UNCHECKED_FRAME = 4096;
/** What JavaScript's own frame takes beyond its variables, in bytes. */
const SCRIPT_FRAME = 160;

export function generateFunction(lowered: Lowered, routine: Routine, resumable: boolean): unknown {
  return new FunctionWriter(lowered, routine, resumable).compile();
}

/** Where memory is checked, a local is no more aligned than it must be, so that luck hides no misaligned access. */
function layOutFrame(
  { locals }: Lowered,
  checked: boolean,
): { offsets: Map<Local, number>; bytes: number; align: number } {
  const offsets = new Map<Local, number>();
  let [bytes, align] = [0, 16];
  for (const local of locals) {
    if (!local.inMemory || local.home !== 'frame' || (local.reads + local.writes === 0 && !local.pinned)) continue;
    bytes = alignUp(bytes, local.layout.align);
    if (checked && local.layout.align < 16) bytes |= local.layout.align;
    align = Math.max(align, local.layout.align);
    offsets.set(local, bytes);
    bytes += local.layout.size;
  }
  return { offsets, bytes: alignUp(bytes, 16), align };
}

class FunctionWriter {
  private readonly lowered: Lowered;
  private readonly routine: Routine;
  private readonly unit: Unit;
  private readonly access: Access;
  private readonly places: Places;
  private readonly ops: OpWriter;
  private readonly shape: FunctionShape;
  private readonly framePointer: string;
  private readonly makesCalls: boolean;
  private readonly outlines: boolean;

  constructor(lowered: Lowered, routine: Routine, resumable: boolean) {
    const { mode } = routine;
    const { blocks, tracksCaller } = lowered;
    const { offsets, bytes, align } = layOutFrame(lowered, mode.checked);
    const anyOp = (test: (op: Op) => boolean) => blocks.some((block) => block.ops.some(test));
    for (const { ops } of mode.checked ? blocks : []) {
      for (const { action, place } of ops) if (action.kind === 'retag' && place) place.local.writes++;
    }
    this.lowered = lowered;
    this.routine = routine;
    this.unit = new Unit(mode);
    this.access = mode.createAccess(this.unit);
    this.places = new Places(this.access, offsets);
    this.shape = {
      offsets,
      memoryBytes: align > 16 ? bytes + align : bytes,
      storesSites: tracksCaller || anyOp((op) => op.site !== 0 && (mode.checked || needsSite(op, mode))),
      tracksCaller,
      hasCleanup: blocks.some((block) => block.isCleanup),
      resumable,
      itself: routine.instance,
    };
    this.ops = new OpWriter(this.access, this.places, this.shape);
    this.framePointer = offsets.size === 0 ? '' : `const fp=sp-${bytes}${align > 16 ? `&${-align}` : ''};`;
    this.outlines = mode.optimized && !resumable;
    this.makesCalls = anyOp((op) => op.action.kind === 'call');
  }

  compile(): unknown {
    const { unit, places, access, lowered, shape } = this;
    const { params, result } = lowered;
    const named = [...(result.layout.slots ? [] : [result]), ...params].map((local) => ({
      local,
      names: places.parameters(local),
    }));
    const parameters = named.flatMap(({ names }) => names);
    access.enter(lowered, shape.offsets);
    for (const { local, names } of named)
      if (local.inMemory && local.home === 'frame') places.store(places.locate(whole(local)), names);
    const entry = unit.take();
    const text = this.withCleanup(this.writeBlocks());
    const given = ['f', 'sp', 'd', 'fp', 's', ...parameters, ...(entry.match(/\b[a-z]\w*(?==[^=])/g) ?? [])];
    const { body, functions } =
      this.outlines && text.includes(LOOP_START) ? outlineLoops(unit, text, given) : { body: text, functions: [] };
    const savedSite = shape.storesSites ? `const s=${unit.use(cells)}[${SITE}];` : '';
    const head = `function${shape.resumable ? '*' : ''} f(${['sp', 'd', ...parameters].join()})`;
    return unit.compile(
      `${head}{${this.entryCheck(parameters, functions.length > 0)}${this.framePointer}${savedSite}${unit.declarations()}${entry}${body}}`,
      functions,
    );
  }

  private entryCheck(parameters: string[], hasLoopFunctions: boolean): string {
    const { unit, shape } = this;
    const bytes = Math.max(shape.memoryBytes, alignUp(this.lowered.frame.bytes, 16));
    if (!this.makesCalls && bytes <= UNCHECKED_FRAME) return '';
    const due = `sp<${memory.stackLimit + bytes}||--${unit.use(cells)}[${FUEL}]<0`;
    const check = unit.call(checkEntry, `sp-${bytes}`);
    if (shape.resumable || !this.makesCalls) return `if(${due})${check};`;
    const weight = (SCRIPT_FRAME + 8 * (unit.variableCount + 2 * parameters.length)) * (hasLoopFunctions ? 3 : 1);
    return `if((d-=${weight})<0||${due}){${check};if(d<0)return ${unit.call(descend, unit.use(this.routine), 'sp', ...parameters)}}`;
  }

  private writeBlocks(): string {
    const graph = buildGraph(this.lowered.blocks[0]);
    const positions: Position[] = [];
    const texts = graph.map(({ block, order, sources }) => {
      const agreed = (part: keyof Position) => {
        const values = sources.map((source) => positions[source.order]?.[part] ?? -1);
        return values.every((value) => value === values[0]) ? (values[0] ?? 0) : -1;
      };
      this.ops.position = { site: agreed('site'), unwind: agreed('unwind') };
      const text = this.writeBlock(block);
      positions[order] = this.ops.position;
      return text;
    });
    const hasLoops = graph.some((node) => node.isLoopHead);
    const loopEntry = hasLoops ? `if(--${this.unit.use(cells)}[${FUEL}]<0)${this.unit.call(poll)};` : '';
    return writeStructured(graph, texts, loopEntry, this.outlines ? [LOOP_START, LOOP_END] : ['', '']);
  }

  /** Cleanup runs seldom, so its blocks are simply the cases of a switch. */
  private withCleanup(body: string): string {
    const { unit, access } = this;
    if (!this.shape.hasCleanup && !access.mustLeave) return body;
    let cleanup = '';
    if (this.shape.hasCleanup) {
      unit.declare('u', '0');
      const cases = this.cleanupOrder().map((block) => `case ${block.id}:${this.writeCleanupBlock(block)}`);
      const escaped = unit.call(escapedCleanup, 'x', `sp-${this.shape.memoryBytes}`);
      cleanup = `try{while(u!==0)switch(u){${cases.join('')}}}catch(x){${escaped}}`;
    }
    access.leave();
    return `try{${body}}catch(e){if(e===${unit.use(UNWINDING)}){${cleanup}${unit.take()}}throw e}`;
  }

  /** Each block after those that lead to it, loops aside, since a local is written before it is read. */
  private cleanupOrder(): Block[] {
    const { blocks } = this.lowered;
    const targets = blocks.flatMap((block) => block.ops.flatMap((op) => op.unwind ?? []));
    const graph = buildGraph({ ...blocks[0], targets: [...new Set(targets)] });
    return graph.slice(1).map((node) => node.block);
  }

  private writeCleanupBlock(block: Block): string {
    this.ops.position = { site: -1, unwind: -1 };
    const { statements, condition, selector } = this.writeBlock(block);
    const ids = block.targets.map((target) => target.id);
    let next = String(ids.at(-1) ?? 0);
    if (condition) next = `(${condition})?${ids[0]}:${next}`;
    if (!selector) return `${statements}u=${next};break;`;
    const cases = selector.cases.map((value, index) => `case ${value}:u=${ids[index]};break;`);
    return `${statements}u=${next};switch(${selector.value}){${cases.join('')}}break;`;
  }

  private writeBlock({ ops, exit, exitSite, isCleanup }: Block): BlockText {
    const { unit, places } = this;
    const tested =
      exit.kind === 'switch' && exit.value.kind !== 'literal' && exit.value.place.steps.length === 0
        ? exit.value.place.local
        : null;
    const mayFuse = tested?.layout.ty.kind === 'bool' && tested.reads === 1 && tested.writes === 1 && !tested.inMemory;
    let statements = '';
    let fused = false;
    ops.forEach((op, index) => {
      fused =
        mayFuse &&
        index === ops.length - 1 &&
        op.to?.local === tested &&
        op.action.kind === 'compute' &&
        op.action.purity === 'pure';
      statements += this.ops.write(op, isCleanup, fused);
    });
    if (exit.kind === 'return') return { statements: statements + this.writeReturn(exitSite) };
    if (exit.kind === 'diverged') return { statements: `${statements}throw 0;` };
    if (exit.kind === 'unreachable') {
      unit.line(unit.host('undefinedBehavior', '"entering unreachable code"'));
      return { statements: statements + this.ops.takeAt(exitSite, unit.mode.checked) };
    }
    if (exit.kind !== 'switch') return { statements };
    const slots = fused && tested ? places.load(places.locate(whole(tested))) : places.read(exit.value);
    statements += this.ops.takeAt(exitSite, false);
    const cases = exit.cases as (number | bigint)[][];
    if (fused && cases.length === 1)
      return { statements, condition: `${cases[0][0] ? '' : '!'}${slots[0].replace(/\?1:0\)$/, ')')}` };
    const words =
      exit.value.layout.kind === 'pointer' ? this.access.addressWords(slots[0]).map((word) => `(${word})`) : slots;
    if (cases.length === 1)
      return { statements, condition: words.map((word, at) => `${word}===${numberLiteral(cases[0][at])}`).join('&&') };
    if (words.length === 1)
      return { statements, selector: { value: words[0], cases: cases.map(([value]) => numberLiteral(value)) } };
    // A 64-bit value is told by its low word where that holds it, and as a BigInt where not.
    const [low, high] = words;
    const value = `${high}===${low}>>31?${low}:${toBig(unit, words, { kind: 'int', size: 8, signed: true })}`;
    const labels = cases.map(([a, b]) =>
      numberLiteral(b === Number(a) >> 31 ? a : joinBig(Number(a), Number(b), true)),
    );
    return { statements, selector: { value, cases: labels } };
  }

  private writeReturn(site: number): string {
    const { unit, access } = this;
    const { result } = this.lowered;
    unit.releaseTemps();
    const kinds = result.layout.slots ?? [];
    const slots = kinds.length > 0 ? this.places.read(copy(whole(result))) : [];
    access.leave();
    const text = this.ops.takeAt(site, false);
    slots.forEach((slot, index) => index === 0 || unit.line(`${resultCell(unit, kinds[index], index)}=${slot}`));
    return `${text}${this.ops.takeAt(0, true)}return ${slots[0] ?? ''};`;
  }
}
