import { cutOutline, type SectionPoint } from "../gear/drawing/outline.js";
import { TURN } from "../numerics/angles.js";
import type { PlanetaryGeometry } from "./geometry.js";

// The transverse section of a whole set, with its teeth in mesh. Angles run clockwise from the y axis.

export interface PlanetarySection {
  readonly sun: SectionPoint[];
  readonly planets: { readonly centre: SectionPoint; readonly outline: SectionPoint[] }[];
  /** Its toothed edge. */
  readonly ring: SectionPoint[];
}

function placed(outline: readonly SectionPoint[], angle: number, centre = { x: 0, y: 0 }): SectionPoint[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return outline.map(({ x, y }) => ({ x: centre.x + x * cos + y * sin, y: centre.y + y * cos - x * sin }));
}

/** A planet goes in only at whole steps of a turn over sun + ring. These are the nearest to even spacing. */
export function planetAngles({ set }: PlanetaryGeometry): number[] {
  const steps = set.sun + Math.abs(set.ring);
  return Array.from({ length: set.planets }, (_, index) => (Math.round((index * steps) / set.planets) * TURN) / steps);
}

/** `tolerance` is the farthest that a chord may lie from the true outline. */
export function planetarySection(geometry: PlanetaryGeometry, tolerance: number): PlanetarySection {
  const { set, sunMesh, ringMesh } = geometry;
  const request = { allowance: 0, tolerance };
  const planet = cutOutline(sunMesh, 2, request);
  // The sun has a tooth on the y axis. A planet that has rolled round it from there still turns a space to that tooth.
  const turnAt = (angle: number): number => angle + Math.PI + (angle * set.sun + Math.PI) / set.planet;
  return {
    sun: cutOutline(sunMesh, 1, request),
    planets: planetAngles(geometry).map((angle) => {
      const centre = { x: sunMesh.aw * Math.sin(angle), y: sunMesh.aw * Math.cos(angle) };
      return { centre, outline: placed(planet, turnAt(angle), centre) };
    }),
    ring: placed(cutOutline(ringMesh, 2, request), (turnAt(0) * set.planet + Math.PI) / Math.abs(set.ring)),
  };
}
