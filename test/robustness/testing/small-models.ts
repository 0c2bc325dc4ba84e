/** A model's text, and the values that it must give. */
export type Case = readonly [text: string, expected: Record<string, number | number[]>];

const firm = (body: string): string => `agent F { var q >= 0  ${body} }`;
const positive = (f: string): string => `var x >= 0  condition c: ${f} >= 0 complements x`;
const free = (f: string): string => `var x  condition c: ${f} == 0 complements x`;
const THREE = "set I = 1..3  index i, j in I ";

/** Powers, roots, logarithms and quotients that are undefined or infinitely steep at a bound. */
export const AT_BOUNDS: readonly Case[] = [
  [firm("revenue r = 10 * sqrt(q)  cost c = q"), { "F.q": 25 }],
  [firm("revenue r = 1e-3 * sqrt(q)  cost c = q"), { "F.q": 2.5e-7 }],
  [firm("revenue r = q^0.01  cost c = q"), { "F.q": 0.01 ** (1 / 0.99) }],
  [firm("revenue r = q^0.99  cost c = 1.1 * q"), { "F.q": 0.9 ** 100 }],
  [firm("cost c = q^1.5"), { "F.q": 0 }],
  [firm("cost c = q^1.5 + q"), { "F.q": 0 }],
  [firm("cost c = q^1.1"), { "F.q": 0 }],
  [firm("cost c = q^4"), { "F.q": 0 }],
  [firm("revenue r = 3 * q  cost c = q^1.5"), { "F.q": 4 }],
  [firm("cost c = sqrt(q) + q"), { "F.q": 0 }],
  [firm("revenue r = 3 * log(q)  cost c = 2 * q"), { "F.q": 1.5 }],
  [firm("cost c = q * log(q) + 9 * q"), { "F.q": Math.exp(-10) }],
  [firm("cost c = q * log(q) + 49 * q"), { "F.q": Math.exp(-50) }],
  [firm("cost c = 9 / q + q"), { "F.q": 3 }],
  [firm("revenue r = log(q - 5)  cost c = q"), { "F.q": 6 }],
  [firm("revenue r = log(1e-3 - q) + log(q)"), { "F.q": 5e-4 }],
  ["agent F { var q >= 0, <= 1  revenue r = sqrt(1 - q^2) + q }", { "F.q": Math.SQRT1_2 }],
  ["agent F { var q >= 0, <= 10  revenue r = 100 * q  cost c = q / (10 - q) }", { "F.q": 10 - Math.sqrt(0.1) }],
  [`${THREE} agent F[i] { var q >= 0  revenue r = q / sum(j, F[j].q)  cost c = q }`, { "F.q": [2 / 9, 2 / 9, 2 / 9] }],
  [`${THREE} agent F[i] { var q >= 0  revenue r = q / sum(j, F[j].q)  cost c = i^2 * q }`, { "F.q": [0.16, 0.04, 0] }],
  [
    `${THREE} agent F[i] { var q >= 0  revenue r = given(1 / sum(j, F[j].q)) * q  cost c = i * q }`,
    { "F.q": [1, 0, 0] },
  ],
  ["agent F { var k >= 0  var l >= 0  revenue r = 12 * k^0.25 * l^0.25  cost c = k + l }", { "F.k": 9, "F.l": 9 }],
  [
    "agent H { var a >= 0  var b >= 0  revenue u = a^0.3 * b^0.7  constraint budget: 2 * a + 5 * b <= 100 }",
    { "H.a": 15, "H.b": 14 },
  ],
  [
    "agent H { var a >= 0  var b >= 0  revenue u = (sqrt(a) + sqrt(b))^2  constraint budget: a + 2 * b <= 6 }",
    { "H.a": 4, "H.b": 1 },
  ],
  [
    `${THREE} agent P { var s[i] >= 0  cost e[i] = s[i] * (log(s[i]) + 5 * i)  constraint all: sum(i, s[i]) == 1 }`,
    { "P.s": [0, 5, 10].map((gap) => Math.exp(-gap) / (1 + Math.exp(-5) + Math.exp(-10))) },
  ],
  [positive("sqrt(x) - 2"), { x: 4 }],
  [positive("sqrt(x) + 1"), { x: 0 }],
  [positive("sqrt(x)"), { x: 0 }],
  [positive("log(x)"), { x: 1 }],
  [positive("log(x) - 30"), { x: Math.exp(30) }],
  [positive("1 - 1 / x"), { x: 1 }],
  [positive("1e-9 - 1 / x"), { x: 1e9 }],
  [positive("x - 100 * x^-1.5"), { x: 100 ** 0.4 }],
];

/** Flat, steep, kinked or folded conditions, on which plain Newton steps cycle, crawl or stop. */
export const AWKWARD: readonly Case[] = [
  [free("tanh(x - 30)"), { x: 30 }],
  [free("(x - 7) / sqrt(1 + (x - 7)^2)"), { x: 7 }],
  [free("x^3 - 2 * x + 2"), { x: Math.cbrt(-1 + Math.sqrt(19 / 27)) + Math.cbrt(-1 - Math.sqrt(19 / 27)) }],
  [free("exp(x) - 1e40"), { x: 40 * Math.LN10 }],
  [free("exp(x) - 1e-40"), { x: -40 * Math.LN10 }],
  [free("exp(50 * x) - 2"), { x: Math.LN2 / 50 }],
  [free("x^3"), { x: 0 }],
  [
    `${THREE} var f[i] >= 0  var time  condition road[i]: 10 + 1.5 * (f[i] / (1000 * i))^4 >= time complements f[i]
     condition trips: sum(i, f[i]) == 300 complements time`,
    { f: [50, 100, 150] },
  ],
  [free("x + 2 * sin(x) - 6 * 3.141592653589793"), { x: 6 * Math.PI }],
  [free("max(x - 100, -1)"), { x: 100 }],
  [free("min(1, max(-1, x + 40))"), { x: -40 }],
  [free("normcdf(x - 20) - 0.5"), { x: 20 }],
  [free("1 / (1 + exp(200 - x)) - 0.5"), { x: 200 }],
  [free("log(x - 1000)"), { x: 1001 }],
  [free("sqrt(-5 - x) - 1"), { x: -6 }],
  [positive("(x - 100)^2 - 10001"), { x: 100 + Math.sqrt(10001) }],
  [positive("(x - 1) * exp(-x)"), { x: 1 }],
  [positive("abs(x - 3) - 4"), { x: 7 }],
  [positive("x^9 - 1e-9"), { x: 0.1 }],
  [firm("revenue r = (q - 200) / (1 + exp(q - 202))"), { "F.q": 202 }],
  [firm("revenue r = (q - 2) * exp(-q)"), { "F.q": 3 }],
  [
    "var x  var y  condition a: 10 * (y - x^2) == 0 complements x  condition b: 1 - x == 0 complements y",
    { x: 1, y: 1 },
  ],
  [
    `var x  var y  condition a: x + ((5 - y) * y - 2) * y == 13 complements x
     condition b: x + ((y + 1) * y - 14) * y == 29 complements y`,
    { x: 5, y: 4 },
  ],
  ["agent P { var x  var y  cost c = 100 * (y - x^2)^2 + (1 - x)^2 }", { "P.x": 1, "P.y": 1 }],
  [
    `set I = 1..40  index i, j in I  var x[i] >= 0
     condition murty[i]: x[i] + 2 * sum(j where j > i, x[j]) >= 1 complements x[i]`,
    { x: [...Array(39).fill(0), 1] },
  ],
  [
    `set I = 1..8  index i, j in I
     agent KleeMinty { var x[i] >= 0  revenue r[i] = 10^(8 - i) * x[i]
       constraint c[i]: 2 * sum(j where j < i, 10^(i - j) * x[j]) + x[i] <= 100^(i - 1) }`,
    { "KleeMinty.profit": 1e14 },
  ],
  [
    `set I = 1..5  index i, j in I  var x[i] >= 0
     condition kanzow[i]: 2 * (x[i] - i + 2) * exp(sum(j, (x[j] - j + 2)^2)) >= 0 complements x[i]`,
    { x: [0, 0, 1, 2, 3] },
  ],
  [
    `${THREE} param win[i, j] = [[0, -1, 2], [1, 0, -3], [-2, 3, 0]]
     agent A { var p[i] >= 0  revenue r[i, j] = p[i] * win[i, j] * B.p[j]  constraint all: sum(i, p[i]) == 1 }
     agent B { var p[j] >= 0  cost c[i, j] = A.p[i] * win[i, j] * p[j]  constraint all: sum(j, p[j]) == 1 }`,
    { "A.p": [1 / 2, 1 / 3, 1 / 6], "B.p": [1 / 2, 1 / 3, 1 / 6] },
  ],
  [
    `agent P { var x >= 0  var y >= 0  revenue r = 2 * x + y
       constraint a: x + y == 4  constraint b: 2 * x + 2 * y == 8  constraint c: x <= 3  constraint d: y >= 1 }`,
    { "P.x": 3, "P.y": 1 },
  ],
  [
    "agent P { var x >= 0  var open >= 0, <= 1  revenue r = 5 * x  cost c = x^2 + open  constraint m: x <= 1e9 * open }",
    { "P.x": 2.5 },
  ],
];

/** None has a solution, though the residual of most falls below any tolerance. */
export const WITHOUT_SOLUTION: readonly string[] = [
  positive("1 / x"),
  positive("1 / sqrt(x)"),
  positive("-1 / x"),
  "agent P { var x >= 0  var y >= 0  revenue r = 1 - exp(-x - y)  cost c = (x - y)^2 }",
  `${THREE} var u[i]  condition share[i]: exp(u[i]) / (1 + sum(j, exp(u[j]))) == i / 6 complements u[i]`,
  firm("cost c = q  constraint service: normcdf((q - 100) / 10) >= 1"),
  firm("revenue u = sqrt(q)  constraint none: q <= 0"),
  `${THREE} agent Cartel { var p[i] >= 0  revenue r = sum(i, (p[i] - 1) * p[i]^-3) / sum(j, p[j]^-2) }`,
  `${THREE} var f[i] >= 0, <= i  var delay  condition queue[i]: 1 / (i - f[i]) - delay complements f[i]
    condition full: sum(i, f[i]) == 6 complements delay`,
  `var tax >= 0  agent F { var cut >= 0, <= 1  cost c = 100 * tax * (1 - cut) - log(1 - cut) - cut }
    condition cap: 1 - F.cut <= 0 complements tax`,
  positive("-1 / (1 + x)"),
  positive("-1e-12 / (1 + x)"),
  positive("-exp(-x)"),
  positive("-exp(-x^2)"),
  positive("tanh(x) - 1"),
  positive("normcdf(x) - 1"),
  positive("x / (1 + x) - 1"),
  positive("x - sqrt(x^2 + 1)"),
  positive("-1e-10"),
  positive("-1 / log(2 + x)"),
  positive("log(x / (x + 1))"),
  ...["10 + 100 * exp(-p)", "10 + 100 / p^2"].map(
    (demand) => `var p >= 0  agent F { var q >= 0  revenue r = (p - 3) * q  constraint limit: q <= 10 }
      condition c: F.q >= ${demand} complements p`,
  ),
  "agent P { var x >= 0  var y >= 0  revenue r = x - y  constraint c: x - y <= 1 - 1 / (1 + y) }",
  "set I = 1..2  index i, j in I  agent F[i] { var q >= 0  revenue r = q / sum(j, F[j].q)^2  cost c = q }",
  free("exp(x)"),
  free("1 / x"),
  free("1 / (x - 3)"),
  free("x^2 + 1e-10"),
  free("abs(x) + 1e-12"),
  free("sin(x) + 1.000001"),
  firm("revenue r = log(q)"),
  firm("revenue r = sqrt(q)"),
  firm("revenue r = q / (1 + q)"),
  firm("revenue r = 1e-10 * q"),
  firm("revenue r = q / q^2"),
  "var x  var y  condition a: x - y == 1 complements x  condition b: x - y == 1.000001 complements y",
  "var x >= 0  var y >= 0  condition a: x * y >= 1 complements x  condition b: -x >= 0 complements y",
  "agent P { var x >= 0  cost c = x  constraint a: x <= 1  constraint b: x >= 1.000001 }",
  "var a  var b  condition c: 1 + a - b == 0 complements a  condition d: a == b complements b",
  "var x >= 0  var y >= 0  condition a: x - y >= 1 complements x  condition b: y - x >= -0.999 complements y",
  positive("normcdf(x - 1000) - 1"),
  positive("1 / (1 + exp(-x / 1000)) - 1"),
  positive("-x * exp(-x) - exp(-2 * x)"),
  free("1 / (x - 3)^2"),
  free("1e6 / (1 + x^2)"),
  free("sqrt(1 + x^2) - abs(x)"),
  firm("revenue r = 1 - exp(-q^2) + 1 - exp(-q)"),
  firm("revenue r = q - sqrt(1 + q^2)"),
  firm("revenue r = -1 / q"),
  "var x  var y  condition a: x * y == 1 complements x  condition b: y == 0 complements y",
  "var x  var y  condition a: (x - 5)^3 == 0 complements x  condition b: tanh(y) == 1 complements y",
  "var x >= 0  var y  condition a: min(0, x - 5) >= 0 complements x  condition b: exp(-y) == 0 complements y",
  "var x  var y  condition a: x == 2 * y complements x  condition b: exp(-x) + exp(-y) == 0 complements y",
  "var x >= 0  var y >= 0  condition a: x >= 2 * y + 1 complements x  condition b: y / x >= 0.5 complements y",
  `${THREE} agent Cartel { var p[i] >= 0  revenue r = sum(i, (p[i] - i) * exp(-p[i])) / sum(j, exp(-p[j])) }`,
  `${THREE} var p[i] >= 0  condition market[i]: 10 * p[i] / (1 + sum(j, p[j])) >= 10 / 3 complements p[i]`,
  "agent P { var k >= 0  var l >= 0  revenue r = 3 * sqrt(k * l) + 1e-9 * k  cost c = k + l  constraint some: k >= 1 }",
  "agent P { var x >= 0  var y >= 0  cost c = y  constraint above: x * y >= 1 }",
  `${THREE} var y  var p[i] >= 0, start 1e10  condition a: y == 3e-3 complements y
    condition b[i]: y * p[i] / (1 + sum(j, p[j])) >= 1e-3 complements p[i]`,
  `var y  var z >= 0  var p >= 0, start 50  condition a: y == 3 complements y
    condition slack: z + p + 1e9 >= 0 complements z  condition b: y * (1 - exp(-p)) >= 3 complements p`,
  `var p >= 0, start 50  var z >= 0  condition slack: z + p + 1e9 >= 0 complements z
    agent F { var q >= 0  revenue r = (p - 3) * q  constraint limit: q <= 10 }
    condition c: F.q >= 10 + 100 * exp(-p) complements p`,
  `param s = 1  var k start 1e15  var w  condition a: w == 0 complements w
    condition b: s * (w - 0.5) + (1 - s) * k == 0 complements k`,
  "var x >= 1e12  condition c: -sin(x) >= 1.000001 complements x",
];
