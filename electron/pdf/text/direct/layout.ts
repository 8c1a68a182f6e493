import type { Rect } from '../../../../shared/geometry';
import { type Characters, emptyPlace, type Place, type Setting } from '../characters';
import { STEPS_PER_EM } from './font';
import { type Run, type Runs, WORD_GAP } from './runs';
import { unusual } from './unusual';

// In ems.
const ASCENT = 0.8;
const DESCENT = 0.22;
const SAME_ROW = 0.28;
/** A raised or lowered run belongs to the line while its baseline stays this close above the other's. */
const SAME_LINE = 0.7;
const OVERPRINT = 0.1;
/** A combining mark has no advance, and is drawn to the left of its origin. */
const MARK_WIDTH = 0.25;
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

/** The characters of a page as its runs make them: in the order drawn, but each row from its start. */
export class LaidOut implements Characters {
  readonly text: string;
  private readonly drawn: string;
  private readonly ordered: Run[] = [];
  /** Where each of `ordered` starts in `text`. */
  private readonly offsets: number[] = [];

  constructor(private readonly runs: Runs) {
    this.drawn = runs.text();
    let text = '';
    let before: Run | undefined;
    for (const run of this.inRows()) {
      if (before) text += this.separator(before, run);
      this.ordered.push(run);
      this.offsets.push(text.length);
      text += this.textOf(run);
      before = run;
    }
    this.text = text.replaceAll('\u00ad\n', '-\n');
  }

  slice(from: number, to: number): string {
    return this.text.slice(from, to);
  }

  box(index: number): Rect {
    const place = emptyPlace();
    const { size } = this.locate(index, place);
    const { x1, y1, x2, y2 } = place;
    const { a, b } = this.run(this.runAt(index));
    const upright = size / Math.sqrt(a * a + b * b);
    const xs = [-ASCENT * b * upright, DESCENT * b * upright];
    const ys = [ASCENT * a * upright, -DESCENT * a * upright];
    return [
      Math.min(x1, x2) + Math.min(...xs),
      Math.min(y1, y2) + Math.min(...ys),
      Math.max(x1, x2) + Math.max(...xs),
      Math.max(y1, y2) + Math.max(...ys),
    ];
  }

  locate(index: number, place: Place): Setting {
    const nth = this.runAt(index);
    const run = this.run(nth);
    const unit = Math.min(run.to - 1, run.from + index - (this.offsets[nth] ?? 0));
    const end = this.runs.ends[unit] ?? 0;
    const origin = this.runs.starts[unit] ?? 0;
    const start = origin === end ? end - MARK_WIDTH * STEPS_PER_EM : origin;
    place.x = place.x1 = run.x + start * run.a;
    place.y = place.y1 = run.y + start * run.b;
    place.x2 = run.x + end * run.a;
    place.y2 = run.y + end * run.b;
    return run.setting;
  }

  private run(nth: number): Run {
    return this.ordered[nth] ?? unusual('no text');
  }

  private runAt(index: number): number {
    const { offsets } = this;
    let low = 0;
    for (let high = offsets.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((offsets[middle] ?? 0) <= index) low = middle;
      else high = middle - 1;
    }
    return low;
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

  private inRows(): Run[] {
    const ordered: Run[] = [];
    let rowStart = 0;
    this.runs.all.forEach((run, index) => {
      if (this.overprints(run, index)) return;
      const last = ordered.at(-1);
      let at = ordered.length;
      if (
        !last ||
        !parallel(last, run) ||
        Math.abs(above(last, run)) > SAME_ROW * Math.max(last.setting.size, run.setting.size)
      )
        rowStart = at;
      for (
        let other;
        at > rowStart &&
        (other = ordered[at - 1]) &&
        this.gapAfter(other, other.from, run) < -ACCENT_SHIFT * STEPS_PER_EM;
        at--
      )
        ordered[at] = other;
      ordered[at] = run;
    });
    return ordered;
  }

  /** In the steps of `before`, from the start of one of its units to the first glyph of `run`. */
  private gapAfter(before: Run, unit: number, run: Run): number {
    const { starts } = this.runs;
    const scale = (run.a * before.a + run.b * before.b) / (before.a * before.a + before.b * before.b);
    return along(before, run) + scale * (starts[run.from] ?? 0) - (starts[unit] ?? 0);
  }

  private separator(before: Run, run: Run): string {
    const rise = above(before, run);
    const reach = Math.max(
      SAME_LINE * (rise > 0 ? before : run).setting.size,
      SAME_ROW * Math.max(before.setting.size, run.setting.size),
    );
    if (!parallel(before, run) || Math.abs(rise) > reach) return '\n';
    const last = before.to - 1;
    if (this.drawn[last] === ' ') return '';
    const fromStart = this.gapAfter(before, last, run);
    const width = (this.runs.ends[last] ?? 0) - (this.runs.starts[last] ?? 0);
    return fromStart - width >= WORD_GAP || fromStart < -WORD_GAP ? ' ' : '';
  }
}
