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

export function joinSpans(first: Span, last: Span): Span {
  return { file: first.file, start: first.start, end: last.end };
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

export function placeOf({ file, start, end }: Span): Place {
  const breaks = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  let next = breaks.exec(file.text);
  while (next !== null && breaks.lastIndex <= start) {
    line++;
    lineStart = breaks.lastIndex;
    next = breaks.exec(file.text);
  }
  const lineEnd = next?.index ?? file.text.length;
  return {
    file: file.path,
    line,
    column: start - lineStart + 1,
    source: file.text.slice(lineStart, lineEnd),
    length: Math.max(1, Math.min(end, lineEnd) - start),
  };
}
