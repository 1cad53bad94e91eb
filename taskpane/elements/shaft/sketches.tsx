import type { ReactElement } from "react";
import { text } from "../../../functions/language.js";
import { Arrow, Dimension, Label, Sketch } from "../../sketches/sketch.js";

const LABELS = {
  shaft: text(
    "A stepped shaft with a gear, measured from its left end, and the view from its right end with the direction to the mate",
  ),
  key: text("A parallel key in its shaft, from the end and from above"),
};

export function ShaftSketch(): ReactElement {
  return (
    <Sketch label={LABELS.shaft} height={132}>
      <path className="second" d="M10,44H46V40H130V44H176V64H130V68H46V64H10z" />
      <path className="body" d="M72,22h28v64h-28z" />
      <path d="M28,64l-6,10h12zM150,64l-6,10h12z" />
      <path className="centre-line" d="M4,54H182M204,54H284M236,14V86" />
      <path className="thin" d="M10,64V128M10,44V8" />
      <Dimension field="loads" symbol="z" from={[10, 13]} to={[86, 13]} at={[48, 5]}>
        <path className="thin" d="M86,9V22" />
      </Dimension>
      <Dimension field="support_a" symbol="z_A" from={[10, 98]} to={[28, 98]} at={[42, 97]}>
        <path className="thin" d="M28,74V102" />
      </Dimension>
      <Dimension field="support_b" symbol="z_B" from={[10, 124]} to={[150, 124]} at={[86, 112]}>
        <path className="thin" d="M150,74V128" />
      </Dimension>
      <circle className="body" cx={236} cy={54} r={26} fillOpacity={0.6} />
      <Label field="loads" symbol="θ" at={[280, 41]}>
        <path className="thin" d="M236,54L264,14" />
        <Arrow d="M270,54A34,34 0 0 0 256,26.5" />
      </Label>
      <Label field="x" symbol="x" at={[282, 63]} />
      <Label field="y" symbol="y" at={[227, 12]} />
    </Sketch>
  );
}

export function KeySketch(): ReactElement {
  return (
    <Sketch label={LABELS.key} height={112}>
      <circle className="second" cx={64} cy={66} r={38} />
      <path className="body" d="M52,20h24v20h-24z" />
      <Dimension field="diameter" symbol="d" from={[26, 66]} to={[102, 66]} at={[64, 77]} />
      <Dimension field="b" symbol="b" from={[52, 12]} to={[76, 12]} at={[43, 10]} />
      <Dimension field="h" symbol="h" from={[110, 20]} to={[110, 40]} at={[119, 30]}>
        <path className="thin" d="M76,20H114M76,40H114" />
      </Dimension>
      <path className="second" d="M146,28H280V104H146z" />
      <rect className="body" x={166} y={54} width={94} height={24} rx={12} />
      <Dimension field="length" symbol="l" from={[166, 18]} to={[260, 18]} at={[213, 9]}>
        <path className="thin" d="M166,14V66M260,14V66" />
      </Dimension>
    </Sketch>
  );
}
