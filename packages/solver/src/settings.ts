// The solver's tolerances and limits. Lengths are in scales. A merit is a mean square of scaled errors, so a merit of
// 1e-16 means errors of 1e-8. Judge any change by scripts/record.mjs.

// ── Shared ──

/** From this many variables on, every pass over the problem shows in the time, and rough scales must do. */
export const LARGE = 10_000;
/** From this many on, a few variables among the many always behave badly, and must not hold up the rest. */
export const SIZEABLE = 1000;
/** A merit below this is all rounding, and no longer tells a better point from a worse. */
export const NOISE = 1e-27;
/** The share of the predicted fall in the merit that a step must achieve. */
export const ARMIJO = 1e-4;
/** The range of scales. It keeps their squares and products within float64. */
export const SIZES = { least: 1e-60, most: 1e60 } as const;
/**
 * Stands for an infinite slope, as of a root at 0: steep, yet it lets the variable leave its bound. It is not round, so
 * that it can be told from a model's own coefficient.
 */
export const STEEP = 1e8 + Math.SQRT1_2;

// ── Strategy ──

/** Fallbacks are rationed by work, not time, so that results repeat. */
export const WORK = {
  /** None begins after this many iterations, or after this many entries of the Jacobian over all iterations. */
  iterations: 3000,
  entries: 2e7,
  /** A model that has run away most likely has no solution, and gets this share. */
  afterRunaway: 1 / 3,
  /** What one homotopy may take. */
  attempt: { share: 1 / 5, least: 80 },
  rounds: 12,
  /** Later restarts begin at odd places, so their running away says little about the model. */
  earlyRestart: 100,
} as const;

/** A start is good if this share of its binding conditions could each be met by a relative change of `error`. */
export const GOOD_START = { error: 0.2, share: 1 / 3 } as const;

/** Mostly linear: this share of a sample of the variables miss their own conditions, and sums of few terms in them. */
export const LINEARITY = { share: 0.75, sample: 10_000, fewTerms: 6 } as const;

/** The most outgrown variables are drawn back by `retreat` at a time, until F is above `noise` or they are `nearest`. */
export const TAIL = { suspects: 3, retreat: 0.6, nearest: 0.05, noise: 1e-9 } as const;

export const STARTS = {
  /** A variable starts one scale from its bound. These other depths are tried in turn where F is undefined. */
  otherDepths: [1e-2, 0.3, 1e-4, 10, 1e2, 1e-8, 1e4, 1e8, 1e-12, 1e12, 1e16],
  /** Slopes are measured this far inside the bounds, on which they may be infinite. */
  margin: 1e-4,
  /** Then come random points, as many as this many values allow. */
  scatterWork: 1e6,
  scatters: { fewest: 40, most: 400 },
  /** They lie up to `decades` powers of ten from the scales, and their variables within `spread` of each other. */
  decades: 4,
  spread: 1.5,
  /** Between bounds as near as this, they are spread evenly. */
  narrow: 100,
  /** Restarts look for the model's units around these. */
  units: [1e-6, 1e6, 1, 1e-12, 1e12, 1e-3, 1e3, 1e-9, 1e9, 1e-18, 1e18],
} as const;

// ── Scaling ──

export const SCALING = {
  /** Fits are repeated until all but `strays` of the variables are within a factor of their scales. */
  fits: 10,
  strays: 0.05,
  within: { usual: 3, large: 1e3 },
  /** A stray counts for at most this many powers of e. */
  worstMisfit: 100,
  /** A law measured in the tail of an exponential is wrong further on, so between fits x moves by a limited factor. */
  move: { bent: 1e4, linear: 1e64, least: 1.5 },
  /** Where scales span more than this, the Newton matrix is factored in them. */
  widest: 1e6,
} as const;

export const POWER_LAW = {
  /** Slopes are compared at this ratio, which is clear of float32's rounding. */
  nudge: 1.02,
  /** A higher power is more like an exponential. A lower is more like a logarithm, and counts with the constant. */
  steepest: 6,
  flattest: 0.05,
  /** The relative error of a measured term. A smaller constant is taken for none. */
  noise: { linear: 1e-5, bent: 1e-3 },
} as const;

export const LOG_FIT = {
  /** The fit ends after these passes, or once one moves the logarithms by less than `settled` or finds no `slope`. */
  passes: 60,
  settled: { sizeable: 0.15, small: 0.015 },
  slope: 1e-12,
  /** Less curvature than this is a freedom of the units, which the fit leaves alone. */
  curvature: 1e-9,
  /** Of a scale, in powers of 2. */
  largestLog: 150,
  /** How much a bent term holds its unknown near the point at which the bend was measured. */
  tether: 0.02,
  /** A fixed variable is its value, and weighs this much. Other bounds are only a hint. */
  fixed: 100,
  /** This many auxiliaries that each read the one before are a running total, with one scale until a discount parts them. */
  total: { links: 16, discount: 10 },
} as const;

/** Scales at one point: a variable within `resting` of its bound has no size, and no scale grows by over `growth`. */
export const LOCAL_FIT = { passes: 3, resting: 1e-3, growth: 1e3 } as const;

// ── Following an attempt ──

export const MERIT = {
  /** A step that changes the active set raises the merit, so it may rise by a factor, up to the worst of the last few. */
  memory: 4,
  rise: 2,
  /** Below this merit a steep rise comes from a few variables that cross their bounds, and is soon made good. */
  near: 1e-4,
  riseWhenNear: 100,
  /** The shares of the merit that count as a record, as a good step, and as quadratic convergence. */
  record: 0.7,
  goodFall: 0.5,
  sharpFall: 1e-2,
} as const;

export const ENDING = {
  /** The verdict is asked for below `rounded`, and below `level` once the merit stops falling. */
  rounded: 1e-25,
  level: 1e-16,
  /** After this many iterations without progress, it allows for more rounding. */
  stuck: 3,
  /** A failure below this merit is close. */
  close: 1e-10,
  /** A flat root is approached only linearly, for this many iterations after the merit has sunk into noise. */
  inNoise: 8,
  /** An attempt that keeps meeting false limits is on its way to one. */
  refusals: 3,
  /** Where F is flat it is tiny long before x is right. So x gets more steps while it moves by this many tolerances. */
  extraSteps: 3,
  moving: 30,
} as const;

/** A variable has run away at `extent`, or after `steps` that each add `growth` and change the merit by under `level`. */
export const RUNAWAY = { extent: 1e13, steps: 3, growth: 1e3, level: 0.03 } as const;

/** The shift on the diagonal grows after a short step and decays after a long one. Past `most`, an attempt is lost. */
export const SHIFT = {
  usual: 1e-10,
  least: 1e-30,
  most: 1e3,
  shortStep: 1e-3,
  growth: 1e3,
  longStep: 0.5,
  decay: 100,
} as const;

// ── Methods ──

export const NEWTON = {
  /** From afar. */
  cold: { smoothing: 1, patience: 8, iterations: 120 },
  /** From a point that lacks only the last digits. */
  close: { smoothing: 1e-6, patience: 8, iterations: 60 },
  /** From a good start, which smoothing would throw away. */
  activeSet: { smoothing: 0, patience: 2, iterations: 20 },
  /** From the end of the central path. */
  crossover: { smoothing: 1e-16, patience: 2, iterations: 10, balanced: true },
  /** Along the narrow valley of a steep F, where every step is short. */
  patient: { smoothing: 1e-12, patience: 100, iterations: 400, isPatient: true },
  /** Short steps count towards this and long ones against it. It marks a problem that an interior point suits better. */
  shortSteps: 3,
  short: 0.3,
  veryShort: 0.06,
  /** Of a direction. The next iteration makes up for the rest. */
  accuracy: 1e-6,
  /** A variable this near to a bound is on it. */
  onBound: 1e-12,
  /** Below `flat`, dividing dx by ∂x/∂z would magnify its error. Below `pinned` it would bring on denormal numbers. */
  flat: 1e-6,
  pinned: 1e-40,
} as const;

/** Newton's line search. Up an exponential, where the merit soars, the first sensible step may be very short indeed. */
export const BACKTRACKING = {
  usual: { factor: 0.5, shortest: 1e-7 },
  steep: { factor: 0.2, above: 100 },
  soaring: { shortest: 1e-30, above: 1e4 },
} as const;

/** The merit creeps if two full steps leave shares of it that are between these, and alike. Steps are then doubled. */
export const CREEP = { fastest: 0.05, slowest: 0.9, steadiness: 0.2, longestStep: 1e6 } as const;

export const SMOOTHING = {
  /** Not quite 0, so that no variable touches a bound at which F may be undefined. */
  least: 1e-60,
  /** The smoothing stays above this share of the mean squared error. */
  perError: 0.002,
  /** It falls to this share in the first step, and faster later on. */
  fall: 0.05,
  acceleration: 0.2,
  /** In a large model a steep fall sends so many variables across their bounds that it takes longer to recover. */
  gentle: { fall: 0.3, above: 1e-4 },
  /** An early direction `stride` long shows that the scales are too small. The smoothing then follows its square. */
  widening: { iterations: 4, stride: 10, longestStride: 1e4, share: 1e-3 },
} as const;

export const INTERIOR = {
  patience: 15,
  iterations: 150,
  /** How far inside the bounds it begins. Where F is undefined, it comes `nearer` by a factor, down to the `least`. */
  depth: { deep: 1, shallow: 0.1, nearer: 5, least: 1e-9 },
  /** Steps shorter than this, while the merit is still `far`, show that the start is small beside the answer. */
  cramped: { step: 0.15, far: 1e-4, deepenings: 4, deeper: 10 },
  /** A step stops short of the boundary by a share between these. */
  margin: { least: 1e-6, most: 0.01 },
  /** After a predictor this short, its second-order term is mostly noise. */
  shortPredictor: 0.1,
  /** After a corrector this short, a step towards the centre is taken in its place. */
  recentre: { below: 0.05, centring: 0.5 },
  backtracking: { factor: 0.4, shortest: 1e-6 },
  /** When the interior allows less than `blocked`, longer steps are tried in which the blocking pairs keep a share. */
  clipping: { blocked: 0.9, kept: 0.2, shortening: 0.7, shortest: 0.01 },
  /**
   * Where both sides of a pair tend to 0 the path converges slowly, so Newton's method is tried from the `first` merit
   * on, at intervals. A large model's answer is seldom unique, and singular matrices are dear: it has only the `last`.
   */
  crossover: { first: 1e-12, interval: 1e-6, last: 1e-24 },
  /** Of each direction. A large model's may be found by iteration, where every digit costs, and rough ones do as well. */
  accuracy: { usual: 1e-8, large: 1e-4 },
} as const;

export const AFFINE = {
  /** A relative merit hardly falls while variables cross their decades. */
  patience: 80,
  iterations: 200,
  /** The merit changes with the scales, so it may rise by this factor. */
  rise: 4,
  shortestStep: 1e-12,
  /** A variable on its bound begins this far inside. */
  margin: 1e-2,
  accuracy: 1e-8,
  shift: 1e-14,
  /** The most powers of e by which a step changes a distance, unless the plain step would change it by more. */
  longest: 3,
} as const;

export const PIVOTING = {
  patience: 12,
  iterations: 50,
  /** A full step may end on a constraint at which F is infinite. This one is tried next. */
  nearlyFull: 0.99,
  shortestStep: 1e-6,
  /** Makes every piece regular. Its error is the square root of float64's, and the next step removes it. */
  shift: 1e-8,
  accuracy: 1e-7,
  /** The LU is renewed after this many pivots, or at one this far from 1. */
  updates: 24,
  leastPivot: 1e-10,
  /** A path has arrived with this share of its error, and has left along a ray at this distance. */
  arrived: 1e-12,
  ray: 1e6,
  /** How hard the ray start presses, and how many variables a sparse start frees. */
  rayDepth: 100,
  fewFree: 3,
  /** Pivots per variable: of the first two paths, and of the shortest later ones. Long paths seldom arrive. */
  length: { first: 20, later: 2, least: 10 },
  /** After this many paths that never turn back, a problem passes for monotone. */
  fewPaths: 6,
  /** The restarts, and the entries that all pivots may read: a few seconds' work. A curved problem is worth less. */
  linear: { restarts: 1500, work: 6e8 },
  curved: { restarts: 40, work: 3e7 },
  /** A variable costs a pivot as much as this many entries. */
  perVariable: 30,
} as const;

export const HOMOTOPY = {
  /** The pull's logarithm: at first, at the end, its rise where the start does not converge, and its limits. */
  logPull: { first: 7, last: -21, rise: 5, most: 60, mostRegained: 10 },
  /** How much a change in that logarithm counts in the length of a stride. */
  pullUnit: 0.3,
  smoothing: 0.1,
  /** A stride doubles after `easy` corrections or fewer, and is cut after a failure. */
  stride: { first: 0.5, longest: 2, shortest: 1e-7, easy: 3, cut: 3 },
  /** The first correction may be half a stride. Each must contract, until one is a small share of a `plain` stride. */
  corrections: { most: 6, contraction: 0.7, small: 0.01, plain: 0.3 },
  /** The least cosine between tangents. A sharper turn may be a jump to another branch. */
  straight: 0.7,
  /** The path has run away if x is this far out, and grows as this power of the pull: where it is lost, or at its end. */
  runaway: { lost: { extent: 100, growth: 0.5 }, ended: { extent: 3, growth: 0.02 } },
} as const;

export const TATONNEMENT = {
  /** A sweep is only an evaluation, so several count as one iteration. */
  iterations: 20,
  sweeps: 10,
  /** A variable's first and least moves, as shares of itself, and how a move changes as the sign lasts or turns. */
  firstMove: 0.1,
  leastMove: 1e-9,
  faster: 1.9,
  slower: 0.35,
  /** The most of its distance to a bound that a variable covers at once, and the distance at which it has arrived. */
  approach: 0.75,
  arrived: 1e-30,
  /** A variable whose moves are down to this share has found its size. */
  settled: 0.01,
} as const;

/** Xu and Cao's values, but for the `shift`: their S' turns singular wherever flows are not unique. */
export const PAPER = {
  smoothing: 0.004,
  backtrack: 0.23,
  decrease: 0.005,
  shift: 1e-8,
  shortestStep: 1e-16,
  accuracy: 1e-12,
  /** The projection method stops at a step this short, or at this share of a tighter tolerance. */
  shortStep: 1e-4,
  shareOfTolerance: 0.01,
} as const;

// ── The verdict ──

export const VERDICT = {
  /** The share of a condition's terms that is rounding error: some ten units in the last place, or more if no step helps. */
  rounding: 2e-15,
  lastRounding: 1e-12,
  /** The relative change that may cancel a violation is the tolerance, but at most this; or this, for the paper's methods. */
  loosestRelative: 1e-4,
  roughRelative: 1e-2,
  /** A violation above this share of its written terms can pass only by a steep slope. */
  plainRounding: 1e-10,
  /** A term is faint below this multiple of the worst relative error, within these limits. */
  faint: { perError: 1e3, least: 1e-11, most: 1e-4 },
  /** A Jacobian taken within this relative distance will do. One from further off could hide that a steep tail has faded. */
  nearJacobian: 1e-6,
  /** A steep condition must change its sign within this many rounding errors. */
  poleMove: 16,
} as const;

export const CANDIDATE = {
  /** Dust is what is left of a 0 when a method is done: everywhere at first, and later in conditions that are missed. */
  fineDust: 1e-10,
  coarseDust: 1e-4,
  /** The shares of its terms at which a condition is clearly slack, and below which it feels no change. */
  slack: 1e-9,
  unfelt: 1e-9,
  guesses: 8,
} as const;

/** For a variable that rests beside a bound at which F is undefined. */
export const HAIR = {
  /** Its distance, as a share of its scale or of 1, if that is less. */
  width: 1e-30,
  /** The pole is sampled this far inside a hair, where nothing else can hide it, at distances a `stride` apart. */
  deep: 1e-80,
  stride: 1024,
  /** The highest powers of 1/x that may press a variable to its bound, or pull it away. */
  power: { presses: 0.9985, pulls: 0.2 },
  /** A change below this share of the terms is rounding: beside 0, and beside another bound. */
  drowned: { atZero: 1e-13, elsewhere: 1e-10 },
} as const;

/** The probe for a condition that holds only in the limit. Distances are in halvings of the ray. */
export const FADING = {
  /** Where it looks: further out, at no round multiple, which might be another root; and further in. */
  further: [-0.01, -0.7],
  stops: [1, 4, 16, 64, 256],
  /** An error is noticed above this share of its terms, and above this multiple of the candidate's. */
  noise: 1e-12,
  aboveError: 10,
  /** Each row that is examined costs up to thirty evaluations. One within `straight` of its tangent is not. */
  rows: 3,
  straight: 1e-3,
  /** The ratio of the error's levels, and the ratio of intervals below which they are even. It tells corners up to x⁶. */
  level: 30,
  even: 1.7,
  /** Intervals are measured to this share. One below the `resolution` is a jump, whose size is read just past it. */
  precision: 0.03,
  resolution: 1e-9,
  pastJump: 1e-3,
  /** Sizes that may be only the rounding of a ratio near 1, or only underflow. */
  lastDigit: 1e-14,
  underflow: 1e-280,
} as const;

/** In a large model some variables are always merely small. So a faint term counts only if its own is this many times typical. */
export const OUTGROWN = 3;
/** A variable that is this many times its typical size may have run off. */
export const FAR = 1e3;
/** A variable is loose if the conditions, shifted by this much, leave this share of it open. */
export const LOOSE = { shift: 1e-9, share: 0.3, accuracy: 1e-3 } as const;
/** A condition is level along a ray if its slope is within this share of its reach. */
export const LEVEL = 0.05;
/**
 * `tiny` variables are doubled, first once and then many times. Their terms must shrink, in the end to the share
 * `hidden`, and the violation that is then `shown` must be clear of rounding.
 */
export const SWAMPED = { tiny: 1e-5, doublings: [100, 230], shrunk: 0.8, hidden: 1e-3, shown: 1e-6 } as const;
