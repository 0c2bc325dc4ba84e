import { Refusal } from "../diagnostics/diagnostic.ts";
import { toLabel } from "../model/label.ts";
import { ExpressionGrammar } from "./expression-grammar.ts";
import { syntaxFault } from "./faults.ts";
import { FILE_KEYWORDS, type FileClause } from "./file-clauses.ts";
import { KEYWORDS as K, TOKENS as T } from "./tokens.ts";
import type { Expression, FileSource, List, SetSource, Tuple, Word } from "./tree.ts";

/** The right-hand sides of sets and parameters. */
export class DataGrammar extends ExpressionGrammar {
  protected readonly setSource: () => SetSource = this.RULE("setSource", () =>
    this.OR<SetSource>({
      ERR_MSG: "labels in braces, or a range such as 1..5",
      DEF: [
        {
          ALT: () => {
            this.CONSUME(T.OpenCurly);
            const tuples = this.withTrailingComma(this.tuple);
            this.CONSUME(T.CloseCurly);
            return { kind: "tuples", tuples };
          },
        },
        {
          ALT: () => {
            const first = this.SUBRULE(this.arithmetic);
            this.CONSUME(T.Range);
            return { kind: "range", first, last: this.SUBRULE2(this.arithmetic) };
          },
        },
      ],
    }),
  );

  private withTrailingComma<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    let open = true;
    this.MANY({
      GATE: () => open,
      DEF: () => {
        items.push(this.SUBRULE(item));
        open = this.OPTION(() => this.CONSUME(T.Comma)) !== undefined;
      },
    });
    return items;
  }

  private readonly tuple: () => Tuple = this.RULE("tuple", () => {
    const first = this.LA(1);
    const labels = this.OR([
      { ALT: () => [this.SUBRULE(this.label)] },
      {
        ALT: () => {
          this.CONSUME(T.OpenRound);
          const inside = this.separated(this.label);
          this.CONSUME(T.CloseRound);
          return inside;
        },
      },
    ]);
    return { labels, span: this.since(first) };
  });

  private readonly label: () => Tuple["labels"][number] = this.RULE("label", () => {
    const first = this.LA(1);
    const text = this.OR({
      ERR_MSG: "a label",
      DEF: [
        { ALT: () => this.SUBRULE(this.wordOrQuoted).text },
        {
          ALT: () => {
            const sign = this.OPTION(() => this.CONSUME(T.Minus)) === undefined ? "" : "-";
            const { image } = this.CONSUME(T.Number);
            this.ACTION(() => {
              if (!/^\d+$/.test(image)) throw new Refusal([syntaxFault.fractionalLabel(this.since(first))]);
            });
            return sign + image;
          },
        },
      ],
    });
    return this.ACTION(() => ({ label: toLabel(text), span: this.since(first) }));
  });

  protected readonly wordOrQuoted: () => Word = this.RULE("wordOrQuoted", () =>
    this.OR({
      ERR_MSG: "a name or a quoted text",
      DEF: [{ ALT: () => this.SUBRULE(this.word) }, { ALT: () => this.SUBRULE(this.quoted) }],
    }),
  );

  protected readonly listOrFormula: () => List | Expression = this.RULE("listOrFormula", () =>
    this.OR<List | Expression>({
      ERR_MSG: "a number, a formula or a list",
      DEF: [
        {
          ALT: () => {
            const first = this.CONSUME(T.OpenSquare);
            const items = this.nested(() => this.withTrailingComma(this.listOrFormula));
            this.CONSUME(T.CloseSquare);
            return { kind: "list", items, span: this.since(first) };
          },
        },
        { ALT: () => this.SUBRULE(this.expression) },
      ],
    }),
  );

  /** A column is often headed by a year. */
  private readonly columnName: () => Word = this.RULE("columnName", () =>
    this.OR<Word>({
      ERR_MSG: "a column's name",
      DEF: [
        { ALT: () => this.SUBRULE(this.wordOrQuoted) },
        {
          ALT: () => {
            const token = this.CONSUME(T.Number);
            return { text: token.image, span: this.since(token) };
          },
        },
      ],
    }),
  );

  protected readonly fileSource: () => FileSource = this.RULE("fileSource", (): FileSource => {
    this.CONSUME(K.from);
    return this.SUBRULE(this.fileClauses, { ARGS: [{ kind: "file", path: this.SUBRULE(this.quoted) }] });
  });

  /** Adds the columns, the filter and the clauses, which may come in any order, but each only once. */
  protected readonly fileClauses: (source: FileSource) => FileSource = this.RULE(
    "fileClauses",
    (source: FileSource) => {
      const clauses: { -readonly [Part in keyof FileSource]: FileSource[Part] } = { ...source };
      this.MANY({
        GATE: () => !Object.hasOwn(clauses, this.sees(1, T.OpenRound) ? "columns" : this.LA(1).image),
        DEF: () =>
          this.OR([
            {
              ALT: () => {
                this.CONSUME(T.OpenRound);
                clauses.columns = this.separated(this.columnName);
                this.CONSUME(T.CloseRound);
              },
            },
            {
              ALT: () => {
                this.CONSUME(K.where);
                clauses.where = this.SUBRULE(this.expression);
              },
            },
            {
              ALT: () => {
                const keyword = this.OR2(FILE_KEYWORDS.map((word) => ({ ALT: () => this.CONSUME(K[word]) })));
                clauses[keyword.image as FileClause] = this.SUBRULE2(this.quoted);
              },
            },
          ]),
      });
      return clauses;
    },
  );
}
