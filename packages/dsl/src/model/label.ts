/** A set's member. A whole number is always held as a number, so that 3 and "3" are one label. */
export type Label = string | number;

const WHOLE_NUMBER = /^(0|-?[1-9]\d{0,14})$/;

export function toLabel(text: string): Label {
  return WHOLE_NUMBER.test(text) ? Number(text) : text.normalize("NFC");
}

/** An element as users write it in `--set` and read it in messages: `beta[m1,p2]`. */
export function elementName(name: string, labels: readonly Label[]): string {
  return labels.length === 0 ? name : `${name}[${labels.join(",")}]`;
}
