import { LANGUAGE_WORDS_TABLE } from "../latin/language-words.js";

/** A word's clues are bits: these two, and from there on one for each other language. */
export const LATIN_WORD = 1;
export const LATIN_ENDING = 2;
export const FIRST_OTHER_BIT = 2;

const LONGEST_WORD = 7;
const wordsOf = (wanted: string): string[] =>
  LANGUAGE_WORDS_TABLE.flatMap(({ language, words }) => (language === wanted ? words.split(" ") : []));

export const OTHER_LANGUAGES: readonly string[] = [
  ...new Set(LANGUAGE_WORDS_TABLE.map(({ language }) => language).filter((name) => !/^(?:latin|title)/.test(name))),
];

/** A small integer for a short word, whatever its capitals and with u for v, so that no string need be cut out. */
function keyOf(text: string, start: number, end: number): number {
  let key = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at) | 32;
    key = Math.imul(key ^ (code === 118 ? 117 : code), 0x01000193) + 1;
  }
  return key & 0x3fffffff;
}

function tableOf(lists: readonly (readonly [readonly string[], number])[]): ReadonlyMap<number, number> {
  const table = new Map<number, number>();
  for (const [words, bit] of lists) {
    for (const key of words.map((word) => keyOf(word, 0, word.length))) table.set(key, (table.get(key) ?? 0) | bit);
  }
  return table;
}

const WORDS = tableOf([
  [wordsOf("latin"), LATIN_WORD],
  ...OTHER_LANGUAGES.map((language, at) => [wordsOf(language), 1 << (FIRST_OTHER_BIT + at)] as const),
]);
const ENDINGS = tableOf([[wordsOf("latin-ending"), LATIN_ENDING]]);

/** The languages that the word from `start` to `end` speaks for. */
export function cluesOf(text: string, start: number, end: number): number {
  if (end - start === 1) {
    const isElided = text[end] === "'" || text[end] === "’";
    return WORDS.get(isElided ? keyOf(`${text[start]}'`, 0, 2) : keyOf(text, start, end)) ?? 0;
  }
  const listed = end - start <= LONGEST_WORD ? WORDS.get(keyOf(text, start, end)) : undefined;
  if (listed !== undefined || end - start < 5) return listed ?? 0;
  return ENDINGS.get(keyOf(text, end - 2, end)) ?? ENDINGS.get(keyOf(text, end - 3, end)) ?? 0;
}

const TITLE_STARTS = wordsOf("title-start").map((word) => `${word} `);
const TITLE_ENDS = wordsOf("title-end").map((word) => ` ${word}`);

/** Whether the line from `start` to `end` is a title in another language, with too few function words to tell by. */
export function isForeignTitle(text: string, start: number, end: number): boolean {
  return (
    TITLE_STARTS.some((word) => text.startsWith(word, start)) || TITLE_ENDS.some((word) => text.endsWith(word, end))
  );
}
