// Writes random programs that mix references, boxes and raw pointers to the same few bytes. Most break a rule.
//
// The borrow checker must accept them, so safe references are used in nested scopes: while a reference made from another
// is in scope, the other is left alone. Raw pointers go anywhere, and references made from them borrow nothing.

const PRELUDE = `#![allow(warnings, invalid_reference_casting)]
use std::{cell::Cell, mem, ptr};
#[derive(Clone, Copy)] struct Pair { a: u32, b: u32 }
struct Half { fixed: u32, cell: Cell<u32> }
struct Bump<'a>(&'a mut u32);
impl Drop for Bump<'_> { fn drop(&mut self) { *self.0 ^= 1 } }
impl Pair {
    fn set(&mut self, n: u32) { self.a = n }
    fn sum(&self) -> u32 { self.a ^ self.b }
    fn second(&mut self) -> &mut u32 { &mut self.b }
    fn first(&self) -> Option<&u32> { if self.b < 1000 { Some(&self.a) } else { None } }
}
static mut KEPT: *mut u32 = ptr::null_mut();
static mut SEEN: u32 = 0;
fn see(n: u32) { unsafe { SEEN = SEEN.wrapping_mul(31) ^ n } }
fn far(value: &mut u32) { for _ in 0..1 { *value ^= 2 } }
fn far_read(value: &u32) { for _ in 0..1 { see(*value) } }
fn far_pair(pair: &mut Pair) { for _ in 0..1 { pair.b ^= 2 } }
`;

function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % below;
  };
}

const OWNERS = [
  ['Pair { a: 1, b: 2 }', (name) => ({ text: name, type: 'Pair' })],
  ['3u32', (name) => ({ text: name, type: 'u32' })],
  ['Box::new(Pair { a: 4, b: 5 })', (name) => ({ text: `(*${name})`, type: 'Pair', box: name })],
  ['vec![6u32, 7]', (name) => ({ text: name, type: 'Vec<u32>' })],
  ['[8u32, 9]', (name) => ({ text: name, type: '[u32; 2]' })],
  ['Half { fixed: 1, cell: Cell::new(2) }', (name) => ({ text: name, type: 'Half' })],
];

class Writer {
  constructor(seed) {
    this.roll = randomFrom(seed);
    this.names = 0;
    this.functions = [];
  }

  pick(choices) {
    return choices[this.roll(choices.length)];
  }

  name() {
    return `x${this.names++}`;
  }

  /** A place, or a part of it. `root` is what borrowing it locks. */
  part(root) {
    const { text, type } = root;
    const inner = (suffix, innerType = 'u32') => ({ ...root, root, box: null, text: text + suffix, type: innerType });
    if (this.roll(3) === 0) return { ...root, root };
    if (type === 'Pair') return inner(this.pick(['.a', '.b']));
    if (type === 'Half') return this.roll(2) ? inner('.fixed') : inner('.cell', 'Cell<u32>');
    // Indexing a Vec behind a raw pointer borrows it, which must be written out.
    if (type.includes('Vec') && root.isRaw) return { ...root, root };
    return /Vec|\[/.test(type) ? inner(`[${this.roll(2)}]`) : { ...root, root };
  }

  read({ text, type }) {
    const ways = {
      u32: [`see(${text})`, `far_read(&${text})`, `see(${text}.clone())`, `see(*Some(&${text}).unwrap())`],
      Pair: [`see((&${text}).sum())`, `see({ ${text} }.a)`, `if let Some(n) = (&${text}).first() { see(*n) }`],
      Half: [`(&${text}).cell.set(1)`, `see((&${text}).fixed)`],
      'Cell<u32>': [`(&${text}).set(4)`, `see((&${text}).get())`],
    };
    return this.pick(ways[type] ?? [`see((&${text}).len() as u32)`, `for n in (&${text}).iter() { see(*n) }`]);
  }

  write({ text, type, box, isRaw }) {
    const ways = {
      u32: [
        `${text} = 1`,
        `${text} ^= 3`,
        `far(&mut ${text})`,
        `see(mem::replace(&mut ${text}, 2))`,
        `Bump(&mut ${text})`,
        `std::ops::BitXorAssign::bitxor_assign(&mut ${text}, 1)`,
      ],
      Pair: [`${text}.set(1)`, `*${text}.second() = 2`, `far_pair(&mut ${text})`, `${text} = Pair { a: 0, b: 0 }`],
      Half: [`*${text}.cell.get_mut() = 1`, `${text}.fixed = 3`],
      'Cell<u32>': [`*${text}.get_mut() = 1`],
    };
    if (box && this.roll(4) === 0)
      return `${box} = ${this.pick([`{ ${box} }`, `Box::from_raw(Box::into_raw(${box}))`])}`;
    if (type === 'Pair' && !isRaw && this.roll(4) === 0) return `${text}.set(${text}.sum())`;
    return this.pick(ways[type] ?? [`(&mut ${text}).swap(0, 1)`, `for n in (&mut ${text}).iter_mut() { *n = 1 }`]);
  }

  rawPointer({ text, type, isMutable }) {
    const shared = [`&raw const ${text} as *mut ${type}`, `&${text} as *const ${type} as *mut ${type}`];
    if (!isMutable || this.roll(6) === 0) return this.pick(shared);
    return this.pick([
      `&raw mut ${text}`,
      `&raw mut ${text}`,
      `&mut ${text} as *mut ${type}`,
      `ptr::from_mut(&mut ${text})`,
    ]);
  }

  /** The places that may be used while `borrowed` are lent out. */
  static without(places, borrowed, isMutable) {
    if (borrowed.isRaw) return places;
    return places.flatMap((each) =>
      each.text !== borrowed.text ? [each] : isMutable ? [] : [{ ...each, isMutable: false }],
    );
  }

  borrowing(places, place, depth) {
    const [name, isMutable] = [this.name(), place.isMutable && this.roll(3) > 0];
    const made = `&${isMutable ? 'mut ' : ''}${place.text}`;
    const value = this.pick([
      made,
      made,
      `std::convert::identity(${made})`,
      `Some(${made}).unwrap()`,
      `(${made}, 0).0`,
    ]);
    const inner = { text: `(*${name})`, type: place.type, isMutable };
    const body = this.block([...Writer.without(places, place.root, isMutable), inner, inner], depth + 1);
    return `{\nlet ${name} = ${value};\n${body}}`;
  }

  calling(places, depth) {
    const [params, args, inside] = [[], [], []];
    let left = places;
    for (let count = 1 + this.roll(3); count > 0 && left.length > 0; count--) {
      const [place, name] = [this.part(this.pick(left)), this.name()];
      const isRaw = Boolean(place.isRaw) && this.roll(3) > 0;
      const isMutable = isRaw || (place.isMutable && this.roll(3) > 0);
      const borrow = `&${isMutable ? 'mut ' : ''}`;
      const isPaired = !isRaw && this.roll(5) === 0;
      const [type, value] = isRaw
        ? [`*mut ${place.type}`, `&raw mut ${place.text}`]
        : [borrow + place.type, borrow + place.text];
      params.push(`${name}: ${isPaired ? `(${type}, u8)` : type}`);
      args.push(isPaired ? `(${value}, 0)` : value);
      inside.push({ text: `(*${name}${isPaired ? '.0' : ''})`, type: place.type, isMutable, isRaw });
      left = Writer.without(left, place.root, isMutable);
    }
    const name = this.name();
    const body = this.block(inside, depth + 1);
    this.functions.push(`unsafe fn ${name}(${params.join(', ')}) {\n${body}}`);
    return `${name}(${args.join(', ')})`;
  }

  statement(places, depth) {
    // Recent pointers are the likeliest to be live, so that a program gets some way before its first fault.
    const place = this.part(places[Math.max(this.roll(places.length), this.roll(places.length))]);
    const kind = this.roll(depth < 3 ? 20 : 12);
    if (kind < 4) return this.read(place);
    if (kind < 8) return place.isMutable ? this.write(place) : this.read(place);
    if (kind === 8 && this.roll(2) === 0) {
      // A reference whose lifetime is made up locks nothing.
      const [name, borrow] = [this.name(), place.isMutable && this.roll(2) ? '&mut ' : '&'];
      places.push({ text: `(*${name})`, type: place.type, isMutable: borrow !== '&' });
      return `let ${name}: ${borrow}${place.type} = mem::transmute(${borrow}${place.text})`;
    }
    if (kind < 11) {
      const name = this.name();
      places.push({ text: `(*${name})`, type: place.type, isMutable: true, isRaw: true });
      const pointer = this.rawPointer(place);
      return `let ${name} = ${this.roll(12) === 0 ? `(${pointer}) as usize as *mut ${place.type}` : pointer}`;
    }
    if (kind === 11) {
      if (place.type === 'u32' && this.roll(3) > 0) return `KEPT = ${this.rawPointer(place)}`;
      return `if !KEPT.is_null() { ${this.pick(['*KEPT = 0', 'see(*KEPT)'])} }`;
    }
    if (kind < 15) return this.borrowing(places, place, depth);
    if (kind < 17 || (kind === 17 && !place.isMutable)) return this.calling(places, depth);
    if (kind === 17 || (kind === 18 && place.isMutable && this.roll(2))) {
      // Arguments that all come from one raw pointer are the likeliest to meet a protector.
      const name = this.name();
      const call = this.calling([{ text: `(*${name})`, type: place.type, isMutable: true, isRaw: true }], 2);
      return `{\nlet ${name} = &raw mut ${place.text};\n${call};\n}`;
    }
    const inner = (seen = places) => `{\n${this.block(seen, depth + 1)}}`;
    if (kind === 18) return `if SEEN % 2 == 0 ${inner()} else ${inner()}`;
    // A closure that moved a Box would keep it.
    return this.roll(2)
      ? `for _ in 0..2 ${inner()}`
      : `(|| ${inner(places.map((each) => ({ ...each, box: null })))})()`;
  }

  block(outer, depth) {
    const places = [...outer];
    const count = depth === 0 ? 4 + this.roll(5) : 1 + this.roll(depth > 2 ? 2 : 4);
    return Array.from({ length: count }, () => `${this.statement(places, depth)};\n`).join('');
  }

  program() {
    const owners = Array.from({ length: 1 + this.roll(2) }, () => [this.name(), ...this.pick(OWNERS)]);
    const lets = owners.map(([name, value]) => `let mut ${name} = ${value};\n`).join('');
    const body = this.block(
      owners.map(([name, , place]) => ({ ...place(name), isMutable: true })),
      0,
    );
    // More is inlined in a loop.
    const start = this.roll(3) ? 'for _ in 0..1 { unsafe {' : '{ unsafe {';
    return `${PRELUDE}${this.functions.join('\n')}\nfn main() { ${start}\n${lets}${body}} } println!("{}", unsafe { SEEN }) }`;
  }
}

export const aliasingProgram = (seed) => new Writer(seed).program();

/** Null unless the line is a whole statement that nothing later depends on. */
export function withoutStatement(source, line) {
  const lines = source.split('\n');
  const text = lines[line - 1];
  const isOwn = line >= PRELUDE.split('\n').length && text.endsWith(';') && !/^(?:let|})/.test(text);
  return isOwn ? lines.with(line - 1, '').join('\n') : null;
}
