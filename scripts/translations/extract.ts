import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

/** An English text in the source. */
export interface SourceText {
  readonly english: string;
  /** The form for many, if it follows a count. */
  readonly plural?: string | undefined;
  readonly files: Set<string>;
  /** For a translator. */
  readonly notes: Set<string>;
}

const FOLDERS = ["src", "functions", "files", "taskpane", "preview", "cli", "scripts"];

const sourceFiles = (): string[] =>
  FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => `${folder}/${name.replaceAll("\\", "/")}`),
  )
    .filter((path) => /\.tsx?$/.test(path))
    .sort();

/** The name under which a text stands: "label of KHbeta", or a message's own. */
function placeOf({ parent }: ts.Node): string | undefined {
  if (!ts.isPropertyAssignment(parent)) return undefined;
  const owner = parent.parent.properties.find(({ name }) => name?.getText() === "name");
  const isNamed = owner && ts.isPropertyAssignment(owner) && ts.isStringLiteral(owner.initializer);
  return isNamed ? `${parent.name.getText()} of ${owner.initializer.getText()}` : parent.name.getText();
}

function translatorsComment(node: ts.Node): string | undefined {
  const owner = ts.findAncestor(node, (each) => ts.isPropertyAssignment(each) || ts.isStatement(each));
  return /\/\/ Translators: (.*)/.exec(owner?.getFullText().slice(0, owner.getLeadingTriviaWidth()) ?? "")?.[1];
}

/** Each node that stands for a text, with its English forms. */
function textsOf(node: ts.Node): (readonly [ts.Node, readonly ts.Node[]])[] {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return [];
  const [first] = node.arguments;
  if (["text", "plural"].includes(node.expression.text)) return [[node, node.arguments]];
  if (node.expression.text !== "findings" || !first || !ts.isObjectLiteralExpression(first)) return [];
  return first.properties.filter(ts.isPropertyAssignment).map(({ initializer }) => [initializer, [initializer]]);
}

/** Every text that is to be translated, in the order of the source. */
export function sourceTexts(): SourceText[] {
  const found = new Map<string, SourceText>();
  for (const path of sourceFiles()) {
    const source = readFileSync(path, "utf8");
    // Elsewhere a function of one of these names is some other.
    if (!/import \{[^}]*\b(?:text|plural|findings)\b[^}]*\} from/.test(source)) continue;
    const visit = (node: ts.Node): void => {
      for (const [site, forms] of textsOf(node)) {
        const [english, plural] = forms.map((form) => (ts.isStringLiteralLike(form) ? form.text : undefined));
        if (english === undefined) throw new Error(`${path}: ${site.getText()} needs a literal, to be translated.`);
        const entry = found.get(english) ?? { english, plural, files: new Set(), notes: new Set() };
        entry.files.add(path);
        for (const note of [translatorsComment(site), placeOf(site)]) if (note) entry.notes.add(note);
        found.set(english, entry);
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true));
  }
  return [...found.values()];
}
