import { CATALOGUE } from "./catalogue.js";
import { type Host, isCellError, type Results, toMatrix, VALUE_ERROR } from "./cells/cell.js";
import { callFunction, type WorksheetFunction } from "./cells/declaration.js";
import { type Language, languageOf } from "./language.js";

// The entry of functions.js: it associates every function, and needs only the CustomFunctions global.

/** Office.js fills its context in after this script has run, and a bare runtime has none. */
const office = globalThis as { Office?: { context?: { displayLanguage?: string } } };

const host: Host = {
  get language(): Language {
    return languageOf(office.Office?.context?.displayLanguage);
  },
  error: (message) => new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message),
};

function answerExcel(worksheetFunction: WorksheetFunction, args: readonly unknown[]): Results {
  const results = callFunction(worksheetFunction, args.map(toMatrix), host);
  const only = results.length === 1 && results[0]?.length === 1 ? results[0][0] : undefined;
  // Throwing is the documented way to fail a whole cell; only #VALUE! has a message to keep.
  // eslint-disable-next-line @typescript-eslint/only-throw-error
  if (isCellError(only) && only.code === VALUE_ERROR) throw only;
  return results;
}

for (const each of CATALOGUE) CustomFunctions.associate(each.name, (...args: unknown[]) => answerExcel(each, args));
