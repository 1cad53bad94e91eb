import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function onPath(...names: string[]): string[] {
  return names.flatMap((name) =>
    (process.env.PATH ?? "")
      .split(delimiter)
      .filter(Boolean)
      .map((folder) => join(folder, name)),
  );
}

export const firstPresent = (paths: (string | undefined)[]): string | undefined =>
  paths.find((path) => path && existsSync(path));

export function findLibreOffice(): string | undefined {
  return firstPresent([
    process.env.SOFFICE_PATH,
    ...onPath("soffice", "libreoffice"),
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    String.raw`C:\Program Files\LibreOffice\program\soffice.com`,
  ]);
}
