/** A server of static files, on the loopback address only. */
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { createServer as createSecureServer, type ServerOptions } from "node:https";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

export const LOOPBACK = "127.0.0.1";

const TYPES: Readonly<Record<string, string | undefined>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".png": "image/png",
};

async function answer(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD")
    return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
  try {
    const path = decodeURIComponent((request.url ?? "/").split("?")[0]).replace(/\/$/, "/index.html");
    if (path.split(/[/\\]/).some((step) => step.startsWith("."))) throw new Error("Outside the site");
    const body = await readFile(join(root, path));
    // Excel on the web fetches functions.json from its own origin.
    const headers = {
      "Access-Control-Allow-Origin": "*",
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
    };
    response
      .writeHead(200, {
        ...headers,
        "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
        "Content-Length": body.length,
      })
      .end(body);
  } catch {
    response.writeHead(404, { "Content-Type": TYPES[".txt"] }).end("Not found");
  }
}

/** Port 0 takes any free port. With `tls` it serves HTTPS. */
export function serveFolder(
  root: string,
  port: number,
  tls?: ServerOptions,
): Promise<{ server: Server; port: number }> {
  const listener = (request: IncomingMessage, response: ServerResponse): void => void answer(root, request, response);
  const server = tls ? createSecureServer(tls, listener) : createServer(listener);
  return new Promise((resolve, reject) => {
    server
      .once("error", reject)
      .listen(port, LOOPBACK, () => resolve({ server, port: (server.address() as AddressInfo).port }));
  });
}
