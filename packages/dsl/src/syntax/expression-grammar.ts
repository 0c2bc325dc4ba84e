import { EmbeddedActionsParser, EOF, type IToken, type TokenType, tokenMatcher } from "chevrotain";
import { Refusal } from "../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../diagnostics/source.ts";
import { LIMITS } from "../limits.ts";
import { EXPECTATIONS, syntaxFault } from "./faults.ts";
import { endsFactor, endsItem, loneOperand, normalName } from "./lone-operands.ts";
import { LazyLookahead } from "./lookahead.ts";
import { KEYWORDS as K, opensDeclaration, spelling, TOKENS as T, VOCABULARY } from "./tokens.ts";
import type { Binder, Binders, Comparison, Expression, PathStep, Word } from "./tree.ts";

type Rule<Result> = () => Result;

/** Chevrotain first runs each rule on dummy tokens to record the grammar; what reads real ones sits in ACTION. */
export class ExpressionGrammar extends EmbeddedActionsParser {
  /** Chevrotain's own cursor into `input`: the last token read. */
  declare currIdx: number;
  protected file: SourceFile = { path: "", text: "" };
  protected nesting = 0;
  /** The offsets of keywords that were read as names. */
  protected keywordNames = new Set<number>();

  constructor() {
    super(VOCABULARY, {
      maxLookahead: 1,
      lookaheadStrategy: new LazyLookahead(),
      skipValidations: true,
      errorMessageProvider: EXPECTATIONS,
    });
  }

  protected spanOf(token: IToken): Span {
    return { file: this.file, start: token.startOffset, end: token.startOffset + token.image.length };
  }

  /** From `first` to the last token read. */
  protected since(first: IToken): Span {
    if (this.RECORDING_PHASE) return { file: this.file, start: 0, end: 0 };
    const last = this.LA(0);
    return { file: this.file, start: first.startOffset, end: last.startOffset + last.image.length };
  }

  protected sees(ahead: number, ...types: TokenType[]): boolean {
    return types.some((type) => tokenMatcher(this.LA(ahead), type));
  }

  protected nested<Result>(parse: Rule<Result>): Result {
    if (++this.nesting > LIMITS.nesting) throw new Refusal([syntaxFault.tooDeep(this.spanOf(this.LA(1)))]);
    const result = parse();
    this.nesting--;
    return result;
  }

  protected readonly word: Rule<Word> = this.RULE("word", () => {
    const token = this.CONSUME(T.Name);
    if (token.tokenType !== T.Name) this.keywordNames.add(token.startOffset);
    return { text: normalName(token.image), span: this.spanOf(token) };
  });

  /** Only \" and \\ are escapes, so that a Windows path can be written as it is. */
  protected readonly quoted: Rule<Word> = this.RULE("quoted", () => {
    const token = this.CONSUME(T.String);
    return { text: token.image.slice(1, -1).replace(/\\(["\\])/g, "$1"), span: this.spanOf(token) };
  });

  protected readonly words: Rule<Word[]> = this.RULE("words", () => this.separated(this.word));

  protected separated<Item>(item: Rule<Item>): Item[] {
    const items = [this.subrule(8, item)];
    this.many(8, () => {
      this.consume(8, T.Comma);
      items.push(this.subrule(9, item));
    });
    return items;
  }

  /** `read` reads one operand. Generated files are mostly such chains, so they are read with no rule for each link. */
  private chain(read: Rule<Expression>, operator: TokenType): Expression {
    const first = this.LA(1);
    const head = read();
    if (this.RECORDING_PHASE || !tokenMatcher(this.LA(1), operator)) return head;
    const sign = this.sign();
    // Most chains have two operands, and an array that is pushed to takes room for seventeen.
    const operands = [head, read()];
    const operators = [sign];
    while (tokenMatcher(this.LA(1), operator)) {
      operators.push(this.sign());
      operands.push(read());
    }
    return { kind: "chain", operands, operators, span: this.since(first) };
  }

  private sign(): string {
    this.currIdx++;
    return spelling(this.LA(0));
  }

  /** The next token as a whole operand, if it is a number or a name and `isWhole` holds of the token after it. */
  private lone(isWhole: (next: TokenType) => boolean): Expression | undefined {
    if (this.RECORDING_PHASE || this.nesting >= LIMITS.nesting || !isWhole(this.LA(2).tokenType)) return undefined;
    const operand = loneOperand(this.LA(1), this.file);
    if (operand !== undefined) this.currIdx++;
    return operand;
  }

  protected readonly expression: Rule<Expression> = this.RULE(
    "expression",
    () => this.lone(endsItem) ?? this.chain(this.conjunction, K.or),
  );

  private readonly conjunction: Rule<Expression> = () => this.chain(() => this.SUBRULE(this.negation), K.and);

  private readonly negation: Rule<Expression> = this.RULE("negation", () => {
    const first = this.LA(1);
    const negated = this.OPTION({
      GATE: () => this.sees(2, T.Name, T.Number, T.String, T.OpenRound) && !this.endsOperand(2),
      DEF: (): Expression => {
        this.CONSUME(K.not);
        return { kind: "not", operand: this.nested(() => this.SUBRULE(this.negation)), span: this.since(first) };
      },
    });
    return this.RECORDING_PHASE || negated === undefined ? this.SUBRULE(this.comparison) : negated;
  });

  /** Whether the token can only follow a whole operand, which makes a keyword before it a name. */
  private endsOperand(ahead: number): boolean {
    const joins = opensDeclaration(this.LA(ahead)) || this.sees(ahead, K.then, K.else, K.and, K.or, K.complements);
    return joins && this.sees(ahead + 1, T.Name, T.Number) && !this.sees(ahead + 1, K.then, K.and, K.or, K.in);
  }

  private readonly comparison: Rule<Expression> = this.RULE("comparison", () => {
    const first = this.LA(1);
    const left = this.SUBRULE(this.arithmetic);
    const compared = this.OPTION((): Expression => {
      const operator = spelling(this.CONSUME(T.Comparison)) as Comparison;
      return { kind: "compare", operator, left, right: this.SUBRULE2(this.arithmetic), span: this.since(first) };
    });
    const member = this.OPTION2((): Expression => {
      this.CONSUME(K.in);
      return { kind: "member", item: compared ?? left, set: this.SUBRULE(this.word), span: this.since(first) };
    });
    return member ?? compared ?? left;
  });

  protected readonly arithmetic: Rule<Expression> = this.RULE("arithmetic", () => this.chain(this.term, T.Additive));

  private readonly term: Rule<Expression> = () => this.chain(this.factor, T.Multiplicative);

  private readonly factor: Rule<Expression> = () => this.lone(endsFactor) ?? this.SUBRULE(this.signed);

  private readonly signed: Rule<Expression> = this.RULE("signed", () =>
    this.nested(() => {
      const first = this.LA(1);
      return this.OR({
        ERR_MSG: "a number, a name or '('",
        DEF: [
          {
            ALT: (): Expression => {
              const sign = this.CONSUME(T.Additive);
              const operand = this.SUBRULE(this.signed);
              return sign.tokenType === T.Plus ? operand : { kind: "negate", operand, span: this.since(first) };
            },
          },
          {
            ALT: (): Expression => {
              const base = this.SUBRULE(this.primary);
              const exponent = this.OPTION(() => {
                this.CONSUME(T.Caret);
                return this.lone(endsFactor) ?? this.SUBRULE2(this.signed);
              });
              return exponent === undefined ? base : { kind: "power", base, exponent, span: this.since(first) };
            },
          },
        ],
      });
    }),
  );

  private readonly primary: Rule<Expression> = this.RULE("primary", () =>
    this.OR<Expression>([
      {
        ALT: () => {
          const token = this.CONSUME(T.Number);
          const value = Number(token.image.replace("−", "-"));
          if (value === Number.POSITIVE_INFINITY) throw new Refusal([syntaxFault.hugeNumber(this.spanOf(token))]);
          return { kind: "number", value, span: this.spanOf(token) };
        },
      },
      { ALT: () => ({ kind: "string", ...this.SUBRULE(this.quoted) }) },
      { ALT: () => this.SUBRULE(this.bracketed) },
      { GATE: () => this.sees(1, K.if) && this.startsChoice(), ALT: () => this.SUBRULE(this.choice) },
      { GATE: () => this.sees(2, T.OpenRound), ALT: () => this.SUBRULE(this.aggregate) },
      { GATE: () => this.sees(2, T.OpenRound), ALT: () => this.SUBRULE(this.call) },
      { ALT: () => this.SUBRULE(this.path) },
    ]),
  );

  private startsChoice(): boolean {
    if (!this.sees(2, T.Additive)) return this.sees(2, T.Name, T.Number, T.String, T.OpenRound) && !this.endsOperand(2);
    let ahead = 3;
    while (!this.sees(ahead, K.then, K.if, T.Assign, T.Colon, EOF)) ahead++;
    return this.sees(ahead, K.then);
  }

  private readonly bracketed: Rule<Expression> = this.RULE("bracketed", (): Expression => {
    const first = this.CONSUME(T.OpenRound);
    const items = this.separated(this.expression);
    this.CONSUME(T.CloseRound);
    return items.length === 1 ? items[0] : { kind: "tuple", items, span: this.since(first) };
  });

  private readonly choice: Rule<Expression> = this.RULE("choice", (): Expression => {
    const first = this.CONSUME(K.if);
    const test = this.SUBRULE(this.expression);
    this.CONSUME(K.then);
    const yes = this.SUBRULE(this.arithmetic);
    this.CONSUME(K.else);
    return { kind: "if", test, yes, no: this.SUBRULE2(this.arithmetic), span: this.since(first) };
  });

  private readonly aggregate: Rule<Expression> = this.RULE("aggregate", (): Expression => {
    const first = this.OR([{ ALT: () => this.CONSUME(K.sum) }, { ALT: () => this.CONSUME(K.prod) }]);
    this.CONSUME(T.OpenRound);
    const binders = this.SUBRULE(this.binders, { ARGS: [true] });
    this.CONSUME(T.Comma);
    const body = this.SUBRULE(this.expression);
    this.CONSUME(T.CloseRound);
    return { kind: first.image === "sum" ? "sum" : "prod", binders, body, span: this.since(first) };
  });

  private readonly call: Rule<Expression> = this.RULE("call", (): Expression => {
    const first = this.LA(1);
    const name = this.SUBRULE(this.word);
    this.CONSUME(T.OpenRound);
    const args = this.OPTION(() => this.separated(this.expression)) ?? [];
    const where = this.OPTION2({
      GATE: () => name.text === "min" || name.text === "max",
      DEF: () => {
        this.CONSUME(K.where);
        const test = this.SUBRULE(this.expression);
        this.CONSUME(T.Comma);
        const body = this.SUBRULE2(this.expression);
        this.ACTION(() => args.push(body));
        return test;
      },
    });
    this.CONSUME(T.CloseRound);
    return { kind: "call", name, args, where, span: this.since(first) };
  });

  protected readonly path: Rule<Expression> = this.RULE("path", (): Expression => {
    const first = this.LA(1);
    const steps = [this.SUBRULE(this.step)];
    this.MANY(() => {
      this.CONSUME(T.Dot);
      steps.push(this.SUBRULE2(this.step));
    });
    return { kind: "path", steps, span: this.since(first) };
  });

  protected readonly step: Rule<PathStep> = this.RULE("step", () => {
    const first = this.LA(1);
    const name = this.SUBRULE(this.word);
    const subscripts = this.OPTION(() => {
      this.CONSUME(T.OpenSquare);
      const items = this.separated(this.expression);
      this.CONSUME(T.CloseSquare);
      return items;
    });
    return { name, subscripts: subscripts ?? [], span: this.since(first) };
  });

  protected readonly binders: (beforeBody: boolean) => Binders = this.RULE("binders", (beforeBody: boolean) => {
    const list = [this.SUBRULE(this.binder)];
    this.MANY({
      GATE: () => !beforeBody || this.startsBinder(2),
      DEF: () => {
        this.CONSUME(T.Comma);
        list.push(this.SUBRULE2(this.binder));
      },
    });
    const where = this.OPTION(() => {
      this.CONSUME(K.where);
      return this.SUBRULE(this.expression);
    });
    return { list, where };
  });

  /** In `sum(i, j, e)` only what follows a name tells a binder from the body. */
  private startsBinder(ahead: number): boolean {
    if (!this.sees(ahead, T.OpenRound)) return this.sees(ahead, T.Name) && this.sees(ahead + 1, T.Comma, K.in, K.where);
    return this.sees(ahead + 2, T.Comma) || (this.sees(ahead + 2, T.CloseRound) && this.sees(ahead + 3, K.in));
  }

  private readonly binder: Rule<Binder> = this.RULE("binder", () => {
    const names = this.OR({
      ERR_MSG: "an index",
      DEF: [
        { ALT: () => [this.SUBRULE(this.word)] },
        {
          ALT: () => {
            this.CONSUME(T.OpenRound);
            const inside = this.SUBRULE(this.words);
            this.CONSUME(T.CloseRound);
            return inside;
          },
        },
      ],
    });
    const set = this.OPTION(() => {
      this.CONSUME(K.in);
      return this.SUBRULE2(this.word);
    });
    return { names, set };
  });
}
