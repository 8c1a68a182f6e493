import type { Axes } from '../characters';

/** ISO 32000-2, 8.3.4. */
export interface Matrix extends Axes {
  x: number;
  y: number;
}

export function matrixOf(element: (index: number) => number): Matrix {
  return { a: element(0), b: element(1), c: element(2), d: element(3), x: element(4), y: element(5) };
}

export const IDENTITY: Matrix = { a: 1, b: 0, c: 0, d: 1, x: 0, y: 0 };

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

/** With its origin at one of its own points. */
export function moved({ a, b, c, d, x, y }: Matrix, along: number, up: number): Matrix {
  return { a, b, c, d, x: x + along * a + up * c, y: y + along * b + up * d };
}
