import type { Declaration, Span, SyntaxTree } from "@clsc/dsl";

export interface OutlineItem {
  readonly name: string;
  readonly kind: Declaration["kind"];
  /** The keyword and the indices. */
  readonly detail: string;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly members: readonly OutlineItem[];
}

export function outline({ declarations }: Pick<SyntaxTree, "declarations">): OutlineItem[] {
  return declarations.map((declaration) => {
    const { name, kind, span, binders, override } = declaration;
    const letters = binders.list.flatMap(({ names }) => names.map(({ text }) => text));
    const words = [override && "override", kind !== "broken" && kind, letters.length > 0 && `[${letters.join(", ")}]`];
    return {
      name: name.text.trim() || '""',
      kind,
      detail: words.filter((word) => word).join(" "),
      span,
      nameSpan: name.span,
      members: "members" in declaration ? outline({ declarations: declaration.members }) : [],
    };
  });
}
