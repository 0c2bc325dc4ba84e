import { CALLABLE, FUNCTIONS } from "../../../packages/dsl/src/model/functions.ts";
import { seeded } from "./random.ts";

// Random models that mix what a compiler of this kind gets wrong: aliased indices, rivals inside shared lets,
// nested sums, lags, sparse tuples, self-trade and `given`.

type SetName = "A" | "T";
type Scope = { name: string; set: SetName }[];
type Family = { spell: (subscripts: string[]) => string; sets: SetName[] };

const family = (name: string, ...sets: SetName[]): Family => ({
  sets,
  spell: (subscripts) => {
    const [owner, member] = name.split(".");
    const index = (some: string[]) => (some.length > 0 ? `[${some.join(", ")}]` : "");
    return member ? `${owner}[${subscripts[0]}].${member}${index(subscripts.slice(1))}` : name + index(subscripts);
  },
});

const HEAD = `
set A = {a, b, c}
set T = 1..4
set L(A, A) = {(b, a), (a, b), (b, c), (c, c)}
set Few(A) = {c, a}
param w[i in A, h in A] = [[0.3, -0.7, 1.1], [0.9, 0.2, -0.4], [0.5, 1.3, 0.6]]
param d[t in T] = [0.8, -0.5, 1.2, 0.4] default 0.25
param toll[(i, h) in L] = [0.7, 1.4, -0.3, 0.9] default 0
param zone[i in A] = [1, 2, 1]
var p[t in T]
flow swap[(i, h) in L] from F[i] to F[h]
flow send[i in A, h in A, t in T where i != h and t < 3] from F[i] to G[h]
flow home[h in A] from G[h] to F["b"]
`;

export function generatedModel(seed: number): string {
  const random = seeded(seed);
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const families = [family("F.x", "A", "T"), family("F.y", "A"), family("G.z", "A", "T"), family("p", "T")];
  families.push(family("swap", "A", "A"), family("send", "A", "A", "T"), family("home", "A"));
  const data = [family("w", "A", "A"), family("d", "T"), family("toll", "A", "A")];
  let letters = 0;

  const subscript = (set: SetName, scope: Scope): string => {
    const names = scope.filter((index) => index.set === set).map(({ name }) => name);
    if (names.length === 0 || random() < 0.1) return set === "A" ? `"${pick(["a", "b", "c"])}"` : pick(["1", "2", "4"]);
    const name = random() < 0.5 ? names[names.length - 1] : pick(names);
    if (set === "A" || random() < 0.55) return name;
    return pick([
      `${name} - 1`,
      `${name} + 1`,
      `5 - ${name}`,
      `mod(${name}, 4) + 1`,
      `2 * ${name}`,
      `${name} + ${pick(names)} - 2`,
    ]);
  };
  const read = ({ spell, sets }: Family, scope: Scope) => spell(sets.map((set) => subscript(set, scope)));

  const test = (scope: Scope): string => {
    const { name, set } = random() < 0.7 ? scope[scope.length - 1] : pick(scope);
    const other = subscript(set, scope);
    const simple =
      set === "T"
        ? pick([
            `${name} ${pick(["==", "!=", "<", ">="])} ${other}`,
            `d[${name}] > 0`,
            `mod(${name}, 2) == mod(${other}, 2)`,
          ])
        : pick([
            `${name} ${pick(["==", "!=", "!=", "<"])} ${other}`,
            `(${name}, ${other}) in L`,
            `(${other}, ${name}) in L`,
            `${name} in Few`,
            `zone[${name}] == zone[${other}]`,
            `toll[${other}, ${name}] > 0`,
          ]);
    return pick([
      () => simple,
      () => simple,
      () => simple,
      () => `not (${simple})`,
      () => `(${simple} ${pick(["and", "or"])} ${test(scope)})`,
    ])();
  };

  const binders = (scope: Scope): [string, Scope] => {
    const [one, two] = [`k${letters++}`, `k${letters++}`];
    const [text, bound] = pick<[string, Scope]>([
      [`${one} in A`, [{ name: one, set: "A" }]],
      [`${one} in T`, [{ name: one, set: "T" }]],
      [`${one} in Few`, [{ name: one, set: "A" }]],
      [
        `(${one}, ${two}) in L`,
        [
          { name: one, set: "A" },
          { name: two, set: "A" },
        ],
      ],
      [
        `${one} in A, ${two} in T`,
        [
          { name: one, set: "A" },
          { name: two, set: "T" },
        ],
      ],
    ]);
    const inner = [...scope, ...bound];
    return [random() < 0.4 ? `${text} where ${test(inner)}` : text, inner];
  };

  const expression = (scope: Scope, depth: number): string => {
    const inner = () => expression(scope, depth - 1);
    if (depth <= 0) return random() < 0.85 ? read(pick(families), scope) : read(pick(data), scope);
    const over = (write: (binders: string, body: string) => string) => () => {
      const [text, within] = binders(scope);
      return write(text, expression(within, depth - 1));
    };
    const sum = over((text, body) => `0.3 * sum(${text}, ${body})`);
    const smooth = CALLABLE.filter((name) => !FUNCTIONS[name].dataOnly && !FUNCTIONS[name].kink);
    return pick([
      sum,
      sum,
      sum,
      over((text, body) => `prod(${text}, 1 + 0.2 * sin(${body}))`),
      () => `(${inner()} ${pick(["+", "-"])} ${inner()})`,
      () => `${inner()} * ${inner()}`,
      () => `${read(pick(data), scope)} * ${inner()}`,
      () => `${inner()} / (2 + (${inner()})^2)`,
      () => `(0.4 * ${inner()})^${pick([2, 3])}`,
      () => `(1.5 + cos(${inner()}))^${pick(["1.7", "(-2)", `tanh(${inner()})`])}`,
      () => `${pick(smooth)}(1.5 + sin(${inner()}))`,
      () => `given(${inner()}) * ${inner()}`,
      () => (scope.length > 0 ? `(if ${test(scope)} then ${inner()} else ${pick([() => "0", inner])()})` : inner()),
    ])();
  };

  const declare = (keyword: string, name: string, scope: Scope, body: (scope: Scope) => string) => {
    const [text, within] = binders(scope);
    return { text: `${keyword} ${name}[${text}]${body(within)}`, sets: within.map(({ set }) => set) };
  };
  const formula = (keyword: string, name: string, scope: Scope) =>
    declare(keyword, name, scope, (within) => ` = ${expression(within, 2)}`);
  const constraint = (name: string, scope: Scope) =>
    declare(
      "constraint",
      name,
      scope,
      (within) => `: ${expression(within, 2)} ${pick(["<=", ">=", "=="])} ${expression(within, 1)}`,
    ).text;
  const defineLet = (name: string, qualified: string, scope: Scope) => {
    const { text, sets } = formula("let", name, scope);
    families.push(family(qualified, ...sets), family(qualified, ...sets));
    return text;
  };

  const shared = [0, 1].map((at) => defineLet(`u${at}`, `u${at}`, []));
  const scope: Scope = [{ name: "me", set: "A" }];
  const agent = (name: string, variables: string, used: string) =>
    [
      `agent ${name}[me in A] {`,
      variables,
      defineLet("own", `${name}.own`, scope),
      `cost used = ${used}`,
      formula("cost", "outlay", scope).text,
      formula("revenue", "income", scope).text,
      constraint("limit", scope),
      "}",
    ].join("\n");
  return [
    HEAD,
    ...shared,
    agent(
      "F",
      "var x[t in T] var y",
      "y^2 + sum(t in T, x[t]) + sum(h in A, swap[me, h]^2 + sum(t in T, send[me, h, t]))",
    ),
    agent("G", 'var z[t in T where t != 2 or me == "a"]', "sum(t in T, z[t]^2) + home[me]"),
    constraint("common", []),
    `condition clears[t in T]: ${expression([{ name: "t", set: "T" }], 2)} complements p[5 - t]`,
  ].join("\n");
}
