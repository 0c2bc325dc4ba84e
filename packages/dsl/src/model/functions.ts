import erf from "@stdlib/math-base-special-erf";
import type { Tensor } from "@tensorflow/tfjs-core";
import type { Operations } from "../tensors/operations.ts";
import { add, multiply, negate, power, reciprocal, subtract } from "./algebra.ts";
import { call, type Expr, number, ONE, ZERO } from "./expression.ts";
import type { FunctionName } from "./function-name.ts";
import { logNormalChance, NORMAL_PEAK, normalChance } from "./normal.ts";
import { ANY, type Range, spanning, times } from "./range.ts";

export type { FunctionName };

export interface BuiltIn {
  readonly parameters: readonly string[];
  /** Absent for the functions that only the compiler writes. */
  readonly help?: string;
  /** #1 and #2 stand for the arguments. */
  readonly latex: string;
  readonly dataOnly?: true;
  /** Takes two arguments or more. */
  readonly variadic?: true;
  /** Zero where its first argument is. */
  readonly keepsZero?: true;
  /** Zero where the function has a kink. */
  kink?(a: Expr, b: Expr): Expr;
  /** What it equals where `kink` is positive, and where it is negative. */
  pieces?(a: Expr, b: Expr): readonly [Expr, Expr];
  /** Zero where the function jumps. */
  jump?(a: Expr, b: Expr): Expr;
  /** Whole numbers give a whole number, unless the second is 0. */
  readonly keepsWhole?: true;
  /** What `explain` says of a function that only the compiler writes. */
  readonly note?: string;
  value(a: number, b: number): number;
  /** Its values where it is defined, if the arguments lie in these ranges. "rising" reads them off the two ends. */
  readonly range: "rising" | ((a: Range, b: Range) => Range);
  /** One for each argument. */
  partials(a: Expr, b: Expr): Expr[];
  /** The first argument may switch the second off, and with it the second's slope, defined or not. */
  readonly gates?: true;
  /**
   * Absent where float32 will not do: it cannot tell on which side of a kink a point is, and has no digits in the tail
   * of normcdf. A formula that calls such a function gets its partials in float64.
   */
  tensor?(tf: Operations, a: Tensor, b: Tensor): Tensor;
  /** The tfjs kernel whose gradient is to be registered from `partials`. */
  readonly kernel?: string;
}

const MODEST_EXPONENT = 20;
/** The exponent of a term that is 0. It is finite, so that it can be taken from itself. */
export const NO_EXPONENT = -1e300;
/** Two results this near, as a share of their size, are equal but for the tolerance of the solve. */
export const TIE = 1e-7;
const isLess = (a: number, b: number): number =>
  Number.isNaN(a) || Number.isNaN(b)
    ? Number.NaN
    : Number(b - a > TIE * Math.min(Math.abs(a), Math.abs(b), Number.MAX_VALUE));
const square = (a: Expr): Expr => power(a, number(2));
const fromWhole = (a: Expr): Expr => subtract(a, call("floor", add([a, number(0.5)])));
const fromZero =
  (value: (a: number) => number) =>
  (a: Range): Range =>
    spanning(...a.map((end) => value(Math.max(0, end))));
const named = (name: string, args = "#1"): string => `\\operatorname{${name}}\\left(${args}\\right)`;

/** The one place where a function is defined: for the checker, the back ends, `explain`, the editor and the manual. */
export const FUNCTIONS: Readonly<Record<FunctionName, BuiltIn>> = {
  exp: {
    parameters: ["x"],
    help: "e to the power x.",
    latex: named("exp"),
    value: Math.exp,
    range: "rising",
    partials: (a) => [call("exp", a)],
    tensor: (tf, a) => tf.exp(a),
    kernel: "Exp",
  },
  log: {
    parameters: ["x"],
    help: "The natural logarithm.",
    latex: named("log"),
    value: Math.log,
    range: fromZero(Math.log),
    partials: (a) => [multiply([reciprocal(a), call("admitted", a)])],
    tensor: (tf, a) => tf.log(a),
    kernel: "Log",
  },
  sqrt: {
    parameters: ["x"],
    help: "The square root.",
    latex: "\\sqrt{#1}",
    keepsZero: true,
    value: Math.sqrt,
    range: fromZero(Math.sqrt),
    partials: (a) => [multiply([number(0.5), reciprocal(call("sqrt", a))])],
    tensor: (tf, a) => tf.sqrt(a),
    kernel: "Sqrt",
  },
  abs: {
    parameters: ["x"],
    help: "The size of x.",
    latex: "\\left|#1\\right|",
    keepsZero: true,
    kink: (a) => a,
    pieces: (a) => [a, negate(a)],
    value: Math.abs,
    range: () => [0, Infinity],
    partials: (a) => [call("sign", a)],
  },
  min: {
    parameters: ["a", "b"],
    help: "The least of two or more values, or with min(BINDERS, e) of e over the binders.",
    latex: named("min", "#1, #2"),
    variadic: true,
    kink: (a, b) => subtract(a, b),
    pieces: (a, b) => [b, a],
    value: Math.min,
    range: "rising",
    partials: (a, b) => [call("step", subtract(b, a)), call("step", subtract(a, b))],
  },
  max: {
    parameters: ["a", "b"],
    help: "The greatest of two or more values, or with max(BINDERS, e) of e over the binders.",
    latex: named("max", "#1, #2"),
    variadic: true,
    kink: (a, b) => subtract(a, b),
    pieces: (a, b) => [a, b],
    value: Math.max,
    range: "rising",
    partials: (a, b) => [call("step", subtract(a, b)), call("step", subtract(b, a))],
  },
  sin: {
    parameters: ["x"],
    help: "The sine of x radians.",
    latex: named("sin"),
    keepsZero: true,
    value: Math.sin,
    range: () => [-1, 1],
    partials: (a) => [call("cos", a)],
    tensor: (tf, a) => tf.sin(a),
    kernel: "Sin",
  },
  cos: {
    parameters: ["x"],
    help: "The cosine of x radians.",
    latex: named("cos"),
    value: Math.cos,
    range: () => [-1, 1],
    partials: (a) => [negate(call("sin", a))],
    tensor: (tf, a) => tf.cos(a),
    kernel: "Cos",
  },
  tanh: {
    parameters: ["x"],
    help: "The hyperbolic tangent.",
    latex: named("tanh"),
    keepsZero: true,
    value: Math.tanh,
    range: "rising",
    partials: (a) => [subtract(ONE, square(call("tanh", a)))],
    tensor: (tf, a) => tf.tanh(a),
    kernel: "Tanh",
  },
  erf: {
    parameters: ["x"],
    help: "The error function.",
    latex: named("erf"),
    keepsZero: true,
    value: (a) => erf(a),
    range: "rising",
    partials: (a) => [multiply([number(2 / Math.sqrt(Math.PI)), call("exp", negate(square(a)))])],
    tensor: (tf, a) => tf.erf(a),
    kernel: "Erf",
  },
  normcdf: {
    parameters: ["z"],
    help: "The chance that a standard normal variable is at most z.",
    latex: "\\Phi\\left(#1\\right)",
    value: normalChance,
    range: "rising",
    partials: (a) => [call("normpdf", a)],
  },
  normpdf: {
    parameters: ["z"],
    help: "The standard normal density at z.",
    latex: "\\varphi\\left(#1\\right)",
    value: (a) => NORMAL_PEAK * Math.exp((-a * a) / 2),
    range: () => [0, NORMAL_PEAK],
    partials: (a) => [negate(multiply([a, call("normpdf", a)]))],
    tensor: (tf, a) => tf.mul(tf.exp(tf.mul(tf.mul(a, a), -0.5)), NORMAL_PEAK),
  },
  mod: {
    parameters: ["a", "b"],
    help: "The remainder of a divided by b, with the sign of b. On data only.",
    latex: named("mod", "#1, #2"),
    dataOnly: true,
    keepsWhole: true,
    jump: (a, b) => fromWhole(multiply([a, reciprocal(b)])),
    value: (a, b) => (a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : (a % b) + 0),
    range: () => ANY,
    partials: (a, b) => [ONE, negate(call("floor", multiply([a, reciprocal(b)])))],
  },
  floor: {
    parameters: ["x"],
    help: "The greatest whole number that is at most x. On data only.",
    latex: "\\left\\lfloor #1\\right\\rfloor",
    dataOnly: true,
    jump: fromWhole,
    value: Math.floor,
    range: "rising",
    partials: () => [ZERO],
  },
  sign: {
    parameters: ["x"],
    latex: named("sign"),
    note: "sign(x), the slope of abs, is -1 below 0, 1 above, and 0 at 0.",
    jump: (a) => a,
    value: Math.sign,
    range: "rising",
    partials: () => [ZERO],
  },
  /** 0 below 0, 1 above, and ½ at 0, so that the two partials of min and max always add to 1. */
  step: {
    parameters: ["x"],
    latex: named("step"),
    note: "step(x), the slope of min and max, is 0 below 0, 1 above, and 1/2 at 0.",
    jump: (a) => a,
    value: (a) => (Math.sign(a) + 1) / 2,
    range: "rising",
    partials: () => [ZERO],
  },
  /** a · b, but 0 where a is, even if b is infinite: the payment for an unused flow, or the slope of x^0 at 0. */
  product: {
    parameters: ["a", "b"],
    latex: "#1 \\, #2",
    keepsZero: true,
    gates: true,
    value: (a, b) => (a === 0 ? 0 : a * b),
    range: times,
    partials: (a, b) => [b, a],
    tensor: (tf, a, b) => tf.productOrZero(a, b),
  },
  /** 1, but undefined below 0. Without it the slope of log(x) has roots where the logarithm itself has no value. */
  admitted: {
    parameters: ["x"],
    latex: "1",
    value: (a) => (a >= 0 ? 1 : Number.NaN),
    range: () => [1, 1],
    partials: () => [ZERO],
    tensor: (tf, a) => tf.add(tf.mul(tf.sign(a), 0), 1),
    kernel: "Sign",
  },
  /** The logarithm of normcdf, also where that underflows. */
  logcdf: {
    parameters: ["z"],
    latex: "\\log\\Phi\\left(#1\\right)",
    value: logNormalChance,
    range: "rising",
    partials: (a) => [
      multiply([number(NORMAL_PEAK), call("exp", subtract(multiply([number(-0.5), square(a)]), call("logcdf", a)))]),
    ],
  },
  /** An exponent to take out of a sum of exponentials. It cancels, so it has no slope, and a modest one is left in. */
  shift: {
    parameters: ["x"],
    latex: "#1",
    value: (a) => (Math.abs(a) > MODEST_EXPONENT ? Math.max(NO_EXPONENT, Math.min(a, -NO_EXPONENT)) : 0),
    range: "rising",
    partials: () => [ZERO],
  },
  /** With `atMost` and `either`, this makes an `if` on variables: see choice.ts. */
  less: {
    parameters: ["a", "b"],
    latex: "\\mathbf{1}_{[#1 < #2]}",
    jump: subtract,
    value: isLess,
    range: () => [0, 1],
    partials: () => [ZERO, ZERO],
  },
  atMost: {
    parameters: ["a", "b"],
    latex: "\\mathbf{1}_{[#1 \\le #2]}",
    jump: subtract,
    value: (a, b) => 1 - isLess(b, a),
    range: () => [0, 1],
    partials: () => [ZERO, ZERO],
  },
  /** Of two branches, one of which is switched off. */
  either: {
    parameters: ["a", "b"],
    latex: "#1 + #2",
    value: (a, b) => a + b,
    range: (a, b) => spanning(...a, ...b),
    partials: () => [ONE, ONE],
  },
  /** 0 for a finite number. Otherwise 1 or −1, which stands in for it. */
  offScale: {
    parameters: ["x"],
    latex: "0",
    value: (a) => (Number.isFinite(a) ? 0 : a > 0 ? 1 : -1),
    range: () => [-1, 1],
    partials: () => [ZERO],
  },
  /** b, but 0 if b is not finite and a is 0: a branch that is not in force need not be defined. */
  spare: {
    parameters: ["a", "b"],
    latex: "#2",
    gates: true,
    value: (a, b) => (a === 0 && !Number.isFinite(b) ? 0 : b),
    range: (_, b) => spanning(0, ...b),
    partials: () => [ZERO, ONE],
  },
};

/** The functions that a model may call. */
export const CALLABLE = (Object.keys(FUNCTIONS) as FunctionName[]).filter((name) => FUNCTIONS[name].help !== undefined);

/** Written like functions, but not functions of numbers. */
export const SPECIAL_FORMS: Readonly<Record<string, { readonly usage: string; readonly help: string }>> = {
  sum: { usage: "sum(BINDERS, e)", help: "The sum of e over the binders." },
  prod: { usage: "prod(BINDERS, e)", help: "The product of e over the binders." },
  given: { usage: "given(e)", help: "The value of e, with the agent ignoring its own effect on it." },
  ord: { usage: "ord(i)", help: "The place of an index's label in its set, from 1." },
  card: { usage: "card(Set)", help: "The number of a set's members." },
};
