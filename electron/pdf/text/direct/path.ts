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
    if (operands.count !== 2 && operands.count !== 4) return;
    const [x = 0, y = 0, width = 0, height = 0] = operands.numbers();
    this.reach(x, y, matrix);
    if (width || height) this.reach(x + width, y + height, matrix);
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
