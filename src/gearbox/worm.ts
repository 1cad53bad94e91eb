import type { Finding } from "../findings.js";
import type { Material } from "../gear/rating/material.js";
import { heaviestLoad, type RatedLoad } from "../gear/spectrum/load.js";
import type { WormCase } from "../worm/case.js";
import {
  type WormGeometry,
  wormGeometry,
  wormThreadLength,
  wormWheelOutside,
  wormWheelWidest,
} from "../worm/geometry.js";
import { wormMesh } from "../worm/mesh.js";
import { wormRating, type WormRating } from "../worm/rating.js";
import { wormWarnings } from "../worm/warnings.js";
import { type Check, ratingOf } from "./checks.js";
import { type Stage, uncheckedPeak } from "./stage.js";

/** All that a worm stage's rating takes, but for its shape and its load. */
export interface WormConditions extends Pick<
  WormCase,
  "bronze" | "lubricant" | "KA" | "reversing" | "grade" | "wormHRC"
> {
  readonly steel: Material;
  /** The worm's, rad/s. The friction depends on it. */
  readonly speed: number;
  /** A tin bronze must pass the handbook's stresses as well as AGMA's wear rating. */
  readonly toHandbook: boolean;
}

export interface WormTeeth {
  readonly z1: number;
  readonly z2: number;
  readonly module: number;
  readonly q: number;
  readonly x: number;
}

/** A ground involute worm that is cut in its shaft, under a wheel with a bronze rim. */
export interface WormStage extends Stage {
  readonly kind: "worm";
  readonly geometry: WormGeometry;
  readonly conditions: WormConditions;
}

const FORM = { form: "ZI", alpha: Math.PI / 9, clearance: 0.2, ground: true } as const;
/** The gearbox has a heat balance of its own, so the pair's is given room to spare. */
const COOLING = { area: Infinity, heatTransfer: 1, frameShare: 0, air: 0, oilLimit: 1 };
/** In modules: the bronze rim and the centre under it (unconfirmed). */
const LEAST_RIM = 3;

function checksOf({ rated, mesh, wear, stresses }: WormRating, toHandbook: boolean): Check[] {
  const handbook: Check[] = [
    ["contact", stresses.sigmaH, stresses.sigmaHP],
    ["bending", stresses.sigmaF, stresses.sigmaFP],
  ];
  if (!wear) return handbook;
  return [
    ["wear", rated.KA * mesh.Ft2, wear.allowedForce],
    ...handbook.filter(([, stress]) => toHandbook && Number.isFinite(stress)),
  ];
}

/** A spectrum counts as its highest torque, held throughout. With no width, the wheel is as wide as the worm allows. */
export function wormStage(teeth: WormTeeth, given: number | undefined, conditions: WormConditions): WormStage {
  const geometry = wormGeometry({ ...teeth, ...FORM });
  const { z2, module } = teeth;
  const width = given ?? Math.floor(wormWheelWidest(geometry));
  const loaded = { ...conditions, geometry, frictionModel: "6134" } as const;
  const { efficiency, Ft1, Ft2, Fr } = wormMesh({ ...loaded, torque: 1 });

  function warningsOf(rating: WormRating, load: RatedLoad): Finding[] {
    const own = wormWarnings(rating).map((each): Finding =>
      each.code === "wormHandbookStricter" ? { ...each, code: "wormPastHandbook", quantity: "worm_handbook" } : each,
    );
    return [...own, ...uncheckedPeak(load)];
  }
  return {
    kind: "worm",
    geometry,
    conditions,
    ratio: geometry.u,
    centre: geometry.aw,
    efficiency,
    // In the wheel's middle plane, by the handbooks' estimate (unconfirmed).
    contactRatio: (Math.sqrt(0.03 * z2 ** 2 + z2 + 1) - 0.17 * z2 + 2.9) / 2.95,
    hasThrust: true,
    pinion: {
      material: conditions.steel,
      tipRadius: geometry.da1 / 2,
      rootRadius: geometry.df1 / 2,
      width: Math.ceil(wormThreadLength(geometry)),
      leastRim: 0,
    },
    wheel: {
      tipRadius: wormWheelOutside(geometry) / 2,
      rootRadius: geometry.df2 / 2,
      width,
      leastRim: LEAST_RIM * module,
    },
    sense: (hand) => (hand === "right" ? -1 : 1),
    // Friction is in the angles: each is that of the whole force, as if the teeth had none.
    meshOn(gear, { hand }) {
      const [own, other] = gear === 1 ? [Ft1, Ft2] : [Ft2, Ft1];
      const angles = { helix: Math.atan(other / own), alpha: Math.atan(Fr / own), hand };
      return gear === 1
        ? { ...angles, diameter: geometry.dw1, angle: Math.PI / 2, module }
        : { ...angles, diameter: geometry.d2, angle: -Math.PI / 2 };
    },
    rate(load) {
      const { torque, speed, life } = heaviestLoad(load);
      const duty = { torque, speed, life, regime: load.regime ?? "0" };
      const rating = wormRating({ ...loaded, ...duty, width, cooling: COOLING, given: {} });
      return ratingOf(checksOf(rating, conditions.toHandbook), () => warningsOf(rating, load));
    },
  };
}
