import { excerptOf } from "../diagnostics/source.ts";
import { conjuncts, type Expr, indexed } from "../model/expression.ts";
import { FUNCTIONS } from "../model/functions.ts";
import { presence, settled } from "../model/guards.ts";
import type { Family, KinkPart } from "../model/model.ts";
import { nodesOf } from "../model/traverse.ts";
import { flat } from "./layout.ts";
import type { Notation } from "./notation.ts";
import { FORESIGHT } from "./order.ts";
import type { Equation, Explanation, Pair } from "./pairs.ts";
import { elementText, TEXT } from "./text.ts";
import { Writer } from "./writer.ts";

function formulasOf(line: Pair | Equation): Expr[] {
  const formulas = "value" in line ? [line.value] : [line.condition, line.lower, line.upper];
  return [line.element, ...formulas.filter((formula) => formula !== undefined)];
}

export function writerOf(notation: Notation, line: Pair | Equation): Writer {
  return new Writer(notation).within(line.family.indices, formulasOf(line));
}

/** How the condition stands to 0. With two bounds it may stand either way. */
export function senseOf({ lower, upper }: Pair): ">=" | "<=" | "==" | undefined {
  return lower === undefined ? (upper === undefined ? "==" : "<=") : upper === undefined ? ">=" : undefined;
}

const KINK_PARTS: Readonly<Record<KinkPart["part"], string>> = {
  weight: "weight at the kink",
  share: "weight at the kink",
  excess: "excess over the kink",
  level: "value",
  force: "force that holds the point on the edge",
  latch: "-1 if the best choice is found to lie on the edge",
};

/** Whose variable this is, in words and model text. */
export function originOf(pair: Pair): string {
  const { variable, family, condition } = pair;
  const writer = writerOf(TEXT, pair);
  const named = (owner: Family, subscripts: readonly Expr[] = owner.indices.map(indexed)): string =>
    elementText(
      owner,
      subscripts.map((subscript) => writer.write(subscript).doc),
    );
  if (variable.trade !== undefined) {
    const { seller, buyer } = variable.trade;
    return `flow from ${named(seller.agent, seller.subscripts)} to ${named(buyer.agent, buyer.subscripts)}`;
  }
  if (variable.kink !== undefined) {
    return `${KINK_PARTS[variable.kink.part]} of ${excerptOf(variable.span)}`;
  }
  if (variable.role === "multiplier") return variable.agent ? "multiplier" : "multiplier of a shared constraint";
  if (variable.agent !== undefined) return `decision of ${named(variable.agent)}`;
  return condition === undefined ? "fixed by its bounds" : `determined by ${named(family)}`;
}

/** The origin, and the elements if they are not simply all. */
export function captionOf(pair: Pair, writer: Writer): string {
  const { indices, guards } = pair.family;
  if (guards.length === 0 || (indices.length === 0 && pair.variable.kink)) return originOf(pair);
  return `${originOf(pair)}, for ${flat(TEXT.domain(...writer.binders(indices, guards)))}`;
}

/** Whether the formula may read a variable or a let where it has no element, though the `known` tests hold. */
function readsAbsent(expr: Expr, known: readonly Expr[]): boolean {
  const [first, ...rest] = expr.args;
  if (expr.kind === "ref")
    return expr.target.kind !== "parameter" && settled(presence(expr.target, expr.args), known)?.length !== 0;
  if (expr.kind === "sum" || expr.kind === "prod") return readsAbsent(first, [...known, ...rest]);
  if (expr.kind === "if") return readsAbsent(rest[0], [...known, ...conjuncts(first)]) || readsAbsent(rest[1], known);
  return expr.args.some((arg) => readsAbsent(arg, known));
}

const WEIGHTS =
  "The weight at a kink is 0 or 1 to either side of it. On the kink it blends the slopes that meet there.";

/** What a reader must know of the formulas: the compiler's own functions, and the value of what is absent. */
export function conventionNotes({ moves, pairs, prices, definitions }: Explanation): string[] {
  const lines = [...pairs, ...prices, ...definitions];
  const nodes = [...nodesOf(lines.flatMap(formulasOf))];
  const hasAbsent = lines.some((line) => formulasOf(line).some((formula) => readsAbsent(formula, line.family.guards)));
  const calls = (name: string): boolean => nodes.some((node) => node.kind === "call" && node.name === name);
  return [
    ...(moves.length > 0 ? [FORESIGHT] : []),
    ...(hasAbsent ? ["A quantity is 0 at subscripts for which it is not defined."] : []),
    ...(pairs.some(({ variable }) => variable.kink) ? [WEIGHTS] : []),
    ...Object.entries(FUNCTIONS).flatMap(([name, { note }]) => (note !== undefined && calls(name) ? note : [])),
  ];
}

export const BETWEEN_BOUNDS =
  "A condition is at least 0 at its variable's lower bound, at most 0 at the upper, and 0 between.";

export function notesOn(explanation: Explanation): string[] {
  const hasBox = explanation.pairs.some((pair) => pair.condition !== undefined && senseOf(pair) === undefined);
  return [
    "x ⟂ F: the condition F is 0 unless the variable x is at a bound.",
    ...(hasBox ? [BETWEEN_BOUNDS] : []),
    ...conventionNotes(explanation),
  ];
}
