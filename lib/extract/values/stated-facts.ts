// Web Clipper's own reader of metadata, which its package does not export by itself.
import { MetadataExtractor } from "../../../node_modules/defuddle/dist/metadata.js";
import { addressesOf } from "../page/addresses";
import { topThings, withoutEntities } from "./schema";

const NAMES = ["author", "description", "favicon", "image", "language", "published", "site"];

function readFacts(document: Document, url: string): Record<string, string> {
  const tags = Array.from(document.querySelectorAll<HTMLMetaElement>("meta[content]"), (tag) => ({
    name: tag.getAttribute("name"),
    property: tag.getAttribute("property"),
    content: withoutEntities(tag.content),
  }));
  const { author, description, favicon, image, language, published, site } =
    MetadataExtractor.extract(document, topThings(document), tags, url);
  const { resolve } = addressesOf(document, url);
  // The values of several things in a page's schema come joined by commas.
  const full = (address: string): string =>
    address && (resolve(address.split(", ")[0] ?? "") ?? "");
  return {
    ...{ author, description, language, site, favicon: full(favicon), image: full(image) },
    published: published.replace(/(?<=^\d{4}[^,]*),.*/, ""),
  };
}

/** The facts of a page as Web Clipper finds them, which is not always as Baleen does. */
export function factReader(document: Document, url: string): (name: string) => string | undefined {
  let facts: Record<string, string> | undefined;
  return (name) =>
    NAMES.includes(name) ? (facts ??= readFacts(document, url))[name]?.trim() : undefined;
}
