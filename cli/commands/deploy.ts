import { readFile, realpath } from "node:fs/promises";
import { join, resolve, sep } from "node:path";
import { STORE_META } from "../../files/xlsx/add-in-store.js";
import { tag } from "../../files/xlsx/xml-edit.js";
import { LANGUAGES } from "../../functions/language.js";
import { DEVELOPMENT_ORIGIN, metadataFile } from "../../functions/metadata.js";
import { filesIn, MANIFEST, readInventory, replaceSite } from "../deploy/folder.js";
import { checkVersion, higher, raised, versionIn, withVersion } from "../deploy/manifest-version.js";
import { Failure } from "../failure.js";
import { readStore } from "../office-options.js";
import { siteFolder } from "../site-folder.js";
import { writeFailure } from "../write-file.js";

export interface DeployOptions {
  readonly url: string;
  readonly out: string;
  readonly store?: string;
  readonly above?: string;
}

/** What lies beside the site but is no part of it: the command and the library. */
const NOT_THE_SITE = /^(cli\.js$|cli\/|lib\/)/;
const METADATA = LANGUAGES.map(metadataFile);
const NAME_THE_ADDRESS = [MANIFEST, ...METADATA];
const PREVIEW = "index.html";

type SiteFiles = Map<string, string | Buffer>;

/** The site's address with no "/" at its end, and with no character that XML or JSON would need escaped. */
export function siteAddress(typed: string): string {
  const url = URL.canParse(typed) ? new URL(typed) : undefined;
  if (url?.protocol !== "https:")
    throw new Failure(`Excel loads add-ins over HTTPS only, so --url must start with https://. It is "${typed}".`);
  if (url.search || url.hash || url.username || url.password || /[&'"]/.test(url.host))
    throw new Failure("--url must be a folder's address, with no ?, # or password: https://example.com/gearsheet");
  return url.origin + url.pathname.replace(/\/+$/, "").replaceAll("&", "%26").replaceAll("'", "%27");
}

/** The built site, as it must be at this address and for this store. */
async function readSite(site: string, address: string, store: string): Promise<SiteFiles> {
  const paths = (await filesIn(site)).filter((path) => !NOT_THE_SITE.test(path));
  const missing = [...NAME_THE_ADDRESS, "taskpane.html", PREVIEW].find((path) => !paths.includes(path));
  if (missing) throw new Failure(`The built site has no ${missing}. Run npm run build first.`);
  const files: SiteFiles = new Map();
  for (const path of paths) files.set(path, await readFile(join(site, path)));
  const replace = (path: string, old: string, now: string): void =>
    void files.set(
      path,
      String(files.get(path)).replaceAll(old, () => now),
    );
  for (const path of NAME_THE_ADDRESS) replace(path, DEVELOPMENT_ORIGIN, address);
  replace(PREVIEW, "</head>", `${tag("meta", { name: STORE_META, content: store })}</head>`);
  return files;
}

/** The release's own version, unless the office has that or a higher one. `earlier` is the folder's. */
async function versionFor(
  files: SiteFiles,
  folder: string,
  above?: string,
): Promise<{ version: string; earlier?: string }> {
  const deployed = (path: string): Promise<string> => readFile(join(folder, path), "utf8").catch(() => "");
  const [manifest, old] = [String(files.get(MANIFEST)), await deployed(MANIFEST)];
  const [own = "", earlier] = [versionIn(manifest), versionIn(old)];
  const least = above ? higher(own, raised(above)) : own;
  if (!earlier) return { version: least };
  let isSame = withVersion(manifest, earlier) === old;
  for (const path of METADATA) isSame &&= files.get(path) === (await deployed(path));
  return { version: higher(least, isSame ? earlier : raised(earlier)), earlier };
}

/** The store of the folder's earlier deploy, so that it need be given only once. */
async function earlierStore(folder: string): Promise<string | undefined> {
  const page = await readFile(join(folder, PREVIEW), "utf8").catch(() => "");
  return new RegExp(`name="${STORE_META}" content="([^"]+)"`).exec(page)?.[1]?.replaceAll("&amp;", "&");
}

export async function deployCommand({ url, out, above, ...given }: DeployOptions): Promise<void> {
  const [site, address] = [siteFolder(), siteAddress(url)];
  if (above !== undefined) checkVersion(above);
  const folder = await realpath(out).catch(() => resolve(out));
  if ((folder + sep).startsWith(site + sep)) throw new Failure(`${out} lies in the built site. Choose another folder.`);
  const store = given.store ?? (await earlierStore(folder)) ?? "central";
  const isShared = readStore(store).storeType === "FileSystem";

  const files = await readSite(site, address, store);
  const { version, earlier } = await versionFor(files, folder, above);
  files.set(MANIFEST, withVersion(String(files.get(MANIFEST)), version));
  try {
    await replaceSite(folder, await readInventory(folder, out), files);
  } catch (error) {
    throw writeFailure(out, error);
  }

  const manifest = join(out, MANIFEST);
  const handOver = isShared
    ? `Copy ${manifest} to ${store}`
    : `Upload ${manifest} in the Microsoft 365 admin centre, under Integrated apps`;
  console.log(
    [
      `Wrote the site to ${out}, with manifest version ${version}.`,
      `1. Publish that folder, so that ${address}/taskpane.html opens in a browser.`,
      `2. ${handOver}${version === earlier ? ", unless that version is there already" : ""}.`,
      "The manual's page on deployment has the details.",
    ].join("\n"),
  );
}
