import type { Condition, System, Variable } from "@clsc/dsl";

// A requirement is a row of F whose sign is the same at every equilibrium: a constraint, or a written condition
// whose variable lacks a bound.

export function requirementsOf({ unknowns, lower, upper }: System): number[] {
  return unknowns.runs.flatMap(({ variable: { role }, offset, domain }) => {
    const count = role === "multiplier" || role === "market" ? domain.count : 0;
    return Array.from({ length: count }, (_, element) => offset + element).filter(
      (row) => lower[row] === -Infinity || upper[row] === Infinity,
    );
  });
}

/** The part of a row's value that its requirement does not allow. */
export function violationOf({ lower, upper }: System, row: number, value: number): number {
  return (value < 0 && upper[row] < Infinity) || (value > 0 && lower[row] > -Infinity) ? 0 : value;
}

/** A flag for each row of the Jacobian that is not the same at every point, or that reads such an auxiliary. */
export function curvedRows({ pattern, unknowns }: System, auxiliaryOrder: Int32Array): Uint8Array {
  const { rowStart, columns, lineOf, placements } = pattern;
  const curved = new Uint8Array(rowStart.length - 1);
  for (const { block } of placements) {
    if (!block.isLinear) for (const target of block.site.targets) curved[lineOf[target]] = 1;
  }
  const inherit = (row: number): void => {
    for (let p = rowStart[row]; p < rowStart[row + 1]; p++)
      if (columns[p] >= unknowns.count) curved[row] |= curved[columns[p]];
  };
  for (const row of auxiliaryOrder) inherit(row);
  for (let row = 0; row < unknowns.count; row++) inherit(row);
  return curved;
}

export interface Source {
  /** A written condition, or else the variable that the row was derived for. */
  readonly owner: Condition | Variable;
  readonly element: number;
}

/** Gives the declaration and the element behind each row. */
export function sourcesOf({ pairs, unknowns }: System): (row: number) => Source {
  const [owners, elements] = [new Int32Array(unknowns.count), new Int32Array(unknowns.count)];
  for (const [at, { places }] of pairs.entries()) {
    for (let element = 0; element < places.length; element++) {
      owners[places[element]] = at;
      elements[places[element]] = element;
    }
  }
  return (row) => ({ owner: pairs[owners[row]].owner, element: elements[row] });
}
