import { enlarged } from "../enlarged.js";
import { LatinNerError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { ABBREVIATIONS, DAYS, MEASURES, MONTH, PRAENOMINA, WORD_LIKE } from "./abbreviations.js";
import { classAt, DIGIT, LETTER, OPENING, SPACE } from "./characters.js";
import type { Tokens } from "./document.js";
import { tagEnd } from "./html-tags.js";
import { leidenSignEnd } from "./leiden.js";
import { foldSpelling, letterCase } from "./spelling.js";
import { bracketedWordEnd, wordEnd } from "./word-end.js";

const LINE_FEED = 10;
const BLANK = 32;
const COMMA = 44;
const HYPHEN = 45;
const STOP = 46;
const A = 97;
const Z = 122;
const CASE_BIT = 32;
const LONGEST_ABBREVIATION = 6;
const NEXT_WORD = /\s{0,8}(\p{L}{0,20})/uy;

export function tokenTooLong(line: number | undefined): LatinNerError {
  const problem = `a token is longer than the limit of ${LIMITS.tokenLength} characters`;
  return new LatinNerError("LIMIT_EXCEEDED", problem, "Check that the words are separated by spaces.", { line });
}

/** The folded word that follows `offset`, after any spaces. */
export function wordAfter(text: string, offset: number): string {
  NEXT_WORD.lastIndex = offset;
  return foldSpelling(NEXT_WORD.exec(text)?.[1] ?? "");
}

function isAbbreviation(text: string, start: number, end: number, previousWord: string): boolean {
  const word = text.slice(start, end);
  const folded = foldSpelling(word);
  if (folded.length === 1) {
    // I, V and X are numbers. C, D, L and M are numbers only after a measure.
    if ("IVX".includes(word) || folded < "a" || folded > "z") return false;
    return !("CDLM".includes(word) && MEASURES.has(foldSpelling(previousWord)));
  }
  if (DAYS.has(folded)) return letterCase(word) !== "lower" && MONTH.test(wordAfter(text, end + 1));
  if (WORD_LIKE.has(folded)) return letterCase(word) !== "lower";
  return PRAENOMINA.has(folded) || ABBREVIATIONS.has(folded);
}

/** The end of `M'.` (Manius), whose stop editors often leave out, or `start` if that is not what stands here. */
function maniusEnd(text: string, start: number): number {
  if (!/^(?:[Mm]['’]\.|M['’] \p{Lu})/u.test(text.slice(start, start + 4))) return start;
  return text.charCodeAt(start + 2) === STOP ? start + 3 : start + 2;
}

function numberEnd(text: string, start: number): number {
  let end = start;
  while (classAt(text, end) === DIGIT || (text.charCodeAt(end) === STOP && classAt(text, end + 1) === DIGIT)) end++;
  return end;
}

/** One character, or a run of up to three stops or hyphens. */
function symbolEnd(text: string, start: number): number {
  const code = text.codePointAt(start) ?? 0;
  const limit = code === STOP || code === HYPHEN ? Math.min(start + 3, text.length) : start;
  let end = start + (code > 0xffff ? 2 : 1);
  while (end < limit && text.charCodeAt(end) === code) end++;
  return end;
}

/** The end of what stands at `start` and is no more a token than a space is, or `start`. */
function layoutEnd(text: string, start: number): number {
  switch (text[start]) {
    case "<":
      return tagEnd(text, start);
    case "&":
      return text.startsWith("&nbsp;", start) ? start + "&nbsp;".length : start;
    case "/":
    case "|":
    case "(":
      return leidenSignEnd(text, start);
    default:
      return start;
  }
}

function lineOf(text: string, offset: number): number {
  return 1 + (text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0);
}

/** The tokens so far. */
class TokenList {
  starts: Uint32Array;
  ends: Uint32Array;
  count = 0;

  constructor(textLength: number) {
    this.starts = new Uint32Array(8 + (textLength >> 2));
    this.ends = new Uint32Array(this.starts.length);
  }

  add(start: number, end: number): void {
    if (this.count === this.starts.length) {
      this.starts = enlarged(this.starts, this.count + 1);
      this.ends = enlarged(this.ends, this.count + 1);
    }
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
  }
}

/** Nine tokens in ten are commas, or words of a to z before one or a space. Reads those, and returns where they stop. */
function readPlain(text: string, from: number, tokens: TokenList): number {
  const longest = LIMITS.tokenLength;
  let start = from;
  for (let offset = from; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if ((code | CASE_BIT) >= A && (code | CASE_BIT) <= Z) continue;
    if ((code !== BLANK && code !== COMMA && code !== LINE_FEED) || offset - start > longest) break;
    if (offset > start) tokens.add(start, offset);
    if (code === COMMA) tokens.add(offset, offset + 1);
    start = offset + 1;
  }
  return start;
}

/** The end of the word at `start`, with its stop if it is an abbreviation. */
function wordTokenEnd(text: string, start: number, { starts, ends, count }: TokenList): number {
  const end = wordEnd(text, start);
  if (end - start <= LONGEST_ABBREVIATION && text[end] === ".") {
    const previousWord = count > 0 && end === start + 1 ? text.slice(starts[count - 1], ends[count - 1]) : "";
    return isAbbreviation(text, start, end, previousWord) ? end + 1 : end;
  }
  return end === start + 1 && classAt(text, end) !== SPACE ? Math.max(end, maniusEnd(text, start)) : end;
}

/** Reads whatever stands at `start`, and returns its end. */
function readAny(text: string, start: number, tokens: TokenList): number {
  const kind = classAt(text, start);
  if (kind === SPACE) return start + 1;
  let end: number;
  if (kind === LETTER) end = wordTokenEnd(text, start, tokens);
  else if (kind === DIGIT) end = numberEnd(text, start);
  else {
    end = layoutEnd(text, start);
    if (end > start) return end;
    end = (kind === OPENING && bracketedWordEnd(text, start)) || symbolEnd(text, start);
  }
  if (end - start > LIMITS.tokenLength) throw tokenTooLong(lineOf(text, start));
  tokens.add(start, end);
  return end;
}

/** Splits text into words, numbers and symbols. An abbreviation keeps its stop, and a word keeps its enclitic. */
export function tokenise(text: string): Tokens {
  const tokens = new TokenList(text.length);
  for (let offset = 0; offset < text.length; ) offset = readAny(text, readPlain(text, offset, tokens), tokens);
  return { starts: tokens.starts.slice(0, tokens.count), ends: tokens.ends.slice(0, tokens.count) };
}
