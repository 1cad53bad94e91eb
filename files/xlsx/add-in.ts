import { VERSION } from "../../functions/version.js";
import { type AddInStore, SIDELOADED } from "./add-in-store.js";
import type { Draft, PartKind } from "./draft.js";
import { ADD_IN_PREFIX } from "./formula-spelling.js";
import { partKey, type Parts, relatedParts, relationshipsOf } from "./parts.js";
import type { Entry } from "./unzip.js";
import { appending, RELATIONSHIPS, replacing, sourceOf, tag, withAttribute } from "./xml-edit.js";
import { type Attributes, parseXml, relationshipId, select } from "./xml.js";

// A workbook names each add-in whose functions it calls, so that Excel starts the add-in on opening it.

/** The `Id` in manifest.xml. */
export const ADD_IN_ID = "03aa8195-956b-4aeb-9d2a-10037a604fa8";

interface Package {
  readonly parts: Parts;
}

const SCHEMAS = "http://schemas.microsoft.com/office";
const kind = (name: string): PartKind => ({
  contentType: `application/vnd.ms-office.${name}+xml`,
  relationship: `${SCHEMAS}/2011/relationships/${name}`,
});

const functionId = (name: string): string => tag("we:customFunctionIds", {}, ADD_IN_PREFIX + name);

function webExtension(functions: readonly string[]): string {
  const extension = (uri: string, content: string): string =>
    tag("a:ext", { "xmlns:a": "http://schemas.openxmlformats.org/drawingml/2006/main", uri }, content);
  return tag(
    "we:webextension",
    { "xmlns:we": `${SCHEMAS}/webextensions/webextension/2010/11`, id: `{${ADD_IN_ID.toUpperCase()}}` },
    tag("we:reference", { id: ADD_IN_ID, version: `${VERSION}.0`, ...SIDELOADED }) +
      "<we:alternateReferences/><we:properties/><we:bindings/><we:snapshot/>" +
      tag(
        "we:extLst",
        {},
        extension("{D87F86FE-615C-45B5-9D79-34F1136793EB}", '<we:containsCustomFunctions val="1"/>') +
          extension(
            "{7C84B067-C214-45C3-A712-C9D94CD141B2}",
            tag("we:customFunctionIdList", {}, functions.map(functionId).join("")),
          ),
      ),
  );
}

const taskPanesPart = ({ parts }: Package): string | undefined =>
  relatedParts(parts, "", "webextensiontaskpanes")[0]?.name;

const referenceIn = (entry: Entry): Attributes => select(parseXml(entry).root, "reference")[0]?.attributes ?? {};

function ourParts(workbook: Package): Entry[] {
  const taskPanes = taskPanesPart(workbook);
  const all = taskPanes ? relatedParts(workbook.parts, taskPanes, "webextension") : [];
  return all.filter((entry) => referenceIn(entry).id?.toLowerCase() === ADD_IN_ID);
}

/** The store in which a workbook looks for Gearsheet, if it names the add-in at all. */
export function ownStore(workbook: Package): AddInStore | undefined {
  const [{ store, storeType } = {}] = ourParts(workbook).map(referenceIn);
  return store === undefined || storeType === undefined ? undefined : { store, storeType };
}

/** Has a workbook that names Gearsheet look for it in this store. */
export function setStore(draft: Draft, { store, storeType }: AddInStore): void {
  for (const { name } of ourParts(draft)) {
    draft.edit(name, (document) =>
      [...select(document.root, "reference"), ...select(document.root, "alternateReferences", "reference")]
        .filter(({ attributes }) => attributes.store !== store || attributes.storeType !== storeType)
        .map((each) => {
          const moved = withAttribute(sourceOf(document, each), "store", store);
          return replacing(document, each, withAttribute(moved, "storeType", storeType));
        }),
    );
  }
}

/** Makes the workbook name Gearsheet and these functions of it, if it doesn't already. Its own reference stays as it is. */
export function declareAddIn(draft: Draft, functions: readonly string[]): void {
  let taskPanes = taskPanesPart(draft);
  if (!taskPanes) {
    taskPanes = "xl/webextensions/taskpanes.xml";
    const empty = tag("wetp:taskpanes", { "xmlns:wetp": `${SCHEMAS}/webextensions/taskpanes/2010/11` });
    draft.add("", taskPanes, kind("webextensiontaskpanes"), empty);
  }

  const [ours] = ourParts(draft);
  if (ours) {
    draft.edit(ours.name, (document) =>
      select(document.root, "extLst", "ext", "customFunctionIdList").flatMap((list) => {
        const missing = functions.filter((name) => !list.children.some(({ text }) => text === ADD_IN_PREFIX + name));
        const ids = missing.map((name) => functionId(name).replaceAll("we:", ""));
        return ids.length > 0 ? appending(document, list, ids) : [];
      }),
    );
    return;
  }
  const name = draft.freeName((n) => `xl/webextensions/webextension${n}.xml`);
  const id = draft.add(taskPanes, name, kind("webextension"), webExtension(functions));
  const reference = tag("webextensionref", { "xmlns:r": RELATIONSHIPS, "r:id": id });
  draft.append(taskPanes, tag("taskpane", { dockstate: "right", visibility: 0, width: 350, row: 0 }, reference));
}

/** Takes Gearsheet's name out, so that Excel doesn't look for it. Other add-ins stay. */
export function forgetAddIn(draft: Draft): void {
  const taskPanes = taskPanesPart(draft);
  if (!taskPanes) return;
  for (const { name } of ourParts(draft)) {
    const id = relationshipsOf(draft.parts, taskPanes).find(({ part }) => partKey(part) === partKey(name))?.id;
    draft.removeChildren(taskPanes, (pane) => pane.children.some((child) => relationshipId(child.attributes) === id));
    draft.remove(taskPanes, name);
    if (relationshipsOf(draft.parts, taskPanes).length === 0) draft.remove("", taskPanes);
  }
}
