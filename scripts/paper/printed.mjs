// Figures printed in Xu and Cao (2016), by the value that each table varies. Tables II, IV and V are excerpts.

export const FAILS = "fails";

const UNTIL_THE_LAW_BINDS = [0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6];
const flat = (figure) => Object.fromEntries(UNTIL_THE_LAW_BINDS.map((alpha) => [alpha, figure]));

export const PRINTED = {
  newton: { "-5": 24, "-0.5": 14, 0: 14, 1: 15, 10: 18, 20: 19 },
  projectionFromOne: {
    0.01: 7026,
    0.02: 3544,
    0.03: 2349,
    0.04: 1773,
    0.05: 1474,
    0.06: 1271,
    0.07: 1126,
    0.08: 1013,
    0.09: FAILS,
    0.1: FAILS,
  },
  shippedByBeta: {
    0.6: 670.021,
    0.65: FAILS,
    0.7: 755.453,
    0.75: 799.135,
    0.8: 843.175,
    0.85: 887.401,
    0.9: 931.666,
    0.95: 975.846,
  },
  profitByRho: { 100: 72892.3, 200: FAILS, 700: 43903.8, 1000: FAILS, 1300: FAILS, 1400: 25840.1, 1800: 28393.4 },
  virginByAlpha: { ...flat(291.501), 0.75: 253.672, 0.95: 165.687 },
  profitByAlpha: { ...flat(43903.8), 0.75: 69312, 0.95: 108030 },
};
