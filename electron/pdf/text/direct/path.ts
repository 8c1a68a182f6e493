import type { Bars } from '../bars';
import type { Matrix } from './matrix';
import type { Operations } from './operations';

/** The bounds of the straight parts of the path that is being built (ISO 32000-2, 8.5.2), in user space. */
export class Path {
  private left = Infinity;
  private bottom = Infinity;
  private right = -Infinity;
  private top = -Infinity;

  /** The operands are a point, or a corner and a size. Others are passed over, as text does not depend on them. */
  add(operands: Operations, matrix: Matrix): void {
    const { count } = operands;
    if (count !== 2 && count !== 4) return;
    const x = operands.number(0);
    const y = operands.number(1);
    this.reach(x, y, matrix);
    if (count === 4) this.reach(x + operands.number(2), y + operands.number(3), matrix);
  }

  /** `bars` are given when the path leaves a visible trace. */
  end(bars?: Bars): void {
    if (this.left <= this.right) bars?.add(this.left, this.bottom, this.right, this.top);
    this.left = this.bottom = Infinity;
    this.right = this.top = -Infinity;
  }

  private reach(ownX: number, ownY: number, { a, b, c, d, x: shiftX, y: shiftY }: Matrix): void {
    const x = a * ownX + c * ownY + shiftX;
    const y = b * ownX + d * ownY + shiftY;
    this.left = Math.min(this.left, x);
    this.right = Math.max(this.right, x);
    this.bottom = Math.min(this.bottom, y);
    this.top = Math.max(this.top, y);
  }
}
