import type { WordAnalysis } from "./word-analysis.js";

/** The part that a word can play in a Roman name, or else what it names. */
// biome-ignore format: a plain list
export const ROLES = [
  "none", "PRS", "GEO", "GRP", "nomen", "cognomen", "initial", "praenomen", "adjective", "common", "unknown",
  "forename", "surname", "tribe",
] as const;
export type Role = (typeof ROLES)[number];

/** The role of a capitalised word that is no abbreviation. */
export function roleOf({ name, nonName, lemma, common }: WordAnalysis): Role {
  if (!name && nonName) return "common";
  if (!name) return lemma.endsWith("ius") ? "nomen" : common ? "common" : "unknown";
  if (name.praenomen) return "praenomen";
  if (name.tribe && !name.nomen) return "tribe";
  if (name.nomen) return "nomen";
  if (name.forename) return "forename";
  if (name.surname) return "surname";
  if (name.cognomen) return "cognomen";
  return name.adjective ? "adjective" : name.type;
}
