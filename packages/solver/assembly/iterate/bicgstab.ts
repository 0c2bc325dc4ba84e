// Van der Vorst's BiCGSTAB on the front rows, in place of their factors.
import * as at from "../layout";
import { addReal, real, realAt, setReal } from "../memory/arrays";
import { solveForest } from "./forest";
import { multiply } from "./schur";

export const KRYLOV_VECTORS = 7;

function vector(index: i32): usize {
  return realAt(at.krylov, index * at.frontRowCount);
}

function dot(first: usize, second: usize): f64 {
  let sum: f64 = 0;
  for (let index = 0; index < at.frontRowCount; index++) sum += real(first, index) * real(second, index);
  return sum;
}

/** to += multiple · from */
function add(to: usize, multiple: f64, from: usize): void {
  for (let index = 0; index < at.frontRowCount; index++) addReal(to, index, multiple * real(from, index));
}

/** direction = rest + beta · (direction − omega · image) */
function turn(direction: usize, rest: usize, beta: f64, omega: f64, image: usize): void {
  for (let index = 0; index < at.frontRowCount; index++) {
    setReal(direction, index, real(rest, index) + beta * (real(direction, index) - omega * real(image, index)));
  }
}

function largestResidual(rest: usize): f64 {
  let largest: f64 = 0;
  for (let index = 0; index < at.frontRowCount; index++) {
    largest = max(largest, abs(real(rest, index) * real(at.schurDiagonal, index)));
  }
  return largest;
}

/**
 * Solves for the unknowns of the fronts, from the right-hand side in `work`, until no residual exceeds `goal`, the
 * method breaks down, or `iterationsLeft` or `patience` runs out. The caller checks the result.
 */
export function iterate(solution: usize, transposed: bool, goal: f64): void {
  const x = vector(0);
  const rest = vector(1);
  const shadow = vector(2);
  const direction = vector(3);
  const image = vector(4);
  const restImage = vector(5);
  const move = vector(6);
  for (let index = 0; index < at.frontRowCount; index++) {
    const given = real(at.work, at.frontRows[index]) / real(at.schurDiagonal, index);
    setReal(x, index, 0);
    setReal(rest, index, given);
    setReal(shadow, index, given);
    setReal(direction, index, given);
  }
  let rho = dot(shadow, rest);
  let record = f64.POSITIVE_INFINITY;
  for (let sinceRecord = 0; at.iterationsLeft > 0; sinceRecord++) {
    const reached = largestResidual(rest);
    if (!(reached > goal)) break;
    if (reached < record / 2) {
      record = reached;
      sinceRecord = 0;
    }
    at.iterationsLeft = sinceRecord < at.patience ? at.iterationsLeft - 1 : 0;
    solveForest(direction, move, transposed);
    multiply(move, image, transposed);
    const alpha = rho / dot(shadow, image);
    if (!Number.isFinite(alpha)) break;
    add(x, alpha, move);
    add(rest, -alpha, image);
    solveForest(rest, move, transposed);
    multiply(move, restImage, transposed);
    const omega = dot(restImage, rest) / dot(restImage, restImage);
    if (!Number.isFinite(omega)) break;
    add(x, omega, move);
    add(rest, -omega, restImage);
    const previous = rho;
    rho = dot(shadow, rest);
    turn(direction, rest, (rho / previous) * (alpha / omega), omega, image);
  }
  for (let index = 0; index < at.frontRowCount; index++) setReal(solution, at.frontRows[index], real(x, index));
}
