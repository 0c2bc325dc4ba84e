import type { IToken } from "chevrotain";
import { Refusal } from "../diagnostics/diagnostic.ts";
import { DataGrammar } from "./data-grammar.ts";
import { syntaxFault } from "./faults.ts";
import { KEYWORDS as K, TOKENS as T } from "./tokens.ts";
import type { Binders, Bounds, Declaration, DeclarationBody, Expression, FileSource, Head } from "./tree.ts";

export const NO_BINDERS: Binders = { list: [] };

export abstract class DeclarationGrammar extends DataGrammar {
  /** Reads an agent's braces, and the members between them. */
  protected abstract members(keyword: IToken): Declaration[];

  protected readonly declaration: () => Declaration[] = this.RULE("declaration", () => {
    const first = this.LA(1);
    const override = this.OPTION(() => this.CONSUME(K.override)) !== undefined;
    const rules = [this.set, this.param, this.variable, this.flow, this.definition, this.constraint, this.condition];
    const bodies = this.OR({
      ERR_MSG: "a declaration",
      DEF: [
        { ALT: () => this.SUBRULE(this.indices) },
        ...[...rules, this.userFunction, this.agent, this.objective, this.coalition, this.directive].map((rule) => ({
          ALT: () => [this.SUBRULE(rule)],
        })),
      ],
    });
    return this.ACTION(() => bodies.map((body) => Object.assign(body, { override, span: this.since(first) })));
  });

  private readonly description: () => string | undefined = this.RULE(
    "description",
    () => this.OPTION(() => this.SUBRULE(this.quoted))?.text,
  );

  private readonly head: () => Head = this.RULE("head", () => {
    const name = this.SUBRULE(this.word);
    const binders = this.OPTION(() => {
      this.CONSUME(T.OpenSquare);
      const inside = this.SUBRULE(this.binders, { ARGS: [false] });
      this.CONSUME(T.CloseSquare);
      return inside;
    });
    return { name, binders: binders ?? NO_BINDERS, description: this.SUBRULE(this.description) };
  });

  private readonly set: () => DeclarationBody = this.RULE("set", (): DeclarationBody => {
    this.CONSUME(K.set);
    const name = this.SUBRULE(this.word);
    const components = this.OPTION(() => {
      this.CONSUME(T.OpenRound);
      const inside = this.SUBRULE(this.words);
      this.CONSUME(T.CloseRound);
      return inside;
    });
    const description = this.SUBRULE(this.description);
    const source = this.OR([
      {
        ALT: () => {
          this.CONSUME(T.Assign);
          return this.SUBRULE(this.setSource);
        },
      },
      { ALT: () => this.SUBRULE(this.fileSource) },
    ]);
    return { kind: "set", name, binders: NO_BINDERS, description, components: components ?? [], source };
  });

  private readonly indices: () => DeclarationBody[] = this.RULE("indices", (): DeclarationBody[] => {
    this.CONSUME(K.index);
    const names = this.SUBRULE(this.words);
    const description = this.SUBRULE(this.description);
    this.CONSUME(K.in);
    const set = this.SUBRULE(this.word);
    return this.ACTION(() => names.map((name) => ({ kind: "index", name, binders: NO_BINDERS, description, set })));
  });

  private readonly param: () => DeclarationBody = this.RULE("param", (): DeclarationBody => {
    this.CONSUME(K.param);
    const head = this.SUBRULE(this.head);
    const value = this.OR([
      {
        ALT: () => {
          this.CONSUME(T.Assign);
          return this.SUBRULE(this.listOrFormula);
        },
      },
      { ALT: () => this.SUBRULE(this.fileSource) },
      { GATE: () => this.sees(1, K.default), ALT: () => undefined },
    ]);
    const fallback = this.OPTION(() => {
      this.CONSUME(K.default);
      return this.SUBRULE(this.arithmetic);
    });
    const source = this.OPTION2({
      GATE: () => value?.kind === "file",
      DEF: () => this.SUBRULE(this.fileClauses, { ARGS: [value as FileSource] }),
    });
    return { kind: "param", ...head, value: source ?? value, fallback };
  });

  private readonly bounds: () => Bounds = this.RULE("bounds", () => {
    const bounds: { -readonly [Which in keyof Bounds]: Expression } = {};
    this.MANY(() => {
      this.OPTION(() => this.CONSUME(T.Comma));
      const sign = this.OR({
        ERR_MSG: "'>=', '<=', 'start' or 'stage'",
        DEF: [T.AtLeast, T.AtMost, K.start, K.stage].map((type) => ({ ALT: () => this.CONSUME(type) })),
      });
      const word = sign.tokenType === K.stage ? "stage" : "start";
      const which = sign.tokenType === T.AtLeast ? "lower" : sign.tokenType === T.AtMost ? "upper" : word;
      if (bounds[which] !== undefined) throw new Refusal([syntaxFault.secondBound(this.spanOf(sign), which)]);
      bounds[which] = this.SUBRULE(this.arithmetic);
    });
    return bounds;
  });

  private readonly variable: () => DeclarationBody = this.RULE("variable", (): DeclarationBody => {
    this.CONSUME(K.var);
    return { kind: "var", ...this.SUBRULE(this.head), bounds: this.SUBRULE(this.bounds) };
  });

  private readonly flow: () => DeclarationBody = this.RULE("flow", (): DeclarationBody => {
    this.CONSUME(K.flow);
    const head = this.SUBRULE(this.head);
    this.CONSUME(K.from);
    const seller = this.SUBRULE(this.step);
    this.CONSUME(K.to);
    return { kind: "flow", ...head, seller, buyer: this.SUBRULE2(this.step), bounds: this.SUBRULE(this.bounds) };
  });

  private readonly definition: () => DeclarationBody = this.RULE("definition", (): DeclarationBody => {
    const keyword = this.OR([K.let, K.cost, K.revenue, K.report].map((type) => ({ ALT: () => this.CONSUME(type) })));
    const head = this.SUBRULE(this.head);
    this.CONSUME(T.Assign);
    return {
      kind: keyword.image as "let" | "cost" | "revenue" | "report",
      ...head,
      body: this.SUBRULE(this.expression),
    };
  });

  private readonly relation: () => Head & { body: Expression } = this.RULE("relation", () => {
    const head = this.SUBRULE(this.head);
    this.CONSUME(T.Colon);
    return { body: this.SUBRULE(this.expression), ...head };
  });

  private readonly constraint: () => DeclarationBody = this.RULE("constraint", (): DeclarationBody => {
    this.CONSUME(K.constraint);
    return { kind: "constraint", ...this.SUBRULE(this.relation) };
  });

  private readonly condition: () => DeclarationBody = this.RULE("condition", (): DeclarationBody => {
    this.CONSUME(K.condition);
    const relation = this.SUBRULE(this.relation);
    this.CONSUME(K.complements);
    return { kind: "condition", ...relation, variable: this.SUBRULE(this.path) };
  });

  private readonly userFunction: () => DeclarationBody = this.RULE("userFunction", (): DeclarationBody => {
    this.CONSUME(K.function);
    const name = this.SUBRULE(this.word);
    this.CONSUME(T.OpenRound);
    const parameters = this.OPTION(() => this.SUBRULE(this.words)) ?? [];
    this.CONSUME(T.CloseRound);
    const description = this.SUBRULE(this.description);
    this.CONSUME(T.Assign);
    return {
      kind: "function",
      name,
      binders: NO_BINDERS,
      description,
      parameters,
      body: this.SUBRULE(this.expression),
    };
  });

  private readonly agent: () => DeclarationBody = this.RULE("agent", (): DeclarationBody => {
    const keyword = this.OR([K.agent, K.extend].map((type) => ({ ALT: () => this.CONSUME(type) })));
    const head = this.SUBRULE(this.head);
    const stage = this.OPTION(() => {
      this.CONSUME(K.stage);
      return this.SUBRULE(this.arithmetic);
    });
    const members = this.ACTION(() => this.members(keyword));
    return { kind: keyword.image as "agent" | "extend", ...head, stage, members };
  });

  private readonly objective: () => DeclarationBody = this.RULE("objective", (): DeclarationBody => {
    const words = [K.maximise, K.maximize, K.minimise, K.minimize];
    const keyword = this.OR(words.map((type) => ({ ALT: () => this.CONSUME(type) })));
    const body = this.SUBRULE(this.expression);
    return this.ACTION(() => ({
      kind: "objective",
      name: { text: "objective", span: this.spanOf(keyword) },
      binders: NO_BINDERS,
      sense: keyword.image.startsWith("max") ? "maximise" : "minimise",
      body,
    }));
  });

  private readonly coalition: () => DeclarationBody = this.RULE("coalition", (): DeclarationBody => {
    this.CONSUME(K.coalition);
    const head = this.SUBRULE(this.head);
    this.CONSUME(T.Assign);
    this.CONSUME(T.OpenCurly);
    const allies = this.separated(this.step);
    this.CONSUME(T.CloseCurly);
    const where = this.OPTION({
      GATE: () => head.binders.where === undefined,
      DEF: () => {
        this.CONSUME(K.where);
        return this.SUBRULE(this.expression);
      },
    });
    return { kind: "coalition", ...head, binders: where ? { ...head.binders, where } : head.binders, allies };
  });

  private readonly directive: () => DeclarationBody = this.RULE(
    "directive",
    (): DeclarationBody =>
      this.OR<DeclarationBody>([
        {
          ALT: () => {
            this.CONSUME(K.extends);
            return { kind: "extends", name: this.SUBRULE(this.quoted), binders: NO_BINDERS };
          },
        },
        {
          ALT: () => {
            this.CONSUME(K.remove);
            return { kind: "remove", name: this.SUBRULE(this.word), binders: NO_BINDERS };
          },
        },
      ]),
  );
}
