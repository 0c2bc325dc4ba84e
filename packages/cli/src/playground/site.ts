import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { type Work, workJson } from "@clsc/editor";
import { REPORT_STYLE } from "@clsc/report";

// The playground is three files, which are the same whether they are served or written.

export const INDEX = "index.html";
/** By this a page that clsc wrote is told from any other. */
export const SIGNATURE = '<meta name="generator" content="clsc playground">';

/** The browser is told to hold the page to what it promises: it reaches no network and evaluates no text. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "worker-src blob:",
  "connect-src blob:",
  "img-src data:",
  "font-src data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#2b6cb0"/>\
<path d="M8 3.5v8M3.5 12h9" stroke="#fff" stroke-width="2"/></svg>`;

/** The bundle has them in a folder beside it. */
export async function readAssets(): Promise<Map<string, Uint8Array>> {
  const read = async (name: string) => [name, await readFile(new URL(`playground/${name}`, import.meta.url))] as const;
  return new Map(await Promise.all(["playground.js", "playground.css"].map(read)));
}

function servedElement(work: Work): string {
  // No text of a user's can then end the element.
  const json = workJson(work).replaceAll("<", "\\u003c");
  const digest = createHash("sha256").update(json).digest("hex");
  return `<script type="application/json" id="served" data-digest="${digest}">${json}</script>`;
}

export function indexPage(work: Work | undefined): string {
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">${SIGNATURE}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>clsc playground</title><link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${REPORT_STYLE}</style><link rel="stylesheet" href="playground.css">
<script defer src="playground.js"></script></head>
<body><noscript>The playground solves in the browser, so it needs JavaScript.</noscript><div id="app"></div>
${work === undefined ? "" : servedElement(work)}</body></html>
`;
}
