import { readFileSync } from "node:fs";
import ts from "typescript";
import { createProgram } from "../../cli/program.js";
import { CATALOGUE } from "../../functions/catalogue.js";

const withUnit = ({ name, unit }) => (unit ? `${name} [${unit}]` : name);

function inputFacts(place, input) {
  return [
    `${place} ${withUnit(input)}${input.default === undefined ? "" : ` = ${input.default}`}`,
    ...(input.choices ?? []).map((choice) => `${place} ${input.name} takes ${choice}`),
  ];
}

function functionFacts({ signature, options, plan, result, outputs = [], columns = [], occasionalColumns = [] }) {
  return [
    `needs ${signature.filter(({ required }) => required).length} arguments`,
    ...signature.flatMap((parameter, i) => inputFacts(`argument ${i + 1}`, parameter)),
    ...options.flatMap((option) => inputFacts("option", option)),
    ...plan.options.index.items.filter((option) => !options.includes(option)).map(({ name }) => `accepts ${name}`),
    ...(result ? [`gives ${withUnit(result)}`] : []),
    ...outputs.map((output) => `output ${withUnit(output)}`),
    ...[...columns, ...occasionalColumns].map((column, i) => `column ${i + 1} ${withUnit(column)}`),
  ];
}

/** Types as well as values. */
function libraryExports() {
  const program = ts.createProgram(["src/index.ts"], {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    noLib: true,
  });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile("src/index.ts")))
    .map(({ name }) => name)
    .sort();
}

function commandFacts(command) {
  return [
    ...command.registeredArguments.map((argument, i) => `argument ${i + 1} ${argument.name()}`),
    ...command.options.map(({ flags, defaultValue }) =>
      defaultValue === undefined ? flags : `${flags} = ${defaultValue}`,
    ),
    ...command.commands.flatMap((inner) => commandFacts(inner).map((fact) => `${inner.name()}: ${fact}`)),
  ];
}

/** Everything that a workbook, a script or a program can depend on, as lists of plain statements. */
export function publicSurface() {
  return {
    manifest: [/<Id>.*<\/Id>/.exec(readFileSync("manifest.xml", "utf8"))[0]],
    ...Object.fromEntries(CATALOGUE.map((each) => [each.name, functionFacts(each)])),
    ...Object.fromEntries(
      createProgram().commands.map((command) => [`gearsheet ${command.name()}`, commandFacts(command)]),
    ),
    library: libraryExports(),
  };
}
