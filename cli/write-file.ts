import { randomBytes } from "node:crypto";
import { closeSync, openSync } from "node:fs";
import { chmod, realpath, rename, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { Failure } from "./failure.js";
import { withTemporary } from "./temporary.js";

const WRITE_PERMISSIONS = 0o222;
const IN_USE = "it is read-only, or open in another program. Close it, or choose another name";
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "a part of that path is not a folder",
  EISDIR: "it is a folder. Give the name of a file",
  EACCES: "you have no permission to write there",
  EPERM: IN_USE,
  EBUSY: IN_USE,
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "your disk quota is used up",
  EFBIG: "it would be larger than this system or disk allows a file to be",
  EIO: "the disk or the network reported an error",
  ENAMETOOLONG: "the name is too long",
};

/** The system's refusal to write `path`, in words. Any other error is returned as it is. */
export function writeFailure(path: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return code && syscall ? new Failure(`${path} can't be written: ${CAUSES[code] ?? code}.`) : error;
}

/** Writes beside `path` and then renames, so that a failure leaves whatever was there before. */
export async function writeFileSafely(path: string, content: string | Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  // A rename would replace a read-only file without a word.
  if (old?.isFile() && !(old.mode & WRITE_PERMISSIONS)) throw new Failure(`${path} can't be written: ${IN_USE}.`);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomBytes(6).toString("hex")}.tmp`);
  try {
    // A rename would replace a pipe or a device rather than write to it.
    if (old && !old.isFile()) return await writeFile(target, content);
    await withTemporary(temporary, async () => {
      // Made at once, so that it can't appear after an interruption has looked for it.
      closeSync(openSync(temporary, "wx"));
      await writeFile(temporary, content, { flag: "r+", flush: true });
      if (old) await chmod(temporary, old.mode);
      await rename(temporary, target);
    });
  } catch (error) {
    throw writeFailure(path, error);
  }
}

export async function isSameFile(...paths: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(paths.map((path) => stat(path, { bigint: true }).catch(() => undefined)));
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}
