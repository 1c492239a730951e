// Reports on values that their types do not allow.
import { showTy } from '../../../compiler/types/print.ts';
import type { Ty } from '../../../compiler/types/ty.ts';
import type { Layout } from '../../layout/layout.ts';
import type { UndefinedBehavior } from '../../machine/stops.ts';
import { readBits } from '../../memory/bytes.ts';
import { fullAddress, type Pointer } from '../pointer.ts';
import type { Target } from '../targets.ts';
import { whyUnreachable } from './memory.ts';
import { began, bytes, fault, hex, historyOf, RULES } from './story.ts';

const MADE_HERE = 'the value is made here';
const AT_ONCE = 'an invalid value is undefined behaviour as soon as it exists, even if it is never used';
const rule = RULES.validValue;

const quoted = (ty: Ty) => `\`${showTy(ty)}\``;

function invalid(message: string, notes: string[] = []): UndefinedBehavior {
  return fault(`invalid value: ${message}`, MADE_HERE, [], { notes: [...notes, AT_ONCE], rule });
}

/** `through` is null for a variable or a copy. */
export function uninitialisedFault(layout: Layout | null, address: number, through: Pointer | null): UndefinedBehavior {
  const allocation = through?.allocation.isLive && through.allocation.kind !== 'untracked' ? through.allocation : null;
  const which = allocation ? `byte ${address - allocation.start} of the allocation's ${allocation.size}` : 'some of it';
  const notes = [`${which} was never written, or is padding`];
  const help = ['write the value before reading it; only `MaybeUninit` may hold uninitialised bytes'];
  return fault(
    `reading uninitialised memory${layout ? ` as ${quoted(layout.ty)}` : ''}`,
    'read here',
    [allocation && began(allocation)],
    { notes, help, rule },
  );
}

export function pointerAsIntegerFault(): UndefinedBehavior {
  return fault('unable to turn pointer into integer', 'read here', [], { rule });
}

export function invalidValueFault({ ty }: Layout, bits: bigint): UndefinedBehavior {
  if (ty.kind === 'bool') return invalid(`a \`bool\` must be 0 or 1, and this is ${bits}`);
  if (ty.kind === 'char')
    return invalid(`0x${bits.toString(16)} is not a \`char\``, [
      'a `char` is at most 0x10ffff, and not between 0xd800 and 0xdfff',
    ]);
  const isPointer = ty.kind === 'ref' || (ty.kind === 'adt' && ty.def.name === 'NonNull');
  return invalid(`${quoted(ty)} cannot be ${bits === 0n && isPointer ? 'null' : bits}`);
}

export function uninhabitedFault({ ty }: Layout): UndefinedBehavior {
  return invalid(`the type ${quoted(ty)} has no values`);
}

export function variantFault({ ty, tag, variants }: Layout, address: number, variant: number): UndefinedBehavior {
  if (variant >= 0 && variant < variants.length && ty.kind === 'adt')
    return invalid(`the variant \`${ty.def.variants[variant].name}\` of ${quoted(ty)} cannot exist`);
  return invalid(
    `no variant of ${quoted(ty)} has the discriminant ${tag ? readBits(address + tag.offset, tag.scalar.size) : variant}`,
  );
}

export function functionFault(pointer: Pointer): UndefinedBehavior {
  return invalid(
    fullAddress(pointer) === 0
      ? 'a function pointer cannot be null'
      : `the function pointer ${hex(pointer)} does not point to a function`,
  );
}

/** `madeFor` is null where it is no vtable at all. */
export function vtableFault(pointer: Pointer, dyn: Ty, madeFor: Ty | null): UndefinedBehavior {
  return invalid(
    `a pointer to ${quoted(dyn)} carries ${madeFor ? `a vtable for ${quoted(madeFor)}` : `${hex(pointer)}, which is not a vtable`}`,
  );
}

export function referenceFault(
  kind: 'null' | 'dangling' | 'misaligned' | 'uninhabited',
  pointer: Pointer,
  size: number,
  align: number,
  { holder, pointee }: Target,
): UndefinedBehavior {
  const noun = holder === 'box' ? 'Box' : 'reference';
  const type = `\`${holder === 'box' ? 'Box<' : holder === 'shared' ? '&' : '&mut '}${showTy(pointee.ty)}${holder === 'box' ? '>' : ''}\``;
  const label = `the ${type} is made or used here`;
  const isEmpty = size === 0 && holder === 'box';
  const rest = {
    rule: isEmpty ? RULES.zeroSized : rule,
    help: isEmpty ? ['even a zero-sized Box needs a non-null, aligned pointer, such as `NonNull::dangling()`'] : [],
  };
  if (kind === 'uninhabited') return invalid(`a ${noun} to ${quoted(pointee.ty)}, which has no values`);
  if (kind === 'null') {
    const help = isEmpty
      ? rest.help
      : [`where null is possible, use \`Option<${type.slice(1, -1)}>\`, which is passed in the same way`];
    return fault(`invalid value: a null ${noun}`, label, [], { ...rest, notes: [AT_ONCE], help });
  }
  if (kind === 'misaligned') {
    const message = `invalid value: a misaligned ${noun}: it needs alignment ${align}, and the address has only ${pointer.address & -pointer.address}`;
    return fault(message, label, pointer.allocation.isLive ? historyOf(pointer.allocation, pointer) : [], {
      ...rest,
      notes: [AT_ONCE],
    });
  }
  const { kind: cause, why, steps, notes } = whyUnreachable(pointer, 0, size);
  const isFreed = cause === 'ended' && pointer.allocation.kind === 'heap';
  const help =
    isFreed && holder === 'box'
      ? ['one allocation can have only one owner: a second Box of it would free it twice']
      : [];
  const message = `${isFreed ? 'use after free' : 'invalid value'}: a dangling ${noun}${cause === 'out of bounds' ? ` to ${bytes(size)}` : ''}, which ${why}`;
  return fault(message, label, steps, { rule, notes, help });
}
