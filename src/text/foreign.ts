import { classAt, LETTER, lineEndsBetween } from "./characters.js";
import { type Document, type Span, sentenceSpan, type Tokens } from "./document.js";
import {
  cluesOf,
  FIRST_OTHER_BIT,
  isForeignTitle,
  LATIN_ENDING,
  LATIN_WORD,
  OTHER_LANGUAGES,
} from "./language-clues.js";

/** `likely` is too short to tell alone, and is foreign only beside a paragraph that is. `open` is taken for Latin. */
type Verdict = "foreign" | "likely" | "open" | "latin";

/** So much Latin with no word of another language settles a paragraph, and its rest is not read. */
const ENOUGH_LATIN = 6;
/** From here on the letters are Greek, Cyrillic, Hebrew and so on, apart from Latin's own additions. */
const isOtherScript = (code: number): boolean =>
  code >= 0x370 &&
  !(code >= 0x1d00 && code < 0x1f00) &&
  !(code >= 0xa720 && code < 0xa800) &&
  (code < 0xfb00 || code > 0xfb06);

/**
 * Weighs the function words of the likeliest other language against Latin's function words and endings. Losing Latin
 * is the worse error, so the other language must win clearly. Its words count only in small letters or at the start of
 * the paragraph, and not in or beside brackets: `La`, `DI` and `[- - -]el` are a name, a numeral and a fragment.
 */
function judge(text: string, { starts, ends }: Tokens, first: number, end: number, counts: Uint32Array): Verdict {
  let words = 0;
  let latin = 0;
  let others = 0;
  let otherScript = 0;
  let firstClue = 0;
  let varied = false;
  let bracketed = false;
  // In a list of witnesses every such word is the particle of a name: `Petrus le Roi`.
  let onlyParticles = true;
  for (let token = first; token < end; token++) {
    const start = starts[token];
    const code = text.charCodeAt(start);
    if (classAt(text, start) !== LETTER) {
      // A gloss in brackets does not make the line foreign, unless the line is nothing else.
      if (code === 91 || code === 93) bracketed = code === 91 && token > first;
      continue;
    }
    if (isOtherScript(code)) {
      otherScript++;
      continue;
    }
    words++;
    const clues = cluesOf(text, start, ends[token]);
    if (clues === 0) continue;
    const isSmall = code >= 97;
    // Latin names stand in every language, so their endings count for less.
    if (clues & (LATIN_WORD | LATIN_ENDING)) latin += isSmall || clues & LATIN_WORD ? 1 : 0.25;
    else if ((isSmall || token === first) && !bracketed && standsFree(text, start, ends[token])) {
      if (others++ === 0) counts.fill(0);
      for (let at = 0; at < counts.length; at++) counts[at] += (clues >> (FIRST_OTHER_BIT + at)) & 1;
      const clue = (code << 16) ^ (text.charCodeAt(ends[token] - 1) << 4) ^ (ends[token] - start);
      onlyParticles &&= /^\P{L}*\p{Lu}/u.test(text.slice(ends[token], ends[token] + 3));
      firstClue ||= clue;
      varied ||= clue !== firstClue;
    }
    if (latin >= ENOUGH_LATIN && others === 0) return "latin";
  }
  if (words === 0 && otherScript > 0) return "foreign";
  if (latin === 0 && words > 1 && isForeignTitle(text, starts[first], ends[end - 1])) return "foreign";
  if (others === 0) return latin >= 2 && latin >= words / 5 ? "latin" : "open";
  if (onlyParticles && latin > 0) return "open";
  const best = Math.max(...counts);
  if (varied && best >= 3 && best >= words / 10 && best >= 3 * latin) return "foreign";
  if (varied && best >= 2 && best >= words / 5 && latin === 0) return "foreign";
  return best >= words / 12 && best >= 2 * latin ? "likely" : "open";
}

function standsFree(text: string, start: number, end: number): boolean {
  return !/[[\]+-]/.test(text.charAt(start - 1) + text.charAt(end));
}

/** The first sentence of each paragraph, and then their count. A paragraph ends where both a sentence and a line do. */
function paragraphsOf({ text, tokens: { starts, ends }, sentences }: Document): number[] {
  const firsts = [0];
  for (let sentence = 1; sentence < sentences.length; sentence++) {
    const token = sentences[sentence];
    if (token === starts.length || lineEndsBetween(text, ends[token - 1], starts[token]) > 0) firsts.push(sentence);
  }
  return firsts;
}

/** The paragraphs of running text that are in another language than Latin, without any sentence of Latin that they quote. */
export function findForeign(document: Document): Span[] {
  const firsts = paragraphsOf(document);
  const counts = new Uint32Array(OTHER_LANGUAGES.length);
  const { text, tokens, sentences } = document;
  const verdictOf = (first: number, end: number): Verdict =>
    judge(text, tokens, sentences[first], sentences[end], counts);
  const verdicts = firsts.slice(1).map((end, at) => verdictOf(firsts[at], end));
  const spans: Span[] = [];
  for (let from = 0; from < verdicts.length; from++) {
    let to = from;
    let certain = false;
    for (; verdicts[to] === "foreign" || verdicts[to] === "likely"; to++) certain ||= verdicts[to] === "foreign";
    let last: Span | undefined;
    for (let sentence = firsts[from]; certain && sentence < firsts[to]; sentence++) {
      if (verdictOf(sentence, sentence + 1) === "latin") last = undefined;
      else if (last) last.end = sentenceSpan(document, sentence).end;
      else {
        last = sentenceSpan(document, sentence);
        spans.push(last);
      }
    }
    from = to;
  }
  return spans;
}

function united(spans: readonly Span[]): Span[] {
  const union: Span[] = [];
  for (const { start, end } of [...spans].sort((a, b) => a.start - b.start)) {
    const last = union.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else union.push({ start, end });
  }
  return union;
}

/** `spans` without what `holes` cover. Both are in text order. */
function without(spans: readonly Span[], holes: readonly Span[]): Span[] {
  const rest: Span[] = [];
  let hole = 0;
  for (let { start, end } of spans) {
    for (; hole < holes.length && holes[hole].start < end; hole++) {
      if (holes[hole].start > start) rest.push({ start, end: holes[hole].start });
      start = Math.max(start, holes[hole].end);
      if (start > end) break;
    }
    if (start < end) rest.push({ start, end });
  }
  return rest;
}

/** The document with its unmarked foreign paragraphs added to `foreign`. The names that it already has stay outside. */
export function withForeignFound(document: Document): Document {
  const found = findForeign(document);
  if (found.length === 0) return document;
  return { ...document, foreign: united([...(document.foreign ?? []), ...without(found, document.entities)]) };
}
