import type { ReactElement } from "react";
import { text } from "../../../functions/language.js";
import { Arrow, Dimension, Label, Sketch } from "../../sketches/sketch.js";

const LABEL = text("A sun, three planets and a ring, from the end and in section");
const PLANETS = [
  [0, -40],
  [-34.6, 20],
  [34.6, 20],
] as const;

export function PlanetarySketch(): ReactElement {
  return (
    <Sketch label={LABEL} height={150}>
      <g transform="translate(92,75)">
        <path className="second" fillRule="evenodd" d="M0,-71a71,71 0 1 0 0.01,0zM0,-63a63,63 0 1 0 0.01,0z" />
        <circle className="body" r={17} />
        {PLANETS.map(([x, y]) => (
          <circle key={x} className="second" cx={x} cy={y} r={23} />
        ))}
        <circle className="centre-line" r={40} />
        <Label field="sun" symbol="z_1" at={[0, 0]} />
        <Label field="planet" symbol="z_2" at={[-8, -50]} />
        <Label field="planets" symbol="N" at={[46, 23]} />
        <Label field="ring" symbol="z_3" at={[-72, -50]} />
      </g>
      <g transform="translate(232,75)">
        <path className="second" d="M-12,-71h24v8h-24zM-12,63h24v8h-24zM-12,-63h24v46h-24z" />
        <path className="body" d="M-46,-3h34v-14h24v34h-24v-14h-34z" />
        <path d="M0,-40H24V24M24,0H48" strokeWidth={3} />
        <path className="centre-line" d="M-52,0H54M-40,-40H0" />
        <Dimension field="width" symbol="b" from={[-12, 48]} to={[12, 48]} at={[0, 38]} />
        <Dimension field="centre" symbol="a_w" from={[-20, -40]} to={[-20, 0]} at={[-32, -27]} />
        <Label field="speed" symbol="n" at={[-38, 22]}>
          <Arrow d="M-38,-11A5,11 0 0 0 -38,11" />
        </Label>
      </g>
    </Sketch>
  );
}
