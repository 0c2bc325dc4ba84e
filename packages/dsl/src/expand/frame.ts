import type { Index } from "../model/model.ts";
import { gather } from "./rows.ts";

/** Rows that each give every index in scope a position in its set. A column is made when it is first asked for. */
export class Frame {
  /** One row, with no index in scope. */
  static readonly UNIT: Frame = new Frame(1, (index) => [][placeOf(index, [])]);

  private readonly columns = new Map<Index, Int32Array>();

  constructor(
    readonly count: number,
    private readonly make: (index: Index) => Int32Array,
  ) {}

  static of(count: number, indices: readonly Index[], columns: readonly Int32Array[]): Frame {
    if (indices.length === 0 && count === 1) return Frame.UNIT;
    return new Frame(count, (index) => columns[placeOf(index, indices)]);
  }

  column(index: Index): Int32Array {
    const column = this.columns.get(index) ?? this.make(index);
    this.columns.set(index, column);
    return column;
  }

  /** The given rows, which may repeat, with further indices in scope. */
  select(rows: Int32Array, more: ReadonlyMap<Index, Int32Array> = new Map()): Frame {
    return new Frame(rows.length, (index) => more.get(index) ?? gather(this.column(index), rows));
  }
}

export function placeOf(index: Index, indices: readonly Index[]): number {
  const at = indices.indexOf(index);
  if (at < 0) throw new Error(`the index '${index.name}' is not in scope`);
  return at;
}

/** A frame made from another: its row r comes from that one's row rows[r]. */
export interface Derived {
  readonly frame: Frame;
  readonly rows: Int32Array;
}
