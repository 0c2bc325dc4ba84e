import { type DeclaredReading, readProgram, type SourceFile, surveyData } from "@clsc/dsl";
import type { CompileOptions, LoadOptions } from "../api.ts";
import { LoadedModel } from "../model.ts";
import { argumentError, publicError } from "../model-error.ts";
import { overridesOf } from "../solve/overrides.ts";
import { type Files, memoryFiles, normalized } from "./files.ts";
import { Sources } from "./sources.ts";

/** `name` is a path or a library model's name. */
export async function loadModel(name: string, files: Files, options: LoadOptions = {}): Promise<LoadedModel> {
  const sources = new Sources(files);
  const root = await sources.open(name, name);
  if ("message" in root) throw argumentError(root.message, root.fix);
  return build(root, sources, options);
}

/** What can be read of the data files of a model that does not load. */
export async function surveyModel(name: string, files: Files, { set = {} }: LoadOptions): Promise<DeclaredReading[]> {
  const sources = new Sources(files);
  const root = await sources.open(name, name);
  return "message" in root ? [] : surveyData(root, sources, (model) => overridesOf(model, set));
}

export async function compileText(text: string, options: CompileOptions = {}): Promise<LoadedModel> {
  const sources = new Sources(memoryFiles(options.files));
  return build(sources.adopt({ path: normalized(options.path ?? "model.clsc"), text }), sources, options);
}

async function build(root: SourceFile, sources: Sources, { set = {} }: LoadOptions): Promise<LoadedModel> {
  try {
    const program = await readProgram(root, sources, (model) => overridesOf(model, set));
    sources.close();
    return new LoadedModel(root, sources, program, overridesOf(program.model, set));
  } catch (thrown) {
    throw publicError(thrown);
  }
}
