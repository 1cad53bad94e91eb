import {
  AGMA_STRENGTHS,
  INDUCTION,
  LEAST_HARDNESS,
  NITRIDED_CORE_HB,
  THROUGH_HB,
} from "../../../../src/gear/agma/steels.js";
import { text } from "../../../language.js";
import { equation, type Line, stated, term, warning } from "../../../working/equation.js";
import { exact, type LookupTable } from "../../../working/lookup-table.js";
import { conversionFrom, IS_CASED } from "../rating/working.js";
import { gearSection, isGiven } from "../working/section.js";
import { INDUCED, MATERIAL, missed, OWN_STRENGTH, reaches, STOPS_SHORT, THROUGH, within } from "./working-terms.js";

const strengthTable = (name: string, figure: keyof (typeof AGMA_STRENGTHS)["nitrided"][0]): LookupTable => ({
  name,
  title: text("AGMA's strengths, by class and grade"),
  rows: exact(Object.keys(AGMA_STRENGTHS)),
  columns: exact([1, 2, 3]),
  cells: Object.values(AGMA_STRENGTHS).map((grades) => [0, 1, 2].map((grade) => grades[grade]?.[figure])),
});

const outside = (when: string, range: typeof THROUGH_HB): Line =>
  warning(`${OWN_STRENGTH} and ${when} and not ${within("HB_core#", range)}`, "agmaOutsideHardness", {
    ...MATERIAL,
    value: "HB_core#",
    lowest: `${range.lowest}`,
    highest: `${range.highest}`,
  });

export const AGMA_STEELS = gearSection({
  title: text("Steels to AGMA 2101"),
  basis: text(
    "Published examples confirm grade 1 through-hardened steel and grade 2 carburised steel. The other strengths are from a transcription.",
  ),
  source: "AGMA 2101",
  tables: [
    strengthTable("FLANK", "flank"),
    strengthTable("FLANK_PER_HB", "flankPerHB"),
    strengthTable("ROOT", "root"),
    strengthTable("ROOT_PER_HB", "rootPerHB"),
    conversionFrom("HRC"),
  ],
  lines: [
    equation("class#", [
      [`${INDUCED} and ${reaches("HRC#", LEAST_HARDNESS.inductionHRC)}`, "'induction-hardened'"],
      [`material#.treatment = 'nitrided' and ${reaches("HV#", LEAST_HARDNESS.nitridedHV)}`, "'nitrided'"],
      [
        `material#.treatment in ('carburised', 'nitrocarburised') and ${reaches("HRC#", LEAST_HARDNESS.carburisedHRC)}`,
        "'carburised'",
      ],
      ["else", "'through-hardened'"],
    ]),
    stated(term("G_asked#", "G′", text("AGMA material grade")), { givenAs: ["material_grade#", "material_grade"] }),
    equation("material_grade#", { givenAs: [] }, [
      [
        `class# = 'carburised' and (material#.treatment = 'nitrocarburised' or not ${reaches("HRC#", LEAST_HARDNESS.betterCarburisedHRC)})`,
        "1",
      ],
      ["class# in ('carburised', 'nitrided')", "G_asked#"],
      ["else", "min(2, G_asked#)"],
    ]),
    equation(term("HB_core#", "H_cHB", text("Hardness under the flank, HB")), [
      [IS_CASED, "FROM_HRC[core_HRC#, 'HB']"],
      ["else", "HB#"],
    ]),
    equation(term("HB_root#", "H_FHB", text("Hardness credited to the root, HB")), [
      ["class# = 'nitrided'", `min(HB_core#, ${NITRIDED_CORE_HB.highest})`],
      ["else", `min(HB_core#, ${THROUGH_HB.highest})`],
    ]),
    equation("sigma_Hlim#", [
      [
        THROUGH,
        `FLANK[class#, material_grade#] + FLANK_PER_HB[class#, material_grade#]*min(HB#, ${THROUGH_HB.highest})`,
      ],
      [
        `class# = 'induction-hardened' and ${reaches("HRC#", LEAST_HARDNESS.harderInductionHRC)}`,
        `FLANK[class#, material_grade#] + ${INDUCTION.harderFlank}`,
      ],
      ["else", "FLANK[class#, material_grade#]"],
    ]),
    equation("sigma_Flim#", [
      [STOPS_SHORT, `${INDUCTION.softRoot}`],
      [
        "class# in ('through-hardened', 'nitrided')",
        "ROOT[class#, material_grade#] + ROOT_PER_HB[class#, material_grade#]*HB_root#",
      ],
      ["else", "ROOT[class#, material_grade#]"],
    ]),
    warning(`${OWN_STRENGTH} and ${THROUGH} and ${IS_CASED}`, "agmaSoftCase", MATERIAL),
    outside(`not ${IS_CASED}`, THROUGH_HB),
    outside("class# = 'nitrided'", NITRIDED_CORE_HB),
    warning(`${OWN_STRENGTH} and material_grade# < G_asked#`, "agmaLowerGrade", {
      ...MATERIAL,
      value: "material_grade#",
    }),
    warning(
      `${OWN_STRENGTH} and material#.treatment = 'nitrocarburised' and not ${THROUGH}`,
      "agmaNitrocarburised",
      MATERIAL,
    ),
    warning(`${INDUCED} and not given(hardening) and not ${isGiven("sigma_Flim")}`, "agmaRootAssumed", MATERIAL),
    missed("class# = 'induction-hardened'", "HRC#", "HRC#", `${LEAST_HARDNESS.harderInductionHRC}`, "sigma_Hlim#"),
  ],
});
