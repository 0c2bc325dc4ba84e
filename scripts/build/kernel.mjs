// Compiles the sparse LU's WebAssembly kernel into a module that holds its bytes, so that it needs no file at run time.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

const SOURCES = "packages/solver/assembly";
const TARGET = "packages/solver/src/linear/generated/kernel-bytes.ts";
const OPTIONS = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--outFile", "kernel.wasm"];

function fingerprint() {
  const hash = createHash("sha256").update(OPTIONS.join(" "));
  for (const name of readdirSync(SOURCES, { recursive: true }).sort()) {
    if (name.endsWith(".ts")) hash.update(readFileSync(`${SOURCES}/${name}`));
  }
  return hash.digest("hex");
}

async function compile() {
  const { default: asc } = await import("assemblyscript/asc");
  let bytes;
  const { error, stderr } = await asc.main([`${SOURCES}/index.ts`, ...OPTIONS], {
    writeFile: (_name, contents) => {
      bytes = contents;
    },
  });
  if (error) throw new Error(`The kernel did not compile:\n${stderr}`);
  return Buffer.from(bytes).toString("base64");
}

const heading = `// Built from ${SOURCES}, whose fingerprint is ${fingerprint()}.\n`;
if (!(existsSync(TARGET) && readFileSync(TARGET, "utf8").startsWith(heading))) {
  const base64 = await compile();
  mkdirSync(dirname(TARGET), { recursive: true });
  writeFileSync(TARGET, `${heading}export const KERNEL_BASE64: string = "${base64}";\n`);
}
