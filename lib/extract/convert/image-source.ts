interface Candidate {
  address: string;
  size: number;
}

const LAZY_SOURCES = ["data-src", "data-lazy-src", "data-original", "data-lazy", "data-actualsrc"];
const LAZY_SETS = ["data-srcset", "data-lazy-srcset"];
const PLACEHOLDER =
  /^(?:data|blob|about):|^#?$|\b(?:blank|spacer|placeholder|transparent|1x1)\.\w+(?:\?|$)/i;
/** Real pictures have such names too, so they give way only to another address. */
const STAND_IN =
  /(?:load(?:ing|er)|lazy|spinner|pixel|gr[ae]y|empty|dummy)[\w-]*\.(?:gif|png|svg)\b/i;
const IMAGE_FILE = /^\S+\.(?:jpe?g|png|webp|gif|avif|svg)(?:\?\S*)?$/i;

/** An address may hold commas itself, so a candidate ends only at a comma after white space. */
function candidates(srcset: string | null): Candidate[] {
  const found = (srcset ?? "").matchAll(/([^\s,]\S*?)(?:,+(?=\s|$)|$|\s+([^,]*)(?:,|$))/g);
  return Array.from(found, ([, address = "", descriptor = ""]) => {
    const size = parseFloat(descriptor) || 1;
    // A density says nothing of the width; 1x is taken to be as wide as a column of text.
    return { address, size: descriptor.trim().endsWith("w") ? size : size * 640 };
  });
}

function isReal(address: string | null | undefined): address is string {
  return typeof address === "string" && !PLACEHOLDER.test(address.trim());
}

function setsOf(element: Element): Candidate[] {
  const sets = [...LAZY_SETS, "srcset"].map((name) => candidates(element.getAttribute(name)));
  return (
    sets.map((set) => set.filter((it) => isReal(it.address))).find((it) => it.length > 0) ?? []
  );
}

/** A page that runs its scripts keeps the markup inside `noscript` as text. */
function fallbackSource(image: Element): string | undefined {
  const next = image.nextElementSibling;
  if (next?.localName !== "noscript") return undefined;
  return /\ssrc=["']([^"']+)/.exec(next.textContent)?.[1]?.replaceAll("&amp;", "&");
}

/** The address of the best version of an image, even if the page has not loaded it yet. */
export function imageSource(image: Element): string | undefined {
  const sources = image.closest("picture")?.querySelectorAll("source") ?? [];
  const alternatives = Array.from(sources)
    .filter((source) => !/dark/.test(source.getAttribute("media") ?? ""))
    .flatMap(setsOf);
  const single = [...LAZY_SOURCES, "src"].map((name) => image.getAttribute(name)).find(isReal);
  const own = setsOf(image);
  const plain = single && own.length === 0 ? [{ address: single, size: 640 }] : [];
  const [best] = [...own, ...plain, ...alternatives].sort((a, b) => b.size - a.size);
  const waits = best?.address === image.getAttribute("src") && STAND_IN.test(best.address);
  if (best && !waits) return best.address;
  const other = Array.from(image.attributes).find(
    ({ name, value }) => name.startsWith("data-") && IMAGE_FILE.test(value) && isReal(value),
  );
  return other?.value ?? fallbackSource(image) ?? best?.address;
}
