import { lineHalfWidth } from "../../hertz.js";
import { MILLIPASCAL_SECOND } from "./oil.js";
import type { ContactSpot } from "./spot.js";

/**
 * Blok's flash temperature, K. Each body's thermal contact coefficient BM = √(λ·ρ·c) is in N/(mm·√s·K),
 * in which steel has 13.6.
 */
export function flashTemperature(spot: ContactSpot, friction: number, BM1: number, BM2: number): number {
  const { lineLoad, radius, rolling1, rolling2, compliance } = spot;
  const heat = friction * lineLoad * Math.abs(rolling1 - rolling2);
  const band = 2 * lineHalfWidth(lineLoad, radius, compliance);
  return (1.11 * heat) / (Math.sqrt(band) * (BM1 * Math.sqrt(rolling1) + BM2 * Math.sqrt(rolling2)));
}

// What follows is after ISO/TS 6336-20, and is unconfirmed. Viscosities are at the oil's temperature.

const lubricantFactor = (viscosity: number): number => (viscosity / MILLIPASCAL_SECOND) ** -0.05;

/** The mean coefficient of friction, from the pitch point's radius and speeds. `Ra` is in µm. */
export function meanFriction(
  { lineLoad, radius, rolling1, rolling2 }: ContactSpot,
  viscosity: number,
  Ra: number,
): number {
  const speedSum = (rolling1 + rolling2) / 1000;
  return 0.06 * (lineLoad / (speedSum * radius)) ** 0.2 * lubricantFactor(viscosity) * Ra ** 0.25;
}

/** The teeth's temperature between meshes, °C. A spray cools them less well than a bath. */
export function bulkTemperature(oilTemperature: number, meanFlash: number, sprayed: boolean): number {
  return oilTemperature + 0.47 * (sprayed ? 1.2 : 1) * meanFlash;
}

/**
 * The contact temperature at which an oil scuffs, °C, from its failure load stage in the FZG A/8.3/90 test. The
 * structural factor XW is 1 for the test's own carburised steel.
 */
export function scuffingTemperature(fzgStage: number, viscosity: number, XW = 1): number {
  return 80 + (0.85 + 1.4 * XW) * fzgStage ** 2 * lubricantFactor(viscosity);
}
