import type { ReactElement } from "react";
import { text } from "../../../functions/language.js";
import { Arrow, Dimension, Label, Sketch } from "../../sketches/sketch.js";

const LABEL = text("A worm under its wheel, and the same from the worm's end");
const THREADS = [-3, -2, -1, 0, 1, 2, 3].map((turn) => `M${14 * turn - 2},-20l4,40`).join("");

export function WormSketch(): ReactElement {
  return (
    <Sketch label={LABEL} height={156}>
      {/* The origin is on the worm's axis, under the wheel's. */}
      <g transform="translate(100,126)">
        <circle className="body" cy={-68} r={54} />
        <circle className="centre-line" cy={-68} r={51} />
        <path className="second" d="M-78,-7h28v-13h100v13h28v14h-28v13h-100v-13h-28z" />
        <path className="thin" d={THREADS} />
        <path className="centre-line" d="M-86,0H86M0,-125V-60M-8,-68H72" />
        <Label field="z2" symbol="z_2" at={[-22, -86]} />
        <Label field="z1" symbol="z_1" at={[-62, -20]} />
        <Dimension field="module" symbol="πm" from={[16, 24]} to={[30, 24]} at={[46, 24]} />
        <Dimension field="x" symbol="a_w" from={[68, -68]} to={[68, 0]} at={[80, -36]} />
        <Label field="speed" symbol="n_1" at={[-88, -22]}>
          <Arrow d="M-72,-14A7,14 0 0 0 -72,14" />
        </Label>
        <g transform="translate(136,0)">
          <path className="body" d="M-15,-122h30v111a19,19 0 0 0 -30,0z" />
          <circle className="second" r={20} />
          <circle className="centre-line" r={17} />
          <Dimension field="width" symbol="b_2" from={[-15, -84]} to={[15, -84]} at={[0, -95]} />
          <Dimension field="q" symbol="qm" from={[-17, 0]} to={[17, 0]} at={[35, 0]} />
        </g>
      </g>
    </Sketch>
  );
}
