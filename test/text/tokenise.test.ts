import fc from "fast-check";
import { expect, test } from "vitest";
import { documentFromText, documentFromTokens } from "../../src/text/create.js";
import { sentenceCount, sentenceWords } from "../../src/text/document.js";
import { tokenLabels } from "../../src/text/labels.js";
import { WINDOW } from "../../src/text/sentences.js";

function sentences(text: string) {
  const document = documentFromText(text);
  return Array.from({ length: sentenceCount(document) }, (_, s) => sentenceWords(document, s));
}

test.for([
  ["C. Marius et Cn. Pompeius veniunt.", "C. Marius et Cn. Pompeius veniunt ."],
  ["M'. Curius, M’. Acilius, M' Aquilius", "M'. Curius , M’. Acilius , M' Aquilius"],
  ["Equi erant sex. Sex. Roscius adest.", "Equi erant sex . / Sex. Roscius adest ."],
  ["Venit a. d. III. Kal. Ian. Romam.", "Venit a. d. III . Kal. Ian. Romam ."],
  ["Scripsi Id. Mart. Venisne? Non. Cur id.", "Scripsi Id. Mart. Venisne ? / Non . / Cur id ."],
  ["Abest milia passuum C. Ibi manet.", "Abest milia passuum C . / Ibi manet ."],
  ["IV. Hannibal venit.", "IV . / Hannibal venit ."],
  ["Dixit: “Veni.” Tum abiit.", "Dixit : “ Veni . ” / Tum abiit ."],
  ['Tacet. "Quis es?" inquit.', 'Tacet . / " Quis es ? " / inquit .'],
  ["Cae[sa]r [C]ato Brut[us] [Cassius] <et>", "Cae[sa]r [C]ato Brut[us] [ Cassius ] < et >"],
  ["Imp(erator) (ut ait)", "Imp(erator) ( ut ait )"],
  ["Ro\u0304mam, Cæsar, λόγος 𐆘 1.7.2", "Ro\u0304mam , Cæsar , λόγος 𐆘 1.7.2"],
  ["Horten-\nsius Gallo-Graeci", "Horten-\nsius Gallo - Graeci"],
  ["M·AGRIPPA·FECIT", "M AGRIPPA FECIT"],
  ["Liber primus\r\n\r\nArma\r\nsonant", "Liber primus / Arma sonant"],
  ["Gaius Caesar\nM. Tullius\r\nLivius", "Gaius Caesar / M. Tullius / Livius"],
  ["Tum venit Gaius\n\tMarius", "Tum venit Gaius Marius"],
  ["Caesar\tPompeius", "Caesar / Pompeius"],
  [" \n", ""],
])("%j", ([text, expected]) => {
  expect(
    sentences(text)
      .map((words) => words.join(" "))
      .join(" / "),
  ).toBe(expected);
});

test("tokens are in order and hold every character but spaces; sentences hold every token", () => {
  const piece = fc.constantFrom(..."aMCI.'’[]()-\n\r ,?\"1ā\u0304λ𐆘", "Kal", "Id", "que");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 60, size: "max" }), (pieces) => {
      const text = pieces.join("");
      fc.pre(!text.includes("(?)"));
      const found = sentences(text);
      expect(found.flat().join("").replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
      expect(found.every((words) => words.length > 0)).toBe(true);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("text with no stops is cut into windows, never inside a name", () => {
  const found = sentences("venit Gaius Iulius Caesar et Gnaeus Pompeius ".repeat(500));
  expect(Math.max(...found.map((words) => words.length))).toBeLessThanOrEqual(WINDOW);
  expect(found.filter((words) => /Iulius|Caesar|Pompeius/.test(words[0]))).toEqual([]);
});

test("a sentence still ends after its closing quote where a window is cut just before that", () => {
  const found = sentences(`${"AVE ".repeat(WINDOW - 1)}.” Caesar venit`);
  expect(found.at(-1)).toEqual(["Caesar", "venit"]);
});

test("a token over the limit is refused with its line", () => {
  expect(sentences("a".repeat(1000))[0]).toHaveLength(1);
  expect(() => sentences(`a\n${"a".repeat(1001)}`)).toThrow(/line 2: a token is longer than the limit of 1000/);
});

test("given tokens keep their labels, and a stray I- opens an entity", () => {
  const document = documentFromTokens([["C.", "Marius"], [], ["Romam", "it"]], {
    labels: [["B-PRS", "I-PRS"], [], ["I-GEO", "O"]],
  });
  expect(document.entities.map(({ text, type }) => [text, type])).toEqual([
    ["C. Marius", "PRS"],
    ["Romam", "GEO"],
  ]);
  expect(tokenLabels(document)).toEqual(["B-PRS", "I-PRS", "B-GEO", "O"]);
  expect(() => documentFromTokens([["a"]], { labels: [["PRS"]] })).toThrow(/not an IOB2 label/);
  expect(() => documentFromTokens(["a"] as never)).toThrow(/not grouped in sentences/);
});

test.for([
  [
    "Pom¬\npeius POM⸗\nPEIVS Pom¬ peius Gallo⸗Graeci",
    ["Pom¬\npeius", "POM⸗\nPEIVS", "Pom¬ peius", "Gallo", "⸗", "Graeci"],
  ],
  ["Gallosq; vicit; q; ⁊ M°CC° 30°", ["Gallosq;", "vicit", ";", "q", ";", "⁊", "M°CC°", "30", "°"]],
  ["Ph\x9cben \x93vide\x94", ["Ph\x9cben", "\x93", "vide", "\x94"]],
  ['<p>Tum <i>Sulla</i>&nbsp;<a href="x y">venit</a><br/>', ["Tum", "Sulla", "venit"]],
  ["<b>C</b>aesar Cae<i>sar</i> Roma<sup>a</sup>", ["C</b>aesar", "Cae<i>sar</i>", "Roma", "a"]],
  ["Iul<i>us <a> Roma <i>venit</i>", ["Iul<i>us", "<", "a", ">", "Roma", "venit"]],
  ["Aug[(usti)] [[Ge]]tae Caes[ar(is)] v<i=E>xit", ["Aug[(usti)]", "[[Ge]]tae", "Caes[ar(is)]", "v<i=E>xit"]],
  ["M(arco) Aure/lio(?) / Iul(iano?) | Fe[l/i]ci", ["M(arco)", "Aure/lio", "Iul(iano?)", "Fe[l/i]ci"]],
  ["Romam/ et/aut (?) venit[Caesar]", ["Romam", "/", "et", "/", "aut", "(", "?", ")", "venit", "[", "Caesar", "]"]],
] as const)("prints, manuscripts and inscriptions: %j", ([text, words]) => {
  expect(sentences(text).flat()).toEqual(words);
});

test("leftover tags part sentences as the layout would", () => {
  expect(sentences("<h1>Liber primus</h1>Arma<br>sonant")).toEqual([
    ["Liber", "primus"],
    ["Arma", "sonant"],
  ]);
});
