// Finds attributes that are unknown, malformed or in the wrong place.
import { editionAtLeast, subspan } from '../../diagnostics/span.ts';
import { closestName } from '../../diagnostics/suggest.ts';
import type { Attribute, Item } from '../ast.ts';
import { attrEntries, attrValue, attrWords, compactText } from '../attributes.ts';
import type { Parser } from '../parser.ts';
import { noteUncheckedLints } from './lint-levels.ts';

export type AttributeTarget =
  | Item['kind']
  | 'crate'
  | 'item'
  | 'associated item'
  | 'statement'
  | 'expression'
  | 'match arm'
  | 'field'
  | 'variant'
  | 'parameter'
  | 'generic parameter';

/** How an attribute may be written: `#[name]`, `#[name(…)]`, `#[name = …]`. */
type Form = 'word' | 'list' | 'value';

const withForms = (names: string, ...forms: Form[]) => names.split(' ').map((name): [string, Form[]] => [name, forms]);

const BUILT_IN = new Map([
  ...withForms(
    'test cold no_mangle track_caller non_exhaustive global_allocator automatically_derived default',
    'word',
  ),
  ...withForms('no_std no_main no_implicit_prelude no_builtins no_link panic_handler may_dangle fundamental', 'word'),
  ...withForms(
    'allow warn deny forbid expect derive repr cfg cfg_attr feature link target_feature collapse_debuginfo',
    'list',
  ),
  ...withForms(
    'path export_name link_name link_section crate_name crate_type recursion_limit type_length_limit',
    'value',
  ),
  ...withForms('windows_subsystem', 'value'),
  ...withForms('inline macro_use macro_export used', 'word', 'list'),
  ...withForms('must_use ignore', 'word', 'value'),
  ...withForms('doc deprecated should_panic', 'word', 'list', 'value'),
]);
const UNSTABLE = new Map([
  ['may_dangle', 'dropck_eyepatch'],
  ['fundamental', 'fundamental'],
]);
const UNIMPLEMENTED =
  /^(?:rustc_\w+|lang|thread_local|bench|naked|linkage|marker|coverage|optimize|stable|unstable|no_core|no_main|panic_handler|proc_macro\w*)$/;
const TOOLS = /^(?:rustfmt|clippy|diagnostic|miri|rust_analyzer)::/;
const UNSAFE_ATTRIBUTES = new Set(['no_mangle', 'export_name', 'link_section']);
const INT_REPR = /^[iu](?:8|16|32|64|128|size)$/;

const TARGETS = new Map<string, { allowed: AttributeTarget[]; code?: string; message?: string }>([
  [
    'derive',
    {
      allowed: ['struct', 'enum', 'union'],
      code: 'E0774',
      message: '`derive` may only be applied to `struct`s, `enum`s and `union`s',
    },
  ],
  ['export_name', { allowed: ['fn', 'static', 'field', 'match arm', 'macroRules', 'macro'] }],
  ['inline', { allowed: ['fn', 'expression', 'statement', 'field', 'match arm', 'macroRules', 'macro'] }],
  ['non_exhaustive', { allowed: ['struct', 'enum', 'variant', 'field', 'match arm', 'macroRules', 'macro'] }],
  ['track_caller', { allowed: ['fn', 'expression', 'field', 'match arm', 'macroRules', 'macro'] }],
  ['test', { allowed: ['fn', 'macro'], message: 'the `#[test]` attribute may only be used on a free function' }],
  ['global_allocator', { allowed: ['static'], message: 'allocators must be statics' }],
  ['used', { allowed: ['static'] }],
]);

const formOf = ({ tokens }: Attribute): Form =>
  tokens.length === 0 ? 'word' : tokens[0].kind === 'group' ? 'list' : 'value';

export function checkAttributes(p: Parser, attrs: Attribute[], target: AttributeTarget): void {
  if (p.inactive || p.session.isLibrary) return;
  for (const attr of attrs) if (!attr.span.file.isLibrary && !TOOLS.test(attr.name)) checkAttribute(p, attr, target);
}

function checkAttribute(p: Parser, attr: Attribute, target: AttributeTarget): void {
  const { name, span } = attr;
  if (UNIMPLEMENTED.test(name)) {
    p.unsupported(`the \`#[${name}]\` attribute`, span);
    return;
  }
  const forms = BUILT_IN.get(name);
  if (!forms || (name === 'default' && target !== 'variant')) {
    reportUnknown(p, attr);
    return;
  }
  const feature = UNSTABLE.get(name);
  if (feature) p.gate(feature, `the \`#[${name}]\` attribute is an experimental feature`, span);
  if (!forms.includes(formOf(attr))) {
    const code = ['allow', 'warn', 'deny', 'forbid', 'derive', 'path'].includes(name)
      ? undefined
      : forms.includes('word') && forms.length === 1
        ? 'E0565'
        : 'E0539';
    p.error({ code, message: `malformed \`${name}\` attribute input`, span });
    return;
  }
  if (attr.isUnsafe && !UNSAFE_ATTRIBUTES.has(name))
    p.error({ message: `\`${name}\` is not an unsafe attribute`, span });
  if (!attr.isUnsafe && UNSAFE_ATTRIBUTES.has(name) && editionAtLeast(span, '2024')) {
    const help = [`since edition 2024 it is written \`#[unsafe(${name}${formOf(attr) === 'value' ? ' = …' : ''})]\``];
    p.error({
      message: 'unsafe attribute used without unsafe',
      span: nameSpan(attr),
      label: 'usage of unsafe attribute',
      help,
    });
  }
  const rule = TARGETS.get(name);
  if (rule && !rule.allowed.includes(target)) {
    p.error({
      code: rule.code,
      message: rule.message ?? `\`#[${name}]\` attribute cannot be used on ${plural(target)}`,
      span,
    });
  }
  if (name === 'repr') checkRepr(p, attr, target);
  if (target === 'parameter' && name === 'doc')
    p.error({ message: 'documentation comments cannot be applied to function parameters', span });
  else if (target === 'parameter' && !/^(cfg|cfg_attr|allow|warn|deny|forbid|expect)$/.test(name))
    p.error({ message: 'only `cfg`, `cfg_attr` and lint levels are allowed on function parameters', span });
  if (name === 'link' && attrValue(attr, 'name') === '')
    p.error({ code: 'E0454', message: 'link name must not be empty', span });
  if (name === 'deny' || name === 'forbid') noteUncheckedLints(p, attr);
  if (name === 'deprecated') checkDeprecation(p, attr);
  if (name === 'export_name' && attrValue(attr)?.includes('\0'))
    p.error({ code: 'E0648', message: '`export_name` may not contain null characters', span });
  if (name === 'inline' && formOf(attr) === 'list' && !/^(?:always|never)$/.test(attrWords(attr).join())) {
    p.error({
      code: attrWords(attr).length === 1 ? 'E0539' : 'E0805',
      message: 'malformed `inline` attribute input',
      span,
    });
  }
  if (['allow', 'warn', 'deny', 'forbid', 'expect'].includes(name)) {
    const tool = attrWords(attr).find(
      (lint) => /^\w+::/.test(lint) && !TOOLS.test(lint) && !/^rust(?:doc|c)::/.test(lint),
    );
    if (tool)
      p.error({
        code: 'E0710',
        message: `unknown tool name \`${tool.split('::')[0]}\` found in scoped lint: \`${tool}\``,
        span,
      });
    const wrong = attrEntries(attr).find((entry) => !/^(?:[\w:]+$|reason=")/.test(compactText(entry)));
    if (wrong)
      p.error({
        code: 'E0452',
        message: 'malformed lint attribute input',
        span: wrong.at(0)?.span ?? span,
        label: 'bad attribute argument',
      });
  }
}

const PLURALS = new Map([
  ['fn', 'functions'],
  ['type', 'type aliases'],
  ['impl', 'impl blocks'],
  ['mod', 'modules'],
  ['const', 'constants'],
  ['use', 'use statements'],
]);
const plural = (target: AttributeTarget) => PLURALS.get(target) ?? `${target}s`;

function nameSpan({ name, span }: Attribute) {
  const at = span.file.text.slice(span.lo, span.hi).indexOf(name);
  return at < 0 ? span : subspan(span, at, at + name.length);
}

function reportUnknown(p: Parser, attr: Attribute): void {
  const [first, second] = attr.name.split('::') as (string | undefined)[];
  if (second !== undefined) {
    p.unsupported(`the \`#[${attr.name}]\` attribute, from the crate \`${first}\``, attr.span);
    return;
  }

  const similar = closestName(attr.name, BUILT_IN.keys());
  p.error({
    message: `cannot find attribute \`${attr.name}\` in this scope`,
    span: nameSpan(attr),
    help: similar ? [`did you mean \`${similar}\`?`] : [],
  });
}

function checkDeprecation(p: Parser, attr: Attribute): void {
  const seen = new Set<string>();
  for (const entry of attrEntries(attr)) {
    const key = /^(since|note)="/.exec(compactText(entry))?.[1];
    const code = !key ? (entry.at(0)?.kind === 'literal' ? 'E0565' : 'E0539') : seen.has(key) ? 'E0538' : null;
    if (code) p.error({ code, message: 'malformed `deprecated` attribute input', span: attr.span });
    if (key) seen.add(key);
  }
}

function checkRepr(p: Parser, attr: Attribute, target: AttributeTarget): void {
  for (const entry of attrEntries(attr)) {
    const hint = compactText(entry);
    const span = entry.at(0)?.span ?? attr.span;
    const [, word = hint, argument] = (/^(align|packed)(?:\((.*)\))?$/.exec(hint) ?? []) as (string | undefined)[];
    const isInt = INT_REPR.test(hint);
    if (hint === 'simd') p.gateUnsupported('repr_simd', 'SIMD types are experimental and possibly buggy', attr.span);
    else if (!isInt && !['C', 'Rust', 'transparent', 'align', 'packed'].includes(word)) {
      p.error({
        code: hint.startsWith('align=') ? 'E0693' : entry.at(0)?.kind === 'literal' ? 'E0565' : 'E0552',
        message: 'unrecognized representation hint',
        span,
      });
    } else if (word === 'align' || argument !== undefined) {
      const value = /^\d[\d_]*$|^0x[\da-f_]+$/i.test(argument ?? '') ? Number(argument?.replaceAll('_', '')) : null;
      const fault =
        value === null
          ? 'not an unsuffixed integer'
          : value > 2 ** 29
            ? 'larger than 2^29'
            : Number.isInteger(Math.log2(value))
              ? null
              : 'not a power of two';
      if (fault) p.error({ code: 'E0589', message: `invalid \`repr(${word})\` attribute: ${fault}`, span });
    }
    const allowed = isInt ? ['enum'] : word === 'packed' ? ['struct', 'union'] : ['struct', 'enum', 'union'];
    if (!allowed.includes(target)) {
      const what = isInt ? 'an enum' : word === 'packed' ? 'a struct or union' : 'a struct, enum, or union';
      p.error({ code: 'E0517', message: `attribute should be applied to ${what}`, span });
    }
  }
}
