import { lineEndsOfTag } from "./html-tags.js";

/** The classes of character that the tokeniser tells apart. Combining marks count as letters. */
export const SPACE = 1;
export const LETTER = 2;
export const DIGIT = 3;
export const OPENING = 4;
export const CLOSING = 5;
export const OTHER = 6;

/** Windows-1252 from 0x80 on. Read as Latin-1, these became control characters, which no text means. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

/** The text with each such control character as what it stood for. Every offset stays. */
export function withWindowsCharacters(text: string): string {
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}

/** The interpuncts that divide words in inscriptions count as spaces. */
const PATTERNS: readonly [RegExp, number][] = [
  [/[\s·⸱∙⸳\u0085\u200b]/, SPACE],
  [/\p{L}|\p{M}|\u200c|\u200d|\u2060|[\x8a\x8c\x8e\x9a\x9c\x9e\x9f]/u, LETTER],
  [/\p{Nd}/u, DIGIT],
  [/[[(<{⟨〈⟦⌜⸢]/, OPENING],
  [/[\])>}⟩〉⟧⌝⸣]/, CLOSING],
];
/** `PATTERNS` as a table of the UTF-16 units. A cell is 0 until its unit is met: filling all would slow start-up. */
const CLASS_OF_UNIT = new Uint8Array(0x10000);

function classify(code: number): number {
  const character = String.fromCharCode(code);
  CLASS_OF_UNIT[code] = PATTERNS.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER;
  return CLASS_OF_UNIT[code];
}

/** The class of the UTF-16 unit at `offset`. Past the end of the text it is SPACE. */
export function classAt(text: string, offset: number): number {
  if (offset >= text.length) return SPACE;
  const code = text.charCodeAt(offset);
  return CLASS_OF_UNIT[code] || classify(code);
}

/** Whether one space or nothing lies between two offsets, as between most tokens. */
export function isPlainGap(text: string, start: number, end: number): boolean {
  return end === start || (end === start + 1 && text.charCodeAt(start) === 32);
}

/** How many lines end between two offsets, with LF, CR LF, CR or a leftover HTML tag. */
export function lineEndsBetween(text: string, start: number, end: number): number {
  let count = 0;
  for (let offset = start; offset < end; offset++) {
    const code = text.charCodeAt(offset);
    if (code === 10 || code === 0x2028 || (code === 13 && text.charCodeAt(offset + 1) !== 10)) count++;
    else if (code === 0x2029) count += 2;
    else if (code === 60) count += lineEndsOfTag(text, offset);
  }
  return count;
}
