import { expect, it } from "vitest";
import { error } from "./diagnostic.ts";
import { listed, nearName } from "./phrases.ts";
import { formatMessage, toMessage } from "./render.ts";

function rendered(text: string, culprit: string): string[] {
  const start = text.indexOf(culprit);
  const span = { file: { path: "m.clsc", text }, start, end: start + culprit.length };
  return formatMessage(toMessage(error("code", span, "Cause.", "Fix."))).split("\n");
}

it.each(["\n", "\r\n", "\r"])("shows the place, the line, a caret and the fix, with line end %j", (end) => {
  expect(rendered(["# one", "", "let y = oops + 1", "# four"].join(end), "oops")).toEqual([
    "m.clsc:3:9: error: Cause.",
    "  3 | let y = oops + 1",
    "    |         ^^^^",
    "  Fix.",
  ]);
});

it("keeps the caret under wide letters, accents and tabs", () => {
  expect(rendered("\t价格 e\u0301 oops", "oops")[2]).toBe(`    | ${" ".repeat(8)}^^^^`);
});

it("shows only the part of a long line that matters", () => {
  const [, line, carets] = rendered(`${"1 + ".repeat(1000)}oops${" + 1".repeat(1000)}`, "oops");
  expect(line.length).toBeLessThan(140);
  expect(line.indexOf("oops")).toBe(carets.indexOf("^"));
});

it("lets no control character reach the terminal", () => {
  expect(rendered("oops \u001b[2J", "oops").join("")).not.toContain("\u001b");
});

it("offers a near name only if it is near", () => {
  const names = ["price", "alpha", "x"];
  expect(["pirce", "Alpha", "y", "demand"].map((name) => nearName(name, names))).toEqual([
    "price",
    "alpha",
    undefined,
    undefined,
  ]);
});

it("cuts a long list short", () => {
  expect([listed(["a", "b", "c"]), listed(["a", "b", "c"], 2)]).toEqual(["a, b and c", "a, b and 1 more"]);
});
