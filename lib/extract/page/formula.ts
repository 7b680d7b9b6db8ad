import { markupToTex, mathmlToTex, renderingToTex } from "./mathml";
import type { Formula } from "./page-node";

const MENTIONS_MATH = /math|katex|latex|\btex\b/;
const WRAPPER = /(?:^|\s)(?:katex|katex-display|mwe-math-element|math-jax\w*)(?:\s|$)/;
const HOLDS_SOURCE = /(?:^|\s)(?:math|math-container|math-tex|arithmatex|js-\w+-math)(?:\s|$)/;
const DISPLAYED = /(?:^|[\s_-])(?:display|block)(?:[\s_-]|$)/;
const DELIMITED = /^(?:\$\$(.+)\$\$|\\\[(.+)\\\]|(\\begin\{.+\})|\\\((.+)\\\)|\$(.+)\$)$/s;

function isTexScript(element: Element | null): boolean {
  return element?.localName === "script" && /^math\/tex/.test(element.getAttribute("type") ?? "");
}

/** MathJax 2 puts its preview and its output before the script that keeps the source. */
export function isFormulaRendering(element: Element, names: string): boolean {
  if (!names.includes("math-jax") && !names.includes("mjx-")) return false;
  return names.includes("math-jax_preview") || isTexScript(element.nextElementSibling);
}

function formula(tex: string | null | undefined, display: boolean): Formula | undefined {
  // Wikipedia wraps every formula in a style switch.
  const bare = tex?.trim().replace(/^\{\\(?:display|text)style\s(.*)\}$/s, "$1");
  return bare?.trim() ? { tex: bare.trim(), display } : undefined;
}

function fromMathml(math: Element, display: boolean): Formula | undefined {
  const annotation = math.querySelector('annotation[encoding*="tex" i]:not([encoding^="text" i])');
  const given = annotation?.textContent || math.getAttribute("data-latex");
  const tex = given || math.getAttribute("alttext") || mathmlToTex(math);
  return formula(tex, display || math.getAttribute("display") === "block");
}

function fromRendering(element: Element, names: string): Formula | undefined {
  const display =
    /^(?:true|block)$/.test(element.getAttribute("display") ?? "") ||
    DISPLAYED.test(names) ||
    element.querySelector(".mwe-math-fallback-image-display") !== null;
  const given = element.querySelector("[data-latex]")?.getAttribute("data-latex");
  if (given) return formula(given, display);
  const math = element.querySelector("math");
  if (math) return fromMathml(math, display);
  const stored = element.getAttribute("data-mathml");
  if (stored) return formula(markupToTex(stored, element.textContent), display);
  // With neither source nor MathML, the characters that are drawn are better than a gap.
  const drawn = (): string => element.textContent.replace(/\u200b/g, "").replace(/[%#&]/g, "\\$&");
  return formula(element.querySelector("img")?.alt || renderingToTex(element) || drawn(), display);
}

/** TeX that a script would have typeset, as on a page saved before it ran. */
function fromSource(element: Element, names: string): Formula | undefined {
  if (element.firstElementChild) return undefined;
  const found = DELIMITED.exec(element.textContent.trim());
  if (found) {
    const displayed = found[1] ?? found[2] ?? found[3];
    return formula(displayed ?? found[4] ?? found[5], displayed !== undefined);
  }
  const marked = /(?:^|\s)math-(?:inline|display)(?:\s|$)/.test(names);
  return marked ? formula(element.textContent, DISPLAYED.test(names)) : undefined;
}

/** A picture of a formula has the TeX for its description. */
function fromPicture(image: Element, names: string): Formula | undefined {
  const alt = image.getAttribute("alt");
  if (!alt) return undefined;
  const block = image.parentElement?.closest("div");
  if (block?.classList.contains("math") && block.textContent.trim().length < 12) {
    if (/[\\^_=]/.test(alt)) return formula(alt, true);
  }
  const isNamed = /(?:^|\s)(?:latex|tex|math|mwe-math-fallback\S*)(?:\s|$)/.test(names);
  const isDrawn = /[./](?:la)?tex(?:\.\w+)?\?/.test(image.getAttribute("src")?.slice(0, 200) ?? "");
  return isNamed || isDrawn ? formula(alt, DISPLAYED.test(names)) : undefined;
}

/** The TeX of an element that is one whole formula. */
export function formulaOf(element: Element, tag: string, names: string): Formula | undefined {
  if (tag === "math") return fromMathml(element, false);
  if (tag === "mjx-container") return fromRendering(element, names);
  if (tag === "script") {
    const display = /mode=display/.test(element.getAttribute("type") ?? "");
    const tex = isTexScript(element) ? element.textContent : "";
    return formula(tex.replace(/^\s*%\s*<!\[CDATA\[|%\s*\]\]>\s*$/g, ""), display);
  }
  if (tag === "img") return fromPicture(element, names);
  if (!MENTIONS_MATH.test(names)) return undefined;
  const given = element.getAttribute("data-math") ?? element.getAttribute("data-tex");
  if (given) return formula(given, DISPLAYED.test(names));
  if (WRAPPER.test(names)) return fromRendering(element, names);
  return HOLDS_SOURCE.test(names) ? fromSource(element, names) : undefined;
}
