import { expect, test } from "vitest";
import { CATALOGUE } from "../../functions/catalogue.js";
import { LANGUAGES } from "../../functions/language.js";
import { wordsIn } from "../../taskpane/words.js";

const QUANTITIES = [...new Set(CATALOGUE.flatMap(({ parameters, options }) => [...parameters, ...options]))];

test.each(QUANTITIES.filter((each) => each.suggestions))(
  "all that the list of $name offers can be read",
  (quantity) => {
    for (const { value } of quantity.suggestions()) {
      for (const language of LANGUAGES) {
        expect(quantity.read(wordsIn(value, language), { decimalMark: () => undefined })).toBeDefined();
      }
    }
  },
);
