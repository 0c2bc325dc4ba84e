import { type Diagnostic, error, formatMessage, type Message, Refusal, toMessage } from "@clsc/dsl";

/** A fault in a model, its data or the options. Its text is what the command line would print. */
export class ModelError extends Error {
  override readonly name = "ModelError";

  constructor(readonly messages: readonly Message[]) {
    super(messages.map((message) => formatMessage(message)).join("\n\n"));
  }
}

export function argumentError(message: string, fix?: string): ModelError {
  return modelErrorOf([error("argument", undefined, message, fix)]);
}

export function modelErrorOf(diagnostics: readonly Diagnostic[]): ModelError {
  return new ModelError(diagnostics.map(toMessage));
}

/** What a caller of the API is to see of anything that was thrown. */
export function publicError(thrown: unknown): unknown {
  return thrown instanceof Refusal ? modelErrorOf(thrown.diagnostics) : thrown;
}
