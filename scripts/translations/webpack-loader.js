import { tsImport } from "tsx/esm/api";

const { poModule } = await tsImport("./compile.ts", import.meta.url);

export default function poLoader(source) {
  return poModule(source, this.getOptions().inCellsOf);
}
