// One body under check, with the tables that every part of the checker shares.
import type { Report } from '../diagnostics/report.ts';
import { Initialization } from '../mir/dataflow/initialization.ts';
import { MovePaths } from '../mir/dataflow/move-paths.ts';
import type { Body, LocalId, Place } from '../mir/mir.ts';
import { paramEnv } from '../types/items/index.ts';
import type { Capture, Variable } from '../types/thir.ts';
import type { ParamEnv } from '../types/ty.ts';
import { Accesses } from './flow/accesses.ts';
import { Points } from './flow/points.ts';

/** What is found in a function and in its closures. */
export interface Findings {
  errors: Report[];
  /** The variables that need their `mut`. */
  mutated: Set<Variable>;
  checked: Subject[];
}

/** A closure's field, within a place. `length` counts the projections up to the captured value itself. */
export interface Upvar {
  capture: Capture;
  length: number;
}

export class Subject {
  readonly body: Body;
  readonly env: ParamEnv;
  readonly findings: Findings;
  readonly points: Points;
  readonly accesses: Accesses;
  readonly paths: MovePaths;
  readonly initialization: Initialization;

  constructor(body: Body, findings: Findings) {
    this.body = body;
    this.env = paramEnv(body.owner);
    this.findings = findings;
    this.points = new Points(body);
    this.accesses = new Accesses(body);
    this.paths = new MovePaths(body, (local) => this.needsTracking(local));
    this.initialization = new Initialization(body, this.paths);
  }

  error(report: Report): void {
    this.findings.errors.push(report);
  }

  isArgument(local: LocalId): boolean {
    return local >= 1 && local <= this.body.argCount;
  }

  upvarIn(place: Place): Upvar | null {
    const { closure } = this.body;
    if (!closure || place.local !== 1) return null;
    const start = closure.def.kind === 'FnOnce' ? 0 : 1;
    const step = place.projections.at(start);
    if (step?.kind !== 'field') return null;
    const capture = closure.captures[step.index];
    return { capture, length: Math.min(place.projections.length, start + (capture.mode === 'value' ? 1 : 2)) };
  }

  /** A local that gets one value and keeps it is initialised wherever it can be named. Most are like that. */
  private needsTracking(local: LocalId): boolean {
    const { variable, role } = this.body.locals[local];
    if (role?.kind === 'declaredEmpty') return true;
    let values = this.isArgument(local) ? 1 : 0;
    let isMoved = false;
    let isLongLived = variable !== null || values > 0;
    for (const { action, place } of this.accesses.of(local)) {
      if (action === 'move') isMoved = true;
      else if (action === 'assign') values += Number(place.projections.length === 0);
      else isLongLived = true;
    }
    return (isMoved && isLongLived) || (variable !== null && values > 1);
  }
}
