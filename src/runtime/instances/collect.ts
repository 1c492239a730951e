// Finds the errors that rustc reports as it instantiates generic code, in code that may never run: a constant that fails
// for some arguments, a type that is too big, or instantiation that never ends.
import { Unsupported } from '../../compiler/diagnostics/report.ts';
import { operandsOf } from '../../compiler/mir/graph.ts';
import { builtMir } from '../../compiler/mir/index.ts';
import type { Body, Operand, Statement } from '../../compiler/mir/mir.ts';
import { flagsOf } from '../../compiler/types/intern.ts';
import { monomorphize } from '../../compiler/types/traits/queries.ts';
import { Has, type Arg, type Ty } from '../../compiler/types/ty.ts';
import { constInstance, evaluate, staticPointer } from '../consts/evaluate.ts';
import { entryItem } from '../entry.ts';
import type { Program } from '../execute.ts';
import { layoutOf } from '../layout/index.ts';
import { checkDeadline } from '../machine/clock.ts';
import { siteFor } from '../machine/sites.ts';
import { cells, SITE, type Mode } from '../machine/state.ts';
import { closureInstance, ownerOf, type BodyInstance } from './instance.ts';
import { resolveFunction } from './resolve.ts';

/** Follows the reader's own functions and closures, into branches never taken too. What only the library calls is found when it runs. */
export function instantiateProgram({ crate, entry }: Program, mode: Mode): void {
  const seen = new Set<BodyInstance>();
  const pending: BodyInstance[] = [];

  const reach = (ty: Ty) => {
    if (ty.kind !== 'closure' && (ty.kind !== 'fnDef' || !(ty.flags & Has.program))) return;
    if (ty.kind === 'fnDef' && ty.def.crate.isLibrary && ty.def.parent?.kind !== 'trait') return;
    const target = ty.kind === 'closure' ? closureInstance(ty) : resolveFunction(ty);
    if (
      typeof target === 'function' ||
      target.kind !== 'body' ||
      ownerOf(target.of).crate.isLibrary ||
      seen.has(target)
    )
      return;
    seen.add(target);
    pending.push(target);
  };

  /** With no `args`, the function is not instantiated, and only constants that need none are evaluated. */
  const visit = (body: Body, args: Arg[] | null) => {
    const mono = (ty: Ty) => monomorphize(ty, args ?? [], crate);
    const visitOperand = (operand: Operand) => {
      if (operand.kind !== 'constant') return;
      const { constant, span } = operand;
      if (constant.kind === 'literal') return;
      if (!args && (constant.kind !== 'item' || flagsOf(constant.args) & Has.param)) return;
      cells[SITE] = siteFor(span);
      if (constant.kind === 'zeroSized') reach(mono(operand.ty));
      if (constant.kind === 'promoted') visit(constant.body, args);
      // One static may be built from another, which must not have been changed by then.
      if (constant.kind === 'static' && !constant.def.isForeign) staticPointer(constant.def, mode);
      if (constant.kind !== 'item') return;
      const constArgs = constant.args.map((arg) => (arg.kind === 'region' ? arg : mono(arg)));
      if (!constant.def.crate.isLibrary) evaluate(constInstance(constant.def, constArgs), mode, span);
    };
    const visitAssignment = ({ value, span }: Statement & { kind: 'assign' }) => {
      operandsOf(value).forEach(visitOperand);
      if (!args) return;
      if (value.kind === 'aggregate' || value.kind === 'repeat') cells[SITE] = siteFor(span);
      if (value.kind === 'aggregate' && value.ty.kind === 'closure') reach(mono(value.ty));
      if (value.kind === 'repeat') layoutOf(mono(value.ty));
    };
    for (const { statements, terminator } of body.blocks) {
      for (const statement of statements) if (statement.kind === 'assign') visitAssignment(statement);
      operandsOf(terminator).forEach(visitOperand);
    }
  };

  for (const def of entry.kind === 'main' ? [entry.def] : entry.defs) reach(entryItem(def));
  for (let instance = pending.pop(); instance; instance = pending.pop()) {
    checkDeadline();
    try {
      visit('blocks' in instance.of ? instance.of : builtMir(instance.of), instance.args);
    } catch (error) {
      // That matters only if the code runs.
      if (!(error instanceof Unsupported)) throw error;
    }
  }
  const visited = new Set([...seen].map(({ of }) => of));
  for (const def of crate.defs) if (def.kind === 'fn' && def.node.body && !visited.has(def)) visit(builtMir(def), null);
  cells[SITE] = 0;
}
