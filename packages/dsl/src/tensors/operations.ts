import type { Tensor } from "@tensorflow/tfjs-core";

type Unary = "exp" | "log" | "sqrt" | "sin" | "cos" | "tanh" | "erf" | "sign";
type Binary = "add" | "mul" | "div" | "pow" | "productOrZero";

/** The tfjs operations that graphs are built from. They are passed around, so that only a tfjs back end loads tfjs. */
export type Operations = Readonly<
  Record<Unary, (a: Tensor) => Tensor> &
    Record<Binary, (a: Tensor, b: Tensor | number) => Tensor> & { scalar(value: number): Tensor }
>;
