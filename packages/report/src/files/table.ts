/** Undefined is an empty cell. */
export type Cell = string | number | undefined;

export function cellText(cell: string | number): string {
  return cell === Infinity ? "inf" : cell === -Infinity ? "-inf" : String(cell);
}

/** Rows are made as they are written, so that a large result is never held twice. */
export interface Table {
  readonly name: string;
  readonly description?: string;
  readonly header: readonly string[];
  readonly size: number;
  rows(): Iterable<readonly Cell[]>;
}

/** Where a result came from and how it fared, as names and values. A name may repeat. */
export type Facts = readonly (readonly [name: string, value: string | number])[];

export function* batchesOf<Item>(items: Iterable<Item>, size: number): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Readers tell columns apart by name, often whatever the case. A later one gives way: `value`, `value_2`. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let free = name;
    for (let copy = 2; taken.has(free.toLowerCase()); copy++) free = `${name}_${copy}`;
    taken.add(free.toLowerCase());
    return free;
  });
}
