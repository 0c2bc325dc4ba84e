const WORDS = [
  ...["total(?:s|e|es|en|t)?", "totaux", "totaal", "tot\\.?", "sum", "summ[ae]", "somm[ae]", "s[uo]ma", "_t", "[Σ∑]"],
  ...["gesamt\\p{L}*", "insgesamt", "zusammen", "ergebnis", "alle?", "overall", "ensemble", "tous", "i alt"],
  ...["razem", "ogółem", "celkem", "spolu", "összesen", "yhteensä", "toplam", "итого?", "всего", "σύνολο"],
  ...["[合总總総小]?[计計]", "합계", "총계"],
].join("|");
const MEANS = "average|mean|mittelwert|durchschnitt|moyenne|media|promedio";
const UNMISTAKABLE = [
  ...["grand[ -]?totals?", "(?:sub|sous)[ -]?tota(?:ls?|le|al)", "total g[eé]n[eé]ral", "total geral", "total result"],
  ...["totale (?:complessivo|generale)", "eindtotaal", "totalsumma", "gesamt(?:ergebnis|summe)", "zwischensumme"],
  ...["teilergebnis", "insgesamt", "suma końcowa", "celkový součet", "общий итог", "[总總総][计計]"],
].join("|");

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern}):?$`, "iu");

/** A label that may name a total. A firm or a market may be called so too, and only the numbers can tell. */
export const TOTAL_NAME = new RegExp(`(?:^|[ (])(?:${WORDS}|${UNMISTAKABLE})(?:$|[ :,)])|^(?:${MEANS}):?$`, "iu");
/** Nothing but such a word. */
export const BARE_TOTAL = whole(`${WORDS}|${MEANS}`);
export const UNMISTAKABLE_TOTAL = whole(UNMISTAKABLE);
/** pandas calls its margins All, and by default they are means. */
export const MEAN_NAME = whole(`all|overall|${MEANS}`);
/** The groups of countries that statistics offices list among their members. They overlap, so no sum shows them. */
export const AGGREGATE_NAME = whole(
  "world|wld|e[ua]\\d\\d(?:_\\d{4})?|(?:european union|euro area)\\b.*\\d\\d countries.*",
);

/** The label of the group that a pivot table's "North Total" or "Total North" would sum. */
export function groupNamedIn(label: string): string {
  return label.replace(new RegExp(`^(?:${WORDS}) | (?:${WORDS}|result)$`, "iu"), "");
}
