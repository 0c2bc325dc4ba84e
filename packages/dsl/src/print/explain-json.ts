import type { Expr } from "../model/expression.ts";
import { flat } from "./layout.ts";
import { type MoveText, moveText } from "./order.ts";
import type { Equation, Explanation, Pair } from "./pairs.ts";
import { originOf, writerOf } from "./phrasing.ts";
import { TEXT } from "./text.ts";

/** Every formula is model text. `for` holds the binders, and is empty for a single element. */
interface Entry {
  readonly name: string;
  readonly element: string;
  readonly for: string;
}

export interface ExplanationJson {
  readonly format: 1;
  /** For a game in stages, in the order of play. */
  readonly moves?: readonly MoveText[];
  readonly conditions: readonly (Entry & {
    readonly role: "flow" | "decision" | "market" | "multiplier" | "price" | "auxiliary";
    readonly origin: string;
    readonly lower: string | null;
    readonly upper: string | null;
    readonly condition: string | null;
  })[];
  readonly prices: readonly (Entry & { readonly formula: string })[];
  readonly definitions: readonly (Entry & { readonly formula: string })[];
}

function textIn(line: Pair | Equation, expr: Expr): string {
  return flat(writerOf(TEXT, line).write(expr).doc);
}

function entry(name: string, line: Pair | Equation): Entry {
  const domain = TEXT.domain(...writerOf(TEXT, line).binders(line.family.indices, line.family.guards));
  return { name, element: textIn(line, line.element), for: flat(domain).trim() };
}

/** Names are those of a solution's values. */
export function explanationJson({ moves, pairs, prices, definitions }: Explanation): ExplanationJson {
  return {
    format: 1,
    ...(moves.length > 0 && { moves: moves.map(moveText) }),
    conditions: pairs.map((pair) => {
      const { name, role } = pair.variable;
      const [lower, upper, condition] = [pair.lower, pair.upper, pair.condition].map((expr) =>
        expr ? textIn(pair, expr) : null,
      );
      return {
        ...entry(role === "multiplier" ? `${name}.dual` : name, pair),
        role,
        origin: originOf(pair),
        lower,
        upper,
        condition,
      };
    }),
    prices: prices.map((line) => ({ ...entry(`${line.family.name}.price`, line), formula: textIn(line, line.value) })),
    definitions: definitions.map((line) => ({ ...entry(line.family.name, line), formula: textIn(line, line.value) })),
  };
}
