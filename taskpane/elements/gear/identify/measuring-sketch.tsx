import type { ReactElement } from "react";
import { text } from "../../../../functions/language.js";
import { cutOutline } from "../../../../src/gear/drawing/outline.js";
import { pairGeometry } from "../../../../src/gear/geometry.js";
import { toothSpan } from "../../../../src/gear/inspection.js";
import { gearPair } from "../../../../src/gear/pair.js";
import { Dimension, Label, Sketch } from "../../../sketches/sketch.js";
import { wornField } from "./worn-field.js";

const LABEL = text("A gear with its tip diameter, and a caliper's jaws over three teeth");

const [TEETH, MODULE] = [20, 5];
const geometry = pairGeometry(gearPair({ z1: TEETH, z2: TEETH, module: MODULE, width: MODULE }));
const TIP = geometry.pinion.ra;

function outline(): string {
  const points = cutOutline(geometry, 1, { allowance: 0, tolerance: 0.1 });
  return `M${points.map(({ x, y }) => `${x.toFixed(1)},${(-y).toFixed(1)}`).join("L")}z`;
}

const HALF_SPAN = toothSpan(geometry, 1, 3).size / 2;
const [BEAM, JAW_END] = [-TIP - 12, 3 - geometry.pinion.rb];

export function MeasuringSketch(): ReactElement {
  return (
    <Sketch label={LABEL} height={146}>
      <g transform="translate(144,88)">
        <path className="body" d={outline()} />
        <circle className="thin" r={12} />
        <Label field={wornField("teeth")} symbol="z" at={[-26, 0]} />
        <Dimension
          field={wornField("span")}
          symbol="W"
          from={[-HALF_SPAN, BEAM]}
          to={[HALF_SPAN, BEAM]}
          at={[0, BEAM - 10]}
        >
          <path d={`M${-HALF_SPAN},${BEAM - 4}V${JAW_END}M${HALF_SPAN},${BEAM - 4}V${JAW_END}`} />
        </Dimension>
        <Label field={wornField("span_teeth")} symbol="k = 3" at={[48, BEAM]} />
        <Dimension field={wornField("tip_diameter")} symbol="d_a" from={[-86, -TIP]} to={[-86, TIP]} at={[-99, 0]}>
          <path className="thin" d={`M-90,${-TIP}H-24M-90,${TIP}H0`} />
        </Dimension>
      </g>
    </Sketch>
  );
}
