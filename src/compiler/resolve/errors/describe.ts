// The words that rustc uses for each kind of thing that a name can mean.
import type * as ast from '../../syntax/ast.ts';
import type { Def, Res } from '../defs.ts';
import { VALUES, type Namespace } from '../names/scopes.ts';

export function describeDef(def: Def, namespace: Namespace): string {
  const isAssociated = def.parent?.kind === 'trait' || def.parent?.kind === 'impl';
  switch (def.kind) {
    case 'module':
      return def.crate.isLibrary && !def.parent?.parent ? 'crate' : 'module';
    case 'adt':
      return def.form;
    case 'variant':
      if (namespace !== VALUES) return 'variant';
      return `${def.shape === 'named' ? 'struct' : def.shape} ${def.parent.form === 'enum' ? 'variant' : 'struct'}`;
    case 'fn':
      return isAssociated ? 'associated function' : 'function';
    case 'const':
    case 'anonConst':
      return isAssociated ? 'associated constant' : 'constant';
    case 'typeAlias':
      return isAssociated ? 'associated type' : 'type alias';
    case 'impl':
      return 'implementation';
    default:
      return def.kind;
  }
}

export function describeRes(res: Res, namespace: Namespace): string {
  switch (res.kind) {
    case 'def':
      return describeDef(res.def, namespace);
    case 'local':
      return 'local variable';
    case 'param':
      return `${res.param.kind} parameter`;
    case 'self':
      return namespace === VALUES ? 'self constructor' : 'self type';
    case 'primitive':
      return 'builtin type';
    case 'error':
      return 'unresolved item';
  }
}

export function pathText(idents: readonly ast.Ident[]): string {
  return idents.map((ident) => ident.name).join('::');
}

export function withArticle(noun: string): string {
  return `${/^(?!uni)[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}
