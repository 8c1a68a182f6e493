import type { Rect } from '../../../../shared/geometry';
import { ASCENT, type Characters, DESCENT, emptyPlace, type Place, type Setting } from '../characters';
import { STEPS_PER_EM } from './font';
import { Layout } from './layout';
import type { Run, Runs } from './runs';
import { unusual } from './unusual';

/** In ems. A combining mark has no advance, and is drawn to the left of its origin. */
const MARK_WIDTH = 0.25;
const WIDE = /[\u0100-\uffff]/;

/** Valid until `runs` is given the next page. */
export class DirectCharacters implements Characters {
  readonly text: string;
  private readonly layout: Layout;
  /** One curly quote makes V8 keep all pieces of `text` in two bytes a letter, which are much slower to search. */
  private readonly narrow: string;

  constructor(private readonly runs: Runs) {
    this.layout = new Layout(runs);
    this.text = this.layout.text;
    this.narrow = Buffer.from(this.text, 'latin1').toString('latin1');
  }

  slice(from: number, to: number): string {
    const piece = this.text.slice(from, to);
    return WIDE.test(piece) ? piece : this.narrow.slice(from, to);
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
    const unit = Math.min(run.to - 1, run.from + index - (this.layout.offsets[nth] ?? 0));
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
    return this.layout.ordered[nth] ?? unusual('no text');
  }

  private runAt(index: number): number {
    const { offsets } = this.layout;
    let low = 0;
    for (let high = offsets.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((offsets[middle] ?? 0) <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
