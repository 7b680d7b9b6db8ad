/** What a page's JSON-LD says about its article. */
export interface LinkedData {
  title: string;
  url: string;
  author: string;
  published: string;
  changed: string;
  publisher: string;
  description: string;
}

export type Thing = Record<string, unknown>;

const ARTICLE = /Article|Posting|Report|Question|Recipe|Review|HowTo|APIReference/;

function thingsIn(value: unknown, depth = 0): Thing[] {
  if (typeof value !== "object" || value === null || depth > 6) return [];
  if (Array.isArray(value)) return value.flatMap((each) => thingsIn(each, depth + 1));
  const thing = value as Thing;
  return [thing, ...thingsIn([thing["@graph"], thing.mainEntity], depth + 1)];
}

export function parseScript(script: Element): unknown {
  try {
    // Raw line ends inside strings are a common slip.
    return JSON.parse(script.textContent.replace(/<!\[CDATA\[|\]\]>|[\r\n\t]/g, " "));
  } catch {
    return undefined;
  }
}

function string(value: unknown): string {
  return typeof value === "string" ? value : "";
}

export function linkedThings(document: Document): Thing[] {
  const scripts = document.querySelectorAll('script[type="application/ld+json"]');
  return Array.from(scripts).flatMap((script) => thingsIn(parseScript(script)));
}

export function readLinkedData(document: Document): LinkedData {
  const things = linkedThings(document);
  const ofType = (type: RegExp): Thing | undefined =>
    things.find((thing) => [thing["@type"]].flat().some((each) => type.test(string(each))));
  const byId = new Map(things.map((thing) => [thing["@id"], thing]));

  function nameOf(value: unknown): string {
    if (typeof value === "string") return value;
    const [thing] = thingsIn(value);
    return string(thing?.name ?? (thing?.["@id"] ? byId.get(thing["@id"])?.name : ""));
  }

  const article = ofType(ARTICLE) ?? ofType(/WebPage|VideoObject/) ?? {};
  return {
    title: string(article.headline ?? article.name),
    url: string(article.url ?? article.mainEntityOfPage),
    author: [...new Set([article.author].flat().map(nameOf))].filter(Boolean).join(", "),
    published: string(article.datePublished ?? article.dateCreated ?? article.uploadDate),
    changed: string(article.dateModified),
    publisher: nameOf(article.publisher) || nameOf(ofType(/^WebSite$/)),
    description: string(article.description),
  };
}
