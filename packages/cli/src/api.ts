import { type CompileOptions, compileText, type LoadOptions, loadModel, type Model } from "@clsc/analysis";
import { diskFiles } from "./disk.ts";

/** Compiles a model file, or a library model by its name. Rejects with a ModelError that lists its mistakes. */
export function load(model: string, options?: LoadOptions): Promise<Model> {
  return loadModel(model, diskFiles(), options);
}

/** Compiles a model's text. It reads no disk: the library and `options.files` are all that it can name. */
export function compile(text: string, options?: CompileOptions): Promise<Model> {
  return compileText(text, options);
}
