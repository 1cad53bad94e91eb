/** A function takes only so many arguments. */
const BYTES_AT_ONCE = 30_000;

export function toBase64(bytes: Uint8Array): string {
  let letters = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE)
    letters += String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE));
  return btoa(letters);
}

export const fromBase64 = (written: string): Uint8Array =>
  Uint8Array.from(atob(written), (letter) => letter.charCodeAt(0));
