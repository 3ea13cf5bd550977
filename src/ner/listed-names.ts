import { LatinNerError } from "../errors.js";
import type { Sequence, TextView } from "../features/text-view.js";
import { CAPITALISED } from "../features/words/traits.js";
import { typeAmong } from "../formats/label-names.js";
import { NO_NAME } from "../gazetteer/name-entry.js";
import type { GazetteerEntry, ListMatch, UserList } from "../gazetteer/user-list.js";
import { tokenText } from "../text/document.js";
import { letterCase } from "../text/spelling.js";
import { type AllowedLabels, beginLabel, insideLabel, OUTSIDE } from "./known-labels.js";
import { mayBeByname } from "./nested.js";

/** The words of a sentence, each with a capital if the text or the view gives it one. */
function spellingsOf(view: TextView, { first, end }: Sequence): string[] {
  const { document, tokens, traits } = view;
  return view.spellings(first, end).map((spelling, nth) => {
    const written = tokenText(document, tokens[first + nth]);
    return !(traits[first + nth] & CAPITALISED) && letterCase(written) === "title" ? written : spelling;
  });
}

/**
 * Finds a user's names in a view, by their first positions, and makes `allowed` obey them. A listed name may still be
 * part of a longer one of its type (`Caesar` in `C. Iulius Caesar`), unless that would join two identifiers, and a
 * place may be a person's byname. Names of a type that the model lacks are outside for the model, and are put in afterwards.
 */
export function applyList(
  list: UserList,
  view: TextView,
  types: readonly string[],
  allowed: AllowedLabels,
): Map<number, ListMatch> {
  const found = new Map<number, ListMatch>();
  const person = types.indexOf("PRS");
  for (const sequence of view.sequences) {
    let previous: ListMatch | undefined;
    for (const match of list.match(spellingsOf(view, sequence))) {
      const [first, end] = [sequence.first + match.first, sequence.first + match.end];
      if (allowed.slice(first, end).some((labels) => labels !== undefined)) continue;
      const type = match.type === NO_NAME ? -1 : types.indexOf(typeAmong(types, match.type));
      allowed.fill(type < 0 ? OUTSIDE : [insideLabel(type)], first, end);
      const another = previous?.end === match.first && previous.id !== undefined && match.id !== undefined;
      if (type >= 0) allowed[first] = another ? [beginLabel(type)] : [beginLabel(type), insideLabel(type)];
      if (person >= 0 && types[type] === "GEO" && mayBeByname(view, first, end)) {
        for (let at = first; at < end; at++) allowed[at] = [...(allowed[at] ?? []), insideLabel(person)];
      }
      if (match.type !== NO_NAME) found.set(first, { ...match, first, end });
      previous = match;
    }
  }
  return found;
}

export type GazetteerInput = GazetteerEntry | readonly GazetteerEntry[];

/** The entries of the `gazetteers` option, in order. `read` opens one that is given by its path. */
export async function gatherEntries(
  gazetteers: readonly (GazetteerInput | string)[] = [],
  read: (path: string) => Promise<GazetteerEntry[]>,
): Promise<GazetteerEntry[]> {
  if (!Array.isArray(gazetteers)) {
    throw new LatinNerError("BAD_ARGUMENT", "gazetteers is not a list", 'Pass an array: ["names.csv"].');
  }
  return (await Promise.all(gazetteers.map((input) => (typeof input === "string" ? read(input) : input)))).flat();
}
