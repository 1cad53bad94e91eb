import { text, type Text } from "../../../functions/language.js";

export const BEARING_KEYWORDS: Readonly<Record<string, Text>> = {
  deep_groove: text("deep-groove"),
  angular: text("angular-contact"),
  tapered: text("tapered"),
  cylindrical: text("cylindrical"),
  face_to_face: text("face to face"),
  back_to_back: text("back to back"),
  a_locates: text("A locates, B floats"),
  b_locates: text("B locates, A floats"),
  usual: text("usual"),
  nsk: text("as NSK has it"),
  high: text("high"),
  normal: text("normal"),
  slight: text("slightly dirty"),
  typical: text("typical of a gearbox"),
  severe: text("very dirty"),
  iso: text("to ISO"),
  gost: text("to GOST"),
};
