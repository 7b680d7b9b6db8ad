import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Content } from "./saved-page";

/** The sandbox turns off scripts, forms and refreshes; the rest forbids every request. */
const POLICY =
  "sandbox allow-same-origin; default-src 'none'; style-src 'unsafe-inline'; img-src data:";

export interface PageServer {
  /** Serves this page alone, and returns its unguessable address. */
  offer: (content: Content) => string;
  close: () => void;
}

/** Hands saved pages to the headless browser over the loopback interface, for one command. */
export async function startPageServer(): Promise<PageServer> {
  let offered: { path: string; content: Content } | undefined;
  const server = createServer((request, response) => {
    if (!offered || request.url !== offered.path) return void response.writeHead(404).end();
    response.writeHead(200, {
      "Content-Type": offered.content.type,
      "Content-Security-Policy": POLICY,
      "X-DNS-Prefetch-Control": "off",
      "Cache-Control": "no-store",
    });
    response.end(offered.content.bytes);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    offer(content) {
      offered = { path: `/${randomUUID()}`, content };
      return `http://127.0.0.1:${(server.address() as AddressInfo).port}${offered.path}`;
    },
    close: () => void server.close().closeAllConnections(),
  };
}
