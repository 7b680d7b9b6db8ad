const NEVER_CONTENT = new Set(
  (
    "script style template head title meta link svg canvas map dialog select datalist textarea " +
    "rp meter progress"
  ).split(" "),
);

/** Text that is kept off the screen for screen readers or for print. */
const OFF_SCREEN =
  /(?:^|[\s_-])(?:sr-only|visually-?hidden|screen-?reader(?:-text|-only)?|mw-editsection)(?:\s|$)/;

export function isNeverContent(tag: string): boolean {
  return NEVER_CONTENT.has(tag);
}

/** Documentation shows one of several code samples at a time, and means all of them. */
function isCodeTab(element: Element): boolean {
  return (
    element.getAttribute("role") === "tabpanel" &&
    element.querySelector("pre") !== null &&
    element.querySelector("h1, h2") === null
  );
}

/** `aria-hidden` marks decoration and parked views, but also all that lies behind a dialog. */
function isSetAside(element: Element, style: CSSStyleDeclaration): boolean {
  if (element.getAttribute("aria-hidden") !== "true") return false;
  const length = element.textContent.trim().length;
  if (length === 0) return false;
  if (length < 200 || style.opacity === "0") return true;
  const { left, right } = element.getBoundingClientRect();
  return right <= 0 || left >= element.ownerDocument.documentElement.clientWidth;
}

export function isHidden(element: Element, names: string, style: CSSStyleDeclaration): boolean {
  if (style.display === "none" || style.visibility === "hidden") return !isCodeTab(element);
  return OFF_SCREEN.test(names) || isSetAside(element, style);
}
