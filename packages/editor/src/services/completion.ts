import {
  DECLARATION_KEYWORDS,
  type Declaration,
  type Entry,
  INNER_KEYWORDS,
  MEMBER_KINDS,
  type ModelSet,
} from "@clsc/dsl";
import type { Analysis } from "./analysis.ts";
import { boundNames, type Cursor, cursorAt, entriesNamed, keywordAt, nameOf } from "./cursor.ts";
import { type FileExpectation, fileExpectation } from "./file-clause.ts";
import { ATTRIBUTES, BUILT_INS } from "./vocabulary.ts";

export interface Suggestion {
  /** What is put in. */
  readonly label: string;
  readonly kind: Declaration["kind"] | "keyword" | "attribute" | "label";
  readonly detail?: string;
  readonly help?: string;
}

export interface Completion {
  /** The offsets of the text that a suggestion replaces. */
  readonly start: number;
  readonly end: number;
  /** The likeliest first. The editor filters them by what is typed. */
  readonly suggestions: readonly Suggestion[];
}

const MOST_LABELS = 500;

/** `models` are the names to offer after `extends`. */
export function complete(analysis: Analysis, offset: number, models: readonly string[] = []): Completion {
  const cursor = cursorAt(analysis, offset);
  const { word } = cursor;
  const all = new Completer(analysis, cursor).suggestions(offset, models);
  const labels = new Set<string>();
  const suggestions = all.filter(({ label }) => !labels.has(label) && labels.add(label));
  // An unclosed quotation runs to the end of its line.
  const end = word === undefined || word.kind === "stray" ? offset : word.end;
  return { start: word?.start ?? offset, end, suggestions };
}

const keyword = (label: string): Suggestion => ({ label, kind: "keyword" });
const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;

class Completer {
  constructor(
    private readonly analysis: Analysis,
    private readonly cursor: Cursor,
  ) {}

  suggestions(offset: number, models: readonly string[]): Suggestion[] {
    const { word, before, open, agent } = this.cursor;
    const last = before.at(-1);
    const head = keywordAt(this.cursor);
    const opener = before[head]?.symbol;
    const isText = word !== undefined && /^["“]/.test(word.text);
    if (word?.kind === "comment" || word?.kind === "number" || (word?.kind === "string" && offset === word.end))
      return [];
    if (last?.symbol === "extends") return models.map((name) => ({ label: quoted(name), kind: "extends" }));
    const inFileClause = fileExpectation(this.cursor);
    if (inFileClause !== undefined) return this.afterFile(inFileClause);
    if (isText) return this.labels();
    if (last?.symbol === ".") return this.afterDot();
    if (this.expectsDeclaration()) return this.declarationKeywords();
    if (before.length === head + 1) {
      if (opener === "extend") return this.globals("agent");
      const own = (agent?.members ?? this.analysis.checked.names).entries().map((entry) => this.describe(entry));
      return own.filter(({ kind }) => opener === "remove" || (head === 1 && kind === opener));
    }
    if (last?.symbol === "in" || (last?.symbol === "(" && nameOf(before.at(-2)) === "card")) return this.globals("set");
    if (opener === "flow" && (last?.symbol === "from" || last?.symbol === "to")) return this.globals("agent");
    if (last?.symbol === "complements") return this.globals("var");
    if (opener === "set" && open.length > 0 && open[0] === head + 2) return this.globals("set");
    if (last?.symbol === "," && opener === "index") return [];
    if (opener === "set" && before[open[0]]?.symbol === "{") return [];
    const inHead = open[0] === head + 2 && !before.some(({ symbol }) => symbol === "where");
    if (inHead) return opener === "function" ? [] : [...this.globals("index"), keyword("in"), keyword("where")];
    return this.inFormula();
  }

  private expectsDeclaration(): boolean {
    const { before, open, startsLine } = this.cursor;
    const last = before.at(-1);
    if (last === undefined || last.symbol === "override") return true;
    return startsLine && open.length === 0 && ["", ")", "]", "}"].includes(last.symbol);
  }

  private declarationKeywords(): Suggestion[] {
    const { block, before } = this.cursor;
    const fits = (word: string): boolean =>
      block === undefined
        ? !/^(cost|revenue|m..imi[sz]e)$/.test(word)
        : ["override", "maximise", "minimise", ...MEMBER_KINDS].includes(word);
    const lacksVariable =
      before[keywordAt(this.cursor)]?.symbol === "condition" && !before.some(({ symbol }) => symbol === "complements");
    return [...(lacksVariable ? ["complements"] : []), ...DECLARATION_KEYWORDS.filter(fits)].map(keyword);
  }

  private afterFile(expected: FileExpectation): Suggestion[] {
    if (expected.kind === "texts") return expected.texts.map((text) => ({ label: quoted(text), kind: "label" }));
    if (expected.kind === "keywords") {
      const own = expected.keywords.map((each): Suggestion => ({ ...each, kind: "keyword" }));
      return this.expectsDeclaration() ? [...this.declarationKeywords(), ...own] : own;
    }
    const columns = expected.columns.map((label): Suggestion => ({ label, kind: "label", detail: "column" }));
    return [...columns, ...this.globals("param"), keyword("not")];
  }

  private afterDot(): Suggestion[] {
    return entriesNamed(this.analysis, this.cursor, this.cursor.before.length - 2).flatMap(
      ({ declaration, members }) => {
        const attribute = ATTRIBUTES[declaration.kind];
        const own = attribute ? [{ label: attribute.name, kind: "attribute" as const, help: attribute.help }] : [];
        return [...members.entries().map((member) => this.describe(member)), ...own];
      },
    );
  }

  private inFormula(): Suggestion[] {
    const { names } = this.analysis.checked;
    const members = this.cursor.agent?.members;
    const indices = new Map(this.globals("index").map((index) => [index.label, index]));
    const letters = boundNames(this.cursor, (name) => indices.has(name)).map(
      (label): Suggestion => indices.get(label) ?? { label, kind: "index" },
    );
    const wanted = this.subscriptSet();
    const broken = [...(members?.broken ?? []), ...names.broken];
    return [
      ...letters.filter(({ detail }) => detail === `index in ${wanted?.name}`),
      ...letters,
      ...this.labels(),
      ...(members?.entries() ?? []).map((member) => this.describe(member)),
      ...this.globals("var", "flow", "param", "let", "agent", "function", "report", "constraint", "index"),
      ...broken.map((label): Suggestion => ({ label, kind: "broken" })),
      ...[...BUILT_INS].map(
        ([label, { usage, help }]): Suggestion => ({ label, kind: "function", detail: usage, help }),
      ),
      ...["inf", ...INNER_KEYWORDS].map(keyword),
    ];
  }

  /** The set of the subscript that is being typed. */
  private subscriptSet(): ModelSet | undefined {
    const { before, open } = this.cursor;
    const bracket = open.at(-1);
    if (bracket === undefined || before[bracket].symbol !== "[") return undefined;
    const [entry] = entriesNamed(this.analysis, this.cursor, bracket - 1);
    const declared = this.analysis.checked.declared.get(entry);
    if (declared === undefined || declared.kind === "set") return undefined;
    let [depth, position] = [0, declared.agent?.indices.length ?? 0];
    for (const { symbol } of before.slice(bracket + 1)) {
      if (symbol === "(" || symbol === "[") depth++;
      else if (symbol === ")" || symbol === "]") depth--;
      else if (symbol === "," && depth === 0) position++;
    }
    return declared.indices.at(position)?.set;
  }

  private labels(): Suggestion[] {
    const set = this.subscriptSet();
    if (set?.source.kind !== "tuples") return [];
    return set.source.tuples.slice(0, MOST_LABELS).map(({ labels: [{ label }] }) => ({
      label: typeof label === "string" ? quoted(label) : String(label),
      kind: "label",
      detail: `in ${set.name}`,
    }));
  }

  private globals(...kinds: Declaration["kind"][]): Suggestion[] {
    const entries = this.analysis.checked.names.entries();
    return entries.filter(({ declaration }) => kinds.includes(declaration.kind)).map((entry) => this.describe(entry));
  }

  private describe(entry: Entry): Suggestion {
    const { declaration } = entry;
    const declared = this.analysis.checked.declared.get(entry);
    const indices = declared && declared.kind !== "set" ? declared.indices.slice(declared.agent?.indices.length) : [];
    const sets = indices.length > 0 ? ` [${indices.map(({ set }) => set.name).join(", ")}]` : "";
    const detail = declaration.kind === "index" ? `index in ${declaration.set.text}` : declaration.kind + sets;
    return { label: declaration.name.text, kind: declaration.kind, detail, help: declaration.description };
  }
}
