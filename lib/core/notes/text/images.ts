import { readMarkdown } from "./markdown/read";
import { writeMarkdown } from "./markdown/write";
import { walk } from "./tree";

/** The address of each image in a body, once. */
export function imageAddresses(markdown: string): string[] {
  const addresses = new Set<string>();
  walk(readMarkdown(markdown), (node) => node.type === "image" && addresses.add(node.url));
  return [...addresses];
}

/** A body with other addresses for some of its images, and for its own PDF. */
export function withImageAddresses(markdown: string, addresses: Map<string, string>): string {
  const tree = readMarkdown(markdown);
  walk(tree, (node) => {
    if (node.type === "image") node.url = addresses.get(node.url) ?? node.url;
    if (node.type !== "link") return;
    const [address = "", place = ""] = node.url.split(/(?=#)/);
    const copy = addresses.get(address);
    // A highlight leads to the web, where its address is known, and else to the copy.
    if (copy?.endsWith(".pdf") && !(place && /^https?:/.test(address))) node.url = copy + place;
  });
  return writeMarkdown(tree);
}
