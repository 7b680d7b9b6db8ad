import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** With `cookie`, it is served only to a request that has that one. */
export type Served =
  string | { body: string | Buffer; headers?: object; status?: number; cookie?: string };

/** A web server on this machine. Every `*.localhost` name reaches it. */
export async function startSite(pages: Record<string, Served> = {}) {
  const requests: string[] = [];
  let connections = 0;
  const server = createServer((request, response) => {
    requests.push(request.url!);
    const page = pages[request.url!.split("?")[0]!] ?? { body: "Not found", status: 404 };
    if (typeof page !== "string" && !(request.headers.cookie ?? "").includes(page.cookie ?? "")) {
      return void response.writeHead(200, { "Content-Type": "text/html" }).end(html("Log in"));
    }
    const { body, headers = {}, status = 200 } = typeof page === "string" ? { body: page } : page;
    response.writeHead(status, { "Content-Type": "text/html; charset=utf-8", ...headers });
    response.end(body);
  }).on("connection", () => connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return {
    pages,
    requests,
    connections: () => connections,
    url: (path: string, host = "127.0.0.1") => `http://${host}:${port}${path}`,
    close: () => server.close().closeAllConnections(),
  };
}

export const html = (title: string, body = "", head = "") =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title>${head}<body>${body}`;

export const PROSE =
  "Hundreds of plates hang from the upper jaw, frayed on the inside into a mat that lets the " +
  "water out and keeps the krill in, so that the largest animals live on some of the smallest.";

export const article = (title: string, head = "") =>
  html(
    title,
    `<nav><a href="/">Home menu</a></nav><article><h1>${title}</h1><p id="lead">${PROSE}</p>` +
      `<h2>Lunging</h2><p>A blue whale <b>lunges</b> at a swarm. ${PROSE}</p>` +
      `<p id="last">Grey whales suck up the sea floor.</p></article>`,
    head,
  );
