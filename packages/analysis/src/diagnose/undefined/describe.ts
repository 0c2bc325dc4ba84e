import type { Expr, Span } from "@clsc/dsl";
import type { Origin } from "@clsc/dsl/inspect";
import { inputsOf, writtenAt } from "@clsc/dsl/inspect";
import { figure, sourceOf, variableName } from "../../wording.ts";

const MOST_INPUTS = 4;

export interface Description {
  readonly span: Span | undefined;
  /** Which expression, at which indices, why, and with which values. It ends without a full stop. */
  readonly text: string;
  /** Whether a variable goes into it. */
  readonly varies: boolean;
  readonly overflows: boolean;
}

export function describe({ graph, node }: Origin): Description | undefined {
  const written = writtenAt(graph, node);
  if (written === undefined) return undefined;
  const { expr, span, indices } = written;
  const operand = graph.values[graph.childrenOf(node)[0]];
  const inputs = inputsOf(graph, node, MOST_INPUTS + 1);
  const values = inputs
    .slice(0, MOST_INPUTS)
    .map(
      ({ source, value }) =>
        `${typeof source === "number" ? variableName(graph.system, source) : source} = ${figure(value)}`,
    );
  const where =
    values.length === 0 || expr.kind === "ref"
      ? ""
      : ` (${values.join(", ")}${inputs.length > MOST_INPUTS ? ", …" : ""})`;
  const isMissing = expr.args[0]?.kind === "ref" && graph.childrenOf(node)[0] === graph.variables;
  const at = indices && ` at ${indices}`;
  const fault = faultOf(expr, operand, graph.values[node], at);
  return {
    span,
    text: `${fault ?? `${sourceOf(expr)} is too large for a number${at}`}${isMissing ? " (an element that does not exist reads as 0)" : where}`,
    overflows: fault === undefined,
    varies: inputs.length > MOST_INPUTS || inputs.some(({ source }) => typeof source === "number"),
  };
}

/** Undefined for an overflow. */
function faultOf(expr: Expr, operand: number, value: number, at: string): string | undefined {
  const [text, [base, exponent]] = [sourceOf(expr), expr.args];
  // A divisor is held as a power of −1 that the modeller did not write.
  if (expr.kind === "power" && exponent.span === undefined && operand === 0)
    return `${sourceOf(base)} is 0${at}, so the division by it is undefined`;
  if (base === undefined || expr.kind === "ref") return `${text} is ${figure(value)}${at}`;
  if (Number.isFinite(value) && operand >= 0) return `${text} has an infinite slope${at}`;
  if (expr.kind === "call" && (expr.name === "log" || expr.name === "sqrt"))
    return `${text} is undefined${at}: it is the ${expr.name === "log" ? "logarithm" : "square root"} of ${figure(operand)}`;
  if (expr.kind === "power" && operand <= 0)
    return `${text} is undefined${at}: it is a ${operand === 0 ? "negative" : "fractional"} power of ${figure(operand)}`;
  return undefined;
}
