import { expect, test } from "vitest";
import { type ExportOptions, exportProject } from "../../src/annotate/export.js";
import { advice } from "../../src/annotate/page/review/advice.js";
import { projectAtlas } from "../../src/annotate/project-atlas.js";
import type { Session } from "../../src/annotate/session.js";
import { parseNameTable } from "../../src/gazetteer/name-table.js";
import { loadLinker } from "../../src/node/load/linker.js";
import { loadTagger } from "../../src/node/load/tagger.js";
import { openSession, placeOf, review, TEXT } from "./support.js";

const ROME = "https://pleiades.stoa.org/places/423025";
const exported = async (session: Session, options: ExportOptions) =>
  String((await exportProject(session.workspace, options))[0].bytes);
const entities = async (session: Session, options = {}) =>
  JSON.parse(await exported(session, { to: "jsonl", ...options })).entities;
const tei = (body: string) => `<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body><p>${body}</p></body></text></TEI>`;

async function editing(content: string, file = "a.txt") {
  const { session } = await openSession({ [file]: content });
  await session.state();
  const { text } = session.workspace.project.documents[0];
  const correct = (words: string, type: string | null, nested?: boolean) =>
    session.decide({ action: "correct", label: words, type, occurrences: [{ ...placeOf(words, text), nested }] });
  const mentions = (type: string, ...forms: string[]) => forms.map((form) => ({ ...placeOf(form, text), type }));
  return { session, text, correct, mentions };
}

test("a correction covers whole words without their enclitic, and what it leaves of a name stays one", async () => {
  const { session, correct } = await editing("Tum Marcus Tullius Cicero Gallosque vidit.");
  correct("ulli", "GEO");
  correct("Gallosque", "PRS");
  expect(await exported(session, { to: "text" })).toContain("[PRS Marcus] [GEO Tullius] [PRS Cicero] [PRS Gallos]que");
  correct("Marcus Tullius", "PRS");
  correct("Cicero", null);
  expect(await exported(session, { to: "text" })).toContain("Tum [PRS Marcus Tullius] Cicero [PRS Gallos]que");
  expect(() => correct(".", "PRS")).toThrow("no word is selected");
  expect(() => correct("Tum", "SHIP")).toThrow("no type");
});

test("of a review and a correction the later wins, and the sentence stays reviewed", async () => {
  const { session, correct } = await editing(TEXT);
  session.decide(review("Caesar Romam rediit.", { "Caesar Romam": "PRS" }));
  correct("Romam", null);
  expect(await exported(session, { to: "text" })).toContain("[PRS Caesar] Romam rediit");
  expect((await session.state()).counts.reviewed).toBe(1);
  session.decide(review("Caesar Romam rediit.", { Romam: "GEO" }));
  expect(await exported(session, { to: "text" })).toContain(" Caesar [GEO Romam] rediit");
});

test("a nested place outlasts a review and a new type of the name around it, and can itself be corrected", async () => {
  const whole = "<persName>Guido de <placeName>Montiniaco</placeName></persName> et <persName>Odo de Valle</persName>";
  const { session, text, correct } = await editing(tei(`${whole} adfuerunt.`), "a.xml");
  session.decide(review(text.trim(), { "Guido de Montiniaco": "PRS", "Odo de Valle": "PRS" }, text));
  expect(await exported(session, { to: "tei" })).toContain(whole);
  session.decide({ action: "type", type: "BISHOP" });
  correct("Guido de Montiniaco", "BISHOP");
  correct("Valle", "GEO", true);
  expect(await exported(session, { to: "tei" })).toContain(
    '<name type="BISHOP">Guido de <placeName>Montiniaco</placeName></name> et <persName>Odo de <placeName>Valle</placeName></persName>',
  );
  correct("Montiniaco", null, true);
  expect(await entities(session, { reviewed: true })).toEqual([
    expect.not.objectContaining({ nested: expect.anything() }),
    expect.objectContaining({ text: "Odo de Valle", nested: [expect.objectContaining({ origin: "reviewed" })] }),
  ]);
});

test("lemmas and links reach the exports and the index, and undoing takes them back", async () => {
  const { session, mentions } = await editing(TEXT);
  const plain = await exported(session, { to: "jsonl" });
  expect(plain).not.toContain("referent");
  expect(await exported(session, { to: "tei", link: true })).toContain(`<placeName ref="${ROME}">Romam`);
  session.decide({ action: "lemmatise", lemma: "Imperator", occurrences: mentions("PRS", "Caesar") });
  session.decide({
    action: "link",
    referent: { id: "p1", label: "C. Iulius" },
    occurrences: mentions("PRS", "Caesar"),
  });
  session.decide({ action: "link", referent: null, occurrences: mentions("GEO", "Romam") });
  const found = await entities(session, { link: true });
  expect(found).toContainEqual(
    expect.objectContaining({
      lemma: "Imperator",
      id: "p1",
      referent: { id: "p1", label: "C. Iulius", confidence: 1 },
    }),
  );
  expect(await exported(session, { to: "tei", link: true })).toContain(
    '<persName key="p1">Caesar</persName> <placeName>R',
  );
  expect((await projectAtlas(session.workspace)).names).toContainEqual(
    expect.objectContaining({ label: "C. Iulius", ids: ["p1"], count: 1 }),
  );
  for (let step = 0; step < 3; step++) session.decide({ action: "undo" });
  expect(await exported(session, { to: "jsonl" })).toBe(plain);
});

test("a place's link does not pass to the person that the name is retyped as", async () => {
  const { session, mentions, correct } = await editing(TEXT);
  session.decide({ action: "link", referent: { id: ROME, label: "Roma" }, occurrences: mentions("GEO", "Romam") });
  correct("Romam", "GRP");
  expect(await exported(session, { to: "jsonl" })).toContain(ROME);
  correct("Romam", "PRS");
  expect(await exported(session, { to: "jsonl" })).not.toContain(ROME);
});

test("a changed or cleared link replaces an edition's own, and the tag keeps all else", async () => {
  const edition = (person: string, inner: string, place: string) =>
    tei(
      `<persName n="ref='1'"${person}><forename>Odo</forename> de <placeName${inner}>Valle</placeName></persName> <placeName${place}>Romam</placeName> iit.`,
    );
  const { session, mentions } = await editing(edition(' ref="#a"', "", " key='r'"), "a.xml");
  session.decide({
    action: "link",
    referent: { id: "#b", label: "Odo" },
    occurrences: mentions("PRS", "Odo de Valle"),
  });
  session.decide({ action: "link", referent: { id: "v<1", label: "Vallis" }, occurrences: mentions("GEO", "Valle") });
  session.decide({ action: "link", referent: null, occurrences: mentions("GEO", "Romam") });
  for (const link of [false, true]) {
    expect(await exported(session, { to: "tei", link })).toBe(edition(' ref="#b"', ' key="v&lt;1"', ""));
  }
});

test("the decisions become a gazetteer that tags and links the next text, and an exception gets no row", async () => {
  const { session, mentions, correct } = await editing(
    `${TEXT} Pro moenibus Romanis Romani pugnant, et Romanos laudo.`,
  );
  correct("Quirpilos", "GEO");
  correct("Romanis", "GEO");
  correct("Caesar", null);
  const referent = { id: "q1", label: "Quirpili, oppidum", coordinates: [9, 45] as [number, number] };
  session.decide({ action: "link", referent, occurrences: mentions("GEO", "Quirpilos") });
  const gazetteers = await parseNameTable(await exported(session, { to: "gazetteer" }));
  expect(gazetteers.map(({ name, type }) => `${name.slice(0, 6)} ${type}`)).toEqual(["Caesar O", "Quirpi GEO"]);
  const tagged = (await loadTagger({ gazetteers })).tag("Tum Caesarem ad Quirpilos misit.");
  expect((await loadLinker({ gazetteers })).linkDocument(tagged).entities).toMatchObject([{ type: "GEO", referent }]);
});

test("making the Roman walls a place leaves the Romans a people, in the text and in the exported model", async () => {
  const others = "Romani castra movent. Hannibal Romanos fugat. Cum Romanis pax erat. Legati Romanorum venerunt.";
  const { session, correct } = await editing(`Pro moenibus Romanis pugnatur. ${others}`);
  correct("Romanis", "GEO");
  const romans = (list: { text: string; type: string }[]) =>
    list.filter(({ text }) => text.startsWith("Roman")).map(({ type }) => type);
  expect(romans(await entities(session))).toEqual(["GEO", "GRP", "GRP", "GRP", "GRP"]);
  expect((await session.state()).retrainings).toMatchObject([{ changes: [] }]);
  const [{ bytes }] = await exportProject(session.workspace, { to: "model" });
  expect(romans((await loadTagger({ model: bytes })).tag(others).entities)).toEqual(["GRP", "GRP", "GRP", "GRP"]);
});

test("a retraining lists what it changed, until that is decided", async () => {
  const { session, correct } = await editing(TEXT);
  session.decide({ action: "type", type: "SHIP" });
  correct("Zorbanus", "SHIP");
  await session.workspace.retraining.current();
  const changed = async () =>
    (await session.state()).retrainings.flatMap(({ changes }) =>
      changes.map(({ start, end, after }) => `${TEXT.slice(start, end)} ${after[0].type}`),
    );
  expect(await changed()).toEqual(["Zorbanum SHIP", "Zorbano SHIP"]);
  correct("Zorbano", "SHIP");
  expect(await changed()).toEqual(["Zorbanum SHIP"]);
});

test("the target is never called reached before anything is reviewed", async () => {
  const { session } = await openSession({ "a.txt": "Caesar Romam rediit. ".repeat(30) }, { target: 0.5 });
  const state = await session.state();
  expect(state.forecast.needed).toMatchObject({ expected: 0, high: 0 });
  expect(advice(state)).toMatch(/Review 10 more sentences to check/);
  expect(advice({ ...state, counts: { ...state.counts, reviewed: 10 } })).toMatch(/You can stop/);
});

test("one correction of a long name is one example, and changes no other lemma", async () => {
  const { session, correct } = await editing("Tum Quintus Fabius Maximus Verrucosus venit. Zorbanus Quirpilos vidit.");
  session.decide({ action: "type", type: "CONSUL" });
  correct("Quintus Fabius Maximus Verrucosus", "CONSUL");
  await session.workspace.retraining.current();
  expect((await session.state()).retrainings).toMatchObject([{ changes: [] }]);
});

test("the tagger's own nested place stays when the person around it gets a type of the scholar's", async () => {
  const charter = "Notum sit omnibus quod ego Guido de Montiniaco dedi monachis ecclesie terram meam in elemosinam.";
  const { session, correct } = await editing(charter);
  session.decide({ action: "type", type: "DONOR" });
  correct("Guido de Montiniaco", "DONOR");
  expect(await entities(session)).toMatchObject([{ type: "DONOR", nested: [{ text: "Montiniaco", origin: "model" }] }]);
});

test("three names of an added type reach their other forms, and other names only once the first type is confirmed", async () => {
  const gods = ["Iuno", "Neptunus", "Minerva"];
  const men = ["Zorb", "Quirp", "Blend", "Trasc", "Plod", "Gurv"].flatMap((stem) =>
    ["anus", "ellus", "inius", "ulo", "idius"].map((ending) => stem + ending),
  );
  const sentences = [...gods, "Diana"].map((god) => `Tum ${god} dea caelo descendit.`);
  const text = [...sentences, "Nautae Neptunum orant.", ...men.map((man) => `Legatus ${man} scripsit.`)].join(" ");
  const { session, correct } = await editing(text);
  const deities = async () => (await exported(session, { to: "text" })).match(/(?<=\[DEITY )\w+/g);
  session.decide({ action: "type", type: "DEITY" });
  for (const god of gods) correct(god, "DEITY");
  expect(await deities()).toEqual([...gods, "Neptunum"]);
  for (const man of men) correct(man, "PRS");
  expect(await deities()).toEqual([...gods, "Diana", "Neptunum"]);
});
