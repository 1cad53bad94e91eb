import type { ReactElement } from "react";
import { text } from "../../../functions/language.js";
import { TURN } from "../../../src/numerics/angles.js";
import { Arrow, Dimension, Label, Sketch } from "../../sketches/sketch.js";

const MODULE = 4;
const AXIS = 58;
const [PINION, WHEEL] = [
  { x: 48, z: 13 },
  { x: 122, z: 24 },
];

/** A wheel of plain tapered teeth. `phase` 0 points a tooth to the right. */
function outline({ x, z }: typeof PINION, phase: number): string {
  const r = (MODULE * z) / 2;
  const flank = [
    [r - 1.25 * MODULE, 0.3],
    [r, 0.24],
    [r + MODULE, 0.1],
  ] as const;
  const tooth = [...flank.map(([radius, half]) => [radius, -half] as const), ...[...flank].reverse()];
  const corners = Array.from({ length: z }, (_, i) =>
    tooth.map(([radius, offset]) => {
      const angle = (TURN * (i + phase + offset)) / z;
      return `${(x + radius * Math.cos(angle)).toFixed(1)},${(AXIS + radius * Math.sin(angle)).toFixed(1)}`;
    }),
  );
  return `M${corners.flat().join("L")}z`;
}

const LABEL = text("A pinion and a wheel in mesh, and the wheel's helical teeth from above");

export function GearSketch(): ReactElement {
  return (
    <Sketch label={LABEL} height={130}>
      <path className="second" d={outline(WHEEL, 0.5)} />
      <path className="body" d={outline(PINION, 0)} />
      {[PINION, WHEEL].map(({ x, z }) => (
        <g key={x}>
          <circle className="centre-line" cx={x} cy={AXIS} r={(MODULE * z) / 2} />
          <circle className="thin" cx={x} cy={AXIS} r={3} />
        </g>
      ))}
      <Label field="z1" symbol="z_1" at={[48, 45]} />
      <Label field="z2" symbol="z_2" at={[122, 38]} />
      <Label field="speed" symbol="n_1" at={[14, 22]}>
        <Arrow d="M12,46A38,38 0 0 1 42,20.5" />
      </Label>
      <Label field="power" symbol="P" at={[54, 16]} />
      <Dimension field="centre" symbol="a_w" from={[48, 122]} to={[122, 122]} at={[76, 111]}>
        <path className="thin" d="M48,63V126M122,63V126" />
      </Dimension>

      <path className="second" d="M204,10h56v92h-56z" />
      <path d="M204,36l56,-24M204,58l56,-24M204,80l56,-24M204,102l56,-24" />
      <Label field="helix" symbol="β" at={[276, 69]}>
        <path className="thin" d="M204,80H272M260,56l10,-4.3" />
        <path d="M268,80A64,64 0 0 0 262.8,54.8" />
      </Label>
      <Dimension field="module" symbol="πm_n" from={[218, 30]} to={[226, 48.6]} at={[188, 24]}>
        <path className="thin" d="M200,29L222,39" />
      </Dimension>
      <Dimension field="width" symbol="b" from={[204, 122]} to={[260, 122]} at={[232, 113]}>
        <path className="thin" d="M204,102V126M260,102V126" />
      </Dimension>
    </Sketch>
  );
}
