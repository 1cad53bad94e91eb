import type { Working } from "../../../working/equation.js";
import { TOLERANCES_WORKING } from "../accuracy/working.js";
import { AGMA_WORKING } from "../agma/working.js";
import { DESIGN_WORKINGS } from "../design/working.js";
import { DURABILITY_WORKINGS } from "../durability/working.js";
import { GOST_WORKINGS } from "../gost/working-strength.js";
import { IDENTIFY_WORKING } from "../identify/working.js";
import { ISO_WORKING } from "../iso/working-strength.js";
import { MESH_WORKING } from "../mesh/working.js";
import { CONTACT_WORKINGS } from "./contact.js";
import { GEOMETRY_WORKING, SHIFT_WORKING } from "./drawing.js";

export const GEAR_WORKINGS: readonly Working[] = [
  ...CONTACT_WORKINGS,
  GEOMETRY_WORKING,
  SHIFT_WORKING,
  ...GOST_WORKINGS,
  ISO_WORKING,
  AGMA_WORKING,
  ...DESIGN_WORKINGS,
  MESH_WORKING,
  ...DURABILITY_WORKINGS,
  TOLERANCES_WORKING,
  IDENTIFY_WORKING,
];
