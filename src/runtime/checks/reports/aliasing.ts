// Reports on uses that Stacked Borrows refuses.
import type { Ending } from '../../aliasing/endings.ts';
import type { Protector } from '../../aliasing/protectors.ts';
import { refusalOf, type Violation } from '../../aliasing/stacked-borrows.ts';
import type { Holder } from '../../aliasing/tags.ts';
import type { UndefinedBehavior } from '../../machine/stops.ts';
import type { Allocation } from '../pointer.ts';
import { at, began, fault, HOLDERS, made, RULES, type Step } from './story.ts';

const NOT_NORMATIVE =
  "this breaks Stacked Borrows, the aliasing model that Miri checks by default; it is not normative, as Rust's rules are still undecided, and the aliasing check can be turned off";

function violated(
  message: string,
  label: string,
  steps: Step[],
  help: string,
  rule = RULES.aliasing,
): UndefinedBehavior {
  return fault(`aliasing violation: ${message}`, label, steps, { notes: [NOT_NORMATIVE], help: [help], rule });
}

/** "writing through", to be followed by the pointer that was used. */
function doing({ deed, making }: Violation): string {
  if (deed === 'read' || deed === 'write') return deed === 'read' ? 'reading through' : 'writing through';
  if (deed === 'free') return 'freeing through';
  return deed === 'borrow'
    ? `making a ${HOLDERS[making ?? 'shared']} from`
    : making === 'box'
      ? 'making or moving a Box with'
      : 'using';
}

function whatEnded({ deed, holder }: Ending): string {
  const through =
    holder === 'variable' ? 'the variable is' : `${holder === 'box' ? 'the' : 'another'} ${HOLDERS[holder]} is`;
  if (deed === 'read') return `${through} read${holder === 'variable' ? '' : ' through'}`;
  if (deed === 'write' || deed === 'free') return `${through} written${holder === 'variable' ? ' to' : ' through'}`;
  if (holder === 'box') return 'the Box is moved';
  if (deed !== 'borrow') return `a ${HOLDERS[holder]} is ${deed === 'pass' ? 'passed to a function' : 'used'}`;
  return holder === 'mutable' ? 'the value is borrowed mutably' : 'the value is borrowed';
}

const isRaw = (holder: Holder) => holder === 'rawMut' || holder === 'rawConst';

function endedFault(violation: Violation, ending: Ending, allocation: Allocation): UndefinedBehavior {
  const { tag } = violation;
  const noun = HOLDERS[tag.holder];
  const steps = [
    began(allocation),
    tag.holder === 'box' ? at(tag.site, 'the Box takes the memory here') : made(tag),
    at(ending.site, `${whatEnded(ending)} here, which invalidates the ${noun}`),
  ];
  const message = `${doing(violation)} a ${noun} that was invalidated when ${whatEnded(ending).replace(' is ', ' was ')}`;
  if (!tag.fromBox || !isRaw(tag.holder)) {
    return violated(
      message,
      'used here',
      steps,
      'using a value or a reference ends the pointers that were made from it: make the pointer again afterwards, or do everything through it',
    );
  }
  const rule =
    ending.deed === 'write'
      ? RULES.boxWritten
      : ending.holder === 'box'
        ? RULES.boxMoved
        : ending.holder === 'mutable'
          ? RULES.boxBorrowed
          : RULES.aliasing;
  return violated(
    message,
    'used here',
    steps,
    'a Box is the only way to its contents: take the pointer again afterwards, or give the Box up with `Box::into_raw` while pointers are in use',
    rule,
  );
}

function protectedFault(violation: Violation, protector: Protector, allocation: Allocation): UndefinedBehavior {
  const noun = HOLDERS[protector.holder];
  const act =
    violation.deed === 'free'
      ? 'freeing memory'
      : violation.making
        ? `making a ${HOLDERS[violation.making]} to memory`
        : violation.writes
          ? 'writing to memory'
          : 'reading memory';
  const steps = [
    began(allocation),
    made(violation.tag),
    at(protector.site, `a ${noun} to it is passed here, and must stay valid until the call returns`),
  ];
  const promise =
    protector.holder === 'shared' ? 'that nothing changes or frees the value' : 'that nothing else touches the value';
  return violated(
    `${act} that a running function holds a ${noun} to`,
    'used here',
    steps,
    `an argument that is a ${noun} promises ${promise} during the call: pass a raw pointer instead`,
  );
}

export function aliasingFault(violation: Violation, allocation: Allocation): UndefinedBehavior {
  if (violation.kind === 'ended') return endedFault(violation, violation.ending, allocation);
  if (violation.kind === 'protected') return protectedFault(violation, violation.protector, allocation);
  const { tag } = violation;
  const steps = [began(allocation), made(tag)];
  if (violation.kind === 'readOnly') {
    const help =
      'what comes from `&` or `as *const` can never write, even after a cast: start from `&mut` or `&raw mut`, or use a cell';
    return violated(`${doing(violation)} a pointer that may only read`, 'this needs to write', steps, help);
  }
  const range = `${tag.start}..${tag.end}`;
  const help =
    'a pointer may reach only what the reference that it came from covered: take it from the whole value, as `as_mut_ptr` does';
  return violated(
    `${doing(violation)} a pointer outside the bytes ${range} that it was made for`,
    'used here',
    steps,
    help,
  );
}

/** For a pointer cast from an integer. */
export function unexposedFault(allocation: Allocation, writes: boolean, byte: number): UndefinedBehavior {
  const tag = allocation.extras?.exposedTags?.findLast(({ start, end }) => byte >= start && byte < end);
  const ending = tag && refusalOf(allocation, tag, byte);
  const steps = [
    began(allocation),
    tag ? made(tag) : null,
    ending ? at(ending.site, `${whatEnded(ending)} here, which invalidates it`) : null,
  ];
  const message = `no pointer that was cast to an integer may still ${writes ? 'write' : 'read'} this memory`;
  return violated(
    message,
    'used here, through a pointer cast from an integer',
    steps,
    'a cast to an integer and back gives no more rights than the first pointer has',
  );
}
