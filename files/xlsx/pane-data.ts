import { absoluteAddress, type Area } from "../../functions/cells/address.js";
import { parseArea } from "./area.js";
import { Draft } from "./draft.js";
import { qualifierOf, sheetNameOf, tokenize } from "./formula-tokens.js";
import { type Parts, readParts, relatedParts } from "./parts.js";
import type { Entry } from "./unzip.js";
import { parseXml, select, type XmlDocument } from "./xml.js";
import { appending, escapeXml, following, RELATIONSHIPS, replacing, type Splice, tag } from "./xml-edit.js";

// What the pane keeps in a workbook: its text in a custom XML part, which any copy of the add-in can read, and its
// marks as hidden names, which the spreadsheet moves along with their cells.

export const PANE_NAMESPACE = "urn:gearsheet:pane";
export const MARK_PREFIX = "_Gearsheet_";

export const isMark = (name: string): boolean => name.startsWith(MARK_PREFIX);

export const paneXml = (kept: string): string => tag("pane", { xmlns: PANE_NAMESPACE }, escapeXml(kept));

export const markFormula = (area: Area & { readonly sheet: string }): string =>
  qualifierOf(area.sheet) + absoluteAddress(area);

/** Undefined once its cells have been deleted. */
export function markedArea(formula: string): (Area & { readonly sheet: string }) | undefined {
  const [token, ...rest] = tokenize(formula.replace(/^=/, ""));
  const area = token?.kind === "reference" && token.qualifier && rest.length === 0 && parseArea(token.text);
  return area ? { ...area, sheet: sheetNameOf(token.qualifier) } : undefined;
}

export function isPanePart(entry: Entry): boolean {
  try {
    return parseXml(entry).root.attributes.xmlns === PANE_NAMESPACE;
  } catch {
    // Another program's part may be in an encoding that we don't read.
    return false;
  }
}

const panePart = (parts: Parts, workbookPart: string): Entry | undefined =>
  relatedParts(parts, workbookPart, "customXml").find(isPanePart);

export function keptIn({ parts, part }: { readonly parts: Parts; readonly part: string }): string | undefined {
  const entry = panePart(parts, part);
  return entry && parseXml(entry).root.text;
}

const ITEM = { contentType: "application/xml", relationship: `${RELATIONSHIPS}/customXml` };
const ITEM_PROPERTIES = {
  contentType: "application/vnd.openxmlformats-officedocument.customXmlProperties+xml",
  relationship: `${RELATIONSHIPS}/customXmlProps`,
};
const PROPERTIES_XML = tag(
  "ds:datastoreItem",
  {
    "ds:itemID": "{6B1E0C52-7A34-4F0D-9C55-2D8E41A7F3B9}",
    "xmlns:ds": "http://schemas.openxmlformats.org/officeDocument/2006/customXml",
  },
  tag("ds:schemaRefs", {}, tag("ds:schemaRef", { "ds:uri": PANE_NAMESPACE })),
);

function keep(draft: Draft, workbookPart: string, kept: string): void {
  const old = panePart(draft.parts, workbookPart);
  if (old) return parseXml(old).root.text === kept ? undefined : draft.write(old.name, paneXml(kept));
  const name = draft.freeName((n) => `customXml/item${n}.xml`);
  draft.add(workbookPart, name, ITEM, paneXml(kept));
  draft.add(name, name.replace("item", "itemProps"), ITEM_PROPERTIES, PROPERTIES_XML);
}

/** What the schema puts before the defined names. */
const BEFORE_NAMES = ["sheets", "functionGroups", "externalReferences"];

function markSplices(document: XmlDocument, marks: ReadonlyMap<string, string>): Splice[] {
  const [list] = select(document.root, "definedNames");
  const old = list?.children.filter(({ attributes }) => isMark(attributes.name ?? "")) ?? [];
  const stale = old.filter(({ attributes, text }) => marks.get(attributes.name ?? "") !== text);
  const added = [...marks]
    .filter(([name]) => !old.some((each) => each.attributes.name === name && !stale.includes(each)))
    .map(([name, formula]) => tag("definedName", { name, hidden: 1 }, escapeXml(formula)));
  if (!list) {
    const before = document.root.children.filter(({ name }) => BEFORE_NAMES.includes(name)).at(-1);
    return before && added.length > 0 ? [following(document, before, tag("definedNames", {}, added.join("")))] : [];
  }
  if (added.length === 0 && stale.length > 0 && stale.length === list.children.length)
    return [replacing(document, list, "")];
  return [
    ...stale.map((each) => replacing(document, each, "")),
    ...(added.length > 0 ? [appending(document, list, added)] : []),
  ];
}

/** A workbook with the pane's text and marks, each a name's formula, in place of those that it had. */
export function withPaneData(
  bytes: Uint8Array<ArrayBuffer>,
  kept: string | undefined,
  marks: ReadonlyMap<string, string>,
): Uint8Array<ArrayBuffer> {
  const draft = new Draft(readParts(bytes));
  const [main] = relatedParts(draft.parts, "", "officeDocument");
  if (!main || kept === undefined) return bytes;
  keep(draft, main.name, kept);
  draft.edit(main.name, (document) => markSplices(document, marks));
  return draft.toBytes();
}
