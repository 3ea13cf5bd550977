import { CLOSING, classAt, LETTER, OPENING, SPACE } from "./characters.js";
import { isInlineTag, tagEnd } from "./html-tags.js";
import { leidenSignEnd } from "./leiden.js";

const LINE_END = String.raw`[ \t]*(?:\r\n?|\n)[ \t]*`;
/** What may stand between two letters of one word. */
const JOINER = new RegExp(
  [
    String.raw`[-‐⸗\u00ad]${LINE_END}(?=\p{Ll})`,
    String.raw`(?<=\p{Lu}{2})[-‐⸗\u00ad]${LINE_END}(?=\p{Lu}{2})`,
    // Transcribers use ¬ for nothing else, so it holds even where the lines were run together.
    String.raw`¬(?:${LINE_END}| ?)(?=\p{L})`,
    String.raw`\u00ad`,
    String.raw`(?<=<\p{L}+)=(?=\p{L}+>)`,
    String.raw`(?<=[(\[]\p{L}+)\?(?=[)\]])`,
    String.raw`(?<=(?<!\p{L})[IVXLCDMivxlcdmj°]+)°`,
  ].join("|"),
  "uy",
);
const JOINER_STARTS = "-‐⸗\u00ad¬=?°";
const ENDS_ANY_WORD = ".,:!";
const ABBREVIATED_QUE = /(?<=\p{L}\p{M}*[qQ]\p{M}?);/uy;
const SMALL_THEN_CAPITAL = /^\p{Ll}\p{Lu}/u;
/** No more brackets than this stand together inside a word. */
const MOST_BRACKETS = 4;

function skipLetters(text: string, from: number): number {
  let offset = from;
  while (classAt(text, offset) === LETTER) offset++;
  return offset;
}

function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** Whether the letter at `next` can go on with the word that reaches `end`. */
function goesOn(text: string, end: number, next: number): boolean {
  return classAt(text, next) === LETTER && !SMALL_THEN_CAPITAL.test(text[end - 1] + text[next]);
}

/** The end of the brackets and line dividers that stand together at `offset`. */
function signsEnd(text: string, offset: number): number {
  let end = offset;
  while (end < offset + MOST_BRACKETS) {
    const kind = classAt(text, end);
    if (text[end] === "<" && tagEnd(text, end) > end) break;
    if (kind === OPENING && leidenSignEnd(text, end) > end) break;
    if (kind !== OPENING && kind !== CLOSING && leidenSignEnd(text, end) === end) break;
    end++;
  }
  return end;
}

/** The end of a word whose letters so far reach `from`, with `brackets` of its own still open. */
function interruptedWordEnd(text: string, from: number, brackets: number): number {
  let end = from;
  let open = brackets;
  let tagOpen = false;
  for (;;) {
    let next = text[end] === "<" ? tagEnd(text, end) : end;
    if (next > end) {
      const closes: boolean = text[end + 1] === "/";
      if (!isInlineTag(text, end)) return end;
      if (!/\p{Ll}/u.test(text.charAt(next))) return closes && tagOpen ? next : end;
      tagOpen = !closes;
    } else {
      next = signsEnd(text, end);
      if (next === end) next = JOINER_STARTS.includes(text[end]) ? matchEnd(JOINER, text, end) : end;
      else if (goesOn(text, end, next)) {
        for (let at = end; at < next; at++) {
          if (classAt(text, at) === OPENING) open++;
          else if (classAt(text, at) === CLOSING && open > 0) open--;
        }
      } else {
        for (; open > 0 && classAt(text, end) === CLOSING; open--) end++;
        return end;
      }
      if (next === end) return text[end] === ";" ? matchEnd(ABBREVIATED_QUE, text, end) : end;
    }
    end = skipLetters(text, next);
  }
}

/**
 * The end of the word at `start`. It takes in the brackets inside it (`Cae[sa]r`, `Aug[(usti)]`), a break at a line
 * end, the `;` of `-q;`, and a tag that sets some of its letters apart.
 */
export function wordEnd(text: string, start: number): number {
  const end = skipLetters(text, start);
  if (classAt(text, end) === SPACE || ENDS_ANY_WORD.includes(text[end])) return end;
  if (text[end] === "?" && classAt(text, end + 1) !== CLOSING) return end;
  return text[end] === ";" ? matchEnd(ABBREVIATED_QUE, text, end) : interruptedWordEnd(text, end, 0);
}

/** The end of the word whose opening bracket at `start` closes inside it, as in `[C]aesar`. Otherwise 0. */
export function bracketedWordEnd(text: string, start: number): number {
  const first = text[start + 1] === text[start] ? start + 2 : start + 1;
  const end = skipLetters(text, first);
  if (end === first || classAt(text, end) !== CLOSING || !goesOn(text, end, signsEnd(text, end))) return 0;
  return interruptedWordEnd(text, end, first - start);
}
