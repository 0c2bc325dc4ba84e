import { type Files, isLibraryPath, Sources } from "@clsc/analysis";
import { parse, parseWithLexemes, type SourceFile } from "@clsc/dsl";

/**
 * The paths of the files that a model extends or reads, however indirectly, whether or not they exist. Library models
 * are left out.
 */
export async function namedFiles(root: SourceFile, files: Files): Promise<string[]> {
  const sources = new Sources(files);
  const models = new Map([[root.path, root]]);
  const paths = new Set<string>();
  for (const model of models.values()) {
    for (const { keyword, name } of mentionsIn(model)) {
      const base = keyword === "extends" ? await sources.model(name, model) : undefined;
      if (base === undefined || "message" in base) paths.add(files.resolve(name, model.path));
      else if (!isLibraryPath(base.path) && !models.has(base.path)) {
        models.set(base.path, base);
        paths.add(base.path);
      }
    }
  }
  paths.delete(root.path);
  return [...paths];
}

/** From the words and not from the tree, so that a declaration with a mistake still names its file. */
function mentionsIn(file: SourceFile): { keyword: string; name: string }[] {
  const words = parseWithLexemes(file).lexemes.filter(({ kind }) => kind !== "comment");
  return words.flatMap(({ kind, text }, at) => {
    const keyword = words[at - 1]?.text;
    if (kind !== "string" || (keyword !== "from" && keyword !== "extends")) return [];
    // The parser knows what a quotation stands for.
    const name = parse({ path: "", text: `extends ${text}` }).declarations.at(0)?.name.text;
    return name ? [{ keyword, name }] : [];
  });
}
