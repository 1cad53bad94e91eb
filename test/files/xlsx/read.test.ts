import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readWorkbook, WorkbookError } from "../../../files/xlsx/index.js";
import { cellsOf, definedNames, MAIN, workbookParts, xlsx, zipped } from "../../support/xlsx.js";

const STRINGS = `<sst xmlns="${MAIN}"><si><t>Шестерня</t></si><si><r><t>z</t></r><r><t xml:space="preserve">1 </t></r><rPh><t>no</t></rPh></si><si><t>a_x000D_b</t></si></sst>`;
const raw = (xml) => ({ xml });

function reasonFor(bytes) {
  try {
    readWorkbook(bytes);
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
    return error.reason;
  }
}

describe("reading", () => {
  it("gives each kind of value", () => {
    const sheet = {
      A1: raw('<c r="A1" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c>'),
      A2: raw('<c r="A2"><v>2.5E-3</v></c><c t="b"><v>0</v></c><c t="e"><v>#N/A</v></c><c s="3"/>'),
      A3: raw('<c r="A3" t="d"><v>2000-01-01T12:00:00</v></c><c t="str"><f>""</f><v/></c><c><f>1+1</f><v/></c>'),
      B5: "a < b & c",
      after: '<mergeCells><mergeCell ref="B5:D6"/></mergeCells>',
    };
    const [{ values, merges }] = readWorkbook(xlsx({ Gears: sheet }, { related: { sharedStrings: STRINGS } })).sheets;
    expect(values).toEqual([
      ["Шестерня", "z1 ", "a\rb"],
      [0.0025, false, { code: "#N/A" }],
      [36526.5, ""],
      undefined,
      [undefined, "a < b & c"],
    ]);
    expect(merges).toEqual([{ row: 4, column: 1, rows: 2, columns: 3 }]);
  });

  it("writes out shared formulas, moving only relative references", () => {
    const f = `LOG10(A1)+$A1+A$1+SUM(A:A,1:1)+'Q1 A1'!A1+AB1!$B$2&"A1"&T[A1]`;
    const { formula } = cellsOf(
      xlsx({ S: { B2: { f, of: 't="shared" ref="B2:C4" si="0"' }, C4: { f: "", of: 't="shared" si="0"' } } }),
    );
    expect(formula("C4").text).toBe(`LOG10(B3)+$A3+B$1+SUM(B:B,3:3)+'Q1 A1'!B3+AB1!$B$2&"A1"&T[A1]`);
  });

  it("tells spills from fixed arrays, and finds the scope of names", () => {
    const sheets = { S: { A1: { f: "D1:D2", spill: "A1:A2" }, B1: { f: "D1:D2", array: "B1:B2" } }, T: {} };
    const bytes = xlsx(sheets, { workbook: definedNames({ all: "S!$A$1", "own@1": "2" }) });
    expect(["A1", "B1"].map((address) => cellsOf(bytes).formula(address).kind)).toEqual(["dynamic", "array"]);
    expect(readWorkbook(bytes).names.map(({ sheet }) => sheet)).toEqual([undefined, "T"]);
  });

  it("takes namespace prefixes and UTF-16", () => {
    const xml = `<x:worksheet xmlns:x="${MAIN}"><x:sheetData><x:row><x:c t="inlineStr"><x:is><x:t>мм</x:t></x:is></x:c></x:row></x:sheetData></x:worksheet>`;
    const parts = { "xl/worksheets/sheet1.xml": Buffer.from(`\ufeff${xml}`, "utf16le") };
    expect(cellsOf(xlsx({ S: {} }, { parts })).value("A1")).toBe("мм");
  });
});

describe("refusing", () => {
  const sound = xlsx({ S: { A1: 23 } });
  const compound = (stream) => Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(stream, "utf16le")]);

  /** The sound workbook with a last part of 2 MB, whose size the directory gives as `size`. */
  function declaring(size) {
    const bytes = Buffer.from(xlsx({ S: {} }, { parts: { "xl/media/a.bin": new Uint8Array(2e6) } }));
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
    return bytes;
  }

  it.each([
    ["an empty file", new Uint8Array(), "notWorkbook"],
    ["text", Buffer.from("z1,z2\n23,88"), "notWorkbook"],
    ["some other zip", zipped({ "a.txt": "a" }), "notWorkbook"],
    ["half a file", sound.slice(0, sound.length / 2), "truncated"],
    [".xls", compound("Workbook"), "otherFormat"],
    [
      ".ods",
      zipped({ mimetype: "application/vnd.oasis.opendocument.spreadsheet", "content.xml": "<a/>" }),
      "otherFormat",
    ],
    ["a password", compound("EncryptedPackage"), "encrypted"],
    ["over 200 MB unpacked", declaring(200_000_001), "tooLarge"],
    ["a directory that understates a size", declaring(1000), "understated"],
    ["entities", xlsx({ S: `<!DOCTYPE w [<!ENTITY a "23">]><worksheet>&a;</worksheet>` }), "entities"],
    ["a number that is none", xlsx({ S: { A1: raw('<c r="A1"><v>2,5</v></c>') } }), "damaged"],
    ["a cell off the sheet", xlsx({ S: { A1: raw('<c r="A9999999"><v>1</v></c>') } }), "damaged"],
  ])("%s", (_, bytes, reason) => expect(reasonFor(bytes)).toBe(reason));

  it("says how to save an older format as .xlsx", () => {
    expect(() => readWorkbook(compound("Workbook"))).toThrow(/\.xls file.*Save As.*\.xlsx/);
  });

  it("never reads another number from a file with a byte changed", () => {
    fc.assert(
      fc.property(fc.nat(sound.length - 1), fc.integer({ min: 1, max: 255 }), (at, flip) => {
        const bytes = sound.map((byte, i) => (i === at ? byte ^ flip : byte));
        expect(reasonFor(bytes) ? 23 : cellsOf(bytes).value("A1")).toBe(23);
      }),
      { numRuns: 500 },
    );
  });

  it("reads or refuses mangled XML, and never crashes", () => {
    const cells = { A1: raw('<c r="A1" t="s"><v>1</v></c>'), B2: { f: "A1*2", v: 4, spill: "B2:B3" }, C3: 1.5 };
    const parts = workbookParts(
      { S: cells },
      { related: { sharedStrings: STRINGS }, workbook: definedNames({ n: "1" }) },
    );
    const scrap = fc.constantFrom("", "<", '"', "-1", "1e999", "XFE", "../", "<c/>", "<row>", "&x;", "__proto__", ":");
    fc.assert(
      fc.property(fc.constantFrom(...Object.keys(parts)), fc.nat(600), fc.nat(6), scrap, (name, at, cut, put) => {
        const mangled = parts[name].slice(0, at) + put + parts[name].slice(at + cut);
        expect(() => reasonFor(zipped({ ...parts, [name]: mangled }))).not.toThrow();
      }),
      { numRuns: 500 },
    );
  });
});
