// Expands one drop. A value that may have lost parts is dropped part by part, in the order that its drop glue would.
import { boxedTy, fieldTys } from '../../types/inspect.ts';
import { needsDrop } from '../../types/traits/queries.ts';
import type { ParamEnv, Ty, TyOf } from '../../types/ty.ts';
import { mkArray, mkConst, U32, USIZE } from '../../types/make.ts';
import type { InitState } from '../dataflow/init-state.ts';
import { childPath, type MovePath } from '../dataflow/move-paths.ts';
import type { BlockId, Body, Place, Projection, Statement, Terminator, TerminatorOf, Unwind } from '../mir.ts';
import { arrayLength, localPlace, placeTy, project } from '../places.ts';
import type { DropFlags } from './flags.ts';

interface Context {
  body: Body;
  env: ParamEnv;
  /** Just before the drop. */
  state: InitState;
  flags: DropFlags;
  terminator: TerminatorOf<'drop'>;
}

/** Where control goes after a drop. */
interface Onward {
  next: BlockId;
  unwind: Unwind;
  isCleanup: boolean;
}

/** Makes the blocks that drop one part, and returns the first. */
type Part = (onward: Onward) => BlockId;

export class OpenDrop {
  private readonly context: Context;

  constructor(context: Context) {
    this.context = context;
  }

  dropPath(path: MovePath, onward: Onward): BlockId {
    const { body, state } = this.context;
    if (!state.findMaybeInit(path)) return onward.next;
    if (!path.children.some((child) => this.mayDifferFromParent(child))) {
      return this.ifInitialized(path, onward, () => this.dropWhole(path.place, false, onward));
    }
    const ty = placeTy(body, path.place);
    const contents = boxedTy(ty);
    if (contents) {
      const free: Part = (after) => this.ifInitialized(path, after, () => this.dropWhole(path.place, true, after));
      return this.dropParts([...this.partsOf(path, [{ kind: 'deref', ty: contents }]), free], onward);
    }
    if (ty.kind === 'array') return this.dropParts(this.partsOf(path, arrayRuns(ty, path)), onward);
    if (ty.kind === 'adt' && ty.def.form === 'enum') return this.dropEnum(path, ty, onward);
    return this.dropParts(this.fieldParts(path, ty, null), onward);
  }

  /** Whether a part that needs dropping may be missing. */
  private mayDifferFromParent(path: MovePath): boolean {
    return this.context.state.findMaybeUninit(path) !== null && this.needsDrop(placeTy(this.context.body, path.place));
  }

  private dropEnum(path: MovePath, ty: TyOf<'adt'>, onward: Onward): BlockId {
    const { body, terminator } = this.context;
    const { span } = terminator;
    const opened = new Set(path.children.map((child) => variantOf(child.place)));
    const cases = [...opened].map((variant) => ({
      value: BigInt(variant),
      target: this.dropParts(this.fieldParts(path, ty, variant), onward),
    }));
    const othersNeedDrop = ty.def.variants.some(
      ({ index }) => !opened.has(index) && this.fieldParts(path, ty, index).length > 0,
    );
    if (!othersNeedDrop && cases.every(({ target }) => target === onward.next)) return onward.next;
    return this.ifInitialized(path, onward, () => {
      const otherwise = othersNeedDrop ? this.dropWhole(path.place, false, onward) : onward.next;
      const place = localPlace(body.locals.push({ ty: U32, span, variable: null, role: null }) - 1);
      return this.addBlock({ kind: 'switch', value: { kind: 'move', place, span }, cases, otherwise, span }, onward, [
        { kind: 'assign', place, value: { kind: 'variant', place: path.place }, span },
      ]);
    });
  }

  private fieldParts(path: MovePath, ty: Ty, variant: number | null): Part[] {
    const fields = fieldTys(ty, variant ?? 0, this.context.env);
    return this.partsOf(
      path,
      fields.map((fieldTy, index) => ({ kind: 'field', index, variant, ty: fieldTy })),
    );
  }

  /** A part with no path of its own is there exactly when its parent is. */
  private partsOf(parent: MovePath, projections: Projection[]): Part[] {
    return projections
      .filter((projection) => this.needsDrop(projection.ty))
      .map((projection) => {
        const path = childPath(parent, projection);
        if (path) return (onward) => this.dropPath(path, onward);
        const place = project(parent.place, projection);
        return (onward) => this.ifInitialized(parent, onward, () => this.dropWhole(place, false, onward));
      });
  }

  /** If dropping one part panics, the later ones are still dropped. */
  private dropParts(parts: Part[], onward: Onward): BlockId {
    let { next, unwind } = onward;
    for (let i = parts.length - 1; i >= 0; i--) {
      next = parts[i]({ next, unwind, isCleanup: onward.isCleanup });
      if (onward.isCleanup || i === 0) continue;
      const cleanup = { next: -1, unwind: null, isCleanup: true };
      cleanup.next = unwind ?? this.addBlock({ kind: 'resume', span: this.context.terminator.span }, cleanup);
      unwind = parts[i](cleanup);
    }
    return next;
  }

  private ifInitialized(path: MovePath, onward: Onward, drop: () => BlockId): BlockId {
    const { state, flags, terminator } = this.context;
    if (!state.maybeInit(path)) return onward.next;
    if (!state.maybeUninit(path)) return drop();
    const { span } = terminator;
    const condition = { kind: 'copy', place: flags.flagOf(path), span } as const;
    return this.addBlock({ kind: 'if', condition, then: drop(), otherwise: onward.next, span }, onward);
  }

  private dropWhole(place: Place, boxOnly: boolean, onward: Onward): BlockId {
    const { next: target, unwind } = onward;
    return this.addBlock({ ...this.context.terminator, place, boxOnly, target, unwind }, onward);
  }

  private addBlock(terminator: Terminator, { isCleanup }: Onward, statements: Statement[] = []): BlockId {
    return this.context.body.blocks.push({ statements, terminator, isCleanup }) - 1;
  }

  private needsDrop(ty: Ty): boolean {
    return needsDrop(ty, this.context.env);
  }
}

function variantOf(place: Place): number {
  const last = place.projections.at(-1);
  return last?.kind === 'field' ? (last.variant ?? 0) : 0;
}

/** Each element that has a path, and the runs of elements between them. rustc drops these last first. */
function arrayRuns(ty: TyOf<'array'>, path: MovePath): Projection[] {
  const length = arrayLength(ty) ?? 0;
  const elements = path.children
    .flatMap((child) => child.place.projections.slice(-1))
    .filter((projection) => projection.kind === 'element')
    .sort((a, b) => a.offset - b.offset);
  const runs: Projection[] = [];
  let from = 0;
  const addRunUpTo = (end: number): void => {
    const runTy = mkArray(ty.element, mkConst(BigInt(end - from), USIZE));
    if (end > from) runs.push({ kind: 'subslice', from, fromEnd: length - end, ty: runTy });
    from = end + 1;
  };
  for (const element of elements) {
    addRunUpTo(element.offset);
    runs.push(element);
  }
  addRunUpTo(length);
  return runs.reverse();
}
