import type { Expr } from "../model/expression.ts";
import type { Model, ModelSet } from "../model/model.ts";
import { Latex } from "./latex.ts";
import { latexNames, symbolOf } from "./latex-names.ts";
import { type Doc, flat, GAP } from "./layout.ts";
import { Grip, held } from "./notation.ts";
import { moveLines, moveText } from "./order.ts";
import type { Equation, Explanation, Pair } from "./pairs.ts";
import { conventionNotes, originOf, senseOf, writerOf } from "./phrasing.ts";
import type { Writer } from "./writer.ts";

/** An explanation in LaTeX's mathematics, before its lines are broken. */
export interface Typeset {
  /** The order of play: a sentence of plain text for each move, with its objective and then its constraints. */
  readonly moves: readonly { text: string; formulas: readonly Doc[] }[];
  /** Each variable with its bounds, beside its condition. `domain` is empty for a single variable. */
  readonly pairs: readonly { variable: Doc; condition?: Doc; domain: Doc; origin: string }[];
  /** The terms of the variational inequality, each with its sign, and the last with the ≥ 0. */
  readonly inequality: readonly Doc[];
  readonly prices: readonly Doc[];
  readonly definitions: readonly Doc[];
  /** `i \in Plants`, for the letters whose sets the formulas do not name. */
  readonly ranges: readonly string[];
  /** Sentences, with mathematics between dollar signs. */
  readonly notes: readonly string[];
}

function domainOf(writer: Writer, { family }: Pair | Equation): Doc {
  if (family.indices.length + family.guards.length === 0) return "";
  const lead = family.indices.length > 0 ? "\\forall\\, " : "\\text{if } ";
  return [lead, writer.notation.domain(...writer.binders(family.indices, family.guards))];
}

export function withDomain(formula: Doc, domain: Doc): Doc {
  return domain === "" ? formula : [formula, GAP, "\\quad ", domain];
}

function row(plain: Latex, pair: Pair): Typeset["pairs"][number] {
  const writer = writerOf(plain, pair);
  const doc = (expr: Expr): Doc => writer.write(expr).doc;
  const { element, lower, upper, condition } = pair;
  const sense = senseOf(pair);
  const bound = lower ?? upper;
  let variable: Doc = [doc(element), " \\text{ free}"];
  if (lower && upper) variable = [doc(lower), GAP, "\\le ", doc(element), GAP, "\\le ", doc(upper)];
  else if (bound) variable = [doc(element), lower ? " \\ge " : " \\le ", doc(bound)];
  return {
    variable,
    condition: condition && [doc(condition), sense === undefined ? "" : ` ${plain.words[sense]} 0`],
    domain: domainOf(writer, pair),
    origin: originOf(pair),
  };
}

/** Σ [F(x*)] × (x − x*) */
function term(plain: Latex, starred: Latex, pair: Pair, condition: Expr): Doc {
  const writer = writerOf(starred, pair);
  const change: Doc = ["(", writerOf(plain, pair).write(pair.element).doc, " - ", writer.write(pair.element).doc, ")"];
  const body = {
    doc: [["\\Bigl[", writer.write(condition).doc, "\\Bigr]"], GAP, "\\times ", change] as Doc,
    grip: Grip.Product,
  };
  const [binders, guards] = writer.binders(pair.family.indices, pair.family.guards);
  if (binders.length > 0) return starred.series("sum", binders, guards, body).doc;
  return guards.reduce((inner, guard) => starred.choice(guard, inner), body).doc;
}

function equation(notation: Latex, line: Equation): Doc {
  const writer = writerOf(notation, line);
  const value = held(notation, writer.write(line.value), Grip.Choice);
  return withDomain([writer.write(line.element).doc, " = ", value], domainOf(writer, line));
}

export function typeset(model: Model, explanation: Explanation): Typeset {
  const sets = new Map<string, ModelSet>();
  const names = latexNames(model);
  const [plain, starred] = [false, true].map((hasStars) => new Latex(names, sets, hasStars));
  const pairs = explanation.pairs.map((pair) => row(plain, pair));
  const terms = explanation.pairs.flatMap((pair): Doc[] =>
    pair.condition ? [term(plain, starred, pair, pair.condition)] : [],
  );
  const inequality = terms.map((doc, at): Doc => [at > 0 ? "+ " : "", doc, at === terms.length - 1 ? " \\ge 0" : ""]);
  const prices = explanation.prices.map((line) => equation(plain, line));
  const definitions = explanation.definitions.map((line) => equation(plain, line));

  const moves = explanation.moves.map((move) => {
    const written = (line: Equation): Doc =>
      withDomain(writerOf(plain, line).write(line.value).doc, domainOf(writerOf(plain, line), line));
    const aim: Doc = [`\\text{${move.sense}} \\quad `, writerOf(plain, move.objective).write(move.objective.value).doc];
    const limits = move.constraints.map((line): Doc => ["\\text{subject to} \\quad ", written(line)]);
    return { text: moveLines(moveText(move))[0], formulas: [aim, ...limits] };
  });

  const letters = new Map<ModelSet, string[]>();
  for (const [letter, set] of sets) letters.set(set, [...(letters.get(set) ?? []), letter]);
  const ranges = [...letters].map(([set, some]) => `${some.join(", ")} \\in ${symbolOf(set.name)}`);
  const notes = [
    ...(model.constraints.length > 0 ? ["The multiplier of a constraint $c$ is $\\lambda^{c}$."] : []),
    ...(prices.length > 0 ? ["The price of a flow $f$ is $p^{f}$."] : []),
    ...(flat([...inequality, ...prices, ...definitions]).includes("\\mathbf{1}")
      ? ["A term with the factor $\\mathbf{1}_{[C]}$ counts only where $C$ holds."]
      : []),
    ...conventionNotes(explanation),
  ];
  return { moves, pairs, inequality, prices, definitions, ranges, notes };
}
