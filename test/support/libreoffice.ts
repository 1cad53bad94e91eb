import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import Papa from "papaparse";
import { findLibreOffice } from "../../scripts/programs.js";
import { scratchFolder } from "./xlsx.js";

/** Skips a test where LibreOffice is missing, except in CI, where that must fail. */
export function needLibreOffice({ skip }) {
  skip(!findLibreOffice() && !process.env.CI, "LibreOffice is not installed: install Calc, or set SOFFICE_PATH");
}

function runLibreOffice(folder, ...args) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  const options = { cwd: folder, stdio: "ignore", env: { ...process.env, LC_ALL: "C.UTF-8" } } as const;
  execFileSync(findLibreOffice() ?? "soffice", [profile, "--headless", ...args], options);
}

/** What LibreOffice shows on the first sheet of each workbook, as rows of text. */
export function shownByLibreOffice(workbooks, { isFormatted = false } = {}) {
  const folder = scratchFolder();
  const names = Object.keys(workbooks);
  for (const name of names) writeFileSync(join(folder, `${name}.xlsx`), workbooks[name]);
  // Commas, double quotes, UTF-8, and English.
  const filter = `csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,${isFormatted}`;
  runLibreOffice(folder, "--convert-to", filter, ...names.map((name) => `${name}.xlsx`));
  const rows = (name) => Papa.parse(readFileSync(join(folder, `${name}.csv`), "utf8"), { delimiter: "," }).data;
  return Object.fromEntries(names.map((name) => [name, rows(name)]));
}

/** A workbook whose every formula LibreOffice must calculate for itself. */
export function withoutStoredValues(bytes) {
  const bare = (xml) => xml.replace(/(?: t="\w+")?(><f[^>]*(?:\/>|>[^<]*<\/f>))<v[^>]*>[^<]*<\/v>/g, "$1");
  const parts = Object.entries(unzipSync(bytes)).map(([name, content]) => [
    name,
    name.includes("worksheets/") ? strToU8(bare(strFromU8(content))) : content,
  ]);
  return zipSync(Object.fromEntries(parts), { level: 1 });
}

/** The value of one cell of the first sheet at which LibreOffice's Goal Seek finds another to reach a target. */
export function goalSeek(bytes, { formula, target, changing }) {
  const folder = scratchFolder();
  const [book, answer] = ["book.xlsx", "answer.txt"].map((name) => pathToFileURL(join(folder, name)).href);
  writeFileSync(join(folder, "book.xlsx"), bytes);
  runLibreOffice(folder, "--terminate_after_init");
  const macro = `Sub Main
    Dim hidden(0) As New com.sun.star.beans.PropertyValue
    hidden(0).Name = "Hidden" : hidden(0).Value = True
    book = StarDesktop.loadComponentFromURL("${book}", "_blank", 0, hidden())
    sheet = book.Sheets(0)
    found = book.seekGoal(sheet.getCellRangeByName("${formula}").CellAddress, sheet.getCellRangeByName("${changing}").CellAddress, "${target}")
    Open "${answer}" For Output As #1 : Print #1, found.Result : Close #1
    book.close(True)
  End Sub`;
  const module = `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">${macro}</script:module>`;
  writeFileSync(join(folder, "profile/user/basic/Standard/Module1.xba"), module);
  runLibreOffice(folder, "macro:///Standard.Module1.Main");
  return Number(readFileSync(join(folder, "answer.txt"), "utf8"));
}
