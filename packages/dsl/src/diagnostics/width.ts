import { eastAsianWidth } from "get-east-asian-width";

const UNSEEN = /^[\p{Mn}\p{Me}\p{Cf}]+$/u;
const EMOJI = /\p{Emoji_Presentation}|\ufe0f/u;

/** Made on first use, since it takes 12 ms. string-width makes its own on import, and so is not used. */
let characters: Intl.Segmenter | undefined;

/** The columns that a text takes in a terminal or an editor. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  characters ??= new Intl.Segmenter();
  let width = 0;
  for (const { segment } of characters.segment(text)) {
    if (!UNSEEN.test(segment)) width += EMOJI.test(segment) ? 2 : eastAsianWidth(segment.codePointAt(0) as number);
  }
  return width;
}
