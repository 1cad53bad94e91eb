import { Failure } from "../failure.js";

// Office takes a manifest only if its version is above the one that it has, and only then fetches the function list anew.

const VERSION = /(?<=<Version>)[\d.]+(?=<\/Version>)/;
/** The manifest's schema allows four parts of five digits. */
const WELL_FORMED = /^\d{1,5}(?:\.\d{1,5}){0,3}$/;

export const versionIn = (manifest: string): string | undefined => VERSION.exec(manifest)?.[0];

export const withVersion = (manifest: string, version: string): string => manifest.replace(VERSION, version);

export function checkVersion(typed: string): void {
  if (!WELL_FORMED.test(typed)) throw new Failure(`--above must be a version, such as 1.1.0.2. It is "${typed}".`);
}

const partsOf = (version: string): number[] => [0, 1, 2, 3].map((i) => Number(version.split(".")[i] ?? 0));

function isAbove(version: string, other: string): boolean {
  const differences = partsOf(version).map((part, i) => part - (partsOf(other)[i] ?? 0));
  return (differences.find((each) => each !== 0) ?? 0) > 0;
}

export const higher = (version: string, other: string): string => (isAbove(version, other) ? version : other);

/** The next version that leaves the first three parts, which are the release's, as they are. */
export const raised = (version: string): string =>
  partsOf(version)
    .map((part, i) => (i === 3 ? part + 1 : part))
    .join(".");
