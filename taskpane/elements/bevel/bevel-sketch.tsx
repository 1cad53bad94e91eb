import type { ReactElement } from "react";
import { text } from "../../../functions/language.js";
import { Arrow, Dimension, Label, Sketch } from "../../sketches/sketch.js";

const LABEL = text("A bevel pair in section, and the line of a spiral tooth");

export function BevelSketch(): ReactElement {
  return (
    <Sketch label={LABEL} height={150}>
      {/* The origin is the apex. The pitch cones meet at the heel, (80, −44). */}
      <g transform="translate(96,92)">
        <path className="body" d="M-53,-25L-82,-40L-73,-57H73L82,-40L53,-25L51,-33H-51z" />
        <path className="second" d="M54,-26L50,-33L77,-49L87,-31V-9h22V9h-22V31L77,49L50,33L54,26z" />
        <path className="centre-line" d="M-8,0H118M0,8V-84M0,0L80,-44M0,0L80,44M0,0L-80,-44" />
        <Label field="z2" symbol="z_2" at={[-24, -46]} />
        <Label field="z1" symbol="z_1" at={[70, 12]} />
        <Dimension field="module" symbol="m_e" from={[-80, -72]} to={[80, -72]} at={[-24, -82]}>
          <path d="M-80,-46V-75M80,-46V-75" />
        </Dimension>
        <Label field="z2" symbol="·z_2" at={[-6, -82]} />
        <Dimension field="width" symbol="b" from={[46, 40]} to={[73, 56]} at={[52, 52]} />
        <Label field="shaft_angle" symbol="Σ" at={[-10, -16]}>
          <Arrow d="M20,0A20,20 0 0 0 0,-20" both />
        </Label>
        <Label field="speed" symbol="n_1" at={[104, -27]}>
          <Arrow d="M98,-16A7,16 0 0 1 98,16" />
        </Label>
      </g>
      <g transform="translate(250,126)">
        <path className="body" d="M-17,-52L-30,-95A100,100 0 0 1 30,-95L17,-52A55,55 0 0 0 -17,-52z" />
        <path className="centre-line" d="M0,0V-112" />
        <Label field="spiral" symbol="β_m" at={[14, -113]}>
          <path d="M-10,-54Q-4,-78 20,-98M-12,-61L20,-107" />
        </Label>
      </g>
    </Sketch>
  );
}
