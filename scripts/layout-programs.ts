// Writes seeded programs that print the layouts of random types. Record them with `npm run record -- tests/layout`.
// With a seed and a count as arguments, it prints one such program instead.
import { writeFileSync } from 'node:fs';

const SEEDS = [1, 2, 3];
const TYPES_PER_PROGRAM = 40;

/** A type, and an expression of it. */
interface Sample {
  type: string;
  value: string;
}

const LEAVES: Sample[] = Object.entries({
  u8: '1',
  i16: '-2',
  u32: '3',
  i64: '-4',
  u128: '5',
  f32: '0.5',
  f64: '1.5',
  bool: 'true',
  char: "'x'",
  '()': '()',
  '[u8; 3]': '[1, 2, 3]',
  '[u8; 4]': '[1, 2, 3, 4]',
  '[u32; 0]': '[]',
  '[bool; 2]': '[true, false]',
  "&'static u8": '&7',
  "&'static str": '"s"',
  'Box<u16>': 'Box::new(8)',
  String: 'String::new()',
  'std::cmp::Ordering': 'std::cmp::Ordering::Less',
  'std::num::NonZeroU16': 'std::num::NonZeroU16::MIN',
  'std::cell::Cell<bool>': 'std::cell::Cell::new(true)',
}).map(([type, value]) => ({ type, value }));

const STRUCT_REPRS = ['', '', '', '', 'C', 'align(8)'];
const ENUM_REPRS = ['', '', '', '', '', '', '', 'C', 'u8', 'i32', 'C, u8', 'align(4)'];

const PRELUDE = `use std::fmt::Debug;
use std::mem::{align_of, size_of};

fn sizes<T>(name: &str) {
    let nested = [size_of::<Option<T>>(), size_of::<Option<Option<T>>>(), size_of::<Result<T, u16>>()];
    println!("{name}: size {}, align {}, nested {nested:?}", size_of::<T>(), align_of::<T>());
}

fn offset<T, F>(whole: &T, field: &F) -> usize {
    field as *const F as usize - whole as *const T as usize
}

fn show(value: &dyn Debug, offsets: &[usize]) {
    println!("  {value:?} at {offsets:?}");
}`;

function layoutProgram(seed: number, count: number): string {
  let state = Math.imul(seed, 0x9e3779b9);
  const below = (bound: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
  const pick = <T>(list: T[]) => list[below(list.length)];
  const defined: Sample[] = [];
  const sample = (): Sample => {
    const roll = below(10);
    if (roll === 0) {
      const { type, value } = sample();
      return { type: `Option<${type}>`, value: below(2) ? `Some(${value})` : 'None' };
    }
    if (roll === 1) {
      const parts = samples(2 + below(2));
      return {
        type: `(${parts.map((part) => part.type).join(', ')})`,
        value: `(${parts.map((part) => part.value).join(', ')})`,
      };
    }
    return pick(roll < 4 && defined.length > 0 ? defined : LEAVES);
  };
  const samples = (length: number) => Array.from({ length }, sample);
  const items: string[] = [];
  const checks: string[] = [];

  for (let index = 0; index < count; index++) {
    const name = `T${index}`;
    const isEnum = below(3) > 0;
    const variants = Array.from({ length: isEnum ? 1 + below(4) : 1 }, () => samples(isEnum ? below(4) : 1 + below(5)));
    const repr = pick(isEnum ? ENUM_REPRS : STRUCT_REPRS);
    const path = (variant: number) => (isEnum ? `${name}::V${variant}` : name);
    const list = (parts: string[]) => `(${parts.join(', ')})`;
    const bodies = variants.map((fields) => list(fields.map((field) => field.type)));
    const values = variants.map((fields, variant) => path(variant) + list(fields.map((field) => field.value)));
    const item = isEnum
      ? `enum ${name} { ${bodies.map((body, variant) => `V${variant}${body}`).join(', ')} }`
      : `struct ${name}${bodies[0]};`;
    items.push(
      `#[derive(Debug)] ${repr && `#[repr(${repr})] `}${item}`,
      `fn t${index}() -> ${name} { ${pick(values)} }`,
    );
    checks.push(`sizes::<${name}>("${name}");`);
    variants.forEach((fields, variant) => {
      const names = fields.map((_, field) => `f${field}`);
      const offsets = names.map((field) => `offset(v, ${field})`).join(', ');
      checks.push(`if let v @ ${path(variant)}${list(names)} = &${values[variant]} { show(v, &[${offsets}]) }`);
    });
    if (values.join().length < 120) defined.push({ type: name, value: `t${index}()` });
  }
  const head = `// Written by scripts/layout-programs.ts from seed ${seed}.\n#![allow(warnings)]`;
  return `${[head, PRELUDE, items.join('\n'), `fn main() {\n    ${checks.join('\n    ')}\n}`].join('\n\n')}\n`;
}

const [seed, count = TYPES_PER_PROGRAM] = process.argv.slice(2).map(Number);
if (seed) process.stdout.write(layoutProgram(seed, count));
else for (const each of SEEDS) writeFileSync(`tests/layout/random-${each}.rs`, layoutProgram(each, count));
