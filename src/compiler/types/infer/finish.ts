// Ends inference: gives unknown types their defaults, runs the checks that waited, and writes final types into the tree.
import { analyzeCaptures } from '../captures/index.ts';
import { closureContents, isMadeOf, recursiveOpaqueReport } from '../checks/recursive-opaques.ts';
import type { Arg } from '../ty.ts';
import { firstUnknown, goalArgs, reportPending } from './ambiguity.ts';
import type { Checker } from './checker.ts';
import { applyDefaults } from './defaults.ts';
import { FN_KINDS } from './known.ts';
import { rejectRecursiveOpaques } from './opaques.ts';
import { TypeWriter } from './write-types.ts';

export function finish(c: Checker): void {
  c.solve();
  applyDefaults(c);
  runAll(c.afterFallback);
  applyDefaults(c);

  // A goal with no unknowns may still be waiting for what a closure captures.
  if (!isFullyInferred(c)) reportPending(c);
  rejectRecursiveOpaques(c);
  runAll(c.afterInference);
  const writer = new TypeWriter(c);
  for (const body of c.bodies) writer.body(body);

  if (!c.hasErrors) {
    for (const { closures } of c.bodies) if (closures.length) analyzeCaptures(closures, c.infer.env);
    rejectCyclicClosures(c);
  }
  if (!c.hasErrors) {
    runAll(c.afterCaptures);
    c.solve();
    checkClosureKinds(c);
    reportPending(c);
  }
  const [main] = c.bodies;
  for (const [opaque, hidden] of c.hiddenTypes) main.hiddenTypes.set(opaque, writer.ty(hidden, opaque.node.span));
  main.failedLookups = c.failedLookups.map((lookup) => ({ ...lookup, ty: writer.ty(lookup.ty, c.def.span) }));
  for (const body of c.bodies) body.hasErrors = c.hasErrors;
}

function rejectCyclicClosures(c: Checker): void {
  for (const { def } of c.bodies.flatMap(({ closures }) => closures)) {
    const isIt = (part: Arg) => part.kind === 'closure' && part.def === def;
    if (!isMadeOf(closureContents(def), isIt)) continue;
    const [opaque] = [...c.hiddenTypes].find(([, hidden]) => isMadeOf([c.infer.resolve(hidden)], isIt)) ?? [];
    const label = 'cyclic type of infinite size';
    c.error(
      opaque ? recursiveOpaqueReport(opaque) : { code: 'E0308', message: 'mismatched types', span: def.span, label },
    );
    def.upvarTys = [];
  }
}

function runAll(tasks: (() => void)[]): void {
  for (const task of tasks) task();
}

function isFullyInferred(c: Checker): boolean {
  return c.infer.pending.every(({ predicate }) => !c.infer.resolveArgs(goalArgs(predicate)).some(firstUnknown));
}

function checkClosureKinds(c: Checker): void {
  for (const { closure, needs, cause } of c.infer.closureKindChecks) {
    const { kind } = closure;
    if (!kind || FN_KINDS.indexOf(kind) <= FN_KINDS.indexOf(needs)) continue;
    const origin = c.bodies.flatMap(({ closures }) => closures).find(({ def }) => def === closure)?.kindOrigin;
    const secondary = [{ span: cause.span, message: `the requirement to implement \`${needs}\` derives from here` }];
    if (origin) {
      const reason =
        kind === 'FnOnce'
          ? `moves the variable \`${origin.variable.name}\` out of its environment`
          : `mutates the variable \`${origin.variable.name}\` here`;
      secondary.push({ span: origin.span, message: `closure is \`${kind}\` because it ${reason}` });
    }
    c.error({
      code: 'E0525',
      message: `expected a closure that implements the \`${needs}\` trait, but this closure only implements \`${kind}\``,
      span: closure.span,
      label: `this closure implements \`${kind}\`, not \`${needs}\``,
      secondary,
    });
  }
}
