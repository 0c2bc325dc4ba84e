// Builds what the solver embeds, so that it needs no file at run time: its WebAssembly kernel and its threads' script.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";

const SOURCES = "packages/solver/assembly";
const TARGET = "packages/solver/src/linear/generated/kernel-bytes.ts";
const OPTIONS =
  "-O3 --debug --enable simd --runtime stub --noAssert --importMemory --maximumMemory 65536 -o k.wasm".split(" ");
const HELPER = "packages/solver/src/threads/helper.ts";
const HELPER_TARGET = "packages/solver/src/threads/generated/helper-script.ts";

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
  return Buffer.from(bytes);
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const heading = `// Built from ${SOURCES}, whose fingerprint is ${fingerprint()}.\n`;
if (!(existsSync(TARGET) && readFileSync(TARGET, "utf8").startsWith(heading))) {
  const bytes = await compile();
  // The import's names and kind, after which come its flags.
  const memoryImport = "\x03env\x06memory\x02";
  const flagsAt = bytes.indexOf(memoryImport) + memoryImport.length;
  const constants = `KERNEL_BASE64: string = "${bytes.toString("base64")}", MEMORY_FLAGS_AT: number = ${flagsAt}`;
  write(TARGET, `${heading}export const ${constants};\n`);
}

const bundling = { bundle: true, format: "iife", globalName: "helper", target: "es2022", minifyWhitespace: true };
const [script] = (await build({ ...bundling, entryPoints: [HELPER], write: false })).outputFiles;
write(
  HELPER_TARGET,
  `// Built from ${HELPER}.\nexport const HELPER_SCRIPT: string = ${JSON.stringify(script.text)};\n`,
);
