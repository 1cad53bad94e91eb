import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import type { Readable } from "node:stream";
import sirv from "sirv";
import { Failure } from "./failure.js";

/** Never any other address: the preview is for this computer alone. */
const LOOPBACK = "127.0.0.1";

export interface Site {
  readonly server: Server;
  readonly url: string;
}

/** Serves the files of one folder. Port 0 takes any that is free. */
export async function serveFolder(folder: string, port: number): Promise<Site> {
  // `dev` looks for each file when it is asked for, so that one that was deleted or rebuilt is not served from a list.
  const answer = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    // The preview needs no part of a file, and a server may always answer with the whole.
    delete request.headers.range;
    response.once("pipe", (file: Readable) => {
      file.on("error", () => response.destroy());
      response.once("close", () => file.destroy());
    });
    try {
      answer(request, response);
    } catch {
      if (response.headersSent) response.destroy();
      else response.writeHead(400).end();
    }
  });
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      const cause =
        error.code === "EADDRINUSE"
          ? "is in use. Stop what is using it, or"
          : `can't be opened (${error.code}). Please`;
      reject(new Failure(`Port ${port} ${cause} choose another with --port.`));
    });
    server.listen(port, LOOPBACK, resolve);
  });
  return { server, url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/` };
}
