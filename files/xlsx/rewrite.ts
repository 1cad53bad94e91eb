import type { Entry } from "./unzip.js";
import { parseXml, visitXml, type XmlDocument, type XmlElement } from "./xml.js";
import { prefixOf, replacing, spliced, startOf, withAttribute } from "./xml-edit.js";
import { packXml } from "./zip.js";

// Edits that run through a whole part, and leave every other byte of it as it was.

/** What becomes of an element: undefined leaves it be, and null removes it. An undefined attribute is removed. */
export type Rewrite = (
  element: XmlElement,
  parent: XmlElement | undefined,
) => { readonly attributes?: Record<string, string | number | undefined>; readonly text?: string } | null | undefined;

/** The schemas allow no parent without these. */
const VITAL = ["sqref", "sparklines"];
/** Any other list goes with its last item. */
const MAY_BE_EMPTY = ["commentList", "autoFilter", "sheetView"];

export const withAttributes = (xml: string, attributes: Record<string, string | number | undefined>): string =>
  Object.entries(attributes).reduce((written, [name, value]) => withAttribute(written, name, value), xml);

export function rewritten(document: XmlDocument, rewrite: Rewrite): string {
  const { source, root } = document;
  function visit(element: XmlElement, parent?: XmlElement): string | null {
    const change = rewrite(element, parent);
    if (change === null) return null;
    let content = "";
    let at = element.startTagEnd;
    let left = 0;
    for (const child of element.children) {
      const xml = visit(child, element);
      if (xml === null && VITAL.includes(child.name)) return null;
      content += source.slice(at, startOf(document, child)) + (xml ?? "");
      at = child.end;
      left += Number(xml !== null);
    }
    const lostSome = left < element.children.length;
    if (lostSome && left === 0 && parent && !MAY_BE_EMPTY.includes(element.name)) return null;
    const attributes = { ...change?.attributes, ...(lostSome && element.attributes.count && { count: left }) };
    const rest = source.slice(at, element.end);
    const isRetyped = change?.text !== undefined && change.text !== element.text;
    return (
      withAttributes(source.slice(startOf(document, element), element.startTagEnd), attributes) +
      (isRetyped ? escapeText(change.text ?? "") + rest.slice(rest.lastIndexOf("<")) : content + rest)
    );
  }
  return spliced(document, [replacing(document, root, visit(root) ?? "")]);
}

/** A formula is stored without Office's `_x000D_` escapes. */
export const escapeText = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

export const documentOf = (name: string, source: string): XmlDocument =>
  parseXml(packXml(name, (emit) => emit(source)));

const ROWS = /(<(?:\w+:)?sheetData\b[^>]*?)(?:\/>|>([^]*)<\/(?:\w+:)?sheetData>)/;
const ROW = /<(?:\w+:)?row\b[^>]*?(?:\/>|>[^]*?<\/(?:\w+:)?row>)/g;

export const attributeOf = (xml: string, name: string): string | undefined =>
  new RegExp(String.raw`^<[^>]*?\s${name}\s*=\s*["']([^"']*)`).exec(xml)?.[1];

/** A worksheet's rows, as text and by their number from 0, apart from the rest, which is small enough to parse. */
export class SplitSheet {
  readonly frame: XmlDocument;
  readonly rows = new Map<number, string>();
  readonly prefix: string;

  constructor(private readonly entry: Entry) {
    let source = "";
    visitXml(entry, { source: (piece) => (source += piece) });
    const [, start = "", rows = ""] = ROWS.exec(source) ?? [];
    this.prefix = prefixOf(start);
    this.frame = documentOf(entry.name, source.replace(ROWS, "$1/>"));
    let row = -1;
    for (const [xml] of rows.matchAll(ROW)) this.rows.set((row = Number(attributeOf(xml, "r") ?? row + 2) - 1), xml);
  }

  joined(frame: string, rows: ReadonlyMap<number, string>): Entry {
    const data = [...rows].sort(([a], [b]) => a - b).map(([, xml]) => xml);
    const whole = frame.replace(ROWS, (_, start: string) => `${start}>${data.join("")}</${this.prefix}sheetData>`);
    return packXml(this.entry.name, (emit) => emit(whole));
  }
}
