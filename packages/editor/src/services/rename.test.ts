import { expect, it } from "vitest";
import { Analysis } from "./analysis.ts";
import { definitionOf, wordAt } from "./definition.ts";
import { rename } from "./rename.ts";
import { open, readerOf } from "./testing/open.ts";

/** Every file's text with the renamed places in capitals, or the refusal. */
async function renamed(marked: string, newName: string, files: Record<string, string> = {}): Promise<string> {
  const { analysis, offset } = await open(marked, files);
  const read = readerOf({ ...files, main: analysis.file.text });
  const others = await Promise.all(Object.entries(files).map(([path, text]) => Analysis.of({ path, text }, read)));
  const word = wordAt(analysis, offset);
  const name = word && definitionOf(analysis, word);
  if (name === undefined) return "nothing";
  const outcome = await rename({ name, newName, models: [analysis, ...others], read });
  if ("refusal" in outcome) return outcome.refusal;
  const edited = ({ file }: Analysis): string =>
    outcome.spans
      .filter((span) => span.file.path === file.path)
      .reduceRight((text, { start, end }) => text.slice(0, start) + newName + text.slice(end), file.text);
  return [analysis, ...others].map(edited).join(" | ");
}

it.each([
  [
    "agent A { var ‸x } agent B { var x } report r = A.x + B.x",
    "agent A { var N } agent B { var x } report r = A.N + B.x",
  ],
  [
    "set S = {p} let y = sum(‸p in S, ord(p)) + sum(p in S, 1)",
    "set S = {p} let y = sum(N in S, ord(N)) + sum(p in S, 1)",
  ],
  ["param t = 1 function f(‸t) = t let y = f(t)", "param t = 1 function f(N) = N let y = f(t)"],
  ["param ‸k = 1 constraint k: 0 <= k report r = k.dual", "param N = 1 constraint k: 0 <= N report r = k.dual"],
  ["param ‸cost = 1 agent A { cost c = cost } let z = 2x", "param N = 1 agent A { cost c = N } let z = 2x"],
])("renames in %s", async (text, expected) => expect(await renamed(text, "N")).toBe(expected));

it("follows a name through extends, override and remove, and into what is overridden", async () => {
  const files = {
    base: "param a = 1 let y = a",
    other: 'extends "base" remove y remove a',
    unrelated: "param a = 1",
  };
  expect(await renamed('extends "base" override param ‸a = 2 override let y = 0', "long", files)).toBe(
    'extends "base" override param long = 2 override let y = 0 | param long = 1 let y = long | extends "base" remove y remove long | param a = 1',
  );
});

it.each([
  ["param ‸a = 1", "2b", "not a name"],
  ["param ‸a = 1", "b c", "not a name"],
  ["param ‸a = 1 param b = 2", "b", "already declared"],
  ["param b = 1 agent A { var ‸x cost c = b * x }", "b", "change what is meant"],
  ["set S = 1..2 param ‸a = 1 let y = sum(i in S, a)", "i", "is the index here"],
  ["set S = 1..2 param ‸a = 1 param p[j in S] = 1 let y = sum(i in S, p[a])", "i", "change what is meant"],
  ["param ‸a = 1 let y = inf", "inf", "change what is meant"],
  ["function ‸f(t) = t", "exp", "built-in"],
  ["param ‸a = 1\nlet y = a +", "b", "mistakes first"],
])("refuses %j → %s", async (text, name, reason) => expect(await renamed(text, name)).toContain(reason));

it("refuses a name that a file which extends this one has taken", async () => {
  expect(await renamed("param ‸a = 1", "b", { child: 'extends "main" param b = 2' })).toContain("child, line 1");
});
