import { BLUE, FONT, INK, MUTED } from "./picture.ts";

const RULE = "#e1e6ec";

/** For the parts that another page may embed, inside an element of the class `clsc-report`. */
export const PART_STYLE = `
.clsc-report { color: ${INK}; font: 15px/1.5 ${FONT}; }
.clsc-report {
  * { box-sizing: border-box; }
  h3 { margin: 0; font-size: 14px; overflow-wrap: anywhere; }
  code, pre { font: 12.5px/1.5 ui-monospace, Consolas, monospace; overflow-wrap: anywhere; }
  .note, figcaption { margin: 4px 0 0; color: ${MUTED}; font-size: 13px; }
  .lead { margin: 0 0 12px; color: ${MUTED}; font-size: 14px; }
  .card, .tile, .sheet, figure { min-width: 0; margin: 0; background: #fff; border: 1px solid ${RULE}; border-radius: 8px; }
  .card, .tile, .sheet { padding: 14px 18px; }
  .tiles { display: grid; gap: 14px; grid-template-columns: repeat(auto-fill, minmax(min(100%, 230px), 1fr)); }
  .tiles + .cards { margin-top: 14px; }
  /* A card is as wide as its table needs, so that no figure is cut. Its text wraps to that width. */
  .cards { display: flex; flex-wrap: wrap; gap: 14px; }
  .card { display: grid; grid-template-columns: minmax(0, 1fr); align-content: start; flex: 1 1 300px;
    min-width: fit-content; max-width: max(50% - 7px, min(100%, 500px)); }
  .card > :is(h3, .note, details) { contain: inline-size; }
  .card:has(.profit) { flex-basis: 440px; max-width: 100%; }
  .card:has(details) { flex-basis: 100%; }
  .whole { white-space: nowrap; }
  .kind { display: inline-block; min-width: 5.4em; color: ${MUTED}; }
  .tile h3 { color: ${MUTED}; font-weight: 500; }
  .figure { margin: 0; font-size: 26px; font-weight: 600; }
  .scroll { margin-top: 6px; overflow: auto; }
  .scroll.long { max-height: 395px; }
  .wide { overflow-x: auto; }
  .stack { display: grid; gap: 14px; grid-template-columns: minmax(0, 1fr); }
  .sideways { color: ${BLUE}; }
  figure > .sideways { margin: 10px 12px 0; }
  tr:has(.kind) > th:first-child { white-space: nowrap; }
  table { width: 100%; border-collapse: collapse; font-size: 13.5px; font-variant-numeric: tabular-nums; }
  th, td { padding: 4px 14px 4px 0; text-align: left; font-weight: 400; border-top: 1px solid #eef1f5; }
  thead { position: sticky; top: 0; z-index: 1; }
  thead th { border: 0; background: #fff; color: ${MUTED}; font-weight: 600; font-size: 12.5px; vertical-align: bottom; }
  .group { padding: 4px 10px 0 12px; text-align: center; }
  .group > span { display: block; border-bottom: 1px solid ${RULE}; }
  .data :is(th, td) { vertical-align: top; }
  .data strong { display: block; font-weight: 600; }
  .entry { display: inline-block; margin-right: 10px; }
  .prose, .unsolved { overflow-wrap: anywhere; }
  .number { padding: 4px 10px 4px 12px; text-align: right; }
  td.number { white-space: nowrap; }
  .place { width: 1%; padding-right: 28px; white-space: nowrap; font-weight: 600; vertical-align: top; }
  .unsolved { color: #a31d14; }
  .faint { color: #8793a1; }
  tr.detail > :is(th, td) { padding-top: 0; border-top: 0; color: ${MUTED}; font-size: 12.5px; }
  tr.detail > th { padding-left: 14px; }
  .profit > * { border-top: 1.5px solid ${INK}; font-weight: 700; }
  .mark { display: inline-block; width: 0; color: #b45309; font-weight: 700; text-decoration: none; cursor: help; }
  summary { margin-top: 8px; color: ${BLUE}; cursor: pointer; font-size: 14px; }
  figure { position: relative; overflow: hidden; break-inside: avoid; }
  figcaption { padding: 0 12px 10px; }
  .canvas { overflow-x: auto; }
  /* A picture is scaled only so far that its labels stay near the size of the text. */
  .canvas > svg { display: block; width: clamp(0.82 * var(--width), 100%, 1.3 * var(--width)); height: auto; margin: auto; }
  .ribbons path:hover { fill-opacity: 0.75; }
  .charts { display: grid; gap: 14px; grid-template-columns: repeat(auto-fill, minmax(min(100%, 420px), 1fr)); }
  .save { display: none; position: absolute; top: 8px; right: 8px; padding: 3px 9px; border: 1px solid ${RULE};
    border-radius: 5px; background: #fff; color: ${MUTED}; font: inherit; font-size: 12px; cursor: pointer; }
  .save:hover { color: ${BLUE}; border-color: ${BLUE}; }
  .tabs { display: flex; flex-wrap: wrap; gap: 8px 6px; align-items: center; }
  .tabs > .note { margin: 0 2px 0 10px; }
  .tabs label { position: relative; padding: 3px 14px; border: 1px solid ${RULE}; border-radius: 99px; background: #fff; font-size: 14px; cursor: pointer; }
  .tabs input { position: absolute; opacity: 0; }
  .tabs label:has(:checked) { border-color: ${INK}; background: ${INK}; color: #fff; }
  .tabs label:has(:focus-visible) { outline: 2px solid ${BLUE}; outline-offset: 2px; }
  .tabs figure { order: 1; width: 100%; }
  .tabs label:not(:has(:checked)) + figure { display: none; }
  .sheet h3 { margin: 18px 0 4px; }
  .pair { display: flex; flex-wrap: wrap; gap: 0 16px; padding: 8px 0; align-items: baseline; border-bottom: 1px solid #eef1f5; }
  .pair > :first-child { flex: 0 0 250px; }
  .pair > :nth-child(2) { flex: 1 1 380px; line-height: 2; }
  .pair > :last-child { max-width: 250px; color: ${MUTED}; }
  .pair .note { margin: 0; font-size: 12px; }
  .formulas > div { padding: 5px 0 5px 2em; text-indent: -2em; line-height: 2; }
  .katex { font-size: 1.1em; text-indent: 0; }
  @media (max-width: 600px) {
    .card, .tile, .sheet { padding: 12px; }
    .card { min-width: 0; }
    .kind { display: block; font-size: 12px; line-height: 1.1; }
    table { font-size: 12.5px; }
    th, td { padding-right: 4px; }
    .number { padding: 4px 7px 4px 4px; }
    .place { padding-right: 12px; }
    .data thead { display: none; }
    .data tr { display: block; padding: 5px 0; border-top: 1px solid #eef1f5; }
    .data tbody :is(th, td) { display: block; padding: 0; border: 0; overflow-wrap: anywhere; }
    .data tbody th { font-weight: 600; }
    .data .faint { font-weight: 400; }
    .pair > :first-child { flex-basis: 100%; }
  }
}
.scripted .clsc-report .save { display: block; }
`;

export const PAGE_STYLE = `
body { max-width: 1100px; margin: 0 auto; padding: 32px 24px 48px; background: #f6f8fa; }
h1 { margin: 0; font-size: 28px; line-height: 1.25; overflow-wrap: anywhere; }
h2 { margin: 34px 0 10px; font-size: 19px; break-after: avoid; }
header > p { margin: 6px 0; }
.intro { max-width: 75ch; color: ${MUTED}; white-space: pre-line; }
.status { margin-right: 8px; padding: 2px 11px; border-radius: 99px; background: #dcf5e5; color: #17633a; font-weight: 600; font-size: 14px; }
.status.failed { background: #fde3e1; color: #a31d14; }
nav { display: flex; flex-wrap: wrap; gap: 4px 20px; margin: 16px 0; padding-top: 12px; border-top: 1px solid ${RULE}; font-size: 14px; }
nav a { color: ${BLUE}; text-decoration: none; }
.notice { margin: 10px 0; padding: 10px 16px; border-left: 4px solid #d9a10d; border-radius: 4px; background: #fff8e3; font-size: 14px; white-space: pre-line; overflow-wrap: anywhere; }
.notice.failed { border-color: #c53030; background: #fdeeed; }
.facts { display: grid; grid-template-columns: max-content 1fr; gap: 2px 24px; margin: 0; font-size: 14px; }
.facts dt { color: ${MUTED}; }
.facts dd { margin: 0; overflow-wrap: anywhere; }
pre { overflow-x: auto; }
@media (max-width: 600px) { body { padding: 20px 12px; } }
@page { margin: 14mm; }
@media print {
  body { padding: 0; background: none; print-color-adjust: exact; }
  nav, .hint, .clsc-report .save, .clsc-report .tabs > :not(figure) { display: none !important; }
  .clsc-report .tabs figure { display: block !important; }
  .clsc-report :is(.scroll, .scroll.long, .wide, .canvas) { max-height: none; overflow: visible; }
  .clsc-report .canvas > svg { width: min(100%, 1.3 * var(--width)); }
  .clsc-report .charts { grid-template-columns: 1fr 1fr; gap: 10px; }
  .clsc-report table { font-size: 12px; }
  .clsc-report thead { position: static; }
  .clsc-report thead th { font-size: 11.5px; }
  .clsc-report :is(tr, .tile, .pair, .card:not(:has(.long, details)), .stack > :not(:has(.long))) { break-inside: avoid; }
  .clsc-report :is(.lead, h3) { break-after: avoid; break-inside: avoid; }
  .clsc-report .pair > :first-child { flex-basis: 170px; }
  .clsc-report .pair > :nth-child(2) { flex-basis: 300px; }
  .facts { font-size: 12px; }
  .clsc-report details:not([open]) { display: none; }
}
`;
