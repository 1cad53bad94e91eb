import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../../files/csv/decode.js";
import { csvWithCells } from "../../../files/csv/edit-csv.js";
import { readCsv } from "../../../files/csv/read-csv.js";
import { csvBytes, writeCsv } from "../../../files/csv/write-csv.js";

const read = (text) => readCsv(Buffer.from(text));

function inCodePage(text, page) {
  const letters = new TextDecoder(page).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}

describe("encodings", () => {
  const russian = "Узел;Модуль, мм;Мощность, кВт\nТяга;4,5;120";

  test.each([
    ["windows-1251", russian],
    ["windows-1251", "z1;z2;х1;х2\n20;40;0;0"],
    ["windows-1251", "Ширина вінця;Потужність"],
    ["windows-1251", "ЧИСЛО ЗУБЬЕВ;МОДУЛЬ;ШИРИНА"],
    ["ibm866", russian],
    ["koi8-u", russian],
    ["x-mac-cyrillic", russian],
    ["windows-1252", "Getriebe für Förderer,Helix (°),N/mm²,–"],
  ])("%s: %s", (page, text) => {
    expect(decodeText(inCodePage(text, page)).text).toBe(text);
  });

  test.each(["", "\ufeff"])("UTF-8 and UTF-16, with the mark %j", (mark) => {
    const wide = () => Buffer.from(mark + russian, "utf16le");
    for (const bytes of [Buffer.from(mark + russian), wide(), wide().swap16()]) {
      expect(decodeText(bytes).text).toBe(russian);
    }
  });
});

describe("separators and decimal marks", () => {
  test.each([
    "m,b\n4.5,46\n2.5,63\n",
    "m;b\r\n4,5;46\r\n2,5;63\r\n",
    "m\tb\r4,5\t46\r2,5\t63",
    "m|b\n4.5|46\n2.5|63",
    'm,b\n"4,5",46\n"2,5",63',
    "sep=:\nm:b\n4.5:46\n2.5:63",
    "  m    b\n4.5   46\n2.5   63",
    "m b\n4.5 46\n2.5 63",
  ])("%j", (text) => {
    expect(read(text).rows).toEqual([
      ["m", "b"],
      [4.5, 46],
      [2.5, 63],
    ]);
  });

  test("a comma in every label doesn't make it the separator", () => {
    expect(read("Модуль, мм;4,5\nШирина, мм;46,5").rows).toEqual([
      ["Модуль, мм", 4.5],
      ["Ширина, мм", 46.5],
    ]);
  });

  test("a number with two readings, and a code, stay text", () => {
    expect(read("1,500;007;46")).toMatchObject({ rows: [["1,500", "007", 46]], decimalMark: undefined });
    expect(read("1.500;46")).toMatchObject({ rows: [["1.500", 46]], decimalMark: "," });
    expect(read("1,500;4,5").rows).toEqual([[1.5, 4.5]]);
  });

  test("positions 1.1 and 1.10 stay text, and don't set the decimal mark", () => {
    const file = read("1.1;2\n1.9;3\n1.10;4");
    expect([file.rows.map(([label]) => label), file.decimalMark]).toEqual([["1.1", "1.9", "1.10"], undefined]);
    expect(read("2.5,1\n1.10,2\n1.1,3").rows.map(([size]) => size)).toEqual([2.5, 1.1, 1.1]);
  });

  test("blank lines keep their place, and an unclosed quote is reported", () => {
    expect(read("a,1\n\nb,2").rows).toEqual([["a", 1], [""], ["b", 2]]);
    expect(read('a,1\n"b,2\nc,3').unclosedQuoteRow).toBe(1);
  });

  test("any bytes give rows of text and finite numbers", () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) => {
        const cells = readCsv(bytes).rows.flat();
        expect(cells.filter((cell) => typeof cell !== "string" && !Number.isFinite(cell))).toEqual([]);
      }),
    );
  });
});

describe("writing", () => {
  test("text that a spreadsheet would run stays text", () => {
    expect(writeCsv([["=1+1", "@x", "-2+3", " +A1", "a;=1", -2, "-0,2", "-"]], { separator: "|" })).toBe(
      `'=1+1|'@x|'-2+3|' +A1|"a;=1"|-2|-0,2|-\n`,
    );
  });

  test("semicolons get decimal commas, unless the file had points", () => {
    expect([read("m;b\n2;46"), read("m;b\n2.5;46")].map((style) => writeCsv([[0.5, 1]], style))).toEqual([
      "0,5;1\n",
      "0.5;1\n",
    ]);
  });

  test.each([
    ["windows-1251", (text) => inCodePage(text, "windows-1251")],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-8 with its mark", (text) => Buffer.from(`\ufeff${text}`)],
  ])("cells are added to a file in %s, and all else stays", (_, encoded) => {
    const file = readCsv(encoded('sep=;\r\n"Узел\r\nтяги";Модуль\r\n007;4,50;;\r\n\r\nПроверил'));
    const cells = [
      { row: 0, column: 2, value: "a;b" },
      { row: 1, column: 2, value: 1.5 },
      { row: 5, column: 1, value: "=1" },
    ];
    const wanted = `sep=;\r\n"Узел\r\nтяги";Модуль;"a;b"\r\n007;4,50;1,5;\r\n\r\nПроверил\r\n\r\n;'=1\r\n`;
    expect([...csvWithCells(file, cells)]).toEqual([...encoded(wanted)]);
  });

  test("what is written is read back", () => {
    const number = fc.integer({ min: -1e6, max: 1e6 }).map((hundredths) => hundredths / 100);
    const row = fc.tuple(fc.stringMatching(/^[a-zа-я][a-zа-я,;"\n]{0,8}$/), number, number, number);
    const style = fc.constantFrom({}, { separator: ";", decimalMark: "," }, { separator: "\t" });
    fc.assert(
      fc.property(fc.array(row, { minLength: 1 }), style, (rows, each) => {
        expect(readCsv(csvBytes(rows, each)).rows).toEqual(rows);
      }),
    );
  });
});
