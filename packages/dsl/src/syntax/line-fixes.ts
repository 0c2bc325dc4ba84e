import type { IToken } from "chevrotain";
import type { Span } from "../diagnostics/source.ts";

// Mistakes that show in the whole line, and not in the tokens up to the surprise.

/** A generated model may be one line of megabytes. */
const REACH = 400;

function lineAround({ file: { text }, start }: Span): { head: string; tail: string } {
  const head = /[^\r\n]*$/.exec(text.slice(Math.max(0, start - REACH), start))?.[0] ?? "";
  return { head, tail: /^[^\r\n#]*/.exec(text.slice(start, start + REACH))?.[0] ?? "" };
}

/** GAMS's comment is a star in the first column. A formula that runs on is indented, and has no two words in a row. */
export function starredComment(span: Span): string | undefined {
  const { head, tail } = lineAround(span);
  const isComment = /^\*|^\s*\*+\s*\p{L}+\s+\p{L}+(\s+\p{L}|\s*$)/u.test(head + tail);
  return isComment ? "A comment starts with '#'. A '*' multiplies, also at the start of a line." : undefined;
}

const FORMS: readonly { readonly keyword: RegExp; readonly mark: RegExp; readonly form: string }[] = [
  { keyword: /^constraint$/, mark: /:/, form: "NAME: LEFT <= RIGHT" },
  { keyword: /^condition$/, mark: /:/, form: "NAME: LEFT >= RIGHT complements VARIABLE" },
  { keyword: /^(cost|revenue|report|let)$/, mark: /(?<![<>=!])=(?!=)|:/, form: "NAME = FORMULA" },
];

/** Where the formula follows the keyword at once, its first word has been taken for the name. */
export function missingName(before: readonly IToken[], surprise: Span): string | undefined {
  const keyword = before[before[0]?.image === "override" ? 1 : 0]?.image ?? "";
  const known = FORMS.find((each) => each.keyword.test(keyword));
  if (known === undefined) return undefined;
  const isMarked = before.some(({ image }) => known.mark.test(image)) || known.mark.test(lineAround(surprise).tail);
  return isMarked
    ? undefined
    : `A ${keyword} needs a name and '${known.form.includes(":") ? ":" : "="}' first: '${keyword} ${known.form}'.`;
}
