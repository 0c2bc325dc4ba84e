import type { System } from "../compile/system.ts";
import { slackOf } from "../derive/derive.ts";
import { partial } from "../derive/partial.ts";
import { isLongSum, readersIn } from "../derive/readers.ts";
import { piecesOf } from "../model/choice.ts";
import { type Expr, type ExprOf, input } from "../model/expression.ts";
import { FUNCTIONS } from "../model/functions.ts";
import { keyOf } from "../model/key.ts";
import { type Agent, type Extreme, Level, type Model, type Quantity, type Variable } from "../model/model.ts";
import { ANY, NONE, plus, type Range, rangeIn, signsOf, spanning, times } from "../model/range.ts";
import { memoize } from "../model/traverse.ts";
import { lossOf } from "./players.ts";
import { Premises } from "./premises.ts";
import { rangeOf } from "./ranges.ts";

const CONVEX: Range = [0, Infinity];

/** What holds of every element of an expression, wherever the agent's variables are within their bounds. */
interface Shape {
  readonly range: Range;
  /** The signs of its second derivative along any line. */
  readonly bend: Range;
  /** The one part through which it moves, and its slope by that. Absent if it does not move. */
  readonly through?: { readonly key: string; readonly slope: Range };
}

/**
 * Proves from the formulas and the ranges of the data that each element of an agent maximises a concave profit
 * over a convex set, given everyone else's part of x. It costs next to nothing at any size. False proves nothing.
 * Agents that are tried at one point may share `sums`, the ranges there of the long sums that they read.
 */
export function isPlainlyConcave(
  system: System,
  agent: Agent,
  x: Float64Array,
  sums = new Map<Expr, Range>(),
): boolean {
  const proofs = proofsOf(system);
  const earlier = proofs.get(agent);
  if (earlier?.holdFor(new Shapes(system, agent, x, sums).measure)) return true;
  return [...(earlier ? [new Premises(earlier)] : []), new Premises<Source>()].some((premises) => {
    const isProved = isConcave(system, agent, new Shapes(system, agent, x, sums, false, premises));
    if (isProved) proofs.set(agent, premises);
    return isProved;
  });
}

/** What a proof reads the range of: a variable, data, or a long sum. */
type Source = Quantity | ExprOf<"add">;

/** A model is often solved again and again, and the last proof seldom depends on what has changed. */
const proofsOf = memoize((_: System) => new Map<Agent, Premises<Source>>());

/** The same proof for each piece between the kinks and jumps, where those lie on planes. */
export function isConcaveInPieces(system: System, agent: Agent, x: Float64Array): boolean {
  return isConcave(system, agent, new Shapes(system, agent, x, new Map(), true));
}

function isConcave(system: System, agent: Agent, { of }: Shapes): boolean {
  if (agent.isAllied || agent.allies) return false;
  return (
    of(lossOf(system, agent)).bend[0] >= 0 &&
    [agent, undefined]
      .flatMap((owner) => membersOf(system.model).constraints.get(owner) ?? [])
      .every((constraint) => {
        const [least, most] = of(slackOf(constraint)).bend;
        return most <= 0 && (least >= 0 || constraint.relation.sense !== "==");
      })
  );
}

const membersOf = memoize(({ variables, constraints }: Model) => ({
  decisions: byAgent(variables, ({ agent, trade }) => [agent, trade?.seller.agent, trade?.buyer.agent]),
  constraints: byAgent(constraints, ({ agent }) => [agent]),
}));

function byAgent<Item>(
  items: readonly Item[],
  agentsOf: (item: Item) => (Agent | undefined)[],
): Map<Agent | undefined, Item[]> {
  const lists = new Map<Agent | undefined, Item[]>();
  for (const item of items)
    for (const agent of agentsOf(item)) if (lists.get(agent)?.push(item) === undefined) lists.set(agent, [item]);
  return lists;
}

class Shapes {
  readonly of: (expr: Expr) => Shape = memoize((expr) => this.find(expr));

  constructor(
    private readonly system: System,
    private readonly agent: Agent | undefined,
    private readonly x: Float64Array,
    private readonly sums: Map<Expr, Range>,
    private readonly isPiecewise = false,
    private readonly premises = new Premises<Source>(),
  ) {}

  private find(expr: Expr): Shape {
    const pieces = this.isPiecewise ? piecesOf(expr) : undefined;
    if (pieces !== undefined && this.of(pieces.gap).bend.every((end) => end === 0)) {
      const [a, b] = [pieces.above, pieces.below].map(this.of);
      return whole(expr, [a, b], applied(expr, expr.args.map(this.of)).range, spanning(...a.bend, ...b.bend));
    }
    switch (expr.kind) {
      case "number":
        return still(spanning(expr.value));
      case "ref":
        return this.reference(expr);
      case "given":
        return still(this.of(expr.args[0]).range);
      case "add":
      case "multiply":
        if (isLongSum(expr) && this.agent !== undefined && 4 * this.own.length < expr.args.length)
          return this.longSum(expr as ExprOf<"add">);
        return expr.args.map(this.of).reduce((a, b, at) => combined(expr, at, a, b));
      case "power":
      case "call":
        return applied(expr, expr.args.map(this.of));
      case "if": {
        const [a, b] = expr.args.slice(1).map(this.of);
        return whole(expr, [a, b], spanning(...a.range, ...b.range), spanning(...a.bend, ...b.bend));
      }
      case "sum":
      case "prod": {
        const body = this.of(expr.args[0]);
        if (expr.kind === "sum") return whole(expr, [body], signsOf(body.range), body.bend);
        if (expr.extreme !== undefined) return extreme(expr, expr.extreme, [body], body.range);
        return whole(expr, [body], body.range[0] >= 0 ? [0, Infinity] : ANY, ANY);
      }
      case "index": {
        const labels = this.system.instance.labels(expr.index.set);
        return still(
          labels.isNumeric ? rangeIn(new Float64Array(labels.size).map((_, at) => Number(labels.label(at)))) : ANY,
        );
      }
      default:
        return still(expr.kind === "ord" || expr.kind === "card" ? [0, Infinity] : ANY);
    }
  }

  private get own(): readonly Variable[] {
    return membersOf(this.system.model).decisions.get(this.agent) ?? [];
  }

  /** Of a sum that many agents read, each visits only its own terms. The others lie between 0 and all of them at x. */
  private longSum(sum: ExprOf<"add">): Shape {
    const terms = [...new Set(this.own.flatMap(readersIn(sum)))];
    const others = still(this.premises.assume(sum, this.measure));
    return terms.map(this.of).reduce((a, b) => combined(sum, sum.args.length - 1, a, b), others);
  }

  private reference(expr: ExprOf<"ref">): Shape {
    const { target } = expr;
    if (target.kind === "definition" && target.level !== Level.Data) {
      const body = this.of(target.body);
      return whole(expr, [body], spanning(0, ...body.range), body.bend);
    }
    const range = this.premises.assume(target, this.measure);
    const moves = target.kind === "variable" && this.decides(target);
    return moves ? { range, bend: NONE, through: { key: keyOf(expr), slope: [1, 1] } } : still(range);
  }

  /** A missing element of a variable or a let reads as 0. */
  readonly measure = (source: Source): Range => {
    const { instance, unknowns, lower, upper } = this.system;
    if (source.kind === "add") {
      if (!this.sums.has(source)) {
        const { of } = new Shapes(this.system, undefined, this.x, this.sums);
        this.sums.set(source, source.args.map((term) => spanning(0, ...of(term).range)).reduce(plus));
      }
      return this.sums.get(source) as Range;
    }
    if (source.kind === "variable") {
      const { offset, domain } = unknowns.of(source);
      const within = (values: Float64Array): Range => rangeIn(values.subarray(offset, offset + domain.count));
      return this.decides(source) ? spanning(0, within(lower)[0], within(upper)[1]) : spanning(0, ...within(this.x));
    }
    const { start, domain, absent } = instance.data(source);
    const { values } = instance.store;
    const range = rangeIn(values.subarray(start, start + domain.count));
    return Number.isNaN(values[absent]) ? range : spanning(values[absent], ...range);
  };

  /** The variables of the agent's other elements count too, which can only make the proof harder. */
  private decides({ agent, trade }: Variable): boolean {
    return this.agent !== undefined && [agent, trade?.seller.agent, trade?.buyer.agent].includes(this.agent);
  }
}

function still(range: Range): Shape {
  return { range, bend: NONE };
}

/** An expression that moves through nothing smaller than itself. */
function whole(expr: Expr, parts: readonly Shape[], range: Range, bend: Range): Shape {
  if (parts.every(({ through }) => through === undefined)) return still(range);
  return { range, bend, through: { key: keyOf(expr), slope: [1, 1] } };
}

/** `a` is the sum or product of the operands before `at`, and `b` is that one. */
function combined(expr: Expr, at: number, a: Shape, b: Shape): Shape {
  const isSum = expr.kind === "add";
  const [left, right] = [a.through?.slope ?? NONE, b.through?.slope ?? NONE];
  const key = (a.through ?? b.through)?.key;
  const isOnePath = key === (b.through?.key ?? key);
  const range = (isSum ? plus : times)(a.range, b.range);
  const bends = isSum
    ? [a.bend, b.bend]
    : [times(a.bend, b.range), times(b.bend, a.range), isOnePath ? times(left, right) : ANY];
  const bend = signsOf(bends.map(signsOf).reduce(plus));
  if (key === undefined || !isOnePath)
    return whole(isLongSum(expr) ? expr : { ...expr, args: expr.args.slice(0, at + 1) }, [a, b], range, bend);
  return {
    range,
    bend,
    through: { key, slope: isSum ? plus(left, right) : plus(times(left, b.range), times(right, a.range)) },
  };
}

/** The greatest of convex formulas is convex, and the least of concave ones concave. */
function extreme(expr: Expr, which: Extreme, operands: readonly Shape[], range: Range): Shape {
  const corner: Range = which === "max" ? CONVEX : [-Infinity, 0];
  return whole(
    expr,
    operands,
    range,
    operands.reduce((bend, operand) => plus(bend, signsOf(operand.bend)), corner),
  );
}

function applied(expr: Expr, operands: readonly Shape[]): Shape {
  const formula: Expr = { ...expr, args: expr.args.map((arg, at) => (arg.kind === "number" ? arg : input(at))) };
  const ranges = operands.map(({ range }) => range);
  const range = rangeOf(formula, ranges);
  const moving = operands.filter(({ through }) => through !== undefined);
  const through = moving[0]?.through;
  if (expr.kind === "call" && (expr.name === "min" || expr.name === "max"))
    return extreme(expr, expr.name, operands, range);
  if (expr.kind === "call" && expr.name === "abs" && operands[0].bend.every((end) => end === 0))
    return whole(expr, operands, range, CONVEX);
  const breaks = expr.kind === "call" && (FUNCTIONS[expr.name].kink ?? FUNCTIONS[expr.name].jump) !== undefined;
  if (through === undefined || moving.length > 1 || breaks) return whole(expr, operands, range, ANY);
  const operand = input(operands.indexOf(moving[0]));
  const [slope, second] = slopesOf(formula, operand).map((each) => rangeOf(each, ranges));
  const bend = plus(signsOf(second), times(slope, moving[0].bend));
  return { range, bend, through: { key: through.key, slope: times(slope, through.slope) } };
}

/** A long model applies the same few functions thousands of times. */
const MOST_KEPT_SLOPES = 256;
const keptSlopes = new Map<string, Expr[]>();

function slopesOf(formula: Expr, operand: Expr): Expr[] {
  const key = keyOf(formula) + keyOf(operand);
  let slopes = keptSlopes.get(key);
  if (slopes === undefined) {
    const first = partial(formula, operand);
    slopes = [first, partial(first, operand)];
    if (keptSlopes.size === MOST_KEPT_SLOPES) keptSlopes.clear();
    keptSlopes.set(key, slopes);
  }
  return slopes;
}
