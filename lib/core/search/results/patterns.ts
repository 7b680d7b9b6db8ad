import { type Item, itemOf, unescaped } from "../entry";
import { excerptOf } from "../excerpt";
import { type Finder, finderOf } from "../finder";
import { narrowed } from "../pack";
import { planSearch } from "../plan";
import type { Step } from "../setup";
import { signatureOf } from "../signature";
import { inSlices, nowAndThen, type Pause, type Turns } from "../sliced";
import type { Catalogue } from "../stored/catalogue";
import type { Doc, Section } from "../stored/doc";
import type { Segment } from "../stored/segment";
import { sectionAt, type Shower } from "./hit";

interface Numbered extends Item {
  doc: number;
}

interface Sectioned extends Item {
  /** By their offsets in the item's own text. */
  sections: Section[];
}

/** An item's text has no escapes, which moves its sections up. */
function withoutEscapes({ text, sections }: Doc): Section[] {
  let [from, moved] = [0, 0];
  return sections.map(([at, line, heading]) => {
    moved += unescaped(text.slice(from, at)).length;
    from = at;
    return [moved, line, heading];
  });
}

/** A pattern can match anywhere, so the first one brings every text into memory. */
const texts = new WeakMap<Segment, Promise<Sectioned[]>>();
const finders = new WeakMap<Catalogue, Finder<Numbered>>();

async function readItems(segment: Segment, pause: Pause): Promise<Sectioned[]> {
  const items: Sectioned[] = [];
  const breathe = nowAndThen(pause);
  for await (const doc of segment.docs()) {
    const { entry, text, names, properties } = doc;
    const item = itemOf(entry, text, [...names, properties].join("\n").trim());
    item.signature = signatureOf(item.folded);
    if (item.signature) item.folded = narrowed(item.folded);
    items.push(Object.assign(item, { sections: withoutEscapes(doc) }));
    await breathe();
  }
  return items;
}

async function finderFor(catalogue: Catalogue, pause: Pause): Promise<Finder<Numbered>> {
  const all: Numbered[] = [];
  for (const { segment, base } of finders.has(catalogue) ? [] : catalogue.totals.searched) {
    const reading = texts.get(segment) ?? readItems(segment, pause);
    texts.set(segment, reading);
    reading.catch(() => texts.delete(segment));
    const items = await reading;
    if (finders.has(catalogue)) break;
    items.forEach((item, own) => {
      const doc = base + own;
      if (!catalogue.shown[doc]) return;
      const { text, folded, titleStart, titleEnd, signature, bodyLength } = item;
      const entry = catalogue.entry(doc, item);
      const onlyFor = undefined;
      // One literal, so that every item has the same shape and the search stays quick.
      all.push({ text, folded, titleStart, titleEnd, signature, bodyLength, onlyFor, entry, doc });
    });
  }
  if (!finders.has(catalogue)) finders.set(catalogue, finderOf(all));
  return finders.get(catalogue) as Finder<Numbered>;
}

/** The docs that match all these steps, the best first by the last one. */
export async function matchPatterns(
  catalogue: Catalogue,
  steps: Step[],
  turns: Turns,
): Promise<{ docs: Uint32Array; shower: Shower }> {
  const plan = planSearch({ ...(steps.at(-1) as Step), within: steps.slice(0, -1) }, Date.now());
  const { items, find } = await finderFor(catalogue, turns.pause);
  const found = await inSlices(find(plan, "relevance"), turns.pauseOrGiveUp);
  const hit: Shower["hit"] = async (doc) => {
    const { segment, base } = catalogue.placeOf(doc);
    const item = (await texts.get(segment))?.[doc - base] as Sectioned;
    const excerpt = (): string => excerptOf(item, plan.matcher);
    const section = sectionAt(item, plan.matcher.focus(item) - item.text.length + item.bodyLength);
    return { entry: catalogue.entry(doc, item), hasText: item.bodyLength > 0, excerpt, section };
  };
  const docs = found.map((index) => (items[index] as Numbered).doc);
  return { docs, shower: { hit, marks: plan.matcher.marks } };
}
