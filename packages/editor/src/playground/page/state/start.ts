import { readWork, sameWork } from "../../work.ts";
import { adopt, drafts, follow, items, keep, library, open, served, unsaved } from "./desk.ts";
import { carriesWork, workIn } from "./link.ts";
import { notify } from "./notices.ts";
import { draftOf, loadDrafts, onChangeElsewhere, readTab, type TabRecord } from "./storage.ts";

/** Opens the first of: a link, what this tab showed before a reload, the page's own model, the latest work. */
export async function restoreDesk(): Promise<void> {
  readServed();
  drafts.value = (await loadDrafts().catch(() => [])).sort((a, b) => b.changed - a.changed);
  const record = readTab<TabRecord>("open");
  const tab = record?.format === 1 ? record : undefined;
  if (tab?.head !== undefined) {
    const stored = drafts.value.find(({ key }) => key === tab.key);
    if (stored === undefined || stored.changed < tab.head.changed)
      keep(tab.key, draftOf(tab.key, tab.head, stored?.work.files ?? filesFor(tab.head.path)).work);
  }
  const own = served.value;
  const before = tab?.served === own?.digest ? items().find(({ key }) => key === tab?.key) : undefined;
  open(before ?? own ?? drafts.value.at(0) ?? library[0]);

  const edited = drafts.value.find(({ work }) => work.path === own?.work.path && !sameWork(work, own.work));
  if (before === undefined && edited !== undefined && !carriesWork(location.hash)) {
    const action = { label: "Open it", run: (): void => open(edited) };
    notify({ text: `This browser also holds your edited copy of ${edited.work.path}.`, action });
  }
  await followLink();
  addEventListener("hashchange", followLink);
  addEventListener("beforeunload", (event) => unsaved.size > 0 && event.preventDefault());
  onChangeElsewhere(follow);
}

function readServed(): void {
  const holder = document.getElementById("served");
  const work = holder?.textContent ? readWork(holder.textContent) : undefined;
  if (work !== undefined) {
    const key = library.find((item) => sameWork(item.work, work))?.key ?? "served";
    served.value = { key, work, digest: holder?.dataset.digest ?? "" };
  }
  holder?.remove();
}

function filesFor(path: string): ReadonlyMap<string, Uint8Array> | undefined {
  return served.value?.work.path === path ? served.value.work.files : undefined;
}

async function followLink(): Promise<void> {
  const { hash, href } = location;
  if (!carriesWork(hash)) return;
  const work = await workIn(hash);
  if (work === undefined) {
    const text = "This link cannot be opened: it was cut short or altered, or it is from a newer version of clsc.";
    notify({ text, isFault: true });
  } else adopt(work);
  // Otherwise a reload would show the link's model again in place of later edits.
  history.replaceState(null, "", href.slice(0, -hash.length));
}
