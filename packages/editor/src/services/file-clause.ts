import { FILE_CLAUSES, FILE_KEYWORDS } from "@clsc/dsl";
import { type Cursor, keywordAt } from "./cursor.ts";

/** What may stand at a place after `from "FILE"`. */
export type FileExpectation =
  | { readonly kind: "texts"; readonly texts: readonly string[] }
  | { readonly kind: "keywords"; readonly keywords: readonly { readonly label: string; readonly help?: string }[] }
  /** In a filter. `columns` are those that the declaration names, as it writes them. */
  | { readonly kind: "operand"; readonly columns: readonly string[] };

/** Undefined if the cursor is in no such clause, or where the usual suggestions hold. */
export function fileExpectation(cursor: Cursor): FileExpectation | undefined {
  const { before, open } = cursor;
  const opener = before[keywordAt(cursor)]?.symbol;
  const from = before.findIndex(({ text }, at) => text === "from" && before[at + 1]?.kind === "string");
  if (from < 0 || (opener !== "set" && opener !== "param")) return undefined;
  const words = before.slice(from + 2);
  const last = before[before.length - 1];
  const has = (symbol: string): boolean => words.some((word) => word.symbol === symbol);
  if (has("default") || last.symbol === "in" || last.symbol === ".") return undefined;
  const clause = FILE_KEYWORDS.find((keyword) => keyword === last.symbol);
  if (clause !== undefined) return { kind: "texts", texts: FILE_CLAUSES[clause].values };
  if (!has("where") && open.length > 0) return { kind: "texts", texts: [] };
  const endsOperand = ["", ")", "]"].includes(last.symbol);
  if (!endsOperand) {
    const head = words.slice(
      0,
      words.findIndex(({ symbol }) => symbol === "where"),
    );
    const columns = head.filter(({ symbol }, at) => symbol === "" && ["(", ","].includes(head[at - 1]?.symbol));
    return before[open.at(-1) ?? -1]?.symbol === "["
      ? undefined
      : { kind: "operand", columns: columns.map(({ text }) => text) };
  }
  const clauses = FILE_KEYWORDS.filter((keyword) => !has(keyword)).map((label) => ({
    label,
    help: FILE_CLAUSES[label].help,
  }));
  const others = [...(has("where") ? ["and", "or", "in"] : ["where"]), ...(opener === "param" ? ["default"] : [])];
  return { kind: "keywords", keywords: [...others.map((label) => ({ label })), ...clauses] };
}
