import { CATALOGUE } from "./catalogue.js";
import { describeFunction, describeParameter } from "./help.js";
import type { Language } from "./language.js";

/** Where manifest.xml expects the site, until `gearsheet deploy` gives it a real address. */
export const DEVELOPMENT_ORIGIN = "https://localhost:3000";

/** Where a function's entry in the manual is, from the root of the site. */
export const helpPath = (name: string): string => `help/functions.html#${name.toLowerCase()}`;

/** The name of the metadata file for a language. */
export const metadataFile = (language: Language): string =>
  language === "en" ? "functions.json" : `functions.${language}.json`;

/**
 * Excel's functions.json for a site at `origin`. Every parameter is a matrix of anything, errors included,
 * so that ranges, text with units and error cells all reach our own checks.
 */
export function excelMetadata(language: Language, origin: string): object {
  return {
    allowErrorForDataTypeAny: true,
    functions: CATALOGUE.map((each) => ({
      id: each.name,
      name: each.name,
      description: describeFunction(each, language),
      helpUrl: `${origin}/${helpPath(each.name)}`,
      parameters: each.signature.map((parameter) => ({
        name: parameter.name,
        description: describeParameter(parameter, language),
        type: "any",
        dimensionality: "matrix",
        ...(!parameter.required && { optional: true }),
      })),
      result: { type: "any", dimensionality: "matrix" },
    })),
  };
}
