// `node --import ./scripts/register.js FILE.ts` runs the project's source as it stands: TypeScript and PO files.
import "tsx";
import { register } from "node:module";

register("./translations/node-hook.ts", import.meta.url);
