import type { Axes } from '../characters';

/** ISO 32000-2, 8.3.4. */
export interface Matrix extends Axes {
  x: number;
  y: number;
}

export const IDENTITY: Readonly<Matrix> = { a: 1, b: 0, c: 0, d: 1, x: 0, y: 0 };

export function matrixOf(elements: { number(index: number): number }): Matrix {
  return {
    a: elements.number(0),
    b: elements.number(1),
    c: elements.number(2),
    d: elements.number(3),
    x: elements.number(4),
    y: elements.number(5),
  };
}

/** First `inner`, then `outer`. */
export function times(inner: Matrix, outer: Matrix): Matrix {
  return {
    a: inner.a * outer.a + inner.b * outer.c,
    b: inner.a * outer.b + inner.b * outer.d,
    c: inner.c * outer.a + inner.d * outer.c,
    d: inner.c * outer.b + inner.d * outer.d,
    x: inner.x * outer.a + inner.y * outer.c + outer.x,
    y: inner.x * outer.b + inner.y * outer.d + outer.y,
  };
}
