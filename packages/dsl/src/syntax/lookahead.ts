import { type ILookaheadStrategy, LLkLookaheadStrategy } from "chevrotain";

/** Works out each choice's lookahead when a file first comes to it. Most files use a small part of the grammar. */
export class LazyLookahead extends LLkLookaheadStrategy {
  constructor() {
    super({ maxLookahead: 1 });
  }

  override buildLookaheadForAlternation(
    options: Parameters<ILookaheadStrategy["buildLookaheadForAlternation"]>[0],
  ): ReturnType<ILookaheadStrategy["buildLookaheadForAlternation"]> {
    return lazily(() => super.buildLookaheadForAlternation(options));
  }

  override buildLookaheadForOptional(
    options: Parameters<ILookaheadStrategy["buildLookaheadForOptional"]>[0],
  ): ReturnType<ILookaheadStrategy["buildLookaheadForOptional"]> {
    return lazily(() => super.buildLookaheadForOptional(options));
  }
}

function lazily<Parser, Options, Choice>(
  build: () => (this: Parser, options?: Options) => Choice,
): (this: Parser, options?: Options) => Choice {
  let choose: ReturnType<typeof build> | undefined;
  return function (options) {
    choose ??= build();
    return choose.call(this, options);
  };
}
