// Gives the free regions of a body names that a message can use: their own, or `'1`, `'2`… with a label each.
import type { SpanLabel } from '../../diagnostics/report.ts';
import { lastCharacter, snippet, type Span } from '../../diagnostics/span.ts';
import { someArg } from '../../types/fold.ts';
import { showTy } from '../../types/print.ts';
import type { Region, Ty } from '../../types/ty.ts';
import type { Explanation } from '../regions/blame.ts';
import { closureParts } from '../regions/renumber.ts';
import { regionsIn, type Solution } from '../regions/solution.ts';
import type { Blame, Category, RegionTable } from '../regions/table.ts';

export interface RegionVariable {
  name: string;
  span: Span;
  isCaptured: boolean;
}

/** The lifetime parameter that a region is, in this body or in one around it. */
export function parameterOf(table: RegionTable, region: number): (Region & { form: 'named' }) | null {
  const origin = table.origins[region];
  if (origin?.kind === 'outer' && table.parent) return parameterOf(table.parent, origin.index);
  return origin?.kind === 'parameter' ? origin.region : null;
}

export function writtenName(table: RegionTable, region: number): string | null {
  const name = table.origins[region]?.kind === 'static' ? "'static" : parameterOf(table, region)?.name;
  return name === undefined || name === "'_" ? null : name;
}

/** The first of the reader's own parameters whose type has the region. */
export function parameterWithRegion({ subject, table, signature }: Solution, region: number): number | null {
  const first = subject.body.closure ? 1 : 0;
  const index = signature.inputs.findIndex((ty, i) => i >= first && regionsIn(table, ty).includes(region));
  return index < 0 ? null : index + 1;
}

/** A captured variable, or else a parameter, whose type has the region. */
export function variableWithRegion(solution: Solution, region: number): RegionVariable | null {
  const { subject, table, signature } = solution;
  const { closure, locals } = subject.body;
  const environment = closure && signature.inputs[0];
  const self = environment?.kind === 'ref' ? environment.pointee : environment;
  if (closure && self?.kind === 'closure') {
    const index = closureParts(self).upvars.findIndex((ty) => regionsIn(table, ty).includes(region));
    if (index >= 0) return { ...closure.captures[index].variable, isCaptured: true };
  }
  const local = parameterWithRegion(solution, region);
  if (local === null) return null;
  return { name: locals[local].variable?.name ?? '_', span: locals[local].span, isCaptured: false };
}

/** Shows a type with its first reference's lifetime named, where it has one. */
function showWithName(ty: Ty, name: string): string {
  const text = showTy(ty);
  return text.includes('&') ? text.replace('&', `&${name} `) : text.replace("'_", name);
}

/** The `&` of a closure parameter's written type. */
function ampersandAfter(pattern: Span): Span | undefined {
  const lead = /^\s*:\s*&/.exec(pattern.file.text.slice(pattern.hi, pattern.hi + 20));
  return lead ? { ...pattern, lo: pattern.hi + lead[0].length - 1, hi: pattern.hi + lead[0].length } : undefined;
}

export class RegionNames {
  readonly labels: SpanLabel[] = [];
  private readonly solution: Solution;
  private readonly names = new Map<number, string>();
  private invented = 0;

  constructor(solution: Solution) {
    this.solution = solution;
  }

  of(region: number): string {
    let name = this.names.get(region);
    if (name !== undefined) return name;
    const written = writtenName(this.solution.table, region);
    name = written ?? `'${++this.invented}`;
    this.names.set(region, name);
    const parameter = parameterOf(this.solution.table, region);
    const label = written
      ? parameter && { span: parameter.span, message: `lifetime \`${name}\` defined here` }
      : this.introduce(region, name);
    if (label && !label.span.file.isLibrary) this.labels.push(label);
    return name;
  }

  private introduce(region: number, name: string): SpanLabel | null {
    const { subject, table, signature } = this.solution;
    const { closure, locals, span: bodySpan } = subject.body;
    if (closure && table.origins[region]?.kind === 'environment') {
      return { span: closure.def.span, message: `lifetime \`${name}\` represents this closure's body` };
    }
    const local = parameterWithRegion(this.solution, region);
    const span = closure && local !== null ? ampersandAfter(locals[local].span) : parameterOf(table, region)?.span;
    const isInBody =
      span &&
      (!closure || (span.file === bodySpan.file && span.lo >= closure.def.span.lo && span.hi <= closure.def.span.hi));
    if (isInBody && snippet(span).startsWith('&')) {
      return { span: { ...span, hi: span.lo + 1 }, message: `let's call the lifetime of this reference \`${name}\`` };
    }
    if (local !== null)
      return { span: locals[local].span, message: `has type \`${showWithName(signature.inputs[local - 1], name)}\`` };
    const variable = variableWithRegion(this.solution, region);
    if (variable)
      return { span: variable.span, message: `lifetime \`${name}\` appears in the type of \`${variable.name}\`` };
    if (closure)
      return {
        span: lastCharacter(closure.def.span),
        message: `return type of closure is ${showWithName(signature.output, name)}`,
      };
    return span ? { span, message: `let's call this lifetime \`${name}\`` } : null;
  }
}

const CATEGORY_PHRASES: Record<Category, string> = {
  return: 'returning this value ',
  opaque: 'opaque type ',
  constant: 'using this value as a constant ',
  static: 'using this value as a static ',
  annotation: 'type annotation ',
  genericArgument: 'generic argument ',
  coercion: 'coercion ',
  argument: 'argument ',
  assignment: 'assignment ',
  usage: 'this usage ',
  copy: 'copying this value ',
  upvar: 'closure capture ',
  bound: '',
  plain: '',
  internal: '',
};

export function describeCategory({ category }: Blame): string {
  return CATEGORY_PHRASES[category];
}

/** Where a borrow had to be `'static` because it went into a trait object. */
export function adviseOnObject({ viaObject }: Explanation, lifetime: string): string[] {
  const target = viaObject?.target;
  let object = '';
  if (target?.kind === 'adt') someArg(target, (arg) => arg.kind === 'dyn' && (object = showTy(arg)) !== '');
  if (!target || !object) return [];
  const allowed = showTy(target).replace(object, `${object} + ${lifetime}`);
  return [
    `\`${showTy(target)}\` means \`${object} + 'static\`, which can hold no borrow; to allow one, write \`${allowed}\``,
  ];
}
