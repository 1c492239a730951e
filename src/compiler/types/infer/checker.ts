// The state of checking one body, and the small steps of inference that every construct takes.
import { LimitPassed, type Report } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { Binding, BodyDef, Crate, ModuleDef, TraitDef } from '../../resolve/defs.ts';
import { moduleOf } from '../../resolve/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { eraseRegions } from '../fold.ts';
import { paramEnv } from '../items/index.ts';
import { type BodyLowering, lowerType } from '../items/lower.ts';
import { lang, traitType } from '../lang.ts';
import { ERROR, mkProjection } from '../make.ts';
import type { Body, Expr, FailedLookup, JumpTarget, Variable, WrittenTy } from '../thir.ts';
import { type Cause, InferContext } from '../traits/context.ts';
import { reportFailure } from '../traits/report.ts';
import { requireWellFormed } from '../traits/well-formed.ts';
import { type Arg, type ClosureDef, Has, type OpaqueDef, type Predicate, type Ty } from '../ty.ts';
import { reportUnknownType } from './ambiguity.ts';
import type { Join } from './join.ts';

/** Looking for a help line takes time, and nobody reads this many. */
const MOST_ERRORS = 500;

/** A loop or labelled block that `break` can leave. */
export interface JumpScope {
  target: JumpTarget;
  label: ast.Ident | null;
  kind: 'loop' | 'while' | 'for' | 'block';
  /** Null where `break` takes no value. */
  join: Join | null;
  isBroken: boolean;
}

/** The function, closure or constant whose code is being checked. */
export interface Frame {
  body: Body;
  closure: ClosureDef | null;
  /** Null in a constant. */
  returns: Join | null;
  jumps: JumpScope[];
}

export class Checker {
  readonly def: BodyDef;
  readonly crate: Crate;
  readonly module: ModuleDef;
  readonly infer: InferContext;
  readonly lowering: BodyLowering;
  readonly variables = new Map<Binding, Variable>();
  /** Variables of a `let` or a closure's parameters, with the whole pattern, on which a type could be written. */
  readonly annotatable = new Map<Variable, Span>();
  /** Paths such as `Default::default`, which name a trait's item and no type. */
  readonly bareTraitPaths = new Set<Span>();
  /** The declared bounds of the item named at each span, with the causes under which they were required. */
  readonly calleeBounds = new Map<Span, { predicate: Predicate; cause: Cause }[]>();
  /** The body itself, then its `const` blocks, which share its inference. */
  readonly bodies: Body[];
  readonly hiddenTypes = new Map<OpaqueDef, Ty>();
  readonly failedLookups: FailedLookup[] = [];
  /** Variables that a `!` was coerced to. */
  readonly divergingVars: Ty[] = [];
  /** Checks that wait until defaults have been applied to unknown types. */
  readonly afterFallback: (() => void)[] = [];
  /** Edits of the tree that wait until inference is over. */
  readonly afterInference: (() => void)[] = [];
  /** Edits of the tree that need to know the kinds of closures. */
  readonly afterCaptures: (() => void)[] = [];
  frame: Frame;
  /** Whether the code checked last can never be left normally. */
  diverges = false;
  hasErrors = false;

  constructor(body: Body) {
    this.def = body.def;
    this.crate = body.def.crate;
    this.module = moduleOf(body.def);
    this.infer = new InferContext(paramEnv(body.def));
    this.lowering = { owner: body.def, infer: (span, sort) => this.infer.newVar(span, sort) };
    this.bodies = [body];
    this.frame = { body, closure: null, returns: null, jumps: [] };
  }

  /** Reports an error, unless one of the types that it is about stems from an earlier one. */
  error(report: Report, ...about: Ty[]): void {
    this.hasErrors = true;
    // The errors found so far then stand as the outcome.
    if (this.crate.sink.errorCount > MOST_ERRORS) throw new LimitPassed('outputBytes');
    if (!about.some((ty) => this.isError(ty))) this.crate.sink.error(report);
  }

  /** Stands in for an expression whose error has been reported. */
  poisoned(span: Span): Expr {
    this.hasErrors = true;
    return { kind: 'error', ty: ERROR, span };
  }

  isError(ty: Ty): boolean {
    return (this.infer.resolve(ty).flags & Has.error) !== 0;
  }

  newVar(span: Span): Ty {
    return this.infer.newVar(span);
  }

  solve(): void {
    for (const failure of this.infer.solve()) {
      this.hasErrors = true;
      reportFailure(this.infer, failure, this.crate.sink);
    }
  }

  /** All that can be told of `ty` so far. */
  settle(ty: Ty): Ty {
    if (!(ty.flags & Has.infer)) return ty;
    const resolved = this.infer.resolve(ty);
    if (!(resolved.flags & Has.infer)) return resolved;
    this.solve();
    return this.infer.resolve(resolved);
  }

  /** For constructs that cannot go on without knowing what kind of type they have. */
  known(ty: Ty, span: Span): Ty {
    const settled = this.settle(ty);
    if (!isTypeVar(settled)) return settled;
    reportUnknownType(this, settled, span, 'type must be known at this point');
    this.infer.unify(settled, ERROR);
    return ERROR;
  }

  normalize(ty: Ty, span: Span): Ty {
    const erased = ty.flags & Has.region ? eraseRegions(ty) : ty;
    return erased.flags & Has.projection ? this.infer.normalize(erased, { span }) : erased;
  }

  /** `<args[0] as trait<args…>>::name`. */
  project(trait: TraitDef, name: string, args: Arg[], span: Span): Ty {
    return this.infer.normalize(mkProjection(traitType(trait, name), args), { span });
  }

  mayImplement(trait: TraitDef, args: Arg[]): boolean {
    return this.infer.evaluateTrait(trait, args) !== 'no';
  }

  get passesUnsized(): boolean {
    return this.crate.isLibrary || this.crate.features.has('unsized_fn_params');
  }

  requireSized(ty: Ty, span: Span, note?: string): void {
    if (this.crate.isLibrary || isPlainlySized(this.infer.shallow(ty))) return;
    this.infer.requireTrait(lang.Sized, [ty], { span, note });
  }

  /** A type that stands in the body's text. */
  lower(node: ast.Type): { ty: Ty; written: WrittenTy | null } {
    const lowered = lowerType(node, this.lowering);
    if (lowered.flags & Has.error) this.hasErrors = true;
    this.requireWellFormed(lowered, node.span);
    return { ty: this.normalize(lowered, node.span), written: asWritten(lowered) };
  }

  requireWellFormed(ty: Ty, span: Span): void {
    if (!this.crate.isLibrary) requireWellFormed(this.infer, eraseRegions(ty), { span });
  }
}

export function asWritten(ty: Ty): WrittenTy | null {
  return ty.flags & Has.region ? ty : null;
}

/** A variable that may still become any type, unlike that of a number literal. */
export function isTypeVar(ty: Ty): boolean {
  return ty.kind === 'infer' && ty.sort === 'type';
}

export function isIntegral(ty: Ty): boolean {
  return ty.kind === 'int' || (ty.kind === 'infer' && ty.sort === 'int');
}

export function isFloating(ty: Ty): boolean {
  return ty.kind === 'float' || (ty.kind === 'infer' && ty.sort === 'float');
}

export function isNumeric(ty: Ty): boolean {
  return isIntegral(ty) || isFloating(ty);
}

function isPlainlySized(ty: Ty): boolean {
  switch (ty.kind) {
    case 'str':
    case 'slice':
    case 'dyn':
    case 'param':
    case 'projection':
    case 'opaque':
    case 'tuple':
      return ty.kind === 'tuple' && ty.elements.length === 0;
    case 'adt':
      return ty.def.form !== 'struct' || ty.def === lang.Box;
    default:
      return !isTypeVar(ty);
  }
}
