import { type Alloy, ALLOYS, type Bronze, type Casting, CASTINGS } from "../../../src/worm/bronzes.js";
import type { CellValue } from "../../cells/cell.js";
import { choice } from "../../cells/choice-quantity.js";
import { InputError, shownCell } from "../../cells/problem.js";
import type { Quantity } from "../../cells/quantity.js";
import { inEveryLanguage, text, type Text } from "../../language.js";
import { spellingsOf } from "../../languages/vocabulary.js";

// The wheel's bronze, as a drawing writes it.

const UNKNOWN = text(
  '`{name}` = {value} is no bronze that is rated. Write "tin bronze", "aluminium bronze" or a grade such as БрО10Ф1, CuSn12 or БрА9Ж3Л, and how it is cast.',
);

const anyOf = (keyword: string): string => spellingsOf(keyword).join("|");

/** The first that matches, with spaces and dashes gone. A general name stands for the weaker of the usual alloys. */
const ALLOY_PATTERNS: readonly (readonly [Alloy, RegExp])[] = [
  ["CuAl10Fe4Ni4", /а10ж4н4|ажн1044|cual1[01](?:fe|ni)\d(?:fe|ni)|c95[58]00/u],
  ["CuAl9Fe3", new RegExp(`а9ж[34]|аж94|cual\\d|c95[24]00|aluminum|${anyOf("aluminium")}`, "u")],
  ["CuSn5Zn5Pb5", /[оo][56]ц[56]с[35]|[оo]цс(?:555|663)|cusn[57]zn|c83600|c93200/u],
  ["CuSn10Ni", /[оo]10н1|[оo]нф|cusn1[02]ni|c91[67]00/u],
  [
    "CuSn10P",
    new RegExp(
      `[оo]10ф1|[оo]ф101|cusn1[0-4](?!zn|pb)|c90700|phosphor|(?:^|[^з])(?:${anyOf("tin")})(?!g|free|uous)`,
      "u",
    ),
  ],
];

const GRADES: Readonly<Record<Alloy, string>> = {
  CuSn10P: "БрО10Ф1",
  CuSn10Ni: "БрО10Н1Ф1",
  CuSn5Zn5Pb5: "БрО5Ц5С5",
  CuAl9Fe3: "БрА9Ж3Л",
  CuAl10Fe4Ni4: "БрА10Ж4Н4Л",
};

const CAST: Readonly<Record<Casting, Text>> = {
  sand: text("sand-cast"),
  chill: text("chill-cast"),
  centrifugal: text("centrifugally cast"),
};

export const describeBronze = ({ alloy, casting }: Bronze): Text =>
  inEveryLanguage((language) => `${GRADES[alloy]} (${alloy}), ${CAST[casting][language]}`);

const NAME = "material";

function read(cell: CellValue): Bronze {
  const written = String(cell)
    .slice(0, 200)
    .toLowerCase()
    .replace(/[\s.'’ʼ-]/g, "");
  const [alloy] = ALLOY_PATTERNS.find(([, pattern]) => pattern.test(written)) ?? [];
  if (!alloy) throw new InputError(UNKNOWN, NAME, { value: shownCell(cell) });
  const casting = CASTINGS.find((each) => new RegExp(anyOf(each), "u").test(written));
  return { alloy, casting: casting ?? "sand", isCastingAssumed: !casting && alloy !== "CuAl10Fe4Ni4" };
}

const keywordsOf = (words: readonly string[]): Record<string, []> =>
  Object.fromEntries(words.map((word) => [word, []]));

export const material: Quantity<typeof NAME, Bronze> = {
  name: NAME,
  required: true,
  takesZero: false,
  label: text("Wheel material"),
  help: text('A bronze and how it is cast: "tin bronze, sand-cast", "БрО10Ф1 chill". The worm is steel.'),
  read,
  parts: [
    choice({ name: "material.alloy", values: keywordsOf(ALLOYS), label: text("Bronze") }),
    choice({ name: "material.casting", values: keywordsOf(CASTINGS), label: text("How it is cast") }),
  ],
  spell: ({ alloy, casting }: Bronze) => ({ "material.alloy": alloy, "material.casting": casting }),
  suggestions: () =>
    ALLOYS.flatMap((alloy) =>
      (alloy === "CuSn10Ni" ? (["centrifugal"] as const) : (["sand", "chill"] as const)).map((casting) => ({
        value: describeBronze({ alloy, casting }),
      })),
    ),
};
