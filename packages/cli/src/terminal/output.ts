import { formatMessage, type Message, type Palette } from "@clsc/dsl";
import picocolors from "picocolors";

export const EXIT = { solved: 0, unsolved: 1, fault: 2, interrupted: 130 } as const;

export type Colours = ReturnType<typeof picocolors.createColors>;

export function coloursFor({ isTTY }: NodeJS.WriteStream): Colours {
  const { NO_COLOR, FORCE_COLOR = "0", TERM } = process.env;
  return picocolors.createColors(!NO_COLOR && (FORCE_COLOR !== "0" || (isTTY === true && TERM !== "dumb")));
}

/** Warnings and errors go to standard error. */
export function printMessages(messages: readonly Message[]): void {
  const { red, yellow, bold, dim } = coloursFor(process.stderr);
  const palette: Palette = { error: red, warning: yellow, strong: bold, faint: dim };
  for (const message of messages) process.stderr.write(`${formatMessage(message, palette)}\n\n`);
}

/** Results go to standard output, no faster than its reader takes them. What a reader leaves unread is not made. */
export async function print(text: string | Iterable<string>): Promise<void> {
  for (const chunk of typeof text === "string" ? [text] : text) {
    const fault = await new Promise((written) => process.stdout.write(chunk, written));
    if (fault) return;
  }
}

export function printJson(value: unknown): Promise<void> {
  return print(`${JSON.stringify(value, null, 2)}\n`);
}
