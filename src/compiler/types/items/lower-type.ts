// Lowers written types and function signatures.
import type * as ast from '../../syntax/ast.ts';
import { childrenOf, someArg } from '../fold.ts';
import { ERROR, mkArray, mkFnPtr, mkPtr, mkRef, mkSlice, mkTuple, NEVER, UNIT, USIZE } from '../make.ts';
import type { Arg, Region, Ty } from '../ty.ts';
import { boundRegionOf, syntheticArgAt } from './generics.ts';
import { lowerConst } from './lower-const.ts';
import { lowerDyn } from './lower-dyn.ts';
import { lowerTypePath } from './lower-path.ts';
import {
  elidedRegion,
  fail,
  lowerLifetime,
  lowerPlaceholder,
  type Elision,
  type Lowering,
  type ObjectDefault,
} from './lowering.ts';
import { noteBinderType } from './binder-twins.ts';
import { lowerOpaque } from './opaque.ts';
import { namedParam, walkType } from './syntax-walk.ts';

const signatureTys = new WeakMap<ast.Type, Ty>();

export function lowerTy(node: ast.Type, cx: Lowering, objectDefault: ObjectDefault = null): Ty {
  const ty = lowerByKind(node, cx, objectDefault);
  if (!cx.body && !cx.owner.crate.isLibrary) signatureTys.set(node, ty);
  if ((ty.kind === 'fnPtr' || ty.kind === 'dyn') && !node.span.file.isLibrary)
    noteBinderType(cx.owner.crate, ty, node.span);
  return ty;
}

/** What a type in one of the program's signatures was lowered to, if it has been. */
export function loweredAt(node: ast.Type): Ty | undefined {
  return signatureTys.get(node);
}

function lowerByKind(node: ast.Type, cx: Lowering, objectDefault: ObjectDefault): Ty {
  switch (node.kind) {
    case 'path':
      return lowerTypePath(node.path, cx, objectDefault);
    case 'ref': {
      const region = node.lifetime
        ? lowerLifetime(node.lifetime, cx)
        : elidedRegion(node, { ...node.span, hi: node.span.lo + 1 }, cx);
      return mkRef(region, node.mutable, lowerTy(node.pointee, cx, region));
    }
    case 'ptr':
      return mkPtr(node.mutable, lowerTy(node.pointee, cx, objectDefault));
    case 'tuple':
      return mkTuple(node.elements.map((element) => lowerTy(element, cx, objectDefault)));
    case 'slice':
      return mkSlice(lowerTy(node.element, cx, objectDefault));
    case 'array':
      return mkArray(lowerTy(node.element, cx, objectDefault), lowerConst(node.length, USIZE, cx));
    case 'fn':
      return lowerFnPtr(node, cx);
    case 'dyn':
      return lowerDyn(node, cx, objectDefault);
    case 'impl':
      return lowerImplTrait(node, cx);
    case 'never':
      return NEVER;
    case 'infer':
      return lowerPlaceholder(node.span, 'type', cx);
    case 'macro':
    case 'error':
      return ERROR;
  }
}

function lowerImplTrait(node: ast.TypeOf<'impl'>, cx: Lowering): Ty {
  const meaning = cx.implTrait;
  if (meaning.kind === 'opaque') return lowerOpaque(node, meaning.fn, meaning.late, cx);
  if (meaning.kind === 'param') {
    const param = syntheticArgAt(node);
    return param?.kind === 'param' ? param : ERROR;
  }
  const { span } = node;
  if (meaning.place.endsWith('type aliases') || meaning.place === 'associated types') {
    return fail(cx, { code: 'E0658', message: `\`impl Trait\` in ${meaning.place} is unstable`, span });
  }
  const notes = ['`impl Trait` is only allowed in arguments and return types of functions and methods'];
  const help = ['to hold any type that has the trait, use `Box<dyn Trait>`'];
  return fail(cx, { code: 'E0562', message: `\`impl Trait\` is not allowed in ${meaning.place}`, span, notes, help });
}

export interface LoweredInputs {
  inputs: Ty[];
  /** What a lifetime left out of the result means. */
  elision: Elision;
}

/** Lowers a signature's inputs, adding their elided lifetimes to `bound`. */
export function lowerInputs(nodes: ast.Type[], bound: Region[], cx: Lowering, hasSelf = false): LoweredInputs {
  const borrowing: { node: ast.Type; seen: Set<Region> }[] = [];
  const inputs = nodes.map((node) => {
    const seen = new Set<Region>();
    const ty = lowerTy(node, { ...cx, elision: { kind: 'fresh', bound }, seen });
    if (seen.size && !(hasSelf && node === nodes[0])) borrowing.push({ node, seen });
    return ty;
  });
  const ofSelf = hasSelf ? selfRegions(nodes[0], inputs[0]) : [];
  const sole = ofSelf.length ? ofSelf : borrowing.length === 1 ? [...borrowing[0].seen] : [];
  if (sole.length === 1) return { inputs, elision: { kind: 'fixed', region: sole[0] } };
  return { inputs, elision: { kind: 'missing', candidates: borrowing.map(({ node }) => node.span) } };
}

/** The lifetimes of the references in a receiver's type: `&Self`, `Pin<&mut Self>`. */
function selfRegions(node: ast.Type, ty: Ty): Region[] {
  if (node.kind === 'ref' && ty.kind === 'ref' && namedParam(node.pointee) === 'Self') return [ty.region];
  let written = 0;
  walkType(node, {
    type(each) {
      if (each.kind === 'ref') written++;
      return true;
    },
  });
  const regions = new Set<Region>();
  someArg(ty, (arg) => {
    // References beyond those written belong to what `Self` stands for.
    if (arg.kind === 'ref' && written-- > 0) regions.add(arg.region);
    return written <= 0;
  });
  return [...regions];
}

/** A projection's value does not tell what its arguments were. */
function decides(arg: Arg, region: Region): boolean {
  return arg.kind === 'region'
    ? arg === region
    : arg.kind !== 'projection' && childrenOf(arg).some((child) => decides(child, region));
}

/** A lifetime of the binder that the result mentions and that no input decides. */
export function undecidedInOutput(bound: Region[], inputs: Arg[], output: Ty): Region | undefined {
  return bound.find(
    (region) => someArg(output, (arg) => arg === region) && !inputs.some((input) => decides(input, region)),
  );
}

function lowerFnPtr(node: ast.TypeOf<'fn'>, cx: Lowering): Ty {
  const bound = node.binder.map(boundRegionOf);
  const forbidding = (place: string): Lowering => ({ ...cx, implTrait: { kind: 'forbidden', place }, seen: null });
  const { inputs, elision } = lowerInputs(node.inputs, bound, forbidding('`fn` pointer parameters'));
  const output = node.output ? lowerTy(node.output, { ...forbidding('`fn` pointer return types'), elision }) : UNIT;
  const stray = node.binder.length ? undecidedInOutput(bound, inputs, output) : undefined;
  if (stray?.form === 'named' && node.output) {
    const message = `return type references lifetime \`${stray.name}\`, which is not constrained by the fn input types`;
    return fail(cx, { code: 'E0581', message, span: node.output.span });
  }
  const { isUnsafe, abi } = node.header;
  if (node.variadic && abi === 'Rust') {
    const message = 'C-variadic functions with the "Rust" calling convention are not supported';
    return fail(cx, { code: 'E0045', message, span: node.span });
  }
  return mkFnPtr({ bound, inputs, output, isUnsafe, abi, variadic: node.variadic });
}
