import { strToU8, unzipSync, zipSync } from "fflate";
import type { Language } from "../../functions/language.js";
import { fromBase64, toBase64 } from "./base64.js";
import type { OfferedFile } from "./offered-file.js";

// A file packed into a link to save.html. It lies after the #, which a browser never sends to the server.

/** Anyone can write such a link, so the page gives only the pane's kinds of file, and none that would fill the memory. */
const KNOWN_NAME = /^[^\p{C}]+\.(?:html|dxf|xlsx)$/u;
const MOST_BYTES = 50_000_000;

/** It has no character that a host might escape a second time. */
export function linkTo({ name, content }: OfferedFile, language: Language): string {
  const packed = zipSync({ [name]: typeof content === "string" ? strToU8(content) : content }, { level: 9 });
  const written = toBase64(packed).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return new URL(`save.html?lang=${language}#${written}`, location.href).href;
}

/** Undefined if the link was cut short, since a zip's list of files is at its end, or if it isn't one of ours. */
export function fileIn(link: string): OfferedFile | undefined {
  const written = link.slice(link.indexOf("#") + 1).replaceAll("-", "+");
  let entries = 0;
  try {
    const [found] = Object.entries(
      unzipSync(fromBase64(written.replaceAll("_", "/")), {
        filter: ({ name, originalSize }) => entries++ === 0 && KNOWN_NAME.test(name) && originalSize <= MOST_BYTES,
      }),
    );
    // With this type a browser saves it, and never shows it as a page of our site.
    return found && { name: found[0], type: "application/octet-stream", content: new Uint8Array(found[1]) };
  } catch {
    return undefined;
  }
}
