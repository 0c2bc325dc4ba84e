// The solver's tolerances and limits. A merit is a mean square of scaled errors, so 1e-16 means errors of 1e-8.

/** From this many variables on, every pass over the problem shows in the time, and rough scales must do. */
export const LARGE = 10_000;
/** A merit below this is all rounding, and no longer tells a better point from a worse. */
export const NOISE = 1e-27;
/** How many times its scale a variable may grow before it counts as running away. */
export const RUNAWAY = 1e13;
/** The share of the predicted fall in the merit that a step must achieve. */
export const ARMIJO = 1e-4;

/** Restarts are rationed by work, not time, so that results repeat. */
export const WORK = {
  iterations: 3000,
  entries: 2e7,
  afterRunaway: 1 / 3,
  shareOfAttempt: 1 / 5,
  leastAttempt: 80,
  rounds: 12,
};

export const MONITOR = {
  memory: 4,
  rise: 2,
  /** Below this merit a steep rise comes from a few variables that cross their bounds, and is soon made good. */
  near: 1e-4,
  riseWhenNear: 100,
  record: 0.7,
  sharpFall: 1e-2,
  level: 1e-16,
  close: 1e-10,
  /** A flat root is approached only linearly, long after the merit has sunk into noise. */
  quietIterations: 25,
  /** An attempt that keeps meeting false limits is on its way to one. */
  refusals: 3,
  /** How many more steps an attempt takes for the sake of x, when F is already small enough. */
  extraSteps: 3,
  moving: 30,
  creep: { fastest: 0.05, slowest: 0.9, steadiness: 0.2 },
} as const;

export const SHIFT = {
  usual: 1e-10,
  least: 1e-30,
  most: 1e3,
  shortStep: 1e-3,
  growth: 1e3,
  longStep: 0.5,
  decay: 100,
} as const;

export const NEWTON = {
  cold: { smoothing: 1, patience: 8, iterations: 120, advance: 1e-6 },
  again: { smoothing: 1, patience: 8, iterations: 120, advance: 1e-2 },
  patient: { smoothing: 1e-12, patience: 100, iterations: 400, advance: 1e-2, isPatient: true },
  close: { smoothing: 1e-6, patience: 8, iterations: 60, advance: 1e-2 },
  activeSet: { smoothing: 0, patience: 2, iterations: 20, advance: 0 },
  crossover: { smoothing: 1e-16, patience: 2, iterations: 10, advance: 0, balanced: true },
  /** Short steps count towards this and long ones against it. It marks a problem that an interior point suits better. */
  shortSteps: 3,
  short: 0.3,
  veryShort: 0.06,
} as const;

export const SMOOTHING = {
  /** Not quite 0, so that no variable touches a bound at which F may be undefined. */
  least: 1e-60,
  /** The smoothing stays above this share of the mean squared error. */
  perError: 0.002,
  fall: 0.05,
  acceleration: 0.2,
  /** In a large model a steep fall sends so many variables across their bounds that it takes longer to recover. */
  gentleFall: 0.3,
  gentleAbove: 1e-4,
  /** An early direction this many scales long shows that the scales, and so the smoothing, are too small. */
  longStride: 10,
} as const;

export const INTERIOR = {
  patience: 15,
  iterations: 150,
  advance: 1e-2,
  /** Steps shorter than this, while the answer is still far, show that the start is small beside the answer. */
  crampedStep: 0.15,
  far: 1e-4,
  deepenings: 4,
  /** Where both sides of a pair tend to 0 the path converges slowly. Below this merit Newton's method is tried. */
  crossoverAt: 1e-12,
} as const;

/** The range of scales and sizes. It keeps their squares and products within float64. */
export const SIZES = { least: 1e-60, most: 1e60 } as const;

export const VERDICT = {
  rounding: 2e-15,
  lastRounding: 1e-12,
  loosestRelative: 1e-4,
  roughRelative: 1e-2,
  plainRounding: 1e-10,
  faint: { perError: 1e3, least: 1e-11, most: 1e-4 },
  nearJacobian: 1e-2,
  poleMove: 16,
  fineDust: 1e-10,
  coarseDust: 1e-4,
  slack: 1e-9,
  unfelt: 1e-9,
  repairs: 6,
} as const;

export const FADING = {
  underflow: 1e-280,
  noise: 1e-12,
  aboveError: 10,
  further: [-0.01, -0.7],
  stops: [1, 4, 16, 64, 256],
  level: 30,
  rows: 3,
  resolution: 1e-9,
  precision: 0.03,
  straight: 1e-3,
  even: 1.7,
  pastJump: 1e-3,
  lastDigit: 1e-14,
  outgrown: 3,
} as const;

export const LOOSE = { shift: 1e-9, accuracy: 1e-3, share: 0.3, far: 1e3 } as const;
export const RAY = { level: 0.05, far: 1e3, few: 30 } as const;
export const SWAMPED = { tiny: 1e-5, shrunk: 0.8, hidden: 1e-3, shown: 1e-6, doublings: [100, 230] } as const;

export const PIVOTING = {
  patience: 4,
  iterations: 50,
  advance: 1e-2,
  shift: 1e-8,
  accuracy: 1e-7,
  updates: 24,
  leastPivot: 1e-10,
  arrived: 1e-12,
  ray: 1e6,
  rayDepth: 100,
  fewFree: 3,
  work: 6e8,
  workPerVariable: 30,
  fewPaths: 6,
  restarts: 1500,
  firstLength: 20,
  length: 2,
  shortestStep: 1e-6,
} as const;

export const GOOD_START = { error: 0.2, share: 1 / 3 } as const;

export const AFFINE = {
  patience: 80,
  iterations: 200,
  advance: 1e-4,
  rise: 4,
  shortestStep: 1e-12,
  margin: 1e-2,
  accuracy: 1e-8,
  shift: 1e-14,
  longest: 3,
} as const;

export const TAIL = { suspects: 3, retreat: 0.6, nearest: 0.05, noise: 1e-9 } as const;

export const DRIFT = { level: 0.03, growth: 1e3, steps: 3 } as const;
