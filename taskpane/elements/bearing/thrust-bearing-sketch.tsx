import type { ReactElement } from "react";
import { text } from "../../../functions/language.js";
import { Arrow, Dimension, Label, Sketch } from "../../sketches/sketch.js";

const LABEL = text("A section through a thrust ball bearing, loaded off its axis");

const BALLS = [66, 222];

export function ThrustBearingSketch(): ReactElement {
  return (
    <Sketch label={LABEL} height={140}>
      <path className="thin" d="M98,42H190M98,61H190M98,83H190M98,102H190" />
      {BALLS.map((x) => (
        <g key={x}>
          <path className="second" d={`M${x - 32},42h64v19h-19a18.4,18.4 0 0 0 -26,0h-19z`} />
          <path className="second" d={`M${x - 32},102h64v-19h-19a18.4,18.4 0 0 1 -26,0h-19z`} />
          <circle className="body" cx={x} cy={72} r={16.4} />
        </g>
      ))}
      <path className="centre-line" d="M144,6V112" />
      <Label field="load" symbol="F_a" at={[194, 12]}>
        <Arrow d="M180,4V41" />
      </Label>
      <Dimension field="eccentricity" symbol="e" from={[144, 30]} to={[180, 30]} at={[162, 21]} />
      <Label field="speed" symbol="n" at={[62, 20]}>
        <Arrow d="M76,18Q96,34 132,32" />
      </Label>
      <Label field="balls" symbol="z" at={[66, 71]} />
      <Dimension field="ball_diameter" symbol="D_w" from={[262, 55.6]} to={[262, 88.4]} at={[276, 72]}>
        <path className="thin" d="M222,55.6H266M222,88.4H266" />
      </Dimension>
      <Dimension field="pitch_diameter" symbol="d_m" from={[66, 132]} to={[222, 132]} at={[144, 121]}>
        <path className="thin" d="M66,89V136M222,89V136" />
      </Dimension>
      <Label field="wear_limit" symbol="u*" at={[14, 96]}>
        <path className="thin" d="M24,96H44L58,87" />
        <path strokeWidth={2} d="M57,86A16.4,16.4 0 0 0 75,86" />
      </Label>
    </Sketch>
  );
}
