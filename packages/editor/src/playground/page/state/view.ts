import { effect, signal } from "@preact/signals";
import { readTab, writeTab } from "./storage.ts";

export const TABS = ["Equilibrium", "Conditions", "Sweep"] as const;

export const tab = signal<(typeof TABS)[number]>(TABS.find((each) => each === readTab("tab")) ?? TABS[0]);
/** A narrow screen shows either the model or the output. */
export const isEditing = signal(readTab<boolean>("editing") === true);

effect(() => {
  writeTab("tab", tab.value);
  writeTab("editing", isEditing.value);
});
