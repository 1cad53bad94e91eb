import type { ReactElement } from "react";
import { text } from "../../../functions/language.js";
import { rollerCentres, wheelOutline } from "../../../src/eccentric/outline.js";
import { Arrow, Dimension, Label, Sketch } from "../../sketches/sketch.js";

const DRIVE = { z: 7, radius: 60, throw: 6.5, rollerRadius: 10 };

const LABEL = text("An eccentric drive's wheel among its rollers, and the same from the side");

export function EccentricSketch(): ReactElement {
  const wheel = wheelOutline(DRIVE, 0.05, Infinity).map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`);
  return (
    <Sketch label={LABEL} height={152}>
      {/* The origin is the wheel's axis. The crank pin, at the centre of the rollers' circle, is to its left. */}
      <g transform="translate(108,76)">
        <path className="body" d={`M${wheel.join("L")}z`} />
        {rollerCentres(DRIVE).map(({ x, y }, i) => (
          <circle key={i} className="second" cx={x} cy={y} r={DRIVE.rollerRadius} />
        ))}
        <circle className="centre-line" cx={-DRIVE.throw} r={DRIVE.radius} />
        <Label field="throw" symbol="e" at={[-3, 29]}>
          <path className="thin" d="M0,-4V22M-6.5,-4V22M-10,0H4" />
          <Arrow d="M-20,18H-6.5" />
          <Arrow d="M14,18H0" />
        </Label>
        <Label field="radius" symbol="R" at={[-37, -4]}>
          <Arrow d="M-6.5,0L-60.6,-26" />
        </Label>
        <Label field="contact_radius" symbol="r_B" at={[0, -24]}>
          <Arrow d="M-6.5,0L21,-45" />
        </Label>
        <Label field="roller_radius" symbol="r" at={[-91, 36]}>
          <Arrow d="M-85,34.500L-70,29.3" />
          <path className="thin" d="M-70,29.300L-60.6,26" />
        </Label>
        <Label field="z" symbol="z" at={[60, 62]}>
          <path className="thin" d="M54,60L38,52" />
        </Label>
        <Label field="torque" symbol="M" at={[30, -19]}>
          <Arrow d="M20,-11A23,23 0 0 1 20,11" />
        </Label>

        <path className="body" d="M118,-56h28v100h-28z" />
        <path className="second" d="M112,44h40v18h-40zM112,-74h40v18h-40z" />
        <path className="centre-line" d="M106,0H158" />
        <Dimension field="width" symbol="b" from={[118, -20]} to={[146, -20]} at={[132, -30]} />
      </g>
    </Sketch>
  );
}
