import { type Text, text } from "../../../language.js";
import { remark } from "../../../languages/vocabulary.js";
import { type Phrase, phrase } from "../../../messages/phrase.js";
import { type Column, columnFor, firstNumber } from "../../../tables/column.js";
import { createFamily, type Mentions } from "../../../tables/family.js";
import { headerText } from "../../../tables/field.js";
import { direct, type Role } from "../../../tables/role.js";
import { wholeTableFunction } from "../../../tables/whole-table-function.js";
import { centre, width } from "../../gear/pair.js";
import { SAYS_PLANETARY } from "../../gear/table/doubts.js";
import { GEARS } from "../../gear/table/family.js";
import { GEAR_WORDINGS } from "../../gear/table/roles.js";
import { doubtUnits } from "../../gear/table/units.js";
import { MEMBER_DIGITS, ofMember } from "../members.js";
import { PLANETARY_GEOMETRY } from "../planetary-geometry.js";
import { PLANETARY_RATING } from "../planetary-rating.js";
import { held, planet, planets, ring, sun, x1, x2 } from "../set.js";
import { MATERIAL_COLUMNS, PLANETARY_PARTS } from "./sets-in.js";

const MEMBERS = ["sun", "planet", "ring"];

/** What a set shares with a pair is headed as a pair's is. */
const AS_FOR_PAIRS = GEARS.roles.filter(({ targets }) =>
  targets.some((name) => ["module", "helix", "alpha", centre.name].includes(name)),
);
const WIDTH = { symbols: "b bw", words: "width|face", allows: "teeth working face", joins: "least" } as const;

const gearRole = (name: string): Role[] => GEARS.roles.filter((role) => role.name === name);

/** The fast member's, which is the sun's unless that is held. */
const LOAD_ROLES = GEARS.roles
  .filter(
    ({ targets, gears, usuallyResult }) =>
      /^(?:power|speed)$/.test(targets.join()) && gears?.includes(1) && !usuallyResult,
  )
  .flatMap((role): Role[] => {
    const own = { ...role, allows: `${role.allows ?? ""} sun`.trim() };
    // A 1 is written out, since a p would stand for it as in a pair's np, and here that is the planet's.
    const numbered = role.symbols?.replace(/\S+/g, "$&1") ?? "";
    return [
      { ...own, gears: [0] },
      { ...own, name: `${role.name}1`, symbols: numbered, gears: [1] },
    ];
  });

const MATERIAL_LABELS: Readonly<Record<string, Text>> = {
  material: text("Material"),
  treatment: text("Heat treatment"),
  hardness: text("Hardness"),
};

/** A material may be spread over columns for the steel, its treatment and its hardness, for each gear or for all. */
const MATERIAL_ROLES = MATERIAL_COLUMNS.flatMap(gearRole).flatMap((role): Role[] => [
  ...MEMBER_DIGITS.map((member) => ({
    ...role,
    name: role.name + member,
    measure: ofMember({ name: role.name, label: MATERIAL_LABELS[role.name] ?? role.measure.label }, member),
    targets: [`material${member}`],
    symbols: "",
    words: (member === 3 ? ["ring", "face"] : [MEMBERS[member - 1]]).map((gear) => `${gear} ${role.words}`).join("|"),
    gears: [0, 1, 2] as const,
    member,
  })),
  { ...role, targets: MEMBER_DIGITS.map((member) => `material${member}`) },
]);

const ROLES: readonly Role[] = [
  // GOST calls them a, g and b. Ns and Np are as often speeds.
  direct(sun, { symbols: "zs za z1 zsun Nsun Ns", vague: "Ns", words: "sun|centre teeth", allows: "teeth" }),
  direct(planet, { symbols: "zp zg z2 zplanet Nplanet Np", vague: "Np", words: "planet|planets teeth" }),
  direct(ring, { symbols: "zr zb z3 zring Nring Nr", vague: "Nr", words: "ring|face teeth" }),
  direct(planets, { symbols: "nw", words: "planets" }),
  // A list of gears has one such column, which `PLANETARY_PARTS` parts into the three above.
  {
    name: "teeth",
    measure: { name: "teeth", label: text("Teeth") },
    targets: ["teeth"],
    symbols: "z",
    words: "teeth",
    gears: [0],
  },
  ...AS_FOR_PAIRS,
  direct(width, WIDTH),
  ...MEMBERS.map((member, index) =>
    direct(width, {
      ...WIDTH,
      name: `width${index + 1}`,
      symbols: `b${index + 1}`,
      words: `${member} width`,
      member: index + 1,
    }),
  ),
  direct(x1, { symbols: "x1 xs xa", words: "sun shift", allows: "profile factor", member: 1 }),
  direct(x2, { symbols: "x2 xp xg", words: "planet shift", allows: "profile factor", member: 2 }),
  direct(held, {}),
  ...LOAD_ROLES,
  ...gearRole("hours"),
  ...MATERIAL_ROLES,
  ...gearRole("oil"),
];

const NO_SET = text("Gears 1, 2 and 3 are not a sun, a planet and a ring. If they are, head their columns so.");

/** z1, z2 and z3 may be any three gears, unless the sheet says that they are a set, or their teeth do. */
function refusal(columns: readonly Column[], mentions: Mentions): Phrase | undefined {
  const [first, second, third] = MEMBERS.map((name) => columnFor(columns, name));
  if (!third || third.stated || !/^\W*z_?[3₃]\W*$/i.test(headerText(third.field))) return undefined;
  const isSet =
    mentions(SAYS_PLANETARY) || Math.abs(firstNumber(third)) === firstNumber(first) + 2 * firstNumber(second);
  return isSet && !columns.some(({ field }) => /z_?[4₄]/i.test(headerText(field))) ? undefined : phrase(NO_SET);
}

/** One planet always assembles, and a million never do. */
const STAND_INS: Readonly<Record<string, readonly [unknown, unknown]>> = { planets: [1, 1e6], width: [3.7, 911.3] };

export const PLANETARY_SETS = createFamily({
  name: "PLANETARY_TABLE",
  label: text("planetary sets"),
  group: GEARS.group,
  signs: remark(String.raw`<planetary>|(?<!\p{L})(?:<header.sun>|[zN]_?(?:s|sun|a|[3₃]))(?!\p{L})`),
  sources: [
    [PLANETARY_GEOMETRY, "geometry"],
    [PLANETARY_RATING, "iso"],
  ],
  owner: () => PLANETARY_GEOMETRY.name,
  roles: ROLES,
  // A column of the sun's speed or torque is the load, and never a result.
  wordings: { KA: GEAR_WORDINGS.KA, grade: GEAR_WORDINGS.grade, sun_speed: { gears: [] }, sun_torque: { gears: [] } },
  defining: [...MEMBERS, "module"],
  usual: [...MEMBERS, "planets", "module", "helix", "width"],
  usualOutputs: ["ratio", "aw", "assembles", "neighbour_gap", "verdict", "warnings"],
  warner: PLANETARY_GEOMETRY.name,
  assume: (name, table) => GEARS.assume(name, table),
  standIns: (name, calculation) => (calculation === PLANETARY_GEOMETRY ? STAND_INS[name] : undefined),
  parts: PLANETARY_PARTS,
  refusal,
  reconsider: (columns, _, mentions) =>
    doubtUnits(
      columns.filter(({ field }) => field.number > 0),
      mentions,
    ),
});

export const PLANETARY_TABLE = wholeTableFunction(PLANETARY_SETS, {
  summary: text(
    "Results for every planetary set of an existing table, lined up with it. Its own headers and units are read.",
  ),
  example: [
    "ratio; aw; assembles",
    [
      ["Sun", "Planet", "Ring", "Planets", "Module", "Helix"],
      [24, 30, 84, 3, 2, 0],
    ],
  ],
});
