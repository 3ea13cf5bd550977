import { classAt, isPlainGap, LETTER, lineEndsBetween } from "./characters.js";
import type { Document, Tokens } from "./document.js";

/** Places where an editor may write a capital whether or not the word is a name. */
export const INSIDE = 0;
export const OPENS_SENTENCE = 1;
export const OPENS_QUOTATION = 2;
export const OPENS_LINE = 3;

const BEFORE_QUOTATION = new Set([...`.:;?!"'“‘«„‹—–-(\x84\x91\x93\x96\x97`].map((mark) => mark.charCodeAt(0)));
const UNSPOKEN = new Set([..."[]<>{}⟨⟩〈〉⟦⟧†*”’»)§¶0123456789⌜⌝⸢⸣\x86\x92\x94"].map((mark) => mark.charCodeAt(0)));

/** What the token after this one opens, where this one opens `pending`. */
function passedOn(text: string, start: number, end: number, pending: number): number {
  const first = text.charCodeAt(start);
  if (BEFORE_QUOTATION.has(first)) return pending || OPENS_QUOTATION;
  return UNSPOKEN.has(first) && (end === start + 1 || classAt(text, start + 1) !== LETTER) ? pending : INSIDE;
}

function findInSentence(
  text: string,
  { starts, ends }: Tokens,
  first: number,
  end: number,
  openings: Uint8Array,
): void {
  let pending = OPENS_SENTENCE;
  for (let token = first; token < end; token++) {
    const start = starts[token];
    if (pending === INSIDE) {
      const from = ends[token - 1];
      if (!isPlainGap(text, from, start) && lineEndsBetween(text, from, start) > 0) pending = OPENS_LINE;
    }
    openings[token] = pending;
    const code = text.charCodeAt(start);
    const ordinary = code === 44 || ((code | 32) >= 97 && (code | 32) <= 122);
    pending = ordinary ? INSIDE : passedOn(text, start, ends[token], pending);
  }
}

/** For each token, what it opens. Brackets, section numbers and the like pass an opening on to the word after them. */
export function findOpenings({ text, tokens, sentences }: Document): Uint8Array {
  const openings = new Uint8Array(tokens.starts.length);
  for (let next = 1; next < sentences.length; next++)
    findInSentence(text, tokens, sentences[next - 1], sentences[next], openings);
  return openings;
}
