// `non_snake_case`, `non_camel_case_types` and `non_upper_case_globals`.
import type { Sink } from '../../diagnostics/report.ts';
import type { Def } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { containerOf, describeDef, reprOf } from '../items/index.ts';
import { writtenGenerics } from '../items/syntax-walk.ts';
import type { Body } from '../thir.ts';

const snakeCase = (name: string) =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/(\w)__+/g, '$1_')
    .toLowerCase();

const STYLES = {
  snake: { lint: 'non_snake_case', noun: 'a snake case', fault: /[A-Z]|__/, restyle: snakeCase },
  camel: {
    lint: 'non_camel_case_types',
    noun: 'an upper camel case',
    fault: /^[a-z]|__|[a-zA-Z]_|_[a-zA-Z]/,
    restyle: (name: string) => snakeCase(name).replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase()),
  },
  upper: {
    lint: 'non_upper_case_globals',
    noun: 'an upper case',
    fault: /[a-z]/,
    restyle: (name: string) => snakeCase(name).toUpperCase(),
  },
};

export function lintName(sink: Sink, style: keyof typeof STYLES, sort: string, { name, span }: ast.Ident): void {
  const { lint, noun, fault, restyle } = STYLES[style];
  if (!fault.test(name.replace(/^'?_*|_+$/g, ''))) return;
  sink.lint(lint, {
    message: `${sort} \`${name}\` should have ${noun} name`,
    span,
    help: [`call it \`${restyle(name)}\``],
  });
}

export function lintItemNames(def: Def): void {
  const { sink } = def.crate;
  const container = containerOf(def);
  const isDictated =
    (container?.kind === 'impl' && container.node.trait) ||
    ('isForeign' in def && def.isForeign) ||
    findAttr(def.attrs, 'no_mangle');
  for (const { kind, ident } of writtenGenerics(def)?.params ?? [])
    lintName(
      sink,
      kind === 'type' ? 'camel' : kind === 'const' ? 'upper' : 'snake',
      kind === 'lifetime' ? kind : `${kind} parameter`,
      ident,
    );
  if (isDictated) return;
  if (def.kind === 'fn') lintName(sink, 'snake', describeDef(def), def.node.ident);
  else if (def.kind === 'const' || def.kind === 'static') lintName(sink, 'upper', describeDef(def), def.node.ident);
  else if (def.kind === 'trait' || def.kind === 'typeAlias') lintName(sink, 'camel', describeDef(def), def.node.ident);
  else if (def.kind === 'module') lintName(sink, 'snake', 'module', def);
  else if (def.kind === 'adt' && !reprOf(def).c) {
    lintName(sink, 'camel', 'type', def.node.ident);
    for (const variant of def.variants) {
      if (def.form === 'enum') lintName(sink, 'camel', 'variant', variant);
      for (const { node } of variant.fields) lintName(sink, 'snake', 'structure field', node.ident);
    }
  }
}

export function lintVariableNames({ def, variables }: Body): void {
  const isField = (name: string) =>
    def.crate.defs.some((each) => each.kind === 'variant' && each.fields.some((field) => field.name === name));
  // A variable named after a field may be one that `Struct { field }` binds, which has no say in its name.
  for (const variable of variables)
    if (!variable.synthetic && /[A-Z]/.test(variable.name) && !isField(variable.name))
      lintName(def.crate.sink, 'snake', 'variable', variable);
}
