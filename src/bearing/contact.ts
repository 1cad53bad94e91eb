import { type Finding, Refusal } from "../findings.js";
import { circleRadius, type ContactEllipse, ellipticalContact } from "../hertz.js";
import { smoothRoot } from "../numerics/smooth-root.js";

export type ContactModel = "hertz" | "flat" | "reduced" | "quasi" | "conformal";

/** One ball pressed into its race. */
export interface BallContact {
  readonly model: ContactModel;
  readonly ballLoad: number;
  readonly ballRadius: number;
  readonly grooveRadius: number;
  /** Half the arc of the groove's section, seen from the ball's centre. */
  readonly grooveHalfAngle: number;
  /** Of the track along its length: positive on an inner ring, negative on an outer, infinite on a thrust washer. */
  readonly raceRadius: number;
  /** Hertz's η, 1/MPa. */
  readonly compliance: number;
}

/** The pressure behind ISO 76's static rating, MPa. It dents ball and race by 0.0001 of the ball's diameter. */
const STATIC_PRESSURE = 4200;

/** Rx, the reduced radius along the track. */
export function radiusAlongTrack({ ballRadius, raceRadius }: BallContact): number {
  if (raceRadius > 0 || -raceRadius > ballRadius) return ballRadius / (1 + ballRadius / raceRadius);
  throw new Refusal({ code: "raceTighterThanBall", quantity: "race_radius", value: -raceRadius, limit: ballRadius });
}

/** Ry, the reduced radius across the groove. */
export function radiusAcrossGroove({ ballRadius, grooveRadius }: BallContact): number {
  return (ballRadius * grooveRadius) / (grooveRadius - ballRadius);
}

/**
 * Slices across the groove as line contacts, out to ±φ0. The middle one is squeezed by δ0, so its half-width along
 * the track is a0 = √(2·Rx·δ0) and its pressure a0/(2·Rx·η).
 */
function slicedContact(contact: BallContact, halfAngle: number, squeeze: number): ContactEllipse {
  const Rx = radiusAlongTrack(contact);
  const along = Math.sqrt(2 * Rx * squeeze);
  const across = contact.ballRadius * Math.sin(halfAngle);
  return {
    semiMajor: Math.max(along, across),
    semiMinor: Math.min(along, across),
    pressure: along / (2 * Rx * contact.compliance),
  };
}

/** With the gap Δ = rg − R, equilibrium is φ0/cos φ0 − sin φ0 = 2Qη/(πRΔ), and δ0 = Δ·(1/cos φ0 − 1). */
function quasiHertz(contact: BallContact): ContactEllipse {
  const { ballLoad, ballRadius, grooveRadius, compliance } = contact;
  const gap = grooveRadius - ballRadius;
  const loading = (2 * ballLoad * compliance) / (Math.PI * ballRadius * gap);
  const angle = smoothRoot((phi) => phi - Math.cos(phi) * (Math.sin(phi) + loading), 0, Math.PI / 2);
  return slicedContact(contact, angle, (2 * gap * Math.sin(angle / 2) ** 2) / Math.cos(angle));
}

/** With no gap the ball fills the groove: δ0 = 4Qη/(πR·(2φ0 + sin 2φ0)). */
function conformal(contact: BallContact): ContactEllipse {
  const { ballLoad, ballRadius, grooveHalfAngle: angle, compliance } = contact;
  const squeeze = (4 * ballLoad * compliance) / (Math.PI * ballRadius * (2 * angle + Math.sin(2 * angle)));
  return slicedContact(contact, angle, squeeze);
}

function ballOnPlane({ ballLoad, compliance }: BallContact, radius: number): ContactEllipse {
  const a = circleRadius(ballLoad, radius, compliance);
  return { semiMajor: a, semiMinor: a, pressure: (1.5 * ballLoad) / (Math.PI * a ** 2) };
}

const MODELS: Record<ContactModel, (contact: BallContact) => ContactEllipse> = {
  hertz: (contact) =>
    ellipticalContact(contact.ballLoad, radiusAlongTrack(contact), radiusAcrossGroove(contact), contact.compliance),
  flat: (contact) => ballOnPlane(contact, contact.ballRadius),
  reduced: (contact) => ballOnPlane(contact, Math.sqrt(radiusAlongTrack(contact) * radiusAcrossGroove(contact))),
  quasi: quasiHertz,
  conformal,
};

/** The patch under a ball, by the contact's own model. */
export function ballContact(contact: BallContact): ContactEllipse {
  const patch = MODELS[contact.model](contact);
  const size = patchSize(contact, patch);
  if (size < contact.ballRadius * 0.99) return patch;
  throw new Refusal({ code: "contactPastBall", quantity: "load", value: size, limit: contact.ballRadius });
}

const isSliced = ({ model }: BallContact): boolean => model === "quasi" || model === "conformal";

/** A sliced patch follows the groove's arc, so only its width along the track can outgrow the ball. */
const patchSize = (contact: BallContact, patch: ContactEllipse): number =>
  isSliced(contact) ? patch.semiMinor : patch.semiMajor;

/** What the other models are compared with. */
export const exactPressure = (contact: BallContact): number => MODELS.hertz(contact).pressure;

export function ballContactWarnings(contact: BallContact, patch: ContactEllipse): Finding[] {
  const { model, ballRadius, grooveHalfAngle } = contact;
  const found: Finding[] = [];
  // Hertz takes each body as a half-space, which a ball is only over a patch well under its own radius.
  const size = patchSize(contact, patch);
  if (size > ballRadius / 2)
    found.push({ code: "contactTooLarge", quantity: "load", value: size, limit: ballRadius / 2 });
  const angle = Math.asin(Math.min(1, patch.semiMajor / ballRadius));
  if ((model === "hertz" || model === "quasi") && angle > grooveHalfAngle) {
    found.push({ code: "contactPastGroove", quantity: "half_angle", value: angle, limit: grooveHalfAngle });
  }
  if (patch.pressure > STATIC_PRESSURE) {
    found.push({ code: "raceIndented", quantity: "load", value: patch.pressure, limit: STATIC_PRESSURE });
  }
  if (model === "reduced") found.push({ code: "reducedReadsLow", quantity: "model", limit: exactPressure(contact) });
  if (isSliced(contact)) found.push({ code: "sliceModel", quantity: "model", limit: exactPressure(contact) });
  if (Number.isFinite(contact.raceRadius)) found.push({ code: "radialRing", quantity: "ring" });
  return found;
}
