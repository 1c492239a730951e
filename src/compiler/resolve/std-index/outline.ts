// A type reduced to names, as the index stores the headers of impls: `Box(slice($0)),&mut(str)`.

/** `$0` is an impl's parameter, `_` anything, `{integer}` and `{float}` any such type, `tuples` one of up to twelve. */
export interface Outline {
  name: string;
  args: Outline[];
}

const LONGEST_TUPLE_WITH_IMPLS = 12;

export function parseOutlines(text: string): Outline[] {
  const lists: Outline[][] = [[]];
  for (const [token] of text.matchAll(/[()]|[^(),]+/g)) {
    const current = lists[lists.length - 1];
    if (token === '(') lists.push(current[current.length - 1].args);
    else if (token === ')') lists.pop();
    else current.push({ name: token, args: [] });
  }
  return lists[0];
}

function namesAgree(pattern: Outline, actual: Outline): boolean {
  const numberOf = (name: string) =>
    /^[iu](\d+|size)$/.test(name) ? '{integer}' : /^f\d+$/.test(name) ? '{float}' : name;
  if (pattern.name === 'tuples') return actual.name === 'tuple' && actual.args.length <= LONGEST_TUPLE_WITH_IMPLS;
  if (pattern.name === 'tuple' && pattern.args.length !== actual.args.length) return false;
  return (
    pattern.name === actual.name || numberOf(pattern.name) === actual.name || pattern.name === numberOf(actual.name)
  );
}

/** Whether an impl's header fits a goal. A trait's argument that the header leaves out is `Self`. */
export function outlinesMatch(header: Outline[], goal: Outline[]): boolean {
  const params = new Map<string, Outline>();
  const match = (pattern: Outline, actual: Outline | undefined): boolean => {
    if (!actual || pattern.name === '_' || actual.name === '_') return true;
    if (!pattern.name.startsWith('$'))
      return namesAgree(pattern, actual) && pattern.args.every((arg, i) => match(arg, actual.args[i]));
    const earlier = params.get(pattern.name);
    params.set(pattern.name, earlier ?? actual);
    return !earlier || match(earlier, actual);
  };
  return goal.every((actual, i) => match(header[i] ?? header[0], actual));
}
