export interface SourceFile {
  /** Identifies the file, and is shown in messages. */
  readonly path: string;
  readonly text: string;
}

/** Offsets into a file's text; `end` is exclusive. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** A span as a person finds it. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The whole source line. */
  readonly source: string;
  /** How many of its characters are meant. */
  readonly length: number;
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

const knownLineStarts = new WeakMap<SourceFile, number[]>();

function lineStarts(file: SourceFile): number[] {
  const starts = knownLineStarts.get(file) ?? [
    0,
    ...Array.from(file.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
  ];
  knownLineStarts.set(file, starts);
  return starts;
}

export function placeOf({ file, start, end }: Span): Place {
  const starts = lineStarts(file);
  let [line, after] = [0, starts.length];
  while (after - line > 1) {
    const middle = (line + after) >> 1;
    if (starts[middle] <= start) line = middle;
    else after = middle;
  }
  const lineStart = starts[line];
  const next = starts.at(line + 1);
  const lineEnd = next === undefined ? file.text.length : next - (file.text.startsWith("\r\n", next - 2) ? 2 : 1);
  return {
    file: file.path,
    line: line + 1,
    column: start - lineStart + 1,
    source: file.text.slice(lineStart, lineEnd),
    length: Math.max(1, Math.min(end, lineEnd) - start),
  };
}

/** The text on one line, without its comments, and cut to length. */
export function excerptOf(span: Span, longest = 70): string {
  const text = textOf(span)
    .replace(/#[^"\n]*\n/g, " ")
    .replace(/\s+/g, " ");
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}
