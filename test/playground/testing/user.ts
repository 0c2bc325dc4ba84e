import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";

// What a user does and sees, found by roles and labels as far as the page has them.

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });

export function status(page: Page, text: string) {
  return field(page, "Status").filter({ hasText: text }).waitFor();
}

/** Waits until a report has this figure. */
export function result(page: Page, name: string, figure: string) {
  return page.locator(".tile", { hasText: name }).getByText(figure, { exact: true }).waitFor();
}

export async function enter(page: Page, name: string, value: string) {
  await field(page, name).fill(value);
  await field(page, name).press("Enter");
}

export async function typeAtTop(page: Page, text: string) {
  await field(page, "The model's text").press("Control+Home");
  await page.keyboard.type(text);
}

export async function drop(page: Page, files: Record<string, string>) {
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(contents)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
}

export async function download(page: Page, menu: string, choice: string) {
  await button(page, menu).click();
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, choice).click()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
}
