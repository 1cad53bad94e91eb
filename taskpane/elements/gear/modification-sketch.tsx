import type { ReactElement } from "react";
import { text } from "../../../functions/language.js";
import { Arrow, Dimension, Label, Sketch } from "../../sketches/sketch.js";

const LABEL = text("A tooth with its tip relieved, and from above a crowned tooth and a misaligned one");

/** The gaps are drawn hundreds of times too large. */
export function ModificationSketch(): ReactElement {
  return (
    <Sketch label={LABEL} height={124}>
      <path
        className="body"
        d="M6,114V104H12Q22,104 22,92Q21,68 28,54L48,26H64L84,54Q91,68 90,92Q90,104 100,104H106V114z"
      />
      <path className="thin" d="M28,54Q32,40 39,26H73Q80,40 84,54" strokeDasharray="3 2" />
      <Label field="relief" symbol="C_a" at={[94, 10]}>
        <path className="thin" d="M64,26V14M73,26V14M64,18H73" />
        <Arrow d="M52,18H64" />
        <Arrow d="M85,18H73" />
      </Label>

      <path className="body" d="M134,22Q190,2 246,22V36Q190,56 134,36z" />
      <Label field="crowning" symbol="C_β" at={[274, 16]}>
        <path className="thin" d="M190,12H260M246,22H260M256,12V22" />
        <Arrow d="M256,1V12" />
        <Arrow d="M256,33V22" />
      </Label>

      <path className="second" d="M134,74L246,64V52L134,62z" transform="translate(0 4)" />
      <path className="body" d="M134,78H246V94H134z" />
      <Label field="misalignment" symbol="f_β" at={[274, 72]}>
        <path className="thin" d="M246,68H260M246,78H260M256,68V78" />
        <Arrow d="M256,57V68" />
        <Arrow d="M256,89V78" />
      </Label>
      <Dimension field="width" symbol="b" from={[134, 116]} to={[246, 116]} at={[190, 107]}>
        <path className="thin" d="M134,94V120M246,94V120" />
      </Dimension>
    </Sketch>
  );
}
