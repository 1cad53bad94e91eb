import { Command, InvalidArgumentError, Option } from "commander";
import { type Language, LANGUAGES } from "../functions/language.js";
import { VERSION } from "../functions/version.js";
import type { DeployOptions } from "./commands/deploy.js";
import type { ProfileOptions } from "./commands/profile.js";
import type { RecalcOptions } from "./commands/recalc.js";
import type { RateOptions } from "./commands/rate.js";

/** The browser keeps the preview's sheet for each address, so the port stays the same from run to run. */
const PREVIEW_PORT = 4280;

function port(typed: string): number {
  if (/^\d{1,5}$/.test(typed) && Number(typed) <= 65_535) return Number(typed);
  throw new InvalidArgumentError("Use a whole number from 0 to 65535.");
}

const languageOption = (): Option =>
  new Option("--lang <language>", "the language of messages about a design").choices(LANGUAGES).default("en");

const storeOption = (purpose: string): Option =>
  new Option("--store <where>", `${purpose}: central (the admin centre), sideloaded, or a shared folder's path`);

const workbookStoreOption = (): Option => storeOption("where the workbook's readers have the add-in from");

const dynamicOption = (): Option =>
  new Option("--dynamic", "store formulas so that Excel shows no @; LibreOffice then shows no results");

/** The command line. Each command loads its own code, so that none waits for another's libraries. */
export function createProgram(): Command {
  const program = new Command("gearsheet")
    .description("Gear and bearing calculations for spreadsheets.")
    .version(VERSION)
    .showHelpAfterError();

  program
    .command("eval")
    .description("print the result of a formula")
    .argument("<formula>", "such as '=GEAR_PMAX(23, 88, 10, 24.517, 100, 670, 800)'")
    .option(
      "--sheet <file>",
      "also write its calculation as an .xlsx sheet of ordinary formulas, which needs no add-in",
    )
    .addOption(languageOption())
    .action(async (formula: string, { lang, sheet }: { lang: Language; sheet?: string }) => {
      await (await import("./commands/eval.js")).evalCommand(formula, lang, sheet);
    });

  const profile = program
    .command("profile")
    .description(
      "write a DXF in mm: the wheel of an eccentric (cycloidal) drive, or with `profile gear` an involute gear",
    )
    .argument("<z>", "the number of rollers; the wheel has one tooth fewer")
    .argument("<radius>", "of the circle of the rollers' centres, mm")
    .argument("<throw>", "of the crank, mm")
    .argument("<roller_radius>", "mm")
    .requiredOption("-o, --output <file>", "such as wheel.dxf")
    .option("--tolerance <mm>", "the farthest that a chord may lie from the true outline (default: 0.001)")
    .addOption(languageOption())
    .action(async (z: string, radius: string, crank: string, roller: string, options: ProfileOptions) => {
      await (await import("./commands/profile.js")).profileCommand([z, radius, crank, roller], options);
    });

  profile
    .command("gear")
    .description("write an involute gear's outline as it is cut, with its data table; the arguments are GEAR_DRAWING's")
    .argument("<gear>", "1 for the pinion, 2 for the wheel")
    .argument("<z1>", "the pinion's teeth")
    .argument("<z2>", "the wheel's teeth: negative for a ring, 0 for a gear with no mate")
    .argument("<module>", "mm, or such as '8 DP'")
    .argument("<helix>", "degrees")
    .argument("<width>", "mm")
    .argument("<accuracy>", "such as 8-B, 'ISO 6 cd25 js6' or none")
    .argument("[x1]", "the pinion's shift")
    .argument("[x2]", "the wheel's shift")
    .option("--options <text>", "GEAR_DRAWING's, such as 'hand=left; centre=160; thickness=thickest'")
    .configureHelp({ showGlobalOptions: true })
    .action(async function (this: Command) {
      await (await import("./commands/profile-gear.js")).gearProfileCommand(this.args, this.optsWithGlobals());
    });

  program
    .command("rate")
    .description("calculate every design in a table of gears or bearings, and print CSV")
    .argument("<file>", "a .csv, .txt or .xlsx file, as it is; with LibreOffice installed, also .xls or .ods")
    .option("--what <results>", "such as 'pmax; sigma_H [psi]'; 'all' lists them (default: pmax, or wear for bearings)")
    .option("--options <text>", "values for every design, and corrections to the mapping: 'alpha=25; power=N'")
    .option("--sheet <name>", "rate this sheet only")
    .option("--range <cells>", "read these cells only, such as A1:D9 or Sheet1!F:K")
    .option("--encoding <name>", "of a text file, if it is misread: windows-1251, koi8-u, ibm866…")
    .option("--mapping", "show how each column was read, in place of results")
    .option("--json", "print an array with an object for each design")
    .option("-o, --output <file>", "write an .xlsx file with live formulas added, or a .csv or .json file")
    .addOption(workbookStoreOption())
    .addOption(dynamicOption())
    .addOption(languageOption())
    .action(async (file: string, options: RateOptions) => {
      await (await import("./commands/rate.js")).rateCommand(file, options);
    });

  program
    .command("serve")
    .description("serve the preview, a spreadsheet in the browser, to this computer only")
    .option("--port <number>", "0 takes any free port", port, PREVIEW_PORT)
    .option("--open", "open it in the browser")
    .action(async (options: { port: number; open?: boolean }) => {
      await (await import("./commands/serve.js")).serveCommand(options);
    });

  program
    .command("recalc")
    .description("bring a workbook's Gearsheet results up to date, and leave the rest of it as it is")
    .argument("<file>", "an .xlsx workbook")
    .option("-o, --output <file>", "where to write the result")
    .option("--values", "put values in place of Gearsheet's formulas, for someone without the add-in")
    .addOption(
      new Option("--native", "put ordinary formulas in place of Gearsheet's, which stay live with no add-in").conflicts(
        "values",
      ),
    )
    .addOption(
      new Option("--check", "only list stale results, and fail if there are any").conflicts([
        "output",
        "values",
        "native",
      ]),
    )
    .addOption(workbookStoreOption().conflicts(["check", "values"]))
    .addOption(dynamicOption().conflicts(["check", "values"]))
    .addOption(languageOption())
    .action(async (file: string, options: RecalcOptions) => {
      await (await import("./commands/recalc.js")).recalcCommand(file, options);
    });

  program
    .command("deploy")
    .description("write the add-in's site and manifest, for an office to host")
    .requiredOption("--url <address>", "where the site will be, such as https://tools.example.com/gearsheet")
    .requiredOption("--out <folder>", "a new or empty folder, or that of an earlier deploy")
    .addOption(storeOption("how the office gets the add-in, for the workbooks that its preview saves"))
    .option("--above <version>", "the manifest version that the office has now, if --out doesn't hold that deploy")
    .action(async (options: DeployOptions) => {
      await (await import("./commands/deploy.js")).deployCommand(options);
    });

  return program;
}
