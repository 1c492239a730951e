// Walks a body with regions in its types, and records what must outlive what.
import type { Span } from '../../diagnostics/span.ts';
import type { Operand, Place, Projection, Rvalue, Statement, TerminatorOf } from '../../mir/mir.ts';
import { placeTy } from '../../mir/places.ts';
import type { Def, VariantDef } from '../../resolve/defs.ts';
import { eraseRegions, forEachChild, openSig, subst } from '../../types/fold.ts';
import { builtinPointee, declaredSig } from '../../types/inspect.ts';
import { fieldTy, typeOf, type Variance } from '../../types/items/index.ts';
import { lang } from '../../types/lang.ts';
import { mkArray, mkPtr, mkRef, mkRegionVar, mkTuple, STATIC } from '../../types/make.ts';
import type { WrittenSelf, WrittenTy } from '../../types/thir.ts';
import { Has, type Arg, type Ty, type TyOf } from '../../types/ty.ts';
import type { Subject } from '../subject.ts';
import { constrainCast } from './coercions.ts';
import type { Prover } from './prover.ts';
import { closureParts, hasRegions } from './renumber.ts';
import type { Signature } from './signature.ts';
import type { Blame, Category } from './table.ts';

export class Constraints {
  /** The type of each local, with its regions. */
  readonly localTys: Ty[];
  /** The region of the reference that is made at each point. */
  readonly borrowRegions = new Map<number, number>();
  /** The closures that the body makes, with the regions of their types. */
  readonly closures: TyOf<'closure'>[] = [];

  private readonly subject: Subject;
  private readonly prover: Prover;
  private point = 0;

  constructor(subject: Subject, prover: Prover, { inputs, output }: Signature) {
    this.subject = subject;
    this.prover = prover;
    const given = [output, ...inputs];
    this.localTys = subject.body.locals.map(({ ty }, local) => given[local] ?? prover.freshen(eraseRegions(ty)));

    for (const { statements, terminator } of subject.body.blocks) {
      for (const statement of statements) {
        this.visitStatement(statement);
        this.point++;
      }
      if (terminator.kind === 'call') this.visitCall(terminator);
      this.point++;
    }
  }

  private fieldOf(variant: VariantDef, index: number, ty: TyOf<'adt'>, span: Span): Ty {
    return this.prover.normalize(subst(fieldTy(variant.fields[index]), ty.args), { category: 'plain', span });
  }

  private step(base: Ty, step: Projection, span: Span): Ty {
    if (step.kind === 'deref') return builtinPointee(base) ?? step.ty;
    if (step.kind === 'field') {
      if (base.kind === 'adt') return this.fieldOf(base.def.variants[step.variant ?? 0], step.index, base, span);
      if (base.kind === 'closure') return closureParts(base).upvars[step.index];
      return base.kind === 'tuple' ? base.elements[step.index] : step.ty;
    }
    if (base.kind !== 'array' && base.kind !== 'slice') return step.ty;
    if (step.kind !== 'subslice') return base.element;
    return step.ty.kind === 'array' ? mkArray(base.element, step.ty.length) : base;
  }

  private placeTy(place: Place, span: Span): Ty {
    const erased = placeTy(this.subject.body, place);
    if (!hasRegions(erased)) return erased;
    return place.projections.reduce((ty, step) => this.step(ty, step, span), this.localTys[place.local]);
  }

  /** `ty` with regions of its own, but for those that the reader wrote. */
  private instantiate(ty: Ty, written: WrittenTy | null | undefined, span: Span): Ty {
    const fresh = this.prover.freshen(eraseRegions(ty));
    if (written) this.relateWritten(fresh, written, 'invariant', { category: 'genericArgument', span });
    return fresh;
  }

  private relateWritten(actual: Ty, erased: WrittenTy, variance: Variance, blame: Blame): void {
    const written = this.prover.freshen(erased);
    this.prover.relate(actual, this.prover.normalize(written, blame), variance, blame);
    this.prover.wellFormedAsWritten(written, blame);
  }

  private relateWrittenSelf({ parent }: Def, args: Arg[], written: WrittenSelf | undefined, span: Span): void {
    if (!written || parent?.kind !== 'impl') return;
    const blame: Blame = { category: 'genericArgument', span };
    this.relateWritten(this.prover.normalize(subst(typeOf(parent), args), blame), written, 'invariant', blame);
  }

  /** `span` is that of the statement, which takes the blame for a constant's bounds. */
  private operandTy(operand: Operand, span: Span): Ty {
    const { prover } = this;
    if (operand.kind !== 'constant') {
      const ty = this.placeTy(operand.place, span);
      // Only the reader would make a type `Copy` for some lifetimes and not for others.
      if (operand.kind === 'copy' && ty.kind === 'adt' && ty.flags & Has.region && !ty.def.crate.isLibrary) {
        prover.prove(
          { kind: 'trait', bound: [], span, ref: { trait: lang.Copy, args: [ty] } },
          { category: 'copy', span },
        );
      }
      return ty;
    }
    const { constant } = operand;
    if (constant.kind === 'zeroSized' && operand.ty.kind === 'fnDef') {
      const ty = this.instantiate(operand.ty, constant.written, operand.span);
      if (ty.kind !== 'fnDef') return ty;
      prover.proveBounds(ty.def, ty.args, { category: 'bound', span });
      this.relateWrittenSelf(ty.def, ty.args, constant.writtenSelf, operand.span);
      return ty;
    }
    if (
      constant.kind === 'item' &&
      constant.def.kind === 'const' &&
      (constant.written ?? constant.writtenSelf ?? hasRegions(operand.ty))
    ) {
      const blame: Blame = { category: 'genericArgument', span };
      const written = prover.freshenArgs(constant.written ?? constant.args);
      for (const arg of written) prover.wellFormedAsWritten(arg, blame);
      const args = written.map((arg) => (arg.kind === 'region' ? arg : prover.normalize(arg, blame)));
      prover.proveBounds(constant.def, args, { category: 'bound', span });
      this.relateWrittenSelf(constant.def, args, constant.writtenSelf, operand.span);
      return prover.normalize(subst(typeOf(constant.def), args), { category: 'plain', span });
    }
    if (constant.kind === 'promoted' && operand.ty.flags & Has.closure) return this.promotedTy(operand.ty);
    if (constant.kind !== 'static') return operand.ty;
    const pointee = prover.normalize(typeOf(constant.def), { category: 'plain', span });
    return operand.ty.kind === 'ptr' ? mkPtr(operand.ty.mutable, pointee) : mkRef(STATIC, false, pointee);
  }

  /** A closure that captures nothing may be made at compile time, and has to be checked all the same. */
  private promotedTy(erased: Ty): Ty {
    const ty = this.prover.freshen(eraseRegions(erased));
    const own = this.subject.body.closure?.def ?? null;
    const visit = (arg: Arg): void => {
      if (arg.kind === 'closure' && arg.def.parent === own && arg.def.upvarTys?.length === 0) this.closures.push(arg);
      else if (arg.kind !== 'region') forEachChild(arg, visit);
    };
    visit(ty);
    return ty;
  }

  private categoryOfStore({ local, projections }: Place): Category {
    const { owner, closure, locals } = this.subject.body;
    if (projections.length > 0 || locals[local].variable) return 'assignment';
    if (local !== 0) return 'plain';
    if (closure || owner.kind === 'fn') return 'return';
    return owner.kind === 'static' ? 'static' : 'constant';
  }

  private store(place: Place, valueTy: Ty, span: Span): void {
    if (!(valueTy.flags & Has.region)) return;
    const isSynthetic = this.subject.body.locals[place.local].variable?.synthetic;
    const category = isSynthetic ? 'plain' : this.categoryOfStore(place);
    this.flow(valueTy, this.placeTy(place, span), { category, span });
  }

  /** A value goes where `to` is expected. Behind `&mut`, a trait object's lifetime may shrink, as a coercion would let it. */
  private flow(from: Ty, to: Ty, blame: Blame): void {
    if (from.kind === 'ref' && to.kind === 'ref' && from.pointee.kind === 'dyn')
      constrainCast(this.prover, 'unsize', from, to, blame);
    else this.prover.relate(from, to, 'covariant', blame);
  }

  private visitStatement(statement: Statement): void {
    const { span } = statement;
    if (statement.kind === 'assign') {
      const { value, place } = statement;
      // A result written as `Self { … }` owes its lifetimes to the return type, more than to the word `Self`.
      const isSelfResult =
        value.kind === 'aggregate' &&
        value.written &&
        this.categoryOfStore(place) === 'return' &&
        value.written === this.localTys[0];
      const valueTy = this.valueTy(isSelfResult ? { ...value, written: null } : value, span);
      if (valueTy) this.store(statement.place, valueTy, span);
    } else if (statement.kind === 'ascribe') {
      const variance = statement.exact ? 'invariant' : 'covariant';
      this.relateWritten(this.placeTy(statement.place, span), statement.written, variance, {
        category: 'annotation',
        span,
      });
    }
  }

  /** Null where the value is a scalar. */
  private valueTy(value: Rvalue, span: Span): Ty | null {
    switch (value.kind) {
      case 'use':
        return this.operandTy(value.operand, span);
      case 'ref':
        return this.borrowTy(value.place, value.borrow !== 'shared' && value.borrow !== 'fake', span);
      case 'rawPtr':
        return mkPtr(value.mutable, this.placeTy(value.place, span));
      case 'cast': {
        const operandTy = this.operandTy(value.operand, span);
        const to = this.prover.freshen(eraseRegions(value.ty));
        let from = operandTy;
        if (value.cast === 'unsize') {
          // The operand is a value of its own, whose lifetimes may be shorter than those of its place.
          from = this.prover.freshen(eraseRegions(operandTy));
          this.prover.relate(operandTy, from, 'covariant', { category: 'plain', span });
        }
        constrainCast(this.prover, value.cast, from, to, { category: 'coercion', span, target: value.ty });
        return to;
      }
      case 'aggregate':
        return this.aggregateTy(value, span);
      case 'repeat':
        return value.ty.kind === 'array' ? mkArray(this.operandTy(value.element, span), value.ty.length) : null;
      default:
        return null;
    }
  }

  /** A reborrow lasts no longer than the references that it goes through, as far back as the first shared one. */
  private borrowTy(place: Place, mutable: boolean, span: Span): Ty {
    const { table } = this.prover;
    const region = table.add();
    this.borrowRegions.set(this.point, region);
    let ty = this.localTys[place.local];
    let supports: number[] = [];
    for (const step of place.projections) {
      if (step.kind === 'deref' && (ty.kind === 'ptr' || (ty.kind === 'ref' && !ty.mutable))) supports = [];
      if (step.kind === 'deref' && ty.kind === 'ref') supports.push(table.indexOf(ty.region));
      ty = hasRegions(step.ty) ? this.step(ty, step, span) : step.ty;
    }
    const upvar = this.subject.upvarIn(place);
    const isUpvar = upvar?.length === place.projections.length;
    const blame: Blame = isUpvar ? { category: 'upvar', span, capture: upvar.capture } : { category: 'plain', span };
    for (const support of supports) table.require(support, region, blame);
    return mkRef(mkRegionVar(region), mutable, ty);
  }

  private aggregateTy(value: Rvalue & { kind: 'aggregate' }, span: Span): Ty {
    const fields = value.fields.map((field) => this.operandTy(field, span));
    if (value.ty.kind === 'tuple') return mkTuple(fields);
    const ty = this.instantiate(value.ty, value.written, span);
    let expected: (index: number) => Ty;
    if (ty.kind === 'closure') {
      const { upvars } = closureParts(ty);
      expected = (index) => upvars[index];
      this.closures.push(ty);
    } else if (ty.kind === 'adt') {
      const isUnion = ty.def.form === 'union';
      const variant = ty.def.variants[isUnion ? 0 : value.variant];
      expected = (index) => this.fieldOf(variant, isUnion ? value.variant : index, ty, span);
      this.prover.proveBounds(ty.def, ty.args, { category: 'bound', span });
    } else {
      expected = () => (ty.kind === 'array' ? ty.element : ty);
    }
    fields.forEach((field, index) => {
      const isStruct =
        ty.kind === 'adt' && ty.def.variants[ty.def.form === 'enum' ? value.variant : 0].shape === 'named';
      const blame: Blame = isStruct
        ? { category: 'usage', span: value.fields[index].span }
        : { category: 'plain', span };
      if (field.flags & Has.region) this.flow(field, expected(index), blame);
    });
    return ty;
  }

  private visitCall({ callee, args, destination, origin, span }: TerminatorOf<'call'>): void {
    const { prover } = this;
    const declared = declaredSig(this.operandTy(callee, span));
    if (!declared) return;
    const plain: Blame = { category: 'plain', span };
    const opened = openSig(declared, prover.table.fresh);
    const { inputs, output } = prover.normalizeSig(opened, plain);
    for (const ty of [...opened.inputs, opened.output]) prover.wellFormed(ty, plain);
    const isDesugared = origin === 'for' || origin === 'try';
    const blame: Blame = isDesugared ? plain : { category: 'argument', span };
    inputs.forEach((input, i) => this.flow(this.operandTy(args[i], span), input, blame));
    this.store(destination, output, span);
  }
}
