/**
 * `{ ...base, ...more }`, for long lists. V8 gives each object that is spread and then added to a shape of its own,
 * which makes every later read of it slow.
 */
export function extended<Base extends object, More extends object>(base: Base, more: More): Base & More {
  return Object.assign({}, base, more);
}
