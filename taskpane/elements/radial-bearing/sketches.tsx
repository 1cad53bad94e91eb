import type { ReactElement } from "react";
import { text } from "../../../functions/language.js";
import { Arrow, Dimension, Label, Sketch } from "../../sketches/sketch.js";

const LABELS = {
  one: text("A section through a ball bearing on its shaft, with its radial and axial loads"),
  two: text("A shaft on two tapered bearings, face to face, with their radial loads and the thrust"),
};

export function RadialBearingSketch(): ReactElement {
  return (
    <Sketch label={LABELS.one} height={130}>
      <path className="second" d="M60,52H164V46H220V102H164V96H60z" />
      {[1, -1].map((side) => (
        <g key={side} transform={`translate(146 74) scale(1 ${side})`}>
          <path className="body" d="M-18,22h36v8h-36zM-18,42h36v8h-36z" />
          <circle className="body" cy={36} r={9} />
        </g>
      ))}
      <path className="centre-line" d="M50,74H232" />
      <Label field="radial" symbol="F_r" at={[162, 8]}>
        <Arrow d="M146,0V23" />
      </Label>
      <Label field="axial" symbol="F_a" at={[258, 61]}>
        <Arrow d="M276,74H234" />
      </Label>
      <Dimension field="seat.bore" symbol="d" from={[100, 52]} to={[100, 96]} at={[109, 63]} />
      <Label field="speed" symbol="n" at={[30, 74]}>
        <Arrow d="M52,46Q32,74 52,102" />
      </Label>
    </Sketch>
  );
}

export function BearingPairSketch(): ReactElement {
  return (
    <Sketch label={LABELS.two} height={120}>
      <path className="second" d="M24,50H62V45H226V50H264V78H226V83H62V78H24z" />
      {[
        [48, 1],
        [240, -1],
      ].flatMap(([x, way]) =>
        [1, -1].map((side) => (
          <g key={`${x} ${side}`} transform={`translate(${x} 64) scale(${way} ${side})`}>
            <path className="body" d="M-12,14H14V24L-12,18zM-14,27L10,35V39H-14z" />
            <path className="second" d="M-9,19L10,23.5L8,33.5L-11,27.5z" />
          </g>
        )),
      )}
      <path className="centre-line" d="M14,64H274" />
      <Label field="radial_a" symbol="F_rA" at={[68, 8]}>
        <Arrow d="M48,0V24" />
      </Label>
      <Label field="radial_b" symbol="F_rB" at={[220, 8]}>
        <Arrow d="M240,0V24" />
      </Label>
      <Label field="thrust" symbol="F_A" at={[144, 18]}>
        <Arrow d="M170,34H118" />
      </Label>
      <Label field="bearing_a" symbol="A" at={[48, 112]} />
      <Label field="bearing_b" symbol="B" at={[240, 112]} />
    </Sketch>
  );
}
