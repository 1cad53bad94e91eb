import { Deflate, type DeflateOptions, strToU8 } from "fflate";
import { crc32 } from "./crc.js";
import { type Entry, METHOD, SIGNATURE } from "./unzip.js";

const BATCH_CHARACTERS = 1 << 18;
const UTF8_NAMES = 0x800;
/** 1 January 1980, as Excel writes it. A fixed date makes the same workbook the same bytes. */
const DOS_DATE = 0x21;

function concatenate(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** Packs the XML that `write` produces as it comes, so that a large sheet is never whole in memory. */
export function packXml(
  name: string,
  write: (emit: (xml: string) => void) => void,
  level: DeflateOptions["level"] = 4,
): Entry {
  const packed: Uint8Array[] = [];
  const deflate = new Deflate({ level }, (piece) => packed.push(piece));
  let batch = "";
  let size = 0;
  let crc = 0;
  function flush(last: boolean): void {
    const bytes = strToU8(size === 0 ? batch.replace(/^(<\?xml[^>]*encoding=["'])[^"']*/, "$1UTF-8") : batch);
    size += bytes.length;
    crc = crc32(bytes, crc);
    deflate.push(bytes, last);
    batch = "";
  }
  write((xml) => {
    batch += xml;
    if (batch.length > BATCH_CHARACTERS) flush(false);
  });
  flush(true);
  return { name, method: METHOD.deflated, crc, size, packed: concatenate(packed) };
}

const u16 = (value: number): number[] => [value & 0xff, (value >>> 8) & 0xff];
const u32 = (value: number): number[] => [...u16(value), ...u16(value >>> 16)];

/** The layout is that of PKWARE's APPNOTE, section 4.3. */
export function writeZip(entries: readonly Entry[]): Uint8Array<ArrayBuffer> {
  const body: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const { name, method, crc, size, packed } of entries) {
    const nameBytes = strToU8(name);
    const common = [
      ...[20, UTF8_NAMES, method, 0, DOS_DATE].flatMap(u16),
      ...[crc, packed.length, size].flatMap(u32),
      ...[nameBytes.length, 0].flatMap(u16),
    ];
    const local = Uint8Array.from([...u32(SIGNATURE.local), ...common, ...nameBytes]);
    const noCommentOrAttributes = new Uint8Array(10);
    body.push(local, packed);
    directory.push(
      Uint8Array.from([...u32(SIGNATURE.central), ...u16(20), ...common, ...noCommentOrAttributes, ...u32(offset)]),
      nameBytes,
    );
    offset += local.length + packed.length;
  }
  const listing = concatenate(directory);
  const counts = [0, 0, entries.length, entries.length].flatMap(u16);
  const end = Uint8Array.from([...u32(SIGNATURE.end), ...counts, ...u32(listing.length), ...u32(offset), ...u16(0)]);
  return concatenate([...body, listing, end]);
}
