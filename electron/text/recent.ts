/**
 * Keeps the values used last, up to a total weight. It is a list because the tables that a Map discards keep each
 * other alive, and with them every value that passed through, until the next full garbage collection.
 */
export class Recent<Value> {
  private readonly entries: { key: number; value: Value; weight: number }[] = [];
  private weight = 0;

  constructor(private readonly capacity: number) {}

  get(key: number): Value | undefined {
    const { entries } = this;
    const index = entries.findLastIndex((entry) => entry.key === key);
    if (index < 0) return undefined;
    entries.push(...entries.splice(index, 1));
    return entries.at(-1)?.value;
  }

  add(key: number, value: Value, weight = 1): Value {
    const { entries } = this;
    this.weight += weight;
    while (this.weight > this.capacity && entries.length > 0) this.weight -= entries.shift()?.weight ?? 0;
    entries.push({ key, value, weight });
    return value;
  }
}
