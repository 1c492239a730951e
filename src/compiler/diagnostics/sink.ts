// Collects reports, without repeats, and gives each lint the level in force where it fires.
import { Interruption } from './deadline.ts';
import type { LintLevel, LintScope, Report, Reported, Sink, Unsupported } from './report.ts';
import { encloses, type Span } from './span.ts';

const GROUPS = new Map<string, string[]>([
  [
    'unused',
    [
      'unused_variables',
      'unused_mut',
      'unused_must_use',
      'unused_assignments',
      'unused_imports',
      'unused_unsafe',
      'unused_macros',
      'unused_labels',
      'unused_parens',
      'unused_braces',
      'unused_attributes',
      'unused_allocation',
      'unused_doc_comments',
      'dead_code',
      'unreachable_code',
      'unreachable_patterns',
      'path_statements',
      'redundant_semicolons',
    ],
  ],
  ['nonstandard_style', ['non_snake_case', 'non_camel_case_types', 'non_upper_case_globals']],
  ['rust_2018_idioms', ['bare_trait_objects', 'ellipsis_inclusive_range_patterns']],
  [
    'rust_2021_compatibility',
    ['array_into_iter', 'bare_trait_objects', 'ellipsis_inclusive_range_patterns', 'non_fmt_panics'],
  ],
  ['rust_2024_compatibility', ['boxed_slice_into_iter', 'static_mut_refs', 'unsafe_op_in_unsafe_fn']],
]);

/** The engine's own warning that it lacks a lint, which `deny(warnings)` must not make an error. */
export const UNCHECKED_LINTS = 'unchecked_lints';

/** More would be noise, and a megabyte of mistakes would take long to find and to render. */
const MOST_REPORTS_OF_A_SEVERITY = 200;

const covers = (scope: LintScope, lint: string) =>
  scope.name === lint || GROUPS.get(scope.name)?.includes(lint) === true;
const width = (span: Span) => span.hi - span.lo;

/** The innermost scope around `span`, or else around the macro calls that it came through. A `forbid` always wins. */
function governingScope(scopes: LintScope[], span: Span): LintScope | null {
  let found: LintScope | null = null;
  for (let place: Span | undefined = span; place; place = place.expansion?.callSite) {
    let innermost: LintScope | null = null;
    for (const scope of scopes) {
      if (!encloses(scope.span, place)) continue;
      // What surrounds a macro's definition does not govern its expansions.
      if (scope.span.expansion !== place.expansion) continue;
      if (scope.level === 'forbid') return scope;
      if (!innermost || width(scope.span) <= width(innermost.span)) innermost = scope;
    }
    found ??= innermost;
  }
  return found;
}

class ReportList implements Sink {
  readonly reports: Reported[] = [];
  errorCount = 0;
  private warningCount = 0;
  private isMuted = false;
  private declining: Unsupported | null = null;
  private readonly seen = new Set<string>();
  private readonly scopes: LintScope[] = [];
  private readonly forbidding: LintScope[] = [];

  declineErrors(reason: Unsupported | null): void {
    this.declining = reason;
  }

  error(report: Report): void {
    if (this.declining) throw this.declining;
    // Repeats count too: a phase compares counts to learn whether it has failed.
    this.errorCount++;
    const isNew = this.add({ ...report, severity: 'error' });
    if (isNew && this.reports.length - this.warningCount === MOST_REPORTS_OF_A_SEVERITY) throw new Interruption();
  }

  lint(name: string, report: Report, defaultLevel: LintLevel = 'warn'): void {
    const { span } = report;
    if (span.file.isLibrary || span.expansion?.kind === 'derive') return;
    const scope = this.scopeOf(name, span);
    let level = scope?.level ?? defaultLevel;
    let note = scope ? null : `\`#[${level}(${name})]\` on by default`;
    const isOurs = name === UNCHECKED_LINTS;
    const blanket = level === 'warn' && !isOurs ? this.scopeOf('warnings', span) : null;
    if (blanket && blanket.level !== 'warn') {
      level = blanket.level;
      note = `\`#[${level}(${name})]\` implied by \`#[${level}(warnings)]\``;
    }
    if (level === 'allow') return;
    const isFirst = !isOurs && !this.reports.some((earlier) => earlier.code === name);
    const notes = [...(report.notes ?? []), ...(note && isFirst ? [note] : [])];
    const lint = { ...report, code: report.code ?? name, notes };
    if (level !== 'warn') this.error(lint);
    else if (this.warningCount < MOST_REPORTS_OF_A_SEVERITY && this.add({ ...lint, severity: 'warning' }))
      this.warningCount++;
  }

  allows(name: string, span: Span): boolean {
    return this.scopeOf(name, span)?.level === 'allow';
  }

  private scopeOf(lint: string, span: Span): LintScope | null {
    const covering = this.scopes.filter((each) => covers(each, lint));
    return governingScope(covering, span);
  }

  addLintScope(scope: LintScope): void {
    if (scope.level === 'forbid') for (const inner of this.scopes) this.checkOverruling(scope, inner);
    for (const other of this.forbidding) {
      this.checkOverruling(other, scope);
    }
    this.scopes.push(scope);
    if (scope.level === 'forbid') this.forbidding.push(scope);
  }

  private checkOverruling(outer: LintScope, inner: LintScope): void {
    if (outer.level !== 'forbid' || inner.level === 'forbid' || inner.level === 'deny' || !inner.attribute) return;
    if (
      !encloses(outer.span, inner.span) ||
      !covers(inner, outer.name) ||
      GROUPS.has(outer.name) ||
      inner.attribute.lo < (outer.attribute?.lo ?? 0)
    )
      return;
    const message = `${inner.level}(${inner.name}) incompatible with previous forbid`;
    this.error({ code: 'E0453', message, span: inner.attribute, label: 'overruled by previous forbid' });
  }

  mute(): void {
    this.isMuted = true;
  }

  private add(reported: Reported): boolean {
    if (this.isMuted) return false;
    let key = `${reported.code} ${reported.message}`;
    for (let place: Span | undefined = reported.span; place; place = place.expansion?.callSite) {
      key += ` ${place.file.name}:${place.lo}:${place.hi}`;
      if (!place.file.isLibrary) break;
    }
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    this.reports.push(reported);
    return true;
  }
}

export function createSink(): Sink {
  return new ReportList();
}
