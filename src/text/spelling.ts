import { withWindowsCharacters } from "./characters.js";
import { withoutTags } from "./html-tags.js";
import { withSignsRead } from "./scribal-signs.js";

const LIGATURES = new Map([
  ["æ", "ae"],
  ["œ", "oe"],
  ["Æ", "Ae"],
  ["Œ", "Oe"],
  ["ę", "ae"],
  ["Ę", "Ae"],
]);
const FOLDED_ASCII = Uint8Array.from({ length: 128 }, (_, code) =>
  String.fromCharCode(code).toLowerCase().replace("v", "u").replace("j", "i").charCodeAt(0),
);
/** Letters that an editor strikes out (`Felix{x}`), or gives as the stone's mistake (`v<i=E>xit`). */
const REJECTED = /(?<=\p{L})\{\p{L}{1,3}\}|=\p{L}+(?=>)/gu;
/** Editorial brackets and queries, invisible joiners, and the marks of a word that is broken at a line end. */
const NOT_SPELLING = /[-‐⸗\u00ad]\s+|¬\s*|[[\]()<>{}⟨⟩〈〉⟦⟧⌜⌝⸢⸣]|\p{Cf}|\?(?=[\])])|(?<=.)[/|]+(?=.)/gu;
/** A numeral with raised endings: `MºCCºXLº`. */
const ORDINAL = /^(?:[IVXLCDMJ]+(?:[ºª°ᵒᵃᵐᵗ]|\u0366|\u0363)+)+[IVXLCDMJ]*$/i;

function numeralOf(ordinal: string): string {
  const numeral = ordinal
    .replace(/[^A-Za-z]/g, "")
    .toUpperCase()
    .replaceAll("J", "I");
  return ordinal[0] < "a" ? numeral : numeral.toLowerCase();
}

/**
 * A word without macrons, accents, ligatures and editorial brackets, and with a scribe's signs written out. Capitals,
 * v and j stay: `Cǣ[s]ar` is `Caesar`.
 */
export function plainSpelling(word: string): string {
  return isPlain(word) ? word : withoutMarks(word);
}

function withoutMarks(word: string): string {
  const written = withWindowsCharacters(word);
  if (!/[\p{L}⁊]/u.test(written)) return written;
  if (ORDINAL.test(written)) return numeralOf(written);
  const letters = withoutTags(written).replace(REJECTED, "").normalize("NFKD").replace(NOT_SPELLING, "");
  const bare = withSignsRead(letters)
    .replace(/e\u0328/g, "ę")
    .replace(/E\u0328/g, "Ę")
    .replace(/\p{M}/gu, "")
    .replace(/[’ʼ]/g, "'");
  const allCapitals = bare.length > 1 && bare === bare.toUpperCase();
  const spelled = bare.replace(/[æœÆŒęĘ]/g, (letter) => LIGATURES.get(letter) ?? letter);
  return allCapitals ? spelled.toUpperCase() : spelled;
}

/** Only a to z in either case, and the commonest marks. Most tokens are, and a loop tells it sooner than a pattern. */
function isPlain(word: string): boolean {
  for (let at = 0; at < word.length; at++) {
    const code = word.charCodeAt(at);
    if (((code | 32) < 97 || (code | 32) > 122) && code !== 46 && code !== 44) return false;
  }
  return true;
}

/** As `foldSpelling`, for a word that is in its plain spelling. */
export function foldPlain(plain: string): string {
  let folded = "";
  let copied = 0;
  for (let at = 0; at < plain.length; at++) {
    const code = plain.charCodeAt(at);
    if (code >= FOLDED_ASCII.length)
      return plain.toLowerCase().replace(/[vj]/g, (letter) => (letter === "v" ? "u" : "i"));
    if (FOLDED_ASCII[code] === code) continue;
    folded += plain.slice(copied, at) + String.fromCharCode(FOLDED_ASCII[code]);
    copied = at + 1;
  }
  return copied === 0 ? plain : folded + plain.slice(copied);
}

/** The key under which spellings of one word meet: plain, lower case, u for v and i for j. */
export function foldSpelling(word: string): string {
  return foldPlain(plainSpelling(word));
}

export type LetterCase = "lower" | "title" | "upper" | "none";

const isSmallLetter = (word: string, at: number): boolean =>
  at < word.length && word.charCodeAt(at) >= 97 && word.charCodeAt(at) <= 122;

/** How a word uses capitals. A lone capital (`C.`) counts as `title`; `none` is for a token with no cased letter. */
export function letterCase(word: string): LetterCase {
  // Most words show it in their first two letters.
  if (isSmallLetter(word, 0)) return "lower";
  if (word.charCodeAt(0) >= 65 && word.charCodeAt(0) <= 90 && isSmallLetter(word, 1)) return "title";
  const plain = plainSpelling(word);
  if (/^\P{L}*\p{Ll}/u.test(plain)) return "lower";
  if (!/\p{Lu}/u.test(plain)) return "none";
  return /\p{Ll}/u.test(plain) || !/\p{Lu}.*\p{Lu}/u.test(plain) ? "title" : "upper";
}

export function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function isGreek(word: string): boolean {
  return !isPlain(word) && /\p{Script=Greek}/u.test(word);
}

/** Whether a token is a word in the Latin alphabet, an abbreviation included. */
export function isLatinWord(word: string): boolean {
  return /^[A-Za-z]+'?\.?$/.test(plainSpelling(word));
}

const letterCount = (word: string): number => plainSpelling(word).replace(/\P{L}/gu, "").length;

/** The length of `word` without the last `letters` letters of its plain spelling: where an enclitic begins. */
export function lengthWithout(word: string, letters: number): number {
  if (letters === 0) return word.length;
  if (/^[A-Za-z]*$/.test(word)) return Math.max(0, word.length - letters);
  // One sign may stand for several letters, and a tag for none, so the host is found by its own spelling.
  const wanted = letterCount(word) - letters;
  let length = word.length;
  while (length > 0 && letterCount(word.slice(0, length)) > wanted) length--;
  // A bracket, a tag or a line-end hyphen just before the enclitic goes with it.
  return word.slice(0, length).replace(/(?:[[(<{⟨〈⟦⌜⸢/|]|[-‐⸗¬\u00ad]\s*|<\/\w+>)+$/u, "").length;
}
