import type { Vocabulary } from "../features/words/vocabulary.js";
import { isNonName, type NameEntry, type TypeShares } from "../gazetteer/name-entry.js";
import type { Lexeme } from "../morphology/lexicon/reading.js";
import type { Preference } from "../morphology/names/name-account.js";
import { letterCase } from "../text/spelling.js";
import { isKinWord } from "./undeclined.js";

export const SHARE_OF_TYPE = new Map<string, keyof TypeShares>([
  ["PRS", "prs"],
  ["GEO", "geo"],
  ["GRP", "grp"],
]);
const UNLIKELY_GENDER = new Map([
  ["GEO", "Masc"],
  ["PRS", "Neut"],
]);
const PLAINLY_PLURAL = /[ao]r[uv]m$/i;

/** `Herculium` is one person's accusative, `Sabinensis` of a see a genitive singular, and `Parcae` as a group a plural. */
function pluralFit(type: string, { upos }: Lexeme, entry: NameEntry | undefined, loneWord?: string): number {
  if (entry && upos === "ADJ") return type === "GRP" ? 0 : -1.5;
  if (type === "GRP") return entry && entry.geo < 0.5 ? 2 : 0;
  if (type !== "PRS" || loneWord === undefined || PLAINLY_PLURAL.test(loneWord)) return 0;
  return entry ? -0.5 : -1;
}

/** How much likelier a reading is in a name of this type, in powers of ten. */
export function preferenceFor(vocabulary: Vocabulary, type: string, alone: boolean): Preference {
  const { gazetteer, period } = vocabulary.knowledge;
  const share = SHARE_OF_TYPE.get(type);
  return (lexeme, tag, word) => {
    // However well Nepos suits a person, `nepos` is a grandson.
    if (!alone && lexeme.isName && letterCase(word) === "lower" && isKinWord(vocabulary.word(word))) return -2;
    const entry = share && lexeme.index >= 0 ? gazetteer.entry(lexeme.id) : undefined;
    // Later texts write -e for -ae far more often than they address anyone: Sancte Marie.
    if (period === "later" && tag.case === "Voc") return -2;
    const plural = tag.number === "Plur" ? pluralFit(type, lexeme, entry, alone ? word : undefined) : 0;
    // Few of the unknown places of later Latin are masculine, and no person is neuter.
    if (period === "later" && lexeme.index < 0) return plural + (tag.gender === UNLIKELY_GENDER.get(type) ? -1 : 0);
    if (!share || !entry) return plural;
    if (isNonName(entry.kind)) return -1;
    const fit = entry[share] + plural + (!alone && entry.nomen ? 0.5 : 0);
    if (period === "classical") return fit;
    // The lexicon's counts are of classical texts, so in later Latin those of the gazetteer take their place.
    const commoner = Math.log10((entry.frequency + 0.1) / (lexeme.frequency || 1));
    return fit + entry[share] + (alone ? commoner : commoner / 2);
  };
}
