import { openBackend } from "@clsc/dsl";
import * as tf from "@tensorflow/tfjs-core";
import { expect, test } from "vitest";
import { PaperSystem } from "../../packages/solver/src/methods/paper/paper-system.ts";
import { workspaceFor } from "../../packages/solver/src/point/workspace.ts";
import { conditionsAt, moved, randomPoint, systemOf } from "../compiler/testing/differences.ts";

const SIZE = 48;
const PLACES = [...Array(SIZE).keys()];

// Every matrix below is constant, and stands on the left.
tf.registerGradient({
  kernelName: "BatchMatMul",
  inputsToSave: ["a"],
  gradFunc: (dy, [a]) => ({ b: () => tf.matMul(a, dy, true, false) }),
});

/** The whole of S as one tfjs graph. The paper's F is affine, so its values alone give its matrix. */
function wholeS(system, mu) {
  const origin = new Float64Array(SIZE);
  const constant = conditionsAt(system, origin);
  const columns = PLACES.map((column) => conditionsAt(system, moved(origin, column, 1)));
  const matrix = tf.tensor2d(PLACES.map((row) => columns.map((column) => column[row] - constant[row])));
  const less = (a, b) => tf.add(a, tf.mul(b, tf.fill([SIZE, 1], -1)));
  return (x) => {
    const f = tf.add(tf.matMul(matrix, x), tf.tensor2d([...constant], [SIZE, 1]));
    const squares = tf.add(tf.mul(x, x), tf.mul(f, f));
    const phi = less(tf.add(x, f), tf.sqrt(squares));
    const twiceMuTheta = tf.matMul(tf.fill([SIZE, SIZE], mu), tf.mul(phi, phi));
    return less(tf.add(x, f), tf.sqrt(tf.add(squares, twiceMuTheta)));
  };
}

test.each([
  [1, 0.004 / SIZE],
  [2, 0.01],
])("the assembled S' equals tfjs's gradient of the whole of S (seed %i, μ = %d)", async (seed, mu) => {
  const system = await systemOf('extends "xu-cao-2016"');
  system.use(await openBackend("cpu"));
  const x = randomPoint(system, seed).map((value) => 300 * value - 100);
  const space = workspaceFor(system);
  space.conditions.reset();
  const paper = new PaperSystem(space);
  paper.linearise(x, conditionsAt(system, x), mu);

  const S = wholeS(system, mu);
  const point = tf.tensor2d([...x], [SIZE, 1]);
  const rows = PLACES.map((row) =>
    tf
      .grad(S)(point, tf.tensor2d(PLACES.map((at) => [+(at === row)])))
      .dataSync(),
  );
  let largestRankOne = 0;
  for (const column of PLACES) {
    const unit = new Float64Array(space.matrix.rhs.length).with(column, 1);
    space.jacobian.lift(unit);
    for (const row of PLACES) {
      const sparse =
        space.matrix.diagonal[row] * unit[row] + space.matrix.rowScale[row] * space.jacobian.rowTimes(row, unit);
      const rankOne = paper.byTheta[row] * paper.thetaSlope(unit);
      expect(sparse + rankOne, `row ${row}, column ${column}`).toBeCloseTo(rows[row][column], 5);
      largestRankOne = Math.max(largestRankOne, Math.abs(rankOne));
    }
  }
  expect(largestRankOne).toBeGreaterThan(1e-3);
});
