import { CATALOGUE } from "./catalogue.js";
import { type Host, isCellError, isSingle, type Results, toMatrix, VALUE_ERROR } from "./cells/cell.js";
import { callFunction, type WorksheetFunction } from "./cells/declaration.js";
import { type Language, languageOf } from "./language.js";
import { INPUT_MESSAGES } from "./messages/input.js";
import { phrase, say } from "./messages/phrase.js";

// The entry of functions.js: it associates every function, and needs only the CustomFunctions global.

/** Office.js fills its context in after this script has run, and a bare runtime has none. */
const office = globalThis as { Office?: { context?: { displayLanguage?: string; platform?: unknown } } };

const host: Host = {
  get language(): Language {
    return languageOf(office.Office?.context?.displayLanguage);
  },
  error: (message) => new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message),
};

/** Excel on the web drops a larger message, and leaves the cell at #BUSY! for good. */
const WEB_MEGABYTES = 5;
/** A result shares its message with the envelope, and with a few small results. */
const ROOM_FOR_RESULT = 0.95;

function withinWebLimit(results: Results): Results {
  if (office.Office?.context?.platform !== "OfficeOnline" || isSingle(results)) return results;
  const megabytes = new Blob([JSON.stringify(results)]).size / 1e6 / ROOM_FOR_RESULT;
  if (megabytes < WEB_MEGABYTES) return results;
  const words = phrase(INPUT_MESSAGES.tooLargeForWeb, { value: Math.ceil(megabytes * 10) / 10, limit: WEB_MEGABYTES });
  return [[host.error(say(words, host.language))]];
}

function answerExcel(worksheetFunction: WorksheetFunction, args: readonly unknown[]): Results {
  const results = withinWebLimit(callFunction(worksheetFunction, args.map(toMatrix), host));
  const only = results.length === 1 && results[0]?.length === 1 ? results[0][0] : undefined;
  // Throwing is the documented way to fail a whole cell; only #VALUE! has a message to keep.
  // eslint-disable-next-line @typescript-eslint/only-throw-error
  if (isCellError(only) && only.code === VALUE_ERROR) throw only;
  return results;
}

for (const each of CATALOGUE) CustomFunctions.associate(each.name, (...args: unknown[]) => answerExcel(each, args));
