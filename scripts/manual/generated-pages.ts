import { localisedManifest } from "../manifest.js";
import { functionReference } from "./function-reference.js";
import { validationPage } from "./validation.js";

/** The pages of the manual, and the other files, that follow from the code, by path. A test keeps the committed copies current. */
export const GENERATED_PAGES: Readonly<Record<string, () => string>> = {
  "docs/functions.md": functionReference,
  "docs/validation.md": validationPage,
  "manifest.xml": localisedManifest,
};
