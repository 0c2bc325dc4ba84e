import { error, Refusal } from "../diagnostics/diagnostic.ts";
import { COMPARISONS } from "../model/comparisons.ts";
import type { Label } from "../model/label.ts";
import type { RowCondition, RowValue } from "../model/row-filter.ts";
import type { FilterCell, RowTest } from "./table.ts";
import { tidied } from "./tidy-label.ts";

/** What a filter's names, formulas and sets stand for. */
export interface Bindings {
  readonly columns: readonly (number | undefined)[];
  value(formula: number): number;
  members(set: number): readonly (readonly Label[])[];
}

type CellOf = (name: number) => FilterCell;

interface Operand {
  read(cellOf: CellOf): FilterCell;
  /** The names in it that are columns. */
  readonly names: readonly number[];
}

/** The logic has three values, so that a cell which cannot be compared matters only if the rest would choose its row. */
export function rowTest(condition: RowCondition, bindings: Bindings): RowTest {
  if (condition.kind === "compare") return comparison(condition, bindings);
  if (condition.kind === "member") {
    const items = condition.items.map((item) => operandOf(item, bindings));
    const keyOf = (labels: readonly Label[]): Label => (labels.length === 1 ? labels[0] : JSON.stringify(labels));
    const members = new Set(bindings.members(condition.set).map((labels) => keyOf(labels.map(tidied))));
    if (items.length === 1) {
      return (cellOf) => {
        const { label, shown } = items[0].read(cellOf);
        return members.has(label) || (shown !== undefined && members.has(shown));
      };
    }
    return (cellOf) => members.has(keyOf(items.map((item) => item.read(cellOf).label)));
  }
  const tests = condition.args.map((arg) => rowTest(arg, bindings));
  if (condition.kind === "not") {
    return (cellOf) => {
      const verdict = tests[0](cellOf);
      return typeof verdict === "number" ? verdict : !verdict;
    };
  }
  const decisive = condition.kind === "or";
  return (cellOf) => {
    let undecided: number | undefined;
    for (const test of tests) {
      const verdict = test(cellOf);
      if (verdict === decisive) return decisive;
      if (typeof verdict === "number") undecided ??= verdict;
    }
    return undecided ?? !decisive;
  };
}

/** The texts that a row must hold to be chosen. */
export function requiredTexts(condition: RowCondition): string[] {
  if (condition.kind === "and") return condition.args.flatMap(requiredTexts);
  if (condition.kind !== "compare" || condition.operator !== "==") return [];
  const [, right] = condition.sides;
  const label = right.kind === "text" ? tidied(right.label) : undefined;
  return typeof label === "string" ? [label] : [];
}

function comparison({ operator, sides, span }: RowCondition & { kind: "compare" }, bindings: Bindings): RowTest {
  const [left, right] = sides.map((side) => operandOf(side, bindings));
  const [first, second] = sides.map((side) => (side.kind === "name" ? bindings.columns[side.name] : undefined));
  if (first !== undefined && first === second) {
    const fix = "A column hides a parameter of its name, so give the parameter another.";
    throw new Refusal([
      error("data-file", span, "Both sides of this comparison are the same column of the file.", fix),
    ]);
  }
  const holds = COMPARISONS[operator];
  const isEquality = operator === "==" || operator === "!=";
  const text = sides[1].kind === "text" ? tidied(sides[1].label) : undefined;
  if (text !== undefined && isEquality) {
    return (cellOf) => {
      const { label, shown } = left.read(cellOf);
      return holds(shown === text ? shown : label, text);
    };
  }
  const names = [...left.names, ...right.names];
  const isNoNumber = ({ value, isMissing }: FilterCell): boolean => Number.isNaN(value) && !isMissing;
  return (cellOf) => {
    const [a, b] = [left.read(cellOf), right.read(cellOf)];
    if (!Number.isNaN(a.value) && !Number.isNaN(b.value)) return holds(a.value, b.value);
    if (isEquality) {
      // 1,250 may be 1250, but a word is surely not.
      const ambiguous = names.find(
        (name) => isNoNumber(cellOf(name)) && /^-?\d+[.,]\d{3}$/.test(`${cellOf(name).label}`),
      );
      return (second === undefined ? ambiguous : undefined) ?? holds(a.label, b.label);
    }
    if (a.isMissing || b.isMissing) return false;
    if (text !== undefined || (second !== undefined && isNoNumber(a) && isNoNumber(b)))
      return holds(`${a.label}`, `${b.label}`);
    return names.find((name) => isNoNumber(cellOf(name))) ?? false;
  };
}

function operandOf(value: RowValue, bindings: Bindings): Operand {
  const numeric = (number: number): FilterCell => ({ label: number, value: number, isMissing: false });
  const constant = (cell: FilterCell): Operand => ({ read: () => cell, names: [] });
  if (value.kind === "text") {
    const label = tidied(value.label);
    return constant(typeof label === "number" ? numeric(label) : { label, value: Number.NaN, isMissing: false });
  }
  if (value.kind === "apply") {
    const { operate } = value;
    const [a, b = a] = value.args.map((arg) => operandOf(arg, bindings));
    return {
      read: (cellOf) => numeric(operate(a.read(cellOf).value, b.read(cellOf).value)),
      names: [...a.names, ...b.names],
    };
  }
  if (value.kind === "name" && bindings.columns[value.name] !== undefined) {
    const { name } = value;
    return { read: (cellOf) => cellOf(name), names: [name] };
  }
  return constant(numeric(bindings.value(value.formula as number)));
}
