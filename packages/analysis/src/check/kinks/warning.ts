import { type Diagnostic, type Expr, freeIndices, grouped, type Span } from "@clsc/dsl";
import type { Game } from "@clsc/dsl/inspect";
import { type Written, writtenAt } from "@clsc/dsl/inspect";
import { sourceOf } from "../../wording.ts";
import type { Kink } from "./find.ts";

const MOST_SHOWN = 3;

/** One warning for each place in the text, with the first of its elements as the example. */
export function kinkWarnings(game: Game, kinks: readonly Kink[], isSolved: boolean): Diagnostic[] {
  const byPlace = new Map<Span | undefined, Kink[]>();
  for (const kink of kinks) {
    const span = game.graph.layerOf(kink.node)?.expr.span;
    if (byPlace.get(span)?.push(kink) === undefined) byPlace.set(span, [kink]);
  }
  return [...byPlace.values()].slice(0, MOST_SHOWN).map(([kink, ...others]) => {
    const { expr, span, indices } = writtenAt(game.graph, kink.node) as Written;
    const whole =
      game.graph.layers.findLast((layer) => layer.expr.kind === "call" && layer.expr.span === span)?.expr ?? expr;
    const more = others.length > 0 ? `, and in ${grouped(others.length)} more` : "";
    const what = `${sourceOf(expr)}${indices && ` (at ${indices}${more})`}`;
    const player = game.players.name(kink.player);
    const message = isSolved
      ? `${player} sits on the kink of ${what}. A kink has no single slope, so the first-order conditions may mislead there, as may the prices and duals.`
      : `The problem of ${player} has a kink in ${what}. The slope jumps there, so if its best choice is on the kink, no point meets its first-order conditions.`;
    return { severity: "warning", code: "kink", span, message, fix: smoothForm(game, kink, whole) };
  });
}

function smoothForm({ players }: Game, { player, weight }: Kink, expr: Expr): string {
  const name = expr.kind === "call" ? expr.name : "";
  const operands = operandsOf(expr).map((operand) => sourceOf(operand, Infinity));
  const [a, b] = operands.map((text) => (/^[\p{L}\d_.]+(\[[^\]]*\])?$/u.test(text) ? text : `(${text})`));
  // The agent pushes a new variable against its constraints only if it wants a max small, or a min large.
  if (name === "min" ? weight > 0 : weight < 0) {
    const rounded =
      name === "abs"
        ? `sqrt(${a}^2 + 1e-6)`
        : `(${a} + ${b} ${name === "min" ? "-" : "+"} sqrt((${a} - ${b})^2 + 1e-6)) / 2`;
    const rounding = operands.length <= 2 ? `, or round the corner off with ${rounded}` : "";
    return `This kink bends the wrong way for a maximum. Solve with each branch in turn and compare the profits${rounding}.`;
  }
  const own = players.agentOf(player).indices.map((index) => index.name);
  const binders = freeIndices(expr).filter((index) => !own.includes(index.name));
  const [declared, used] = [
    binders.map((index) => `${index.name} in ${index.set.name}`),
    binders.map((index) => index.name),
  ].map((list) => (list.length > 0 ? `[${list.join(", ")}]` : ""));
  const variable = { abs: "size", min: "least" }[name as string] ?? "most";
  const constraints = (name === "abs" ? [operands[0], `-${a}`] : operands).map(
    (side, at) =>
      `constraint ${variable}_${at + 1}${declared}: ${variable}${used} ${name === "min" ? "<=" : ">="} ${side}`,
  );
  const lines = [`var ${variable}${declared}`, ...constraints].map((line) => `\n    ${line}`);
  return `The smooth way is to put a new variable, ${variable}${used}, in its place, and add to the agent:${lines.join("")}`;
}

/** min(a, b, c) is held as calls of two operands, which all have its span. */
function operandsOf(call: Expr): Expr[] {
  return call.args.flatMap((arg) => (arg.kind === "call" && arg.span === call.span ? operandsOf(arg) : [arg]));
}
