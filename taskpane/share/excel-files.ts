import { toBase64 } from "../saving/base64.js";
import type { WorkbookFiles } from "./workbook-files.js";

/** The most that Office allows. */
const SLICE_BYTES = 4_194_304;

function answerOf<Value>(call: (callback: (result: Office.AsyncResult<Value>) => void) => void): Promise<Value> {
  return new Promise((resolve, reject) =>
    call(({ status, value, error }) =>
      status === Office.AsyncResultStatus.Succeeded ? resolve(value) : reject(new Error(error.message)),
    ),
  );
}

async function fileBytes(): Promise<Uint8Array<ArrayBuffer>> {
  const file = await answerOf<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, done),
  );
  try {
    const bytes = new Uint8Array(file.size);
    for (let i = 0, at = 0; i < file.sliceCount; i++) {
      const data = (await answerOf<Office.Slice>((done) => file.getSliceAsync(i, done))).data as number[];
      bytes.set(data, at);
      at += data.length;
    }
    return bytes;
  } finally {
    // Office keeps only two such files at a time.
    file.closeAsync();
  }
}

function openInBrowser(address: string): void {
  if (Office.context.requirements.isSetSupported("OpenBrowserWindowApi", "1.1"))
    Office.context.ui.openBrowserWindow(address);
  else window.open(address, "_blank", "noopener");
}

export const excelFiles: WorkbookFiles = {
  async current() {
    // This is outside the manifest's requirement sets. Excel on the web may lack the call, or refuse it.
    const bytes = await fileBytes().catch(() => undefined);
    const name = Office.context.document.url?.replace(/^[^?]*[\\/]|\?.*/g, "") || "Gearsheet";
    return bytes && { name, bytes, losses: [] };
  },

  openNew: async (bytes) => Excel.createWorkbook(toBase64(bytes)),

  get openInBrowser() {
    return Office.context.platform === Office.PlatformType.Mac ? openInBrowser : undefined;
  },
};
