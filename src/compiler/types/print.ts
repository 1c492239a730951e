// Types as text: as rustc's errors show them, and as `any::type_name` does.
import { rangeOf } from '../diagnostics/position.ts';
import { readerSpan } from '../diagnostics/span.ts';
import type { Def, TraitDef, TypeAliasDef } from '../resolve/defs.ts';
import { defPath, moduleOf } from '../resolve/index.ts';
import { attrValue, findAttr } from '../syntax/attributes.ts';
import { eraseAllIn, someArg, subst, substArgs } from './fold.ts';
import { asTy, declaredSig, followVars } from './inspect.ts';
import { aliasBounds, genericsOf, implTraitRef, paramDefault, traitOfItem, typeOf } from './items/index.ts';
import { fnKindOf, isLang } from './lang.ts';
import { ERROR, UNIT } from './make.ts';
import type { Arg, ClosureDef, FnSig, Predicate, Region, TraitRef, Ty, TyOf } from './ty.ts';

/** Types share structure, so the text of one can be exponentially long. Past this many parts it is cut short. */
const PARTS_SHOWN = { error: 200, typeName: 20_000 };

type Constraint = { assoc: TypeAliasDef; ty: Ty };

const isWritten = (region: Region) => region.form === 'static' || (region.form === 'named' && region.name !== "'_");

export function showRegion(region: Region): string {
  return region.form === 'static' ? "'static" : region.form === 'named' ? region.name : "'_";
}

class Printer {
  private readonly style: keyof typeof PARTS_SHOWN;
  private partsLeft: number;
  private inBinder = false;

  constructor(style: keyof typeof PARTS_SHOWN) {
    this.style = style;
    this.partsLeft = PARTS_SHOWN[style];
  }

  arg(arg: Arg): string {
    return arg.kind === 'region' ? showRegion(arg) : this.ty(arg);
  }

  ty(written: Ty): string {
    if (--this.partsLeft < 0) return '...';
    const ty = followVars(written);
    switch (ty.kind) {
      case 'bool':
      case 'char':
      case 'str':
        return ty.kind;
      case 'never':
        return '!';
      case 'error':
        return '{type error}';
      case 'int':
      case 'float':
        return ty.name;
      case 'infer':
        return ty.sort === 'int' ? '{integer}' : ty.sort === 'float' ? '{float}' : '_';
      case 'adt':
        return this.name(ty.def) + angled(this.ownArgs(ty.def, ty.args, 0));
      case 'ref': {
        const region = isWritten(ty.region) || this.inBinder ? `${showRegion(ty.region)} ` : '';
        return `&${region}${ty.mutable ? 'mut ' : ''}${this.pointee(ty.pointee)}`;
      }
      case 'ptr':
        return `*${ty.mutable ? 'mut' : 'const'} ${this.pointee(ty.pointee)}`;
      case 'tuple':
        return `(${this.list(ty.elements)}${ty.elements.length === 1 ? ',' : ''})`;
      case 'slice':
        return `[${this.ty(ty.element)}]`;
      case 'array':
        return `[${this.ty(ty.element)}; ${this.ty(ty.length)}]`;
      case 'fnDef': {
        const path = this.valuePath(ty.def, ty.args);
        const sig = this.style === 'error' && declaredSig(ty);
        return sig ? `${this.sig(sig)} {${path}}` : path;
      }
      case 'fnPtr':
        return this.sig(ty.sig);
      case 'closure':
        return this.closure(ty.def, ty.args);
      case 'dyn':
        return this.dyn(ty);
      case 'param':
        return this.style === 'typeName' ? '_' : ty.param.name;
      case 'projection': {
        const trait = traitOfItem(ty.assoc);
        const count = genericsOf(trait).params.length;
        const own = angled(ty.args.slice(count).map((arg) => this.arg(arg)));
        return `${this.qualified({ trait, args: ty.args.slice(0, count) })}::${ty.assoc.name}${own}`;
      }
      case 'opaque':
        return this.opaque(ty);
      case 'constValue':
        if (ty.ty.kind === 'bool') return String(ty.value !== 0n);
        return ty.ty.kind === 'char' ? `'${String.fromCodePoint(Number(ty.value))}'` : String(ty.value);
      case 'constExpr':
        return '_';
    }
  }

  traitRef({ trait, args }: TraitRef, constraints: Constraint[] = [], sugar = true): string {
    const inputs = sugar && fnKindOf(trait) ? followVars(asTy(args[1])) : null;
    if (inputs?.kind === 'tuple') {
      return this.name(trait) + this.call(inputs.elements, constraints[0]?.ty ?? UNIT);
    }
    const equalities = constraints.map(({ assoc, ty }) => `${assoc.name} = ${this.ty(ty)}`);
    return this.name(trait) + angled([...this.ownArgs(trait, args, 1), ...equalities]);
  }

  sig(sig: FnSig): string {
    const abi = sig.abi === 'Rust' ? '' : `extern "${sig.abi}" `;
    const call = this.call(sig.inputs, sig.output, sig.variadic ? ', ...' : '');
    return `${showBinder(sig.bound)}${sig.isUnsafe ? 'unsafe ' : ''}${abi}fn${call}`;
  }

  /**
   * `type_name` marks bound lifetimes, which the runtime's types have lost. They are taken to be those that elision
   * would bind: all among the inputs, and the result's if an input borrows.
   */
  private call(inputs: Ty[], output: Ty, rest = ''): string {
    const outer = this.inBinder;
    this.inBinder ||=
      this.style === 'typeName' && inputs.some((input) => someArg(input, (arg) => arg.kind === 'region'));
    const text = `(${this.list(inputs)}${rest})${this.output(output)}`;
    this.inBinder = outer;
    return text;
  }

  private qualified(ref: TraitRef): string {
    return `<${this.arg(ref.args[0])} as ${this.traitRef(ref, [], false)}>`;
  }

  private list(args: Arg[]): string {
    return args.map((arg) => this.arg(arg)).join(', ');
  }

  private output(ty: Ty): string {
    return followVars(ty) === UNIT ? '' : ` -> ${this.ty(ty)}`;
  }

  private pointee(written: Ty): string {
    const ty = followVars(written);
    const text = this.ty(ty);
    const hasPlus = ty.kind === 'dyn' && ty.bounds.autoTraits.length > (ty.bounds.principal ? 0 : 1);
    return hasPlus && this.style === 'error' && !text.startsWith('(') ? `(${text})` : text;
  }

  private name(def: Def): string {
    if (this.style === 'error') return def.name;
    if (def.parent?.kind === 'fn') {
      const { identity, parentCount } = genericsOf(def.parent);
      return `${this.valuePath(def.parent, identity.slice(0, parentCount))}::${def.name}`;
    }
    const moved = findAttr(def.attrs, 'type_path') ?? findAttr(def.parent?.attrs ?? [], 'type_path');
    return moved && def.crate.isLibrary ? `${attrValue(moved)}::${def.name}` : defPath(def);
  }

  /** Without the trailing arguments that equal their defaults. */
  private ownArgs(def: Def, args: Arg[], start: number): string[] {
    const { params } = genericsOf(def);
    let end = Math.min(args.length, params.length);
    for (; end > start; end--) {
      const fallback = paramDefault(params[end - 1]);
      if (!fallback || followVars(asTy(args[end - 1])) !== followVars(subst(fallback, args))) break;
    }
    return args.slice(start, end).map((arg) => this.arg(arg));
  }

  private valuePath(def: Def, args: Arg[]): string {
    const { parentCount, params } = genericsOf(def);
    const showsRegions = this.style === 'typeName' && def.kind === 'variant';
    const shown = args.slice(parentCount, params.length).filter((arg) => showsRegions || arg.kind !== 'region');
    const own = shown.length ? `${this.style === 'error' ? '::' : ''}<${this.list(shown)}>` : '';
    const { parent } = def;
    if (def.kind === 'variant') {
      const adt = this.name(def.parent) + own;
      const constructor = this.style === 'typeName' ? '::{{constructor}}' : '';
      return (def.parent.form === 'enum' ? `${adt}::${def.name}` : adt) + constructor;
    }
    if (parent?.kind === 'trait') return `${this.qualified({ trait: parent, args })}::${def.name}${own}`;
    if (parent?.kind !== 'impl') return this.name(def) + own;
    const ref = implTraitRef(parent);
    const erase = this.style === 'error' ? (arg: Arg) => arg : eraseAllIn;
    if (ref)
      return `${this.qualified({ trait: ref.trait, args: substArgs(ref.args, args).map(erase) })}::${def.name}${own}`;
    const self = asTy(erase(subst(typeOf(parent), args)));
    const module = this.style === 'error' ? '' : `${defPath(moduleOf(parent))}::`;
    return `${self.kind === 'adt' ? this.ty(self) : `${module}<impl ${this.ty(self)}>`}::${def.name}${own}`;
  }

  private closure(def: ClosureDef, args: Arg[]): string {
    if (this.style === 'typeName') {
      return `${def.parent ? this.closure(def.parent, args) : this.valuePath(def.owner, args)}::{{closure}}`;
    }
    const span = readerSpan(def.span);
    if (!span) return '{closure}';
    const { line, column } = rangeOf(span);
    return `{closure@${span.file.name}:${line}:${column}}`;
  }

  private dyn({ bounds, region }: TyOf<'dyn'>): string {
    const { principal, projections, autoTraits, bound } = bounds;
    const parts = autoTraits.map((trait) => this.name(trait)).sort();
    if (principal) {
      const ref = { trait: principal.trait, args: [ERROR, ...principal.args] };
      parts.unshift(showBinder(bound) + this.traitRef(ref, projections));
    }
    return isWritten(region) ? `(dyn ${parts.join(' + ')} + ${showRegion(region)})` : `dyn ${parts.join(' + ')}`;
  }

  private opaque(ty: TyOf<'opaque'>): string {
    const bounds = aliasBounds(ty);
    const constraints = bounds.flatMap((each) => (each.kind === 'projection' && each.args[0] === ty ? [each] : []));
    const constraintsOf = (trait: TraitDef, span: Predicate['span']) =>
      constraints.filter((each) => each.span.lo >= span.lo && each.span.hi <= span.hi && !trait.node.isAuto);
    const parts = bounds.flatMap((each) => {
      if (each.kind === 'outlives') return isWritten(each.shorter) ? [showRegion(each.shorter)] : [];
      if (each.kind !== 'trait' || each.ref.args[0] !== ty || isLang(each.ref.trait, 'Sized')) return [];
      return [showBinder(each.bound) + this.traitRef(each.ref, constraintsOf(each.ref.trait, each.span))];
    });
    return `impl ${parts.join(' + ') || 'Sized'}`;
  }
}

function angled(parts: string[]): string {
  return parts.length ? `<${parts.join(', ')}>` : '';
}

export function showBinder(bound: Region[]): string {
  const names = bound.filter(isWritten).map(showRegion);
  return names.length ? `for<${names.join(', ')}> ` : '';
}

export function showTy(ty: Arg): string {
  return new Printer('error').arg(ty);
}

export function showSig(sig: FnSig): string {
  return new Printer('error').sig(sig);
}

/** Without the self type: `From<u8>`, `Fn(u8)`. */
export function showTraitRef(ref: TraitRef): string {
  return new Printer('error').traitRef(ref);
}

export function typeName(ty: Ty): string {
  return new Printer('typeName').ty(ty);
}
