import type { DecimalMark } from "../functions/cells/cell.js";
import { decimalMarkOf, parseNumber } from "../functions/cells/number-text.js";

// Univer takes every pasted comma for a thousands separator, so 24,517 would look the same and hold 24517.

/** Put before a text that must stay text until it is in its cell. It is a character for private use. */
export const KEPT_AS_TEXT = "\ue000";

/** A pasted text, as Univer must get it. "1,500" is settled by `mark`, or else left for the functions to settle or refuse. */
export function settledText(written: string, mark: DecimalMark | undefined): string {
  const typed = written.includes(",") ? parseNumber(written) : undefined;
  if (typed?.mark !== "," || !["", "%"].includes(typed.unit)) return written;
  if (typed.grouped !== undefined && !mark) return KEPT_AS_TEXT + written.trim();
  return String(mark === "." ? (typed.grouped ?? typed.value) : typed.value) + typed.unit;
}

/** Excel names its decimal mark in the style sheet. */
const EXCEL_MARK = /mso-displayed-decimal-separator:\s*"\\?([.,])"/;

function textNodesIn(page: Document): Node[] {
  const walker = page.createTreeWalker(page.body, NodeFilter.SHOW_TEXT);
  const nodes: Node[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

/** The same for each cell of a pasted table, with the decimal mark that its other cells show. */
export function settledHtml(html: string): string {
  if (!/\d,\d/.test(html)) return html;
  const page = new DOMParser().parseFromString(html, "text/html");
  const cells = [...page.querySelectorAll("td, th")];
  const nodes = cells.length > 0 ? cells : textNodesIn(page);
  const texts = nodes.map(({ textContent }) => textContent ?? "");
  const mark = (EXCEL_MARK.exec(html)?.[1] as DecimalMark | undefined) ?? decimalMarkOf([[texts]]);
  let isChanged = false;
  for (const [index, node] of nodes.entries()) {
    const written = texts[index] ?? "";
    const settled = settledText(written, mark);
    if (settled === written) continue;
    // LibreOffice sends the number itself too.
    node.textContent = (node instanceof Element && node.getAttribute("sdval")?.match(/^-?[\d.]+$/)?.[0]) || settled;
    isChanged = true;
  }
  return isChanged ? page.documentElement.outerHTML : html;
}
