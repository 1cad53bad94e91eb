// Gearboxes
export { type BevelStage, bevelStage } from "./bevel.js";
export { bevelSizer } from "./bevel-sizing.js";
export { checkGearbox, type Gearbox, type GivenGearbox } from "./check.js";
export { type CylindricalStage, cylindricalStage, type StageStandards } from "./cylindrical.js";
export { cylindricalSizer } from "./cylindrical-sizing.js";
export { designGearboxes, type GearboxDesign, type GearboxRequest } from "./design.js";
export type { GearboxDuty } from "./duty.js";
export { type Part as GearboxPart, weakestPart } from "./parts.js";
export { type PlanetaryStage, planetaryStage } from "./planetary.js";
export { planetarySizer } from "./planetary-sizing.js";
export type { ShaftPractice } from "./shaft-sizes.js";
export { gearboxWarnings } from "./warnings.js";
export { type WormStage, wormStage } from "./worm.js";
export { wormSizer } from "./worm-sizing.js";
