import {
  add,
  cos,
  customGrad,
  div,
  equal,
  erf,
  exp,
  type GradSaveFunc,
  getGradient,
  log,
  mul,
  pow,
  registerGradient,
  scalar,
  sign,
  sin,
  sqrt,
  type Tensor,
  tanh,
  where,
  zerosLike,
} from "@tensorflow/tfjs-core";
import { partial } from "../derive/partial.ts";
import { productOf, reciprocal, totalOf } from "../model/algebra.ts";
import { call, type Expr, input } from "../model/expression.ts";
import { FUNCTIONS, type FunctionName } from "../model/functions.ts";
import { Tape } from "../tape/tape.ts";
import { graphOf } from "./graph.ts";
import type { Operations } from "./operations.ts";

/** tfjs has no gradient for `where` with a computed mask, so this one operation brings its own. */
const productOrZero = customGrad((...args) => {
  const [a, b, save] = args as [Tensor, Tensor, GradSaveFunc];
  save([a, b]);
  const product = mul(a, b);
  return {
    value: where(equal(a, 0), zerosLike(product), product),
    gradFunc: (dy: Tensor, [left, right]: Tensor[]) => [mul(dy, right), mul(dy, left)],
  };
});

export const OPERATIONS: Operations = {
  ...{ add, cos, div, erf, exp, log, mul, pow, scalar, sign, sin, sqrt, tanh },
  productOrZero: (a, b) => productOrZero(a, typeof b === "number" ? scalar(b) : b),
};

const seeds = new WeakSet<object>();

/** Marks a tensor of ones, which no gradient need be multiplied by. Its clones share the mark. */
export function asSeed(ones: Tensor): Tensor {
  seeds.add(ones.dataId);
  return ones;
}

function chained(dy: Tensor, slope: Tensor): Tensor {
  return seeds.has(dy.dataId) && slope.size === dy.size && slope.rank === dy.rank ? slope.clone() : mul(dy, slope);
}

/**
 * tfjs-core registers no gradients, and some of those that it ships are wrong at 0. These come from the same table
 * as the float64 partials. Only constants are ever broadcast, so none needs a reduction.
 */
export function registerGradients(): void {
  const [a, b] = [input(0), input(1)];
  const formulas = new Map<string, Expr>([
    ["Add", totalOf([a, b])],
    ["Multiply", productOf([a, b])],
    ["RealDiv", productOf([a, reciprocal(b)])],
    ["Pow", { kind: "power", args: [a, b] }],
  ]);
  for (const [name, { kernel, parameters }] of Object.entries(FUNCTIONS)) {
    if (kernel !== undefined) formulas.set(kernel, call(name as FunctionName, ...[a, b].slice(0, parameters.length)));
  }
  for (const [kernelName, formula] of formulas) {
    // The registry is shared with any other tfjs in the process, whose gradients must stay as they are.
    if (getGradient(kernelName) !== undefined) continue;
    const names = formula.args.length === 1 ? ["x"] : ["a", "b"];
    const tapes = names.map((_, at) => new Tape([partial(formula, input(at))], names.length));
    registerGradient({
      kernelName,
      inputsToSave: names,
      gradFunc: (dy, saved) => {
        const along = (tape: Tape) => (): Tensor =>
          kernelName === "Add" ? (dy as Tensor).clone() : chained(dy as Tensor, graphOf(OPERATIONS, tape, saved)[0]);
        return Object.fromEntries(names.map((name, at) => [name, along(tapes[at])]));
      },
    });
  }
}
