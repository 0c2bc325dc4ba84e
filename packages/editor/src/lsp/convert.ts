import { placeOf, type SourceFile, type Span } from "@clsc/dsl";
import * as lsp from "vscode-languageserver";
import type { Placed } from "../services/analysis.ts";
import type { Completion, Suggestion } from "../services/completion.ts";
import { HIGHLIGHTS, highlight } from "../services/highlight.ts";
import type { HoverPart } from "../services/hover.ts";
import type { OutlineItem } from "../services/outline.ts";

const { CompletionItemKind: Item, SymbolKind: Sym } = lsp;

const ICONS: Readonly<Record<Suggestion["kind"], readonly [lsp.CompletionItemKind, lsp.SymbolKind]>> = {
  set: [Item.Enum, Sym.Enum],
  index: [Item.TypeParameter, Sym.TypeParameter],
  param: [Item.Constant, Sym.Constant],
  var: [Item.Variable, Sym.Variable],
  flow: [Item.Variable, Sym.Variable],
  agent: [Item.Class, Sym.Class],
  coalition: [Item.Class, Sym.Class],
  objective: [Item.Field, Sym.Field],
  extend: [Item.Class, Sym.Class],
  let: [Item.Field, Sym.Field],
  cost: [Item.Field, Sym.Field],
  revenue: [Item.Field, Sym.Field],
  report: [Item.Property, Sym.Property],
  constraint: [Item.Operator, Sym.Operator],
  condition: [Item.Operator, Sym.Operator],
  function: [Item.Function, Sym.Function],
  extends: [Item.File, Sym.File],
  remove: [Item.Text, Sym.Null],
  broken: [Item.Text, Sym.Key],
  keyword: [Item.Keyword, Sym.Key],
  attribute: [Item.Property, Sym.Property],
  label: [Item.EnumMember, Sym.EnumMember],
};

export const LEGEND: lsp.SemanticTokensLegend = { tokenTypes: [...HIGHLIGHTS], tokenModifiers: ["declaration"] };

function positionOf(file: SourceFile, offset: number): lsp.Position {
  const { line, column } = placeOf({ file, start: offset, end: offset });
  return { line: line - 1, character: column - 1 };
}

export function toRange({ file, start, end }: Span): lsp.Range {
  return { start: positionOf(file, start), end: positionOf(file, end) };
}

export function toDiagnostic(
  { severity, code, span, message, fix, related }: Placed,
  locate: (span: Span) => lsp.Location,
): lsp.Diagnostic {
  return {
    range: toRange(span),
    severity: severity === "error" ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    source: "clsc",
    code,
    message: fix === undefined ? message : `${message}\n${fix}`,
    relatedInformation: related?.map((each) => ({ message: each.message, location: locate(each.span) })),
  };
}

export function toCompletionItems({ start, end, suggestions }: Completion, file: SourceFile): lsp.CompletionItem[] {
  const range = toRange({ file, start, end });
  return suggestions.map(({ label, kind, detail, help }, at) => ({
    label,
    kind: ICONS[kind][0],
    detail,
    documentation: help,
    sortText: String(at).padStart(6, "0"),
    textEdit: { range, newText: label },
  }));
}

/** A modeller's description stays text: it cannot make a link, an image or a heading. */
function asMarkdown({ kind, text }: HoverPart): string {
  if (kind === "text") return text.replace(/[\\`*_[\]<>&|~$]|^[#+=-]/g, "\\$&");
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}clsc\n${text}\n${fence}`;
}

export function toMarkup(parts: readonly HoverPart[], markdown: boolean): lsp.MarkupContent {
  const value = parts.map((part) => (markdown ? asMarkdown(part) : part.text)).join("\n\n");
  return { kind: markdown ? "markdown" : "plaintext", value };
}

export function toSymbol({ name, kind, detail, span, nameSpan, members }: OutlineItem): lsp.DocumentSymbol {
  const [range, selectionRange] = [span, nameSpan].map(toRange);
  return { name, kind: ICONS[kind][1], detail, range, selectionRange, children: members.map(toSymbol) };
}

/** For an editor that cannot show a tree: each member follows its agent, and names it. */
export function toFlatSymbols(
  items: readonly OutlineItem[],
  uri: string,
  containerName?: string,
): lsp.SymbolInformation[] {
  return items.flatMap(({ name, kind, span, members }) => [
    { name, kind: ICONS[kind][1], location: { uri, range: toRange(span) }, containerName },
    ...toFlatSymbols(members, uri, name),
  ]);
}

export function toSemanticTokens(file: SourceFile): lsp.SemanticTokens {
  const builder = new lsp.SemanticTokensBuilder();
  for (const { start, end, kind, isDeclaration } of highlight(file.text)) {
    const { line, character } = positionOf(file, start);
    builder.push(line, character, end - start, HIGHLIGHTS.indexOf(kind), Number(isDeclaration));
  }
  return builder.build();
}
