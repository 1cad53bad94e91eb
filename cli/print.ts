import { fstatSync, writeFileSync } from "node:fs";
import { writeFailure } from "./write-file.js";

export const OUTPUT_NAME = "The output";

/** Writes to standard output. Node's own stream drops what a nearly full file won't take, without a word. */
export function print(content: string | Uint8Array): void {
  if (!fstatSync(process.stdout.fd).isFile()) return void process.stdout.write(content);
  try {
    writeFileSync(process.stdout.fd, content);
  } catch (error) {
    throw writeFailure(OUTPUT_NAME, error);
  }
}
