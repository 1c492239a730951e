// The sets of documentation pages whose examples the engine is scored on.

export interface SetDefinition {
  /** Under the documentation's root, without `.html`. A page belongs to the first set that matches it. */
  pages: RegExp;
  /** Whether examples that need a `#![feature]` count. */
  unstable?: boolean;
}

const anyOf = (prefix: string, words: string) => new RegExp(`^${prefix}(${words.trim().split(/\s+/).join('|')})$`);

export const SETS = new Map<string, SetDefinition>([
  ['box', { pages: /^std\/boxed\//, unstable: true }],
  ['book', { pages: /^book\/ch(03|04|05|06|08|09|10|13|15|18|19|20)-/ }],
  [
    'errors',
    {
      pages: anyOf(
        'error_codes/E0',
        `004 005 023 026 027 038 040 046 061 063 072 106 107 117 119 133 184 204 267 277 282 283 308 310 368 369 373 381
         382 384 391 412 425 428 499 502 503 505 506 507 508 509 510 515 521 560 594 596 597 599 600 603 604 605 606 608
         609 614 616 618 621 624 658 713 716 746 782`,
      ),
    },
  ],
  [
    'std',
    {
      pages: anyOf(
        'std/',
        String.raw`option/enum.Option result/enum.Result vec/struct.Vec string/struct.String iter/trait.Iterator fmt/index
          rc/(index|struct.Rc|struct.Weak) cell/struct.(Ref)?Cell any/trait.Any pin/struct.Pin error/trait.Error
          ptr/struct.NonNull (ptr|mem|alloc)/fn\.\w+ mem/(union.MaybeUninit|struct.ManuallyDrop)
          ops/trait.(Drop|Deref|DerefMut|Fn|FnMut|FnOnce)`,
      ),
    },
  ],
  ['error-index', { pages: /^error_codes\/E\d+$/ }],
  ['reference', { pages: /^reference\/(?!print|inline-assembly)/ }],
  ['nomicon', { pages: /^nomicon\/(?!print)/ }],
  ['by-example', { pages: /^rust-by-example\/(?!print|(es|ja|ko|zh)\/)/ }],
  ['editions', { pages: /^edition-guide\/rust-/ }],
  [
    'std-wide',
    {
      pages: anyOf(
        'std/',
        String.raw`(alloc|any|array|borrow|cell|char|clone|cmp|convert|default|hash|marker|ops)/.* (keyword|macro)\..*`,
      ),
    },
  ],
]);
