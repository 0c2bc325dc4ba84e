import { expect, it } from "vitest";
import { parse, parseWithLexemes } from "./parse.ts";

const lines = (line: (at: number) => string) => Array.from({ length: 1200 }, (_, at) => line(at)).join("\n");
const sound = lines((at) => `var x${at} >= 0 # a remark\nlet y${at} = 2 * x${at}`);

it.each([
  ["plain declarations", sound],
  ["an agent whose members are not indented", `${sound}\nagent A {\n${sound}\n}`],
  ["lines that begin with a keyword as a name", lines((at) => `let z${at} = if 1 > 2 and 3 >\ncost then 1 else 2`)],
  ["mistakes", `${sound}\nlet broken = 1 +\n${sound}\nparam = 3`],
])("reads in parts what it reads as a whole: %s", (_, text) => {
  const file = { path: "long.clsc", text };
  const spelt = (tree: unknown) => JSON.stringify(tree, (key, value) => (key === "file" ? undefined : value));
  expect(spelt(parse(file)) === spelt(parseWithLexemes(file).tree)).toBe(true);
});
