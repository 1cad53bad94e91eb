import { randomBytes } from "node:crypto";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join, relative, sep } from "node:path";
import { Failure } from "../failure.js";
import { withTemporary } from "../temporary.js";

// The folder that a deploy writes: what is in it, and how one site takes the place of another.

export const MANIFEST = "manifest.xml";
/** Lists what a deploy wrote, so that the next one knows that it replaces nothing else. */
const INVENTORY = "deployed-files.txt";
const KEPT_HEADING = "# From the previous release, for any Excel that is still open:";
/** The site is written whole under this name first, so that a full disk leaves the old one working. */
const STAGING = ".gearsheet-deploy-";

/** A page that was loaded before the deploy fetches these late, by names that change with their content. */
const isChunk = (path: string): boolean => path.startsWith("web/");

export interface Inventory {
  readonly current: readonly string[];
  readonly kept: readonly string[];
}

export async function filesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** What earlier deploys have left in a folder. One that holds anything else is refused. */
export async function readInventory(folder: string, shown: string): Promise<Inventory> {
  const present = await filesIn(folder).catch((error: NodeJS.ErrnoException): string[] => {
    if (error.code === "ENOENT") return [];
    throw error;
  });
  const listed = present.includes(INVENTORY) ? await readFile(join(folder, INVENTORY), "utf8") : "";
  const [current = [], kept = []] = listed
    .split(KEPT_HEADING)
    .map((section) => section.split(/\r?\n/).filter((path) => present.includes(path)));
  const ours = new Set([INVENTORY, ...current, ...kept]);
  const other = present.find((path) => !ours.has(path) && !path.startsWith(STAGING));
  if (other) throw new Failure(`${shown} holds other things, such as ${other}. Give --out a new or empty folder.`);
  return { current, kept };
}

/** The chunks of the release that is replaced. A deploy of the same release again keeps those that were kept. */
function chunksToKeep({ current, kept }: Inventory, paths: readonly string[]): string[] {
  const isDropped = (path: string): boolean => isChunk(path) && !paths.includes(path);
  return (current.some(isDropped) ? current : kept).filter(isDropped);
}

/**
 * Nothing here waits, so Ctrl+C comes before it or after it. Should the power fail, the inventory lists both sites'
 * files, no page has come before its chunks, and no function list before its manifest.
 */
function moveIn(folder: string, staging: string, before: Inventory, paths: readonly string[]): void {
  function list({ current, kept }: Inventory): void {
    const lines = [...new Set(current), ...(kept.length > 0 ? [KEPT_HEADING, ...kept] : [])];
    writeFileSync(join(staging, INVENTORY), `${lines.join("\n")}\n`);
    renameSync(join(staging, INVENTORY), join(folder, INVENTORY));
  }
  list({ ...before, current: [...before.current, ...paths] });
  for (const path of new Set([...paths.filter(isChunk), MANIFEST, ...paths])) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    renameSync(join(staging, path), join(folder, path));
  }
  const kept = chunksToKeep(before, paths);
  for (const path of [...before.current, ...before.kept])
    if (!paths.includes(path) && !kept.includes(path)) rmSync(join(folder, path), { force: true });
  list({ current: paths, kept });
}

/** Puts a site in a folder, which keeps its owner and permissions. */
export async function replaceSite(
  folder: string,
  before: Inventory,
  files: ReadonlyMap<string, string | Uint8Array>,
): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const name of await readdir(folder))
    if (name.startsWith(STAGING)) await rm(join(folder, name), { recursive: true, force: true });
  const staging = join(folder, STAGING + randomBytes(6).toString("hex"));
  await withTemporary(staging, async () => {
    for (const [path, content] of files) {
      await mkdir(dirname(join(staging, path)), { recursive: true });
      await writeFile(join(staging, path), content);
    }
    moveIn(folder, staging, before, [...files.keys()]);
  });
}
