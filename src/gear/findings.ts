import { ACCURACY_FINDINGS } from "./accuracy/findings.js";
import { AGMA_FINDINGS } from "./agma/findings.js";
import { DESIGN_FINDINGS } from "./design/findings.js";
import { DRAWING_FINDINGS } from "./drawing/findings.js";
import { DURABILITY_FINDINGS } from "./durability/findings.js";
import { GOST_FINDINGS } from "./gost/findings.js";
import { IDENTIFY_FINDINGS } from "./identify/findings.js";
import { ISO_FINDINGS } from "./iso/findings.js";
import { MESH_FINDINGS } from "./mesh/findings.js";
import { PAIR_FINDINGS } from "./pair-findings.js";
import { RATING_FINDINGS } from "./rating/findings.js";
import { RULE_FINDINGS } from "./rules/findings.js";
import { SPECTRUM_FINDINGS } from "./spectrum/findings.js";

export const GEAR_FINDINGS = {
  ...PAIR_FINDINGS,
  ...RATING_FINDINGS,
  ...SPECTRUM_FINDINGS,
  ...GOST_FINDINGS,
  ...ISO_FINDINGS,
  ...AGMA_FINDINGS,
  ...RULE_FINDINGS,
  ...DESIGN_FINDINGS,
  ...MESH_FINDINGS,
  ...DURABILITY_FINDINGS,
  ...ACCURACY_FINDINGS,
  ...DRAWING_FINDINGS,
  ...IDENTIFY_FINDINGS,
};
