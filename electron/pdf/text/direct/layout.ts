import { STEPS_PER_EM } from './font';
import { type Run, type Runs, WORD_GAP } from './runs';

// In ems.
const SAME_ROW = 0.28;
/** A raised or lowered run belongs to the line while its baseline stays this close above the other's. */
const SAME_LINE = 0.7;
const OVERPRINT = 0.1;
/** An accent is drawn before its letter, but starts up to this far after it. */
const ACCENT_SHIFT = 0.25;

/** How many runs back an overprinted one is looked for. */
const OVERPRINT_REACH = 5;

/** Where a run starts, seen from the start of another: along that one in its steps, and above it in points. */
function along(base: Run, { x, y }: Run): number {
  return ((x - base.x) * base.a + (y - base.y) * base.b) / (base.a * base.a + base.b * base.b);
}

function above(base: Run, { x, y }: Run): number {
  return ((y - base.y) * base.a - (x - base.x) * base.b) / Math.sqrt(base.a * base.a + base.b * base.b);
}

function parallel(one: Run, other: Run): boolean {
  return one.a * other.a + one.b * other.b > Math.abs(one.a * other.b - one.b * other.a);
}

function rowReach(one: Run, other: Run): number {
  return SAME_ROW * Math.max(one.setting.size, other.setting.size);
}

/** Runs put together as text: in the order they are drawn, but each row from its start. */
export class Layout {
  readonly text: string;
  readonly ordered: Run[] = [];
  /** Where each of `ordered` starts in `text`. */
  readonly offsets: number[] = [];
  private readonly drawn: string;

  constructor(private readonly runs: Runs) {
    this.drawn = runs.text();
    this.order();
    let text = '';
    let before: Run | undefined;
    for (const run of this.ordered) {
      if (before) text += this.separator(before, run);
      this.offsets.push(text.length);
      text += this.textOf(run);
      before = run;
    }
    this.text = text.replaceAll('\u00ad\n', '-\n');
  }

  private order(): void {
    const { ordered } = this;
    let rowStart = 0;
    this.runs.all.forEach((run, index) => {
      if (this.overprints(run, index)) return;
      const last = ordered.at(-1);
      let at = ordered.length;
      if (!last || !parallel(last, run) || Math.abs(above(last, run)) > rowReach(last, run)) rowStart = at;
      for (let other; at > rowStart && (other = ordered[at - 1]) && this.precedes(run, other); at--)
        ordered[at] = other;
      ordered[at] = run;
    });
  }

  private precedes(run: Run, other: Run): boolean {
    return this.gapAfter(other, other.from, run) < -ACCENT_SHIFT * STEPS_PER_EM;
  }

  private textOf({ from, to }: Run): string {
    return this.drawn.slice(from, to);
  }

  /** Bold type and shadows are often made by drawing the same text again. */
  private overprints(run: Run, index: number): boolean {
    const { all } = this.runs;
    for (let at = Math.max(0, index - OVERPRINT_REACH); at < index; at++) {
      const other = all[at];
      if (!other || other.to - other.from !== run.to - run.from) continue;
      const reach = OVERPRINT * run.setting.size;
      const shift = (this.runs.starts[run.from] ?? 0) - (this.runs.starts[other.from] ?? 0);
      const near =
        Math.abs(run.x + shift * run.a - other.x) < reach &&
        Math.abs(run.y + shift * run.b - other.y) < reach;
      if (near && this.textOf(other) === this.textOf(run)) return true;
    }
    return false;
  }

  /** In the steps of `before`, from the start of one of its units to the first glyph of `run`. */
  private gapAfter(before: Run, unit: number, run: Run): number {
    const { starts } = this.runs;
    const scale = (run.a * before.a + run.b * before.b) / (before.a * before.a + before.b * before.b);
    return along(before, run) + scale * (starts[run.from] ?? 0) - (starts[unit] ?? 0);
  }

  private separator(before: Run, run: Run): string {
    const rise = above(before, run);
    const reach = Math.max(SAME_LINE * (rise > 0 ? before : run).setting.size, rowReach(before, run));
    if (!parallel(before, run) || Math.abs(rise) > reach) return '\n';
    const last = before.to - 1;
    if (this.drawn[last] === ' ') return '';
    const fromStart = this.gapAfter(before, last, run);
    const width = (this.runs.ends[last] ?? 0) - (this.runs.starts[last] ?? 0);
    return fromStart - width >= before.wordGap || fromStart < -WORD_GAP ? ' ' : '';
  }
}
