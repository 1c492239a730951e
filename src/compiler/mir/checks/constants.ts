// At compile time no destructor can run, and no temporary that lives for ever may be changed.
import { paramEnv, dropImpl } from '../../types/items/index.ts';
import { typedBody } from '../../types/infer/index.ts';
import { showTy } from '../../types/print.ts';
import { hasInteriorMutability, mayNeedDrop } from '../../types/safety/qualifiers.ts';
import type * as thir from '../../types/thir.ts';
import { needsDrop } from '../../types/traits/queries.ts';
import { forEachExtendingBorrow } from '../build/extension.ts';
import { isPlaceExpr } from '../build/place.ts';
import { Initialization } from '../dataflow/initialization.ts';
import { MovePaths } from '../dataflow/move-paths.ts';
import { operandsOf, successors } from '../graph.ts';
import type { Body, LocalId, Operand, Rvalue } from '../mir.ts';
import { placeTy } from '../places.ts';

export function checkFinalValue({ def, value }: thir.Body): void {
  forEachExtendingBorrow(value, ({ operand, mutable, span }) => {
    let root = operand;
    while (root.kind === 'field' || root.kind === 'index') root = root.base;
    if (isPlaceExpr(root)) return;
    const problem =
      'borrows of temporaries that have their lifetime extended until the end of the program are not allowed';
    const help = ['put the value in a `static` of its own, and borrow that'];
    if (mutable) {
      if (def.kind === 'static' && def.node.mutable) return;
      def.crate.sink.error({ code: 'E0764', message: `mutable ${problem}`, span, help });
    } else if (hasInteriorMutability(operand, paramEnv(def))) {
      def.crate.sink.error({ code: 'E0492', message: `interior mutable shared ${problem}`, span, help });
    }
  });
}

export function checkConstDrops(body: Body): void {
  if (!body.blocks.some(({ terminator }) => terminator.kind === 'drop')) return;
  const paths = new MovePaths(body, () => true);
  const initialization = new Initialization(body, paths);
  const holders = localsWithDestructors(body);
  body.blocks.forEach(({ terminator, isCleanup }, id) => {
    if (terminator.kind !== 'drop' || isCleanup) return;
    const { place } = terminator;
    const path = paths.exact(place);
    const isWhole = place.projections.length === 0;
    if (isWhole && (!holders[id].has(place.local) || (path && !initialization.before(id).maybeInit(path)))) return;
    body.owner.crate.sink.error({
      code: 'E0493',
      message: `destructor of \`${showTy(placeTy(body, place))}\` cannot be evaluated at compile-time`,
      span: isWhole ? body.locals[place.local].span : terminator.span,
      label: 'the destructor for this type cannot be evaluated at compile time',
      secondary: [{ span: terminator.span, message: 'value is dropped here' }],
    });
  });
}

/** For the end of each block, the locals that may hold a value with a destructor. One that holds `None` does not. */
function localsWithDestructors(body: Body): Set<LocalId>[] {
  const env = paramEnv(body.owner);
  const entries = body.blocks.map(() => new Set<LocalId>());
  const exits = body.blocks.map(() => new Set<LocalId>());
  for (let local = 1; local <= body.argCount; local++) entries[0].add(local);
  const inOperand = (operand: Operand, holders: Set<LocalId>): boolean => {
    if (operand.kind !== 'constant')
      return holders.has(operand.place.local) && needsDrop(placeTy(body, operand.place), env);
    const { constant } = operand;
    if (constant.kind !== 'item' || !needsDrop(operand.ty, env)) return false;
    return constant.def.parent?.kind === 'trait' || mayNeedDrop(typedBody(constant.def).value, paramEnv(constant.def));
  };
  const inValue = (value: Rvalue, holders: Set<LocalId>): boolean =>
    (value.kind === 'aggregate' && value.ty.kind === 'adt' && dropImpl(value.ty.def) !== null) ||
    operandsOf(value).some((operand) => inOperand(operand, holders));
  const add = (holders: Set<LocalId>, local: LocalId): unknown =>
    needsDrop(body.locals[local].ty, env) && holders.add(local);

  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const [id, { statements, terminator }] of body.blocks.entries()) {
      const holders = (exits[id] = new Set(entries[id]));
      for (const statement of statements) {
        if (statement.kind !== 'assign') continue;
        const { value, place } = statement;
        if (inValue(value, holders)) add(holders, place.local);
        // Anything may be written through a pointer.
        if ((value.kind === 'ref' && value.borrow !== 'shared' && value.borrow !== 'fake') || value.kind === 'rawPtr')
          add(holders, value.place.local);
      }
      if (terminator.kind === 'call') add(holders, terminator.destination.local);
      for (const target of successors(terminator)) {
        const { size } = entries[target];
        for (const local of holders) entries[target].add(local);
        isSettled &&= target > id || entries[target].size === size;
      }
    }
  }
  return exits;
}
