import type { Label } from "../model/label.ts";
import type { Index } from "../model/model.ts";
import { Frame, placeOf } from "./frame.ts";
import type { LabelSet } from "./label-set.ts";
import { sequence } from "./rows.ts";
import { TupleIndex } from "./tuple-index.ts";

/** The elements of a declaration, numbered from 0. A whole product of sets is only counted, never listed. */
export class Domain {
  /** Of every declaration that has neither indices nor guards. */
  static readonly SCALAR = new Domain([]);

  readonly count: number;
  private readonly columns: Int32Array[] = [];

  constructor(
    readonly sets: readonly LabelSet[],
    private readonly tuples?: TupleIndex,
  ) {
    this.count = tuples?.count ?? productOfSizes(sets);
  }

  /** The distinct tuples among the rows, in order of first appearance. */
  static of(sets: readonly LabelSet[], columns: readonly Int32Array[], count: number): Domain {
    const tuples = indexFor(sets, count);
    tuples.add(columns, count);
    return new Domain(sets, tuples);
  }

  /** Whether every combination of labels is an element. */
  get isWhole(): boolean {
    return this.count === productOfSizes(this.sets);
  }

  /** Each element's position in the set of subscript `at`. */
  column(at: number): Int32Array {
    this.columns[at] ??= this.tuples?.column(at) ?? this.countOff(at);
    return this.columns[at];
  }

  frame(indices: readonly Index[]): Frame {
    if (indices.length === 0 && this.count === 1) return Frame.UNIT;
    return new Frame(this.count, (index) => this.column(placeOf(index, indices)));
  }

  /** Each row's element, or −1. Or else its slot, where the elements begin at `start` and the rest read `absent`. */
  find(columns: readonly Int32Array[], count: number, start = 0, absent = -1): Int32Array {
    const isOwn = count === this.count && columns.every((column, at) => column === this.columns[at]);
    if (isOwn) return sequence(count, start);
    const { tuples, sets } = this;
    let elements = tuples?.find(columns, count) ?? columns[0] ?? new Int32Array(count);
    const into = tuples === undefined ? new Int32Array(count) : elements;
    if (tuples !== undefined || columns.length < 2) return shifted(elements, start, absent, into);
    for (let at = 1; at < columns.length; at++) {
      const isLast = at === columns.length - 1;
      elements = descended(elements, sets[at].size, columns[at], isLast ? start : 0, isLast ? absent : -1, into);
    }
    return elements;
  }

  elementAt(labels: readonly Label[]): number {
    if (labels.length !== this.sets.length) return -1;
    if (this.tuples !== undefined) {
      return this.tuples.find(
        labels.map((label, at) => Int32Array.of(this.sets[at].position(label))),
        1,
      )[0];
    }
    let element = 0;
    for (let at = 0; at < labels.length; at++) {
      const position = this.sets[at].position(labels[at]);
      if (position < 0) return -1;
      element = element * this.sets[at].size + position;
    }
    return element;
  }

  labels(element: number): Label[] {
    return this.sets.map((set, at) => set.label(this.column(at)[element]));
  }

  private countOff(at: number): Int32Array {
    const column = new Int32Array(this.count);
    const { size } = this.sets[at];
    const run = productOfSizes(this.sets.slice(at + 1));
    const period = Math.min(size * run, this.count);
    for (let element = 0; element < period; element += run) {
      if (run === 1) column[element] = element;
      else column.fill(element / run, element, element + run);
    }
    for (let filled = period; filled < this.count; filled *= 2) column.copyWithin(filled, 0, filled);
    return column;
  }
}

function shifted(elements: Int32Array, start: number, absent: number, into: Int32Array): Int32Array {
  for (let row = 0; row < into.length; row++) into[row] = elements[row] < 0 ? absent : start + elements[row];
  return into;
}

/** Goes from places in a product of sets to places in that product and one more set. */
function descended(
  places: Int32Array,
  size: number,
  column: Int32Array,
  start: number,
  absent: number,
  into: Int32Array,
): Int32Array {
  for (let row = 0; row < into.length; row++)
    into[row] = (places[row] | column[row]) < 0 ? absent : start + places[row] * size + column[row];
  return into;
}

export function productOfSizes(sets: readonly LabelSet[]): number {
  return sets.some(({ size }) => size === 0) ? 0 : sets.reduce((product, { size }) => product * size, 1);
}

export function indexFor(sets: readonly LabelSet[], expected: number): TupleIndex {
  return new TupleIndex(
    sets.map(({ size }) => size),
    expected,
  );
}
