import DxfParser from "dxf-parser";

/** A DXF as a reader that shares no code with our writer sees it. */
export function readDxf(content) {
  const { header, entities } = new DxfParser().parseSync(content);
  const on = (layer) => entities.filter((entity) => entity.layer === layer);
  return { header, on, outline: on("OUTLINE")[0].vertices, texts: on("TABLE").flatMap(({ text }) => text ?? []) };
}
