import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { DEVELOPMENT_ORIGIN } from "../functions/metadata.js";

// `npm run excel`: sideloads the add-in into desktop Excel, or says how to load it on the web.

const EXCEL_REGISTRY_KEY = String.raw`HKLM\SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe`;

function hasDesktopExcel(): boolean {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", EXCEL_REGISTRY_KEY]).status === 0;
}

if (hasDesktopExcel()) {
  const { port } = new URL(DEVELOPMENT_ORIGIN);
  const start = `office-addin-debugging start manifest.xml desktop --app excel --no-debug --dev-server "npm run excel:serve" --dev-server-port ${port}`;
  process.exitCode = spawnSync(start, { stdio: "inherit", shell: true }).status ?? 1;
} else {
  console.log(`There is no desktop Excel on this computer. To use Gearsheet in Excel on the web:

  1. Run "npm run excel:serve" and leave it running. It serves the add-in at ${DEVELOPMENT_ORIGIN},
     and the first time it asks to trust a certificate for that address.
  2. Open a workbook in Excel on the web, in a browser on this computer.
  3. Choose Home > Add-ins > More Settings > Upload My Add-in, and upload
     ${resolve("manifest.xml")}
  4. If Chrome or Edge asks whether the page may reach devices on your local network, allow it.

To try it with no Excel at all, run "npm start".`);
}
