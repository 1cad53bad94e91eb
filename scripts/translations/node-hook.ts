import { readFile } from "node:fs/promises";
import type { LoadHook } from "node:module";
import { poModule } from "./compile.js";

export const load: LoadHook = async (url, context, next) =>
  new URL(url).pathname.endsWith(".po")
    ? { format: "module", source: poModule(await readFile(new URL(url), "utf8")), shortCircuit: true }
    : next(url, context);
