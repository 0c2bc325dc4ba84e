const LONGEST = 31;

/** Both ends are kept, since names often differ only in `.price` or `.dual`. Excel counts UTF-16 units. */
function shortened(name: string, length: number): string {
  if (name.length <= length) return name;
  const head = name.slice(0, Math.floor((length - 1) / 3));
  const tail = name.slice(head.length + 1 - length);
  return `${head.replace(/[\ud800-\udbff]$/, "")}…${tail.replace(/^[\udc00-\udfff]/, "")}`;
}

/** Hands out names that Excel accepts: short, free of certain characters, and distinct whatever their case. */
export class SheetNames {
  /** Excel keeps this one for itself. */
  private readonly taken = new Set(["HISTORY"]);

  next(wanted: string): string {
    const legal = wanted.replace(/[\\/?*[\]:\p{Cc}]|^'|'$/gu, "_") || "_";
    for (let copy = 1; ; copy++) {
      const suffix = copy === 1 ? "" : ` (${copy})`;
      const name = shortened(legal, LONGEST - suffix.length) + suffix;
      if (this.taken.has(name.toUpperCase())) continue;
      this.taken.add(name.toUpperCase());
      return name;
    }
  }
}
