import { ModelError, publicError } from "@clsc/analysis";
import { type Message, plural } from "@clsc/dsl";
import { CommanderError } from "commander";
import { EXIT, printMessages } from "./output.ts";

/** Says what went wrong, never with a stack trace unless CLSC_DEBUG asks for one, and returns the exit status. */
export function reportFailure(thrown: unknown): number {
  // Commander has already printed its own message, or the help that was asked for.
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : EXIT.fault;
  const failure = publicError(thrown);
  const messages = failure instanceof ModelError ? failure.messages : [unexpected(failure)];
  printMessages(messages);
  const count = messages.filter(({ severity }) => severity === "error").length;
  if (count > 1) process.stderr.write(`${plural(count, "error")}.\n`);
  if (process.env.CLSC_DEBUG && thrown instanceof Error) process.stderr.write(`${thrown.stack}\n`);
  if (process.argv.includes("--json"))
    process.stdout.write(`${JSON.stringify({ format: 1, status: "error", errors: messages }, null, 2)}\n`);
  return EXIT.fault;
}

function unexpected(thrown: unknown): Message {
  const cause = thrown instanceof Error ? thrown.message : String(thrown);
  if (thrown instanceof Error && "syscall" in thrown) return { severity: "error", code: "system", message: cause };
  if (thrown instanceof RangeError)
    return { severity: "error", code: "limit", message: `The model is too large: ${cause}` };
  return {
    severity: "error",
    code: "internal",
    message: `clsc itself has failed: ${cause}`,
    fix: "Please report this with the model. CLSC_DEBUG=1 prints where it happened.",
  };
}
