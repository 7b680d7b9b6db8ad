import { attribute, closest, elementsIn, find, isHeading, wordsIn } from "../page/page-node";
import type { PageElement } from "../page/page-node";
import { linkShare, type Measure, type Measures } from "./measure";
import { anyName, isAuthored, roleNames } from "./names";
import { ADVERT, APPEAL, CONTROL, LEADS_AWAY } from "./phrases";

const LANDMARK = /^(?:navigation|banner|contentinfo|search|menu|menubar|toolbar|(?:alert)?dialog)$/;

/** Blocks that are the site's, whatever they hold. */
const WIDGET = anyName(`
  share sharing sharedaddy sharebar addthis newsletter subscribe subscription signup sign-up optin
  related relatedposts recommended recommendations recirc recirculation trending popular most-read
  read-more readmore more-stories promo promotion outbrain taboola ads? advert advertisement
  advertising adsbygoogle dfp sponsored breadcrumbs? pagination pager cookies? consent gdpr modal
  popup sidebar navbar nav navigation navbox prev-next skip-link toolbar edit-page feedback
  noprint no-print nocontent `);

const COMMENTS = anyName("comments? commentlist disqus respond");

/** Small boxes that may stand anywhere in the text. */
const PROMPT = anyName("social follow cta actions controls?");

/** What is said about the article, at its start or end. In between it is a part of the text. */
const ABOUT = anyName(`
  byline bylines author authors bio dateline dates? timestamp published submitted updated meta
  metadata postmeta tags taglist categories footer copyright disclaimer rating likes? reading-time
  kicker eyebrow`);

const CALLOUT = anyName("admonition callout note warning tip caution important footnotes? seealso");
const CAPTION = anyName("caption credits?");
const QUOTED = anyName("tweet embed");

export function isCaption(element: PageElement): boolean {
  return element.tag === "figcaption" || CAPTION.test(element.names);
}

export function isCallout(element: PageElement): boolean {
  return CALLOUT.test(element.names) || /^(?:note|doc-\w+)$/.test(attribute(element, "role"));
}

/** Words in the middle of a sentence are part of it, whatever their class. */
function standsApart({ block, parent }: PageElement): boolean {
  if (block || !parent || parent.children.length > 20) return block;
  const alone = parent.children.every((each) => typeof each !== "string" || !/\p{L}/u.test(each));
  return alone && !/^(?:p|li|td|th|dt|dd|h\d|figcaption)$/.test(parent.tag) && standsApart(parent);
}

/** Some forums wrap each post in the form that would edit it. */
function asks({ source }: PageElement): boolean {
  const fields = source.querySelectorAll("input, textarea, select, button");
  return Array.from(fields).some((field) => field.checkVisibility());
}

/** The frame of a site around any kind of content. */
export function isFrame(element: PageElement, size: Measure): boolean {
  const { tag } = element;
  if (tag === "nav" || (element.block && LANDMARK.test(attribute(element, "role")))) return true;
  if (size.technical > 0 && linkShare(size) < 0.5 && !/sidebar/.test(element.names)) return false;
  if (tag === "form") return size.text < 1000 && size.chosen === 0 && asks(element);
  if (tag === "footer") return !closest(element, (it) => /^(?:blockquote|figure)$/.test(it.tag));
  if (!element.names || isHeading(element) || /^(?:td|th|tr|dt|code)$/.test(tag)) return false;
  if (!WIDGET.test(roleNames(element)) || !standsApart(element)) return false;
  // A box of the author's own prose may be called a sidebar too.
  const isBox = /^(?:sidebar|sidebarblock) $/.test(element.names) && linkShare(size) < 0.2;
  const isProse = size.chosen > 800 && linkShare(size) < 0.1;
  return !isBox && !isProse && !isCallout(element);
}

function isAbout(element: PageElement, size: Measure): boolean {
  if (!element.names || size.text > 700 || size.technical > 0 || isHeading(element)) return false;
  const names = roleNames(element);
  const atEdge = Math.min(size.before, size.after) < 600;
  const fits = PROMPT.test(names) || (atEdge && ABOUT.test(names));
  if (!fits || CAPTION.test(names) || QUOTED.test(names)) return false;
  const keeps = (it: PageElement): boolean => /^(?:blockquote|figure|td|th|dl|h\d)$/.test(it.tag);
  const inner = closest(element, keeps);
  const isLayout = inner?.tag === "td" && inner.source.childElementCount > 4;
  return standsApart(element) && (!inner || isLayout);
}

/** A card of links that opens over a name in the text, seen when the page's styles are missing. */
function isHoverCard(element: PageElement, measures: Measures): boolean {
  const isCard = (each: PageElement): boolean => {
    const size = measures(each);
    return size.media > 0 && size.links > 2 && size.text > 60 && linkShare(size) > 0.9;
  };
  return element.tag === "span" && isCard(element) && !elementsIn(element).some(isCard);
}

function saysNothing(element: PageElement, size: Measure): boolean {
  if (size.text === 0 || size.text > 400 || size.headings > 0) return false;
  if (closest(element, (it) => /^(?:li|table|dl|blockquote)$/.test(it.tag))) return false;
  const words = wordsIn(element);
  if (size.media === 0 && ADVERT.test(words)) return true;
  const isPlainProse = size.links === 0 && (element.tag === "p" || !element.names);
  if (size.media === 0 && !isPlainProse && element.tag !== "summary" && CONTROL.test(words))
    return true;
  if (size.links === 0 || isAuthored(element)) return false;
  if (APPEAL.test(words) && size.text < 250) return true;
  if (linkShare(size) <= 0.5) return false;
  const isShouted =
    words.length > 35 && /^[^\p{Ll}\p{Lo}]+$/u.test(words) && /\p{Lu} \p{Lu}/u.test(words);
  const isTags = !!find(element, (it) => /\btag\b/.test(attribute(it, "rel")));
  if (size.inward === 0) return /^share\b/i.test(words);
  return LEADS_AWAY.test(words) || (isShouted && size.links === 1) || isTags;
}

/** Whether an element within the article's bounds is no part of what the author wrote. */
export function isClutter(element: PageElement, measures: Measures): boolean {
  const size = measures(element);
  if (element.note || element.formula || element.code) return false;
  if (isFrame(element, size) || isAbout(element, size)) return true;
  if (!element.block) return isHoverCard(element, measures);
  if (COMMENTS.test(roleNames(element)) && /^(?:div|section|[uo]l|aside)$/.test(element.tag))
    return true;
  if (size.technical > 0) return false;
  // The style that would hide it is in a sheet that was not saved with the page.
  if (size.chosen === 0 && /(?:^|\s)(?:hidden|hide) $/.test(element.names)) return true;
  if (size.fields > 0 && size.text < 400 && size.chosen === 0) return true;
  return saysNothing(element, size);
}
