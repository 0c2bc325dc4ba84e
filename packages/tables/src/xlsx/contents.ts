import { Unreadable } from "../faults.ts";
import { type Archive, damaged } from "./archive.ts";

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

/** Where a workbook keeps its parts, and the settings that bear on its values. */
export interface Contents {
  readonly sheets: readonly Sheet[];
  readonly stringsPath: string | undefined;
  readonly stylesPath: string | undefined;
  readonly countsFrom1904: boolean;
  readonly awaitsCalculation: boolean;
}

interface Relation {
  readonly id: string;
  readonly type: string;
  readonly path: string;
}

export async function readContents(archive: Archive): Promise<Contents> {
  const path = pathOf(await readRelations(archive, ""), "officeDocument") ?? "xl/workbook.xml";
  if (!archive.has(path) || path.endsWith(".bin")) throw notWorkbook(archive);
  const relations = await readRelations(archive, path);
  const sheets: Sheet[] = [];
  const settings = { countsFrom1904: false, awaitsCalculation: false };
  let root: string | undefined;
  await archive.parse(path, {
    open: (element, readAttributes) => {
      root ??= element;
      if (root !== "workbook") throw notWorkbook(archive);
      const attributes = readAttributes();
      if (element === "workbookPr") settings.countsFrom1904 ||= isSet(attributes.date1904);
      if (element === "calcPr") settings.awaitsCalculation = isSet(attributes.fullCalcOnLoad);
      if (element !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      // A sheet of macros is listed with no part of its own.
      if (!id) return;
      const relation = relations.find((candidate) => candidate.id === id);
      if (relation === undefined) throw damaged("it lists a sheet that it does not hold");
      if (relation.type !== "worksheet") return;
      const isHidden = (attributes.state ?? "visible") !== "visible";
      sheets.push({ name: attributes.name ?? "", path: relation.path, isHidden });
    },
  });
  const present = relations.filter((relation) => archive.has(relation.path));
  return { sheets, stringsPath: pathOf(present, "sharedStrings"), stylesPath: pathOf(present, "styles"), ...settings };
}

async function readRelations(archive: Archive, owner: string): Promise<Relation[]> {
  const listPath = owner.replace(/[^/]*$/, "_rels/$&.rels");
  const relations: Relation[] = [];
  if (!archive.has(listPath)) return relations;
  await archive.parse(listPath, {
    open: (element, attributes) => {
      const { Id: id = "", Type: type = "", Target: target = "", TargetMode: mode } = attributes();
      if (element !== "Relationship" || mode === "External") return;
      const { pathname } = new URL(target, `zip:/${owner}`);
      relations.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path: decodeURIComponent(pathname.slice(1)) });
    },
  });
  return relations;
}

function pathOf(relations: readonly Relation[], type: string): string | undefined {
  return relations.find((relation) => relation.type === type)?.path;
}

function isSet(flag: string | undefined): boolean {
  return flag === "1" || flag === "true";
}

function notWorkbook(archive: Archive): Unreadable {
  const format = archive.has("content.xml")
    ? "an OpenDocument file (.ods)"
    : archive.has("xl/workbook.bin")
      ? "a binary workbook (.xlsb)"
      : "a zip archive";
  return new Unreadable({
    message: `the file is ${format}, not an .xlsx workbook`,
    fix: "Save the table as .xlsx or CSV.",
  });
}
