const DAY_MS = 86_400_000;

/** 2024-01-31, with the time if there is one; a time alone for less than a day. */
export function dateText(serial: number, countsFrom1904: boolean): string {
  // The 1900 system counts a 29 February 1900 that never was.
  const epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  const date = new Date(epoch + Math.round((serial * DAY_MS) / 1000) * 1000);
  if (Number.isNaN(date.getTime())) return String(serial);
  const text = date.toISOString();
  return serial >= 0 && serial < 1 ? text.slice(11, 23).replace(/(?::00)?\.000$/, "") : isoDateText(text);
}

export function isoDateText(iso: string): string {
  return iso
    .slice(0, 19)
    .replace("T", " ")
    .replace(/ 00:00:00$/, "");
}
