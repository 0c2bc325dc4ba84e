import { readFileSync } from "node:fs";
import { DECLARATION_KEYWORDS, INNER_KEYWORDS, type Lexeme, parseWithLexemes } from "@clsc/dsl";
import { LIBRARY } from "@clsc/models";
import fc from "fast-check";

const EXTENSION = `extends "river-basin"
set Years = 1..3
set Some(Years) = {1, 3}
set Pairs(Firms, Years) = {(1, 2), (3, 1)}
index t, u in Years
function grow(x, r) = x * (1 + r)^2
param rate[t where t > 1] = [0.1, 0.2] default 0
override param linear[f] = if f == 1 then 0.1 else grow(0.1, rate[f + 0])
flow sale[(f, t) in Pairs] from Firm[f] to Buyer, <= 5, start 1
extend Firm[f] {
  param share[t] = [1, 2, card(Years)]
  override cost production = linear[f] * x^2 + sum(t, share[t] * sale[f, t - 1]^2)
  constraint quota[y in Some]: sale[f, y] <= x
}
agent Buyer {
  revenue use = sum((f, t) in Pairs, log(1 + sale[f, t]))
}
remove tax
report paid[t] = sum(f, sale[f, t].price * Firm[f].quota[1].dual) + Buyer.use + prod(u where u < t, ord(u))
`;

const SOURCES = [
  EXTENSION,
  readFileSync(new URL("../../packages/dsl/src/print/testing/awkward.clsc", import.meta.url), "utf8"),
  ...LIBRARY.filter(({ name }) => name === "xu-cao-2016" || name === "river-basin").map(({ text }) => text),
];

const FOREIGN = [
  ...[...DECLARATION_KEYWORDS, ...INNER_KEYWORDS],
  ...'( ) [ ] { } , . .. : = == <= > ^ - " # ; ≤ − 𝛼 \0 \ud800 "" .price .dual .profit constructor __proto__'.split(
    " ",
  ),
];
const OPERANDS = ["0", "-1", "0.5", "1e300", "1e-320", "inf", "-inf", "(0/0)", '"1"', "given(1)", "[]", "(1, 2)"];

type Mutation = (words: string[], lexemes: readonly Lexeme[], at: number, choice: number) => void;

const pick = <Item>(items: readonly Item[], choice: number): Item => items[choice % items.length];

/** The place of the next word of a kind. */
function nextOf(lexemes: readonly Lexeme[], at: number, wanted: (lexeme: Lexeme) => boolean): number {
  const found = lexemes.findIndex((lexeme, place) => place >= at && wanted(lexeme));
  return found < 0 ? lexemes.findIndex(wanted) : found;
}

function exchange(wanted: (lexeme: Lexeme) => boolean, others?: readonly string[]): Mutation {
  return (words, lexemes, at, choice) => {
    words[nextOf(lexemes, at, wanted)] = pick(others ?? lexemes.filter(wanted).map(({ text }) => text), choice);
  };
}

const opensDeclaration = ({ symbol }: Lexeme): boolean => DECLARATION_KEYWORDS.some((word) => word === symbol);

/** Most keep the syntax sound, so that the later stages are reached. */
const MUTATIONS: readonly Mutation[] = [
  (words, _, at) => words.fill("", at, at + 1),
  (words, _, at, choice) => words.fill(`${pick(FOREIGN, choice)} ${words[at]}`, at, at + 1),
  (words, _, at) => words.fill("", at),
  (words, lexemes, at) => {
    const first = nextOf(lexemes, at, opensDeclaration);
    words.fill(
      "",
      first,
      nextOf(lexemes, first + 1, (each) => opensDeclaration(each) || each.symbol === "}"),
    );
  },
  exchange(opensDeclaration),
  exchange(({ kind }) => kind === "name"),
  exchange(({ kind, text }) => kind === "name" && text.length === 1),
  exchange(({ kind }) => kind === "number", OPERANDS),
  exchange(({ kind }) => kind === "number", ["0", "1", "2", "3", "7"]),
  exchange(({ symbol }) => /^[-+*/^]$/.test(symbol), [..."+-*/^"]),
  exchange(({ symbol }) => /^([<>=!]=|[<>])$/.test(symbol), ["<=", ">=", "==", "!="]),
  (words, lexemes, at, choice) => {
    const sign = nextOf(lexemes, at, ({ symbol }) => /^[+*/]$/.test(symbol));
    const names = lexemes.filter(({ kind }) => kind === "name").map(({ text }) => text);
    words[sign] = `${words[sign]} ${pick([...OPERANDS, ...names], choice)} ${pick([..."*^/-"], at)}`;
  },
];

const LEXED = SOURCES.map((text) => ({ text, lexemes: parseWithLexemes({ path: "", text }).lexemes }));
const anyNumber = fc.noBias(fc.nat(1_000_000));

/** A sound model with one to three slips in it. */
export const mutatedModel: fc.Arbitrary<string> = fc
  .tuple(anyNumber, fc.array(fc.tuple(anyNumber, anyNumber, anyNumber), { minLength: 1, maxLength: 3 }))
  .map(([source, slips]) => {
    const { text, lexemes } = pick(LEXED, source);
    const words = lexemes.map((lexeme) => lexeme.text);
    for (const [kind, at, choice] of slips) pick(MUTATIONS, kind)(words, lexemes, at % words.length, choice);
    return words.map((word, at) => text.slice(lexemes[at - 1]?.end ?? 0, lexemes[at].start) + word).join("");
  });

export { SOURCES as SOUND_MODELS };
