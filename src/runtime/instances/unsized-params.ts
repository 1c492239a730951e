// With `unsized_fn_params`, an argument without a known size stays where it is: the callee gets its address, and owns it.
import { Unsupported } from '../../compiler/diagnostics/report.ts';
import type { Body, Place } from '../../compiler/mir/mir.ts';
import { mapPlaces } from '../../compiler/mir/places.ts';
import { mkPtr } from '../../compiler/types/make.ts';
import { monomorphize } from '../../compiler/types/traits/queries.ts';
import { layoutOf } from '../layout/index.ts';
import { callInstance } from '../lower/calls.ts';
import { ownerOf, type BodyInstance, type Lowering } from './instance.ts';

export function mayTakeUnsized({ of }: BodyInstance): boolean {
  return ownerOf(of).crate.features.has('unsized_fn_params');
}

/** The body with each such parameter as a pointer. */
export function withParamsByAddress(body: Body, { args }: BodyInstance): Body {
  const isUnsized = body.locals.map(
    ({ ty }, id) => id > 0 && id <= body.argCount && !!layoutOf(monomorphize(ty, args, body.owner.crate)).tail,
  );
  if (!isUnsized.includes(true)) return body;
  if (body.closure) throw new Unsupported('a closure with an unsized parameter', body.span);
  const behindPointer = (place: Place): Place => {
    const { local, projections } = place;
    if (!isUnsized[local]) return place;
    return { local, projections: [{ kind: 'deref', ty: body.locals[local].ty }, ...projections] };
  };
  return {
    ...body,
    locals: body.locals.map((local, id) => (isUnsized[id] ? { ...local, ty: mkPtr(true, local.ty) } : local)),
    blocks: body.blocks.map((block) => mapPlaces(block, behindPointer)),
  };
}

export function callPassingAddresses(instance: BodyInstance): Lowering {
  return (b, args, to) => {
    const passed = args.map((arg) => (arg.layout.tail ? b.borrow(b.placeOf(arg), 'address') : arg));
    callInstance(b, instance, passed, to);
  };
}
