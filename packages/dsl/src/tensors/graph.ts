import type { Tensor } from "@tensorflow/tfjs-core";
import { FUNCTIONS } from "../model/functions.ts";
import type { Tape } from "../tape/tape.ts";
import type { Operations } from "./operations.ts";

/** Plays a tape as tfjs operations, and returns its results. */
export function graphOf(tf: Operations, tape: Tape, inputs: readonly Tensor[]): Tensor[] {
  const registers = [...inputs];
  for (const { register, value } of tape.constants) registers[register] = tf.scalar(value);
  for (const { operation, a, b, out } of tape.steps) {
    const [left, right] = [registers[a], registers[b]];
    if (operation === "add") registers[out] = tf.add(left, right);
    else if (operation === "multiply") registers[out] = tf.mul(left, right);
    else if (operation === "divide") registers[out] = tf.div(left, right);
    else if (operation === "power") registers[out] = tf.pow(left, right);
    else {
      const { tensor } = FUNCTIONS[operation];
      if (tensor === undefined) throw new Error(`'${operation}' takes only data`);
      registers[out] = tensor(tf, left, right);
    }
  }
  return tape.results.map((register) => registers[register]);
}
