import { compileText } from "@clsc/analysis";

/** Rows divided by slashes, below a header. */
export const csv = (header: string, rows: string): string => `${header}\n${rows.replaceAll("/", "\n")}\n`;

/** The set comes from the file too, so that nothing but the file says what an entry is. */
export const openVector = (clauses = ""): string =>
  `set P from "d" (plant) ${clauses}  param p[i in P] from "d" (plant, t) ${clauses}  report r[i in P] = p[i]`;

export const listedVector = (labels: string, source = "(plant, t)"): string =>
  `set P = {${labels}}  param p[i in P] from "d" ${source}  report r[i in P] = p[i]`;

export const listedMatrix = (source = "", rows = "{a, b}", columns = "{east, west}"): string =>
  `set P = ${rows}  set Q = ${columns}  param p[i in P, j in Q] from "d" ${source}  report r[i in P, j in Q] = p[i, j]`;

/** The report `r` as `a=1 b=2`, and each warning with its code and its fix. */
export async function read(model: string, data: string | Uint8Array, set?: Record<string, number>) {
  const solution = await (await compileText(model, { files: { d: data } })).solve({ backend: "float64", set });
  const values = solution.toJSON().values.r.rows.map((row) => `${row.slice(0, -1).join(",")}=${row.at(-1)}`);
  const warnings = solution.warnings.map(({ code, message, fix }) => `${code}: ${message} | ${fix}`);
  return { values: values.join(" "), warnings };
}

/** Each error with its fix. */
export async function refusal(model: string, data: string | Uint8Array): Promise<string> {
  const thrown = await read(model, data).catch((error) => error);
  if (!(thrown instanceof Error)) throw new Error(`read without an error: ${thrown.values}`);
  return thrown.messages.map(({ message, fix }) => `${message} | ${fix}`).join("\n");
}
