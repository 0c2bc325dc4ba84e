import { Block, type Input } from "../evaluate/stage.ts";
import { Frame } from "../expand/frame.ts";
import { type Expr, input } from "../model/expression.ts";

// Terms that differ only in their numbers, their variables and the order of their operands have one shape. All the
// terms of a shape become the rows of one block, so that evaluating and differentiating are paid for once a shape.

/** A formula whose leaves are `Operand`s. Parts with one key differ only in their operands. */
export interface Part<Operand> {
  readonly key: string;
  /** The operation, or for a leaf what it was made from. */
  readonly node: Expr;
  readonly parts: readonly Part<Operand>[];
  /** Absent for an operation, and for an exponent that belongs to the shape. */
  readonly operand?: Operand;
}

const VARYING = "v";
const NO_PARTS = [] as const;

export function leaf<Operand>(node: Expr, operand: Operand, varies: boolean): Part<Operand> {
  return { key: varies ? VARYING : "d", node, parts: NO_PARTS, operand };
}

/** These are multiplied out, which is faster than pow and defined for a negative base. */
export function isPlainExponent(value: number): boolean {
  return (Number.isInteger(value) && Math.abs(value) <= 16) || value === 0.5;
}

export function exponent<Operand>(node: Expr & { kind: "number" }): Part<Operand> {
  return { key: String(node.value), node, parts: NO_PARTS, operand: undefined };
}

export function operation<Operand>(node: Expr, parts: Part<Operand>[]): Part<Operand> {
  if (node.kind === "add" || node.kind === "multiply") {
    if (parts.length === 1) return parts[0];
    parts.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  }
  let key = node.kind === "call" ? node.name : node.kind;
  for (const part of parts) key += ` ${part.key}`;
  return { key: `${key};`, node, parts, operand: undefined };
}

/** The terms of one shape. Row r adds to targets[r], and reads input k from columns[k][r]. */
export class Rows<Operand> {
  readonly targets: Operand[] = [];
  readonly columns: Operand[][];
  readonly sources: Expr[][];

  constructor(
    readonly formula: Expr,
    private readonly varies: readonly boolean[],
  ) {
    this.columns = varies.map(() => []);
    this.sources = varies.map(() => []);
  }

  /** `slots` turns a column of operands into one of slots. */
  toBlock(slots: (operands: Operand[]) => Int32Array): Block {
    const inputs = this.columns.map(
      (column, at): Input => ({ varies: this.varies[at], sources: this.sources[at], slots: slots(column) }),
    );
    return new Block(this.formula, inputs, { frame: Frame.UNIT, targets: slots(this.targets) });
  }
}

/** One formula for each shape that a model has, so that its tapes too are made once. */
export type Formulas = Map<string, Expr>;

/** Sorts terms by their shapes. */
export class Shapes<Operand> {
  private readonly byKey = new Map<string, Rows<Operand>>();

  constructor(private readonly formulas: Formulas) {}

  get all(): Rows<Operand>[] {
    return [...this.byKey.values()];
  }

  /** Adds a row, and returns the rows of its shape. */
  add(term: Part<Operand>, target: Operand): Rows<Operand> {
    const leaves: Part<Operand>[] = [];
    const key = term.key + listLeaves(term, leaves);
    let rows = this.byKey.get(key);
    if (rows === undefined) {
      const formula = this.formulas.get(key) ?? formulaOf(term, leaves);
      this.formulas.set(key, formula);
      rows = new Rows(
        formula,
        leaves.map((each) => each.key === VARYING),
      );
      this.byKey.set(key, rows);
    }
    rows.targets.push(target);
    for (let at = 0; at < leaves.length; at++) {
      rows.columns[at].push(leaves[at].operand as Operand);
      rows.sources[at].push(leaves[at].node);
    }
    return rows;
  }
}

function placeOf<Operand>(leaves: readonly Part<Operand>[], { operand, key }: Part<Operand>): number {
  let at = 0;
  while (at < leaves.length && (leaves[at].operand !== operand || leaves[at].key !== key)) at++;
  return at;
}

/** Lists the distinct leaves, and spells out which of them repeat: the slope of q·√q at 0 needs to know. */
function listLeaves<Operand>(part: Part<Operand>, leaves: Part<Operand>[]): string {
  if (part.operand !== undefined) {
    const at = placeOf(leaves, part);
    if (at < leaves.length) return `=${at}`;
    leaves.push(part);
    return ".";
  }
  let repeats = "";
  for (const each of part.parts) repeats += listLeaves(each, leaves);
  return repeats;
}

function formulaOf<Operand>(part: Part<Operand>, leaves: readonly Part<Operand>[]): Expr {
  if (part.operand !== undefined) return input(placeOf(leaves, part));
  return { ...part.node, args: part.parts.map((each) => formulaOf(each, leaves)) };
}
