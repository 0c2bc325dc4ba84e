import { LLkLookaheadStrategy } from "chevrotain";

type Strategy = LLkLookaheadStrategy;

/** Works out each choice's lookahead when a file first comes to it. Most files use a small part of the grammar. */
export class LazyLookahead extends LLkLookaheadStrategy {
  constructor() {
    super({ maxLookahead: 1 });
  }

  override buildLookaheadForAlternation(
    options: Parameters<Strategy["buildLookaheadForAlternation"]>[0],
  ): ReturnType<Strategy["buildLookaheadForAlternation"]> {
    return lazily(() => super.buildLookaheadForAlternation(options));
  }

  override buildLookaheadForOptional(
    options: Parameters<Strategy["buildLookaheadForOptional"]>[0],
  ): ReturnType<Strategy["buildLookaheadForOptional"]> {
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
