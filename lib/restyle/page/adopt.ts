type Root = Document | ShadowRoot;

export function constructSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** Firefox lets a content script reach this list only as the page sees it. */
const sheetsOf = (root: Root & { wrappedJSObject?: Root }): CSSStyleSheet[] =>
  (root.wrappedJSObject ?? root).adoptedStyleSheets;

export function adopt(root: Root, sheet: CSSStyleSheet, signal: AbortSignal): void {
  sheetsOf(root).push(sheet);
  // A weak reference lets a removed component be collected while the style is on.
  const place = new WeakRef(root);
  signal.addEventListener("abort", () => {
    const living = place.deref();
    const at = living ? sheetsOf(living).indexOf(sheet) : -1;
    if (living && at >= 0) sheetsOf(living).splice(at, 1);
  });
}
