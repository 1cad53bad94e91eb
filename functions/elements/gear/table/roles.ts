import type { Cell } from "../../../cells/cell.js";
import { InputError } from "../../../cells/problem.js";
import { unitOf } from "../../../cells/units.js";
import { inEveryLanguage, type Text, text } from "../../../language.js";
import { remark } from "../../../languages/vocabulary.js";
import { E, hours, nu } from "../../../quantities.js";
import { withUnit } from "../../../tables/field.js";
import { TABLE_MESSAGES } from "../../../tables/messages.js";
import { derived, type Design, direct, type Role } from "../../../tables/role.js";
import { oil } from "../durability/oil.js";
import { E1, E2, nu1, nu2 } from "../elasticity.js";
import { type Duty, KH, power, speed } from "../load.js";
import { alpha, centre, helix, module, width, x1, x2, z1, z2 } from "../pair.js";
import { material1, material2 } from "../rating/materials.js";
import { GEAR_TABLE_MESSAGES } from "./messages.js";
import {
  angularSpeed,
  circularPitch,
  diametralPitch,
  pinionTorque,
  ratio,
  tangentialForce,
  transverseModule,
  transversePitch,
  wheelPower,
  wheelSpeed,
  wheelTorque,
} from "./quantities.js";

const gearRatio = (design: Design): number => Math.abs(design("z2")) / design("z1");
export const asDuty = (newtonMillimetres: number): Duty => ({
  kind: "torque",
  value: newtonMillimetres / unitOf("N·m").size,
});

export const typedTorque = ({ value }: Duty): Cell => withUnit(Number(value.toPrecision(12)), "N·m");

/** A ratio written to two decimals puts the wheel of a 20-tooth pinion this far from a whole number. */
const TEETH_SLACK = 0.15;

function wheelTeeth(u: number, design: Design): number {
  const teeth = u * design("z1");
  if (Math.abs(teeth - Math.round(teeth)) <= TEETH_SLACK) return z2.read(Math.round(teeth), { decimalMark: () => "." });
  throw new InputError(GEAR_TABLE_MESSAGES.ratioNotWhole, z2.name, { value: u, teeth });
}

const NO_HELIX = remark(String.raw`^\s*<noHelix>\s*$`);
const HAND = remark(String.raw`[\s,(]*(?<!\p{L})<hand>\)?\s*$`);

/** "15° RH" is 15°, since the hand changes no result. */
export const withoutHand = (written: string): string => (NO_HELIX.test(written) ? "zero" : written.replace(HAND, ""));

const HARDNESS_SCALE = /[hн](?:[bв]|[rр][cс]|v)|bhn/i;

const withScale = (written: string, header: string): string =>
  HARDNESS_SCALE.test(written) ? written : `${written} ${HARDNESS_SCALE.exec(header)?.[0] ?? ""}`;

/** A material may be spread over columns for the steel, its treatment and its hardness, for each gear or for both. */
function materialRoles(name: string, label: Text, wording: Partial<Role>): Role[] {
  return ([1, 2, 0] as const).map((gear) => {
    const own = gear === 0 ? undefined : [material1, material2][gear - 1];
    const numbered = inEveryLanguage((language) => `${label[language]} ${gear || "1, 2"}`);
    const measure = { name: name + (gear || ""), label: numbered };
    const targets = own ? [own.name] : [material1.name, material2.name];
    return { name: measure.name, measure, targets, gears: [gear], joins: "text", ...wording };
  });
}

const TEETH = {
  symbols: "z N",
  words: "teeth",
  doubtWithoutGear: TABLE_MESSAGES.doubtful,
  tidy: (written: string) => written.replace(/(?<=\d) ?T$/i, ""),
};
const WIDTH = {
  symbols: "b bw F FW",
  vague: "F",
  words: "width|face",
  allows: "teeth working",
  joins: "least",
} as const;
const POWER = { symbols: "P N Pдв Nдв Pном Nном Pin", vague: "Pin", words: "power", knownByUnit: true } as const;
const TORQUE = {
  symbols: "T M Mt Mk Mкр Tкр Mвр Tq",
  words: "torque",
  allows: "rotation load",
  knownByUnit: true,
} as const;
const SPEED = { symbols: "n nдв nном", words: "speed|rotation", allows: "working", knownByUnit: true } as const;
const SHIFT = { symbols: "x xn ξ", words: "shift|profile module factor", allows: "profile factor normal teeth" };
const MODULUS = { symbols: "E", words: "modulus", allows: "module material" };
const POISSON = { symbols: "ν μ", vague: "μ", words: "poisson", allows: "ratio factor" };
const PITCH = { words: "diametral|pitch", allows: "normal pitch teeth" };

/** The inputs that offices word in many ways. Any other is known by its declared name, symbol and labels. */
export const GEAR_ROLES: readonly Role[] = [
  direct(z1, { ...TEETH, gears: [0, 1] }),
  direct(z2, { ...TEETH, gears: [0, 2] }),
  derived(ratio, z2, { symbols: "u i", words: "ratio", allows: "speed", usuallyResult: true }, wheelTeeth),
  direct(module, { symbols: "m mn mн", words: "module", allows: "normal teeth", otherKinds: ["diametralPitch"] }),
  derived(
    diametralPitch,
    module,
    { ...PITCH, symbols: "DP P Pd Pn Pnd NDP", knownByUnit: true, needsOnlyItsUnit: true },
    (pitch) => 1 / pitch,
  ),
  derived(
    transverseModule,
    module,
    { symbols: "mt ms", words: "module transverse", allows: "teeth" },
    (size, design) => size * Math.cos(design("helix")),
  ),
  derived(
    transversePitch,
    module,
    { symbols: "Pt Ptd TDP", words: "transverse diametral|transverse pitch", allows: "pitch" },
    (pitch, design) => Math.cos(design("helix")) / pitch,
  ),
  derived(
    circularPitch,
    module,
    { symbols: "CP", words: "circular", allows: "normal pitch teeth" },
    (pitch) => pitch / Math.PI,
  ),
  direct(helix, { symbols: "β ψ βд", vague: "ψ", words: "helix|angle", allows: "teeth pitch", tidy: withoutHand }),
  direct(width, { ...WIDTH, gears: [0] }),
  direct(width, { ...WIDTH, name: "width1", gears: [1] }),
  direct(width, { ...WIDTH, name: "width2", gears: [2] }),
  direct(power, { ...POWER, words: "power|load", gears: [0, 1] }),
  derived(
    pinionTorque,
    power,
    {
      ...TORQUE,
      words: "torque|load",
      gears: [0, 1],
      end: "input",
      needsOnlyItsUnit: true,
      doubtWithoutGear: GEAR_TABLE_MESSAGES.whoseTorque,
    },
    asDuty,
  ),
  derived(wheelTorque, power, { ...TORQUE, gears: [2], end: "output", typed: typedTorque }, (moment, design) =>
    asDuty(moment / gearRatio(design)),
  ),
  derived(wheelPower, power, { ...POWER, gears: [2] }),
  derived(
    tangentialForce,
    power,
    { symbols: "Ft", usuallyResult: true, end: "input", typed: typedTorque },
    (force, design) => asDuty((force * design("z1") * design("module")) / Math.cos(design("helix")) / 2),
  ),
  direct(speed, { ...SPEED, gears: [0, 1], end: "input" }),
  derived(angularSpeed, speed, { symbols: "ω", allows: "speed rotation", gears: [0, 1], end: "input" }),
  derived(wheelSpeed, speed, { ...SPEED, gears: [2], end: "output" }, (omega, design) => omega * gearRatio(design)),
  direct(x1, { ...SHIFT, gears: [0, 1] }),
  direct(x2, { ...SHIFT, gears: [0, 2] }),
  direct(alpha, { symbols: "α αn φ φn PA NPA", words: "pressure angle|profile angle|angle", allows: "normal teeth" }),
  direct(KH, { symbols: "KH", words: "load factor", allows: "contact" }),
  direct(centre, { symbols: "a aw CD", words: "centre", allows: "distance working", usuallyResult: true }),
  direct(E, { ...MODULUS, gears: [0] }),
  direct(E1, { ...MODULUS, gears: [1] }),
  direct(E2, { ...MODULUS, gears: [2] }),
  direct(nu, { ...POISSON, gears: [0] }),
  direct(nu1, { ...POISSON, gears: [1] }),
  direct(nu2, { ...POISSON, gears: [2] }),
  direct(hours, { symbols: "Lh th tΣ", words: "life", allows: "service working" }),
  ...materialRoles("material", text("Material"), {
    words: "material",
    allows: "grade treatment hardness",
  }),
  ...materialRoles("treatment", text("Heat treatment"), {
    words: "treatment",
    allows: "teeth designation",
  }),
  ...materialRoles("hardness", text("Hardness"), {
    symbols: "HB HRC HRCэ HV BHN",
    words: "hardness",
    allows: "surface teeth working",
    tidy: withScale,
  }),
  direct(oil, { words: "oil", allows: "grade designation" }),
];

/** More wordings for inputs and results that the catalogue declares. */
export const GEAR_WORDINGS = {
  KA: { words: "service factor", allows: "load" },
  grade: { words: "accuracy|grade" },
  oil_temperature: { words: "oil temperature", allows: "working" },
  pmax: { symbols: "p0 pH σHmax", words: "contact pressure", allows: "other" },
  sigma_H: { words: "contact stress" },
  sigma_HP: { symbols: "σHдоп", gears: [0], words: "allowed contact stress" },
  aw: { symbols: "CD", words: "centre", allows: "distance working" },
  x_sum: { symbols: "xΣ Σx ξΣ xсум ξсум", words: "shift sum", allows: "profile factor" },
  d1: { symbols: "d PCD", words: "pitch diameter", gears: [1] },
  d2: { symbols: "d PCD", words: "pitch diameter", gears: [2] },
  u: { symbols: "i", words: "ratio" },
  eps_alpha: { words: "contact ratio", allows: "transverse profile" },
} as const;
