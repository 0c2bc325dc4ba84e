import type { Derivation } from "../derive/derive.ts";
import type { Expr } from "../model/expression.ts";
import type { Variable } from "../model/model.ts";
import { type Doc, flat, GAP, linesOf } from "./layout.ts";
import { coalitionText, moveLines, moveText } from "./order.ts";
import { type Equation, type Explanation, type Pair, pairsOf, priceOf } from "./pairs.ts";
import { captionOf, notesOn, senseOf, writerOf } from "./phrasing.ts";
import { TEXT } from "./text.ts";

const WIDTH = 116;

function wrapped(doc: Doc, indent: number, width: number): string[] {
  return linesOf(doc, width - indent).map(({ depth, text }) => " ".repeat(indent + 2 * Math.min(depth, 8)) + text);
}

function pairLines(pair: Pair, width: number): string[] {
  const { element, lower, upper, condition } = pair;
  const writer = writerOf(TEXT, pair);
  const doc = (expr: Expr): Doc => writer.write(expr).doc;
  const bounds = [lower && `>= ${flat(doc(lower))}`, upper && `<= ${flat(doc(upper))}`].filter((bound) => bound);
  const head = `${flat(doc(element))} ${bounds.join(", ") || "free"}`;
  const caption = `# ${captionOf(pair, writer)}`;
  const heading = head.length + caption.length + 3 <= width ? [`${head}   ${caption}`] : [caption, head];
  if (condition === undefined) return heading;
  const sense = senseOf(pair);
  return [...heading, ...wrapped(["⟂ ", doc(condition), sense === undefined ? "" : ` ${sense} 0`], 2, width)];
}

function equationLines(equation: Equation, width: number): string[] {
  const { family, element, value } = equation;
  const writer = writerOf(TEXT, equation);
  const [binders, guards] = writer.binders(family.indices, family.guards);
  const domain: Doc[] = family.guards.length === 0 ? [] : [GAP, "for ", TEXT.domain(binders, guards)];
  return wrapped([writer.write(element).doc, " = ", writer.write(value).doc, ...domain], 0, width);
}

/** What `clsc explain` prints. */
export function explanationText(explanation: Explanation, width = WIDTH): string {
  if (explanation.pairs.length + explanation.moves.length === 0) return "The model has no variables.\n";
  const section = (title: string, blocks: readonly string[][], between: string): string[] =>
    blocks.length === 0
      ? []
      : [`${title}\n\n${blocks.map((lines) => lines.map((line) => `  ${line}`).join("\n")).join(between)}`];
  const equations = (some: readonly Equation[]): string[][] => some.map((each) => equationLines(each, width - 2));
  const pairs = explanation.pairs.map((pair) => pairLines(pair, width - 2));
  const moves = explanation.moves.map((move) => {
    const [heading, ...lines] = moveLines(moveText(move));
    return [
      heading,
      ...lines.flatMap((line) =>
        wrapped(
          line.split(/ (?=[-+] )/).flatMap((part, at) => (at > 0 ? [GAP, part] : part)),
          2,
          width - 2,
        ),
      ),
    ];
  });
  const sections = [
    ...section("Order of play", moves, "\n\n"),
    ...section(
      "Coalitions",
      explanation.coalitions.map((each) => [coalitionText(each)]),
      "\n",
    ),
    ...section("Conditions", pairs, "\n\n"),
    ...section(
      `Prices of flows, from the ${moves.length > 0 ? "later end" : "seller"}'s condition`,
      equations(explanation.prices),
      "\n",
    ),
    ...section("Where", equations(explanation.definitions), "\n"),
    notesOn(explanation).join("\n"),
  ];
  return `${sections.join("\n\n")}\n`;
}

/** A variable beside its condition, and a flow's price, as a few lines of text. */
export function printCondition(variable: Variable, derivation: Derivation, width = 80): string {
  return [
    ...pairsOf(variable, derivation).flatMap((pair) => pairLines(pair, width)),
    ...priceOf(variable, derivation).flatMap((price) => equationLines(price, width)),
  ].join("\n");
}
