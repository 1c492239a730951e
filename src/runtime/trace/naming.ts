// Finds the reader's own words for the places, functions and destinations in a body's MIR.
import { snippet, type Span } from '../../compiler/diagnostics/span.ts';
import { operandsOf } from '../../compiler/mir/graph.ts';
import type * as mir from '../../compiler/mir/mir.ts';
import { placeTy } from '../../compiler/mir/places.ts';
import type { BodyDef, VariantDef } from '../../compiler/resolve/defs.ts';
import { functionName } from '../../compiler/types/tree-queries.ts';

const LONGEST_PLACE = 32;

export type Node = mir.Statement | mir.Terminator;

export function variableName({ variable }: mir.Local): string | null {
  return variable && !variable.synthetic ? variable.name : null;
}

/** As the reader would write it; null if it starts from no variable. */
export function placeName(body: mir.Body, place: mir.Place): string | null {
  let name = variableName(body.locals[place.local]);
  if (name === null) return null;
  let derefs = '';
  for (const [i, projection] of place.projections.entries()) {
    const ty = placeTy(body, place, i);
    if (projection.kind === 'deref') derefs += '*';
    else if (projection.kind === 'field' && projection.variant !== null) return `part of \`${derefs}${name}\``;
    else {
      const field =
        projection.kind === 'field' && ty.kind === 'adt' ? ty.def.variants[0].fields[projection.index] : null;
      name += projection.kind === 'field' ? `.${field?.name ?? projection.index}` : '[…]';
      derefs = '';
    }
  }
  return derefs + name;
}

/** The left side of an assignment, as it was written, unless that is long. */
export function assignedText(assignment: Span): string | null {
  const [text] = snippet(assignment).split(/\s*(?:[-+*/%|&^]|<<|>>)?=/);
  return assignment.file.isLibrary || text.length > LONGEST_PLACE || /[\n`]/.test(text) ? null : text;
}

/** A snippet that uses `?` is compiled as a function of this name, which a `main` that nobody wrote calls. */
export const isWrappedSnippet = ({ name, span }: BodyDef | VariantDef): boolean =>
  name === 'snippet' && !/\bfn\s+snippet\b/.test(span.file.text);

export function wrapsSnippet({ blocks }: mir.Body): boolean {
  return blocks.some(({ terminator }) => {
    const callee = calleeOf(terminator);
    return callee !== null && isWrappedSnippet(callee);
  });
}

export function calleeOf(node: Node): BodyDef | VariantDef | null {
  return node.kind === 'call' && node.callee.kind === 'constant' && node.callee.ty.kind === 'fnDef'
    ? node.callee.ty.def
    : null;
}

/** A trait's function goes by the type that it is called on, as in `String::from`. */
export function calleeName(node: Node): string | null {
  const ty = node.kind === 'call' && node.callee.kind === 'constant' ? node.callee.ty : null;
  if (ty?.kind !== 'fnDef') return null;
  const { def, args } = ty;
  const self = def.parent?.kind === 'trait' && def.kind === 'fn' && !def.node.hasSelf ? args[0] : null;
  return self?.kind === 'adt' ? `${self.def.name}::${def.name}` : functionName(def);
}

/** The library's macro that the reader called, if it wrote this code. What such a macro calls is its own business. */
function macroAround({ file, expansion }: Span): string | null {
  return file.isLibrary && expansion ? (macroAround(expansion.callSite) ?? `${expansion.macroName}!`) : null;
}

export function consumedBy(node: Node): readonly mir.Operand[] {
  if (node.kind === 'assign') return operandsOf(node.value);
  return node.kind === 'call' ? node.args : [];
}

export type Destination =
  { kind: 'variable' | 'function'; name: string } | { kind: 'result' | 'closure' | 'capture' | 'unknown' };

/** Follows a value through the temporaries that carry it, to where the reader would say that it goes. */
export class Destinations {
  private readonly body: mir.Body;
  private readonly consumers = new Map<mir.LocalId, Node>();

  constructor(body: mir.Body) {
    this.body = body;
    for (const { statements, terminator, isCleanup } of body.blocks) {
      for (const node of isCleanup ? [] : [...statements, terminator]) {
        for (const operand of consumedBy(node)) {
          if (operand.kind === 'move' && !this.consumers.has(operand.place.local))
            this.consumers.set(operand.place.local, node);
        }
      }
    }
  }

  of(start: Node): Destination {
    const seen = new Set<Node>();
    for (let node: Node | undefined = start; node && !seen.has(node);) {
      seen.add(node);
      if (node.kind === 'call') {
        const name = macroAround(node.span) ?? (node.origin === 'try' ? '?' : calleeName(node));
        if (node.origin === 'for') return { kind: 'function', name: 'for' };
        if (node.origin === 'operator') return { kind: 'unknown' };
        return name && node.origin !== 'closure' ? { kind: 'function', name } : { kind: 'closure' };
      }
      if (node.kind !== 'assign') break;
      if (node.value.kind === 'aggregate' && node.value.ty.kind === 'closure') return { kind: 'capture' };
      const name = placeName(this.body, node.place);
      if (name !== null) return { kind: 'variable', name };
      if (node.place.local === 0) return { kind: 'result' };
      node = this.consumers.get(node.place.local);
    }
    return { kind: 'unknown' };
  }
}
