import { DATE_WORD } from "./abbreviations.js";
import { CLOSING, classAt, isPlainGap, lineEndsBetween } from "./characters.js";
import type { Tokens } from "./document.js";
import { romanNumeral } from "./numerals.js";
import { letterCase } from "./spelling.js";
import { wordAfter } from "./tokenise.js";

/** Text with no stops is cut into windows of at most this many tokens. */
export const WINDOW = 300;

const LONGEST_NAME = 6;

const isFinalMark = (code: number): boolean => code === 46 || code === 63 || code === 33;

/** Whether a token still belongs to the sentence that just ended: a further mark, a closing bracket or quote. */
function trails(text: string, { starts, ends }: Tokens, token: number): boolean {
  const start = starts[token];
  if (ends[token] - start > 3) return false;
  if (classAt(text, start) === CLOSING || isFinalMark(text.charCodeAt(start)) || "”\x94".includes(text[start]))
    return true;
  return start === ends[token - 1] && `"'’»,;:\x92`.includes(text[start]);
}

function endsSentence(text: string, { starts, ends }: Tokens, token: number): boolean {
  if (!isFinalMark(text.charCodeAt(starts[token]))) return false;
  if (token === 0 || ends[token - 1] - starts[token - 1] > 5) return true;
  const afterNumeral = romanNumeral(text.slice(starts[token - 1], ends[token - 1])) !== undefined;
  return !(afterNumeral && DATE_WORD.test(wordAfter(text, ends[token])));
}

/** The best token before which to cut the last third of a window: after a pause, else outside any run of capitals. */
function windowCut(text: string, { starts, ends }: Tokens, limit: number): number {
  let best = limit;
  let bestRank = 0;
  for (let token = limit; token > limit - WINDOW / 3; token--) {
    const before = text.slice(starts[token - 1], ends[token - 1]);
    let rank = letterCase(before) === "lower" ? 1 : 0;
    if (before === ";" || before === ":") rank = 3;
    else if (before === ",") rank = 2;
    if (rank > bestRank) [best, bestRank] = [token, rank];
  }
  return best;
}

/** Whether the line that `token` opens (`step` 1) or closes (`step` -1) is a few capitalised words and nothing else. */
function isNameLine(text: string, { starts, ends }: Tokens, token: number, step: 1 | -1): boolean {
  for (let at = token; Math.abs(at - token) < LONGEST_NAME; at += step) {
    if (letterCase(text.slice(starts[at], ends[at])) !== "title") return false;
    const later = Math.max(at, at + step);
    if (later === 0 || later === starts.length || lineEndsBetween(text, ends[later - 1], starts[later]) > 0)
      return true;
  }
  return false;
}

/** Whether layout parts a token from the one before: a blank line, a tab between cells, or a list of names. */
function startsBlock(text: string, tokens: Tokens, token: number, mayList: boolean): boolean {
  const from = tokens.ends[token - 1];
  const to = tokens.starts[token];
  if (isPlainGap(text, from, to)) return false;
  const lineEnds = lineEndsBetween(text, from, to);
  if (lineEnds === 1) return mayList && isNameLine(text, tokens, token, 1) && isNameLine(text, tokens, token - 1, -1);
  return lineEnds > 1 || text.slice(from, to).includes("\t");
}

/** The first token from `from` on, and before `limit`, that is a final mark or has more before it than a space. */
function nextOfNote(text: string, { starts, ends }: Tokens, from: number, limit: number): number {
  let token = from;
  for (; token < limit; token++) {
    const start = starts[token];
    if (isFinalMark(text.charCodeAt(start)) || !isPlainGap(text, ends[token - 1], start)) break;
  }
  return token;
}

/**
 * Sentence boundaries, as `Document.sentences`. A sentence ends at `.`, `?`, `!` or a break in the layout.
 * Without `mayList`, lines of capitalised words are not taken for a list of names: on a stone, one name fills several.
 */
export function splitSentences(text: string, tokens: Tokens, mayList = true): Uint32Array {
  const count = tokens.starts.length;
  const boundaries = [0];
  let ended = count > 0 && endsSentence(text, tokens, 0);
  for (let token = 1; token < count; token++) {
    const limit = boundaries[boundaries.length - 1] + WINDOW;
    if (!ended) token = nextOfNote(text, tokens, token, Math.min(count - 1, limit));
    if (startsBlock(text, tokens, token, mayList) || (ended && !trails(text, tokens, token))) {
      boundaries.push(token);
      ended = false;
    } else if (token >= limit) boundaries.push(windowCut(text, tokens, token));
    ended ||= endsSentence(text, tokens, token);
  }
  if (count > 0) boundaries.push(count);
  return Uint32Array.from(boundaries);
}
