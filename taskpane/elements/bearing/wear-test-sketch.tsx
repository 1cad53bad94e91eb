import type { ReactElement } from "react";
import { text } from "../../../functions/language.js";
import { Arrow, Dimension, Label, Sketch } from "../../sketches/sketch.js";

const LABEL = text("A loaded ball in the groove that it has worn, and the groove widening along the friction path");

export function WearTestSketch(): ReactElement {
  return (
    <Sketch label={LABEL} height={130}>
      <path className="second" d="M10,86H52A36,36 0 0 0 108,86H150V124H10z" />
      <circle className="body" cx={80} cy={63.4} r={36} />
      <path className="centre-line" d="M80,28V120" />
      <Label field="ball_load" symbol="Q" at={[93, 10]}>
        <Arrow d="M80,2V27" />
      </Label>
      <Dimension field="ball_diameter" symbol="D_w" from={[44, 63.4]} to={[116, 63.4]} at={[64, 52]} />
      <Dimension field="half_widths" symbol="a" from={[80, 112]} to={[108, 112]} at={[118, 111]}>
        <path className="thin" d="M108,86V116" />
      </Dimension>

      <path className="body" d="M180,70C182,56 214,50 278,46V94C214,90 182,84 180,70z" />
      <path className="centre-line" d="M174,70H284" />
      <Dimension field="half_widths" symbol="a" from={[256, 70]} to={[256, 47.5]} at={[256, 36]} />
      <Label field="paths" symbol="s" at={[228, 119]}>
        <Arrow d="M180,108H278" />
        <path className="thin" d="M180,70V112" />
      </Label>
    </Sketch>
  );
}
