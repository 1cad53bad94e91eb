/** A text file's content, and the encoding that it turned out to have. */
export interface DecodedText {
  readonly text: string;
  readonly encoding: string;
}

/** How much of a file is looked at to tell its encoding. */
const SAMPLE_BYTES = 1 << 16;

/** The code pages of Windows, DOS, Unix and the Mac, the likeliest first. */
const CODE_PAGES = ["windows-1251", "windows-1252", "ibm866", "koi8-u", "x-mac-cyrillic", "macintosh", "iso-8859-5"];

/** Reads text in the given encoding, else in the one that its mark or its bytes show. */
export function decodeText(bytes: Uint8Array, known?: string): DecodedText {
  const encoding = known ?? wideEncoding(bytes) ?? (isUtf8(bytes) ? "utf-8" : likeliestCodePage(bytes));
  return { text: decode(bytes, encoding).replace(/^\ufeff+/, ""), encoding };
}

function decode(bytes: Uint8Array, encoding: string): string {
  if (encoding.startsWith("utf-32")) return decodeUtf32(bytes, encoding === "utf-32le");
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses its dashes and quotes.
  return new TextDecoder(encoding).decode(bytes, { stream: encoding === "windows-1252" });
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = "";
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    text += point > 0x10ffff ? "\ufffd" : String.fromCodePoint(point);
  }
  return text;
}

function wideEncoding(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xff, 0xfe, 0, 0)) return "utf-32le";
  if (startsWith(0, 0, 0xfe, 0xff)) return "utf-32be";
  if (startsWith(0xff, 0xfe)) return "utf-16le";
  if (startsWith(0xfe, 0xff)) return "utf-16be";
  // With no mark, UTF-16 shows in its high bytes: 0 for Latin, 3 for Greek and 4 for Cyrillic.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const highAt = (parity: number): number => sample.filter((byte, at) => at % 2 === parity && byte <= 4).length;
  if (highAt(1) > sample.length / 3) return "utf-16le";
  return highAt(0) > sample.length / 3 ? "utf-16be" : undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return true;
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** What real text has much of, and what it has when it is read in the wrong code page. */
const SIGNS: readonly (readonly [pattern: RegExp, weight: number])[] = [
  [/[оеаиінтсрвл]/gi, 3],
  [/[кмдпуяыьзбчгхш]/gi, 2],
  [/[а-я]/g, 0.1],
  [/[°µ·²³№«»–—’“”±×Ø\u00a0]/g, 2],
  [/[a-z][à-ÿß]|[à-ÿ][a-z]/gi, 3],
  [/[a-z]\p{sc=Cyrillic}|\p{sc=Cyrillic}[a-z]/giu, -4],
  [/[а-яіїє][А-ЯІЇЄ]/g, -3],
  [/[^\t-~а-яёіїєґà-ÿß°µ·²³№«»–—’“”±×\u00a0]/gi, -3],
];

function likeliestCodePage(bytes: Uint8Array): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const scores = CODE_PAGES.map((page) => {
    const text = decode(sample, page);
    return SIGNS.reduce((sum, [pattern, weight]) => sum + weight * (text.match(pattern)?.length ?? 0), 0);
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))] ?? "windows-1251";
}

/** Text in the encoding of the file that it came from, or if that lacks some of its letters, in UTF-8 with a mark. */
export function encodeLike(text: string, original: Uint8Array, encoding: string): Uint8Array {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => original[at] === byte);
  const marked =
    startsWith(0xef, 0xbb, 0xbf) || startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff) ? `\ufeff${text}` : text;
  const name = encoding.startsWith("utf-32") ? encoding : new TextDecoder(encoding).encoding;
  if (name === "utf-8") return new TextEncoder().encode(marked);
  if (name.startsWith("utf-16")) {
    const view = new DataView(new ArrayBuffer(2 * marked.length));
    for (let at = 0; at < marked.length; at++) view.setUint16(2 * at, marked.charCodeAt(at), name === "utf-16le");
    return new Uint8Array(view.buffer);
  }
  const letters = decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    name,
  );
  const bytes = Uint8Array.from(text, (letter) => letters.indexOf(letter));
  return decode(bytes, name) === text ? bytes : new TextEncoder().encode(`\ufeff${text}`);
}
