import { type Message, parseElement } from "@clsc/dsl";
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Findings, ParameterView } from "../../protocol.ts";
import { sameSource, type Work } from "../../work.ts";
import { abort, start } from "./activity.ts";
import { opening, work } from "./desk.ts";
import { readTab, writeTab } from "./storage.ts";

// Keeps the equilibrium in step with the work. All times are in milliseconds.

const PAUSE_IN_TYPING = 350;
/** A solve that is out of date may take this long to finish, so that results follow a slider while it moves. */
const PATIENCE = 500;
/** A solve that has run this long is not started again by a reload, since it may be the reason for the reload. */
const LONG = 5000;

export const parameters = signal<readonly ParameterView[] | undefined>(undefined);
export const conditions = signal("");
/** The selections for which the user has asked for a control. */
export const picked = signal<readonly string[]>([]);
/** The last solve that ran to its end. */
export const solved = signal<{ readonly work: Work; readonly findings: Findings } | undefined>(undefined);
/** What stood in the way of a solve, if that came later. */
export const refused = signal<{ readonly work: Work; readonly messages: readonly Message[] } | undefined>(undefined);
export const isStopped = signal(false);
export const isUpToDate = computed(() => solved.value?.work === work.value && refused.value === undefined);

let isSolving = false;
let isWanted = false;
let typing: ReturnType<typeof setTimeout> | undefined;
let impatience: ReturnType<typeof setTimeout> | undefined;

export function solveNow(): void {
  clearTimeout(typing);
  isStopped.value = false;
  isWanted = true;
  if (isSolving) impatience ??= setTimeout(() => abort("solve"), PATIENCE);
  else void solveWhileWanted();
}

/** Gives a selection a control. The solve that follows says if the parameter has no such elements. */
export function pick({ name, controls }: ParameterView, selection: string): void {
  const others = picked.value.filter((text) => parseElement(text)?.name !== name);
  picked.value = [...others, ...controls.map((control) => control.name), selection];
  solveNow();
}

export function stop(): void {
  clearTimeout(typing);
  isWanted = false;
  isStopped.value = !isUpToDate.value && refused.value?.work !== work.value;
  abort();
}

async function solveWhileWanted(): Promise<void> {
  isSolving = true;
  while (isWanted) {
    isWanted = false;
    await solve(work.value);
    clearTimeout(impatience);
    impatience = undefined;
  }
  isSolving = false;
}

async function solve(asked: Work): Promise<void> {
  const long = setTimeout(() => writeTab("long", true), LONG);
  const ending = await start({ kind: "solve", picked: picked.value }, asked, (compiled) => {
    parameters.value = compiled.parameters;
    conditions.value = compiled.conditions;
    refused.value = undefined;
  });
  clearTimeout(long);
  if (ending.kind === "aborted") return;
  writeTab("long", false);
  if (ending.kind === "answer") solved.value = { work: asked, findings: ending.answer };
  else refused.value = { work: asked, messages: ending.messages };
}

function forget(): void {
  abort();
  batch(() => {
    [parameters.value, solved.value, refused.value] = [undefined, undefined, undefined];
    conditions.value = "";
    picked.value = [];
  });
}

export function solveOnChange(): void {
  let last: { work: Work; opening: number } | undefined;
  effect(() => {
    const [before, now] = [last, { work: work.value, opening: opening.value }];
    last = now;
    untracked(() => {
      abort("sweep");
      if (before?.opening !== now.opening) forget();
      if (before === undefined && readTab<boolean>("long")) isStopped.value = true;
      else if (before?.opening !== now.opening || sameSource(before.work, now.work)) solveNow();
      else {
        clearTimeout(typing);
        typing = setTimeout(solveNow, PAUSE_IN_TYPING);
      }
    });
  });
}
