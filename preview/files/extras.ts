import { isPanePart } from "../../files/xlsx/pane-data.js";
import { relatedParts, relationshipsOf } from "../../files/xlsx/parts.js";
import type { XlsxWorkbook } from "../../files/xlsx/read.js";
import { visitXml } from "../../files/xlsx/xml.js";
import { type Text, text } from "../../functions/language.js";

/** Something that a workbook may hold and the grid can't. */
interface Extra {
  readonly label: Text;
  /** The names of a sheet's elements, and the kinds of a sheet's or the workbook's related parts, that show it. */
  readonly signs: string;
}

export const EXTRAS = {
  drawings: {
    label: text("Charts, pictures and shapes."),
    signs: "drawing chartsheet picture oleObjects controls",
  },
  comments: { label: text("Comments."), signs: "comments threadedComment" },
  macros: { label: text("Macros."), signs: "vbaProject xlMacrosheet dialogsheet" },
  pivots: { label: text("Pivot tables."), signs: "pivotTable" },
  tables: {
    label: text("Tables and filters. Their cells stay."),
    signs: "table autoFilter",
  },
  rules: {
    label: text("Conditional formats, data validation and sparklines."),
    signs: "conditionalFormatting dataValidations extLst",
  },
  links: {
    label: text("Links, and connections to outside data."),
    signs: "hyperlinks externalLink connections queryTable",
  },
  protection: {
    label: text("Protection of sheets."),
    signs: "sheetProtection protectedRanges",
  },
  printing: {
    label: text("Page setup for printing."),
    signs: "pageSetup headerFooter rowBreaks colBreaks printOptions _xlnm.Print_Area _xlnm.Print_Titles",
  },
  other: {
    label: text("Scenarios, custom views and other programs' data."),
    signs: "scenarios customSheetViews customXml customProperty rdRichValue",
  },
  formats: {
    label: text(
      "Finer formatting: subscripts and mixed fonts in a cell, indents, turned text, patterns, named styles.",
    ),
    signs: "rPr vertAlign indent textRotation shrinkToFit gradientFill diagonalUp diagonalDown pattern",
  },
} satisfies Record<string, Extra>;

export type ExtraKind = keyof typeof EXTRAS;

export function extrasOf({ parts, part, sheets, names }: XlsxWorkbook): ExtraKind[] {
  const isOthers = (kind: string, owner: string): boolean =>
    kind !== "customXml" || !relatedParts(parts, owner, kind).every(isPanePart);
  const kindsAt = (owner: string): string[] =>
    relationshipsOf(parts, owner).flatMap(({ kind }) => (isOthers(kind, owner) ? kind : []));
  const found = new Set([
    ...kindsAt(part),
    ...sheets.flatMap((sheet) => [...sheet.features, ...kindsAt(sheet.part)]),
    ...names.map(({ name }) => name),
  ]);
  for (const entry of ["styles", "sharedStrings"].flatMap((kind) => relatedParts(parts, part, kind))) {
    visitXml(entry, {
      open(name, attributes) {
        if (name !== "extLst") found.add(name);
        for (const key in attributes) if (!/^(0|false)$/.test(attributes[key] ?? "")) found.add(key);
        if (!/^(none|solid|gray125)$/.test(attributes.patternType ?? "none")) found.add("pattern");
      },
    });
  }
  const kinds = Object.keys(EXTRAS) as ExtraKind[];
  return kinds.filter((kind) => EXTRAS[kind].signs.split(" ").some((sign) => found.has(sign)));
}
