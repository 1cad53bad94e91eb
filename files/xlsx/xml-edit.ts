import type { XmlDocument, XmlElement } from "./xml.js";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** What XML forbids or would normalise, and an underscore that would be read as the start of such an escape. */
const NEEDS_CODE = /(?![\t\n\u007f-\u009f])\p{Cc}|\p{Cs}|[\ufffe\uffff]|_(?=x[\da-fA-F]{4})/gu;

export function escapeXml(text: string): string {
  return text
    .replace(NEEDS_CODE, (letter) => `_x${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`)
    .replace(/[&<>"]/g, (letter) => ENTITIES[letter] ?? letter);
}

/** An element with its attributes escaped. Those that are undefined are left out. */
export function tag(name: string, attributes: Record<string, string | number | undefined> = {}, content = ""): string {
  let start = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) start += ` ${key}="${typeof value === "number" ? value : escapeXml(value)}"`;
  }
  return content ? `${start}>${content}</${name}>` : `${start}/>`;
}

/** Sets an attribute of the first tag in `xml`, or with no value removes it. */
export function withAttribute(xml: string, name: string, value?: string | number): string {
  return xml.replace(/^(<[^\s/>]+)((?:\s+[^\s=/>]+\s*=\s*(?:"[^"]*"|'[^']*'))*)/, (_, start: string, rest: string) => {
    const attributes = rest.match(/\s+[^\s=]+\s*=\s*(?:"[^"]*"|'[^']*')/g) ?? [];
    const others = attributes.filter((each) => each.split("=")[0]?.trim() !== name).join("");
    return start + others + (value === undefined ? "" : ` ${name}="${escapeXml(String(value))}"`);
  });
}

/** "x:" for `<x:row>`. */
export const prefixOf = (startTag: string): string => /^<([^\s/>:]+:)/.exec(startTag)?.[1] ?? "";

/** Gives the elements of `xml` that have no namespace prefix the one that their surroundings use. */
export const withPrefix = (xml: string, prefix: string): string =>
  prefix ? xml.replace(/<(\/?)(?=\w+[\s/>])/g, `<$1${prefix}`) : xml;

/** A replacement for a stretch of a part's source. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly xml: string;
}

export const startOf = ({ source }: XmlDocument, element: XmlElement): number =>
  source.lastIndexOf("<", element.startTagEnd - 1);

export const sourceOf = (document: XmlDocument, element: XmlElement): string =>
  document.source.slice(startOf(document, element), element.end);

export function replacing(document: XmlDocument, element: XmlElement, xml: string): Splice {
  return { start: startOf(document, element), end: element.end, xml };
}

/** Puts siblings after an element. */
export function following(document: XmlDocument, element: XmlElement, xml: string): Splice {
  return { start: element.end, end: element.end, xml: withPrefix(xml, prefixOf(sourceOf(document, element))) };
}

/** Adds children at the end of an element, and keeps its `count` true if it has one. */
export function appending(document: XmlDocument, parent: XmlElement, children: readonly string[]): Splice {
  let xml = sourceOf(document, parent);
  if (parent.end === parent.startTagEnd) xml = `${xml.slice(0, -2)}></${prefixOf(xml)}${parent.name}>`;
  if (parent.attributes.count) xml = withAttribute(xml, "count", parent.children.length + children.length);
  const endTag = xml.lastIndexOf("<");
  const added = withPrefix(children.join(""), prefixOf(xml));
  return replacing(document, parent, xml.slice(0, endTag) + added + xml.slice(endTag));
}

/** The source with some splices made, which must not overlap. */
export function spliced({ source }: XmlDocument, splices: readonly Splice[]): string {
  let result = "";
  let at = 0;
  for (const { start, end, xml } of [...splices].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += source.slice(at, start) + xml;
    at = end;
  }
  return result + source.slice(at);
}
