const PREFIX =
  /language-|(?:[\w-]*highlight-)?lang[-:]|highlight-(?:source-|text-)?|src-|brush:\s*/;
const NAMED = new RegExp(`(?:^|\\s)(?:${PREFIX.source})([\\w+#-]+)`, "i");
/** Pandoc writes any language's name after its own class. */
const AFTER_PANDOC = /^sourceCode (?:numberSource )?([\w+#-]+)/;
const NOT_A_LANGUAGE = /^(?:none|default|plain(?:text)?|te?xt|auto|undefined|null|nohighlight)$/;
const NOT_A_NAME = /^(?:lines?|wrap(?:per)?|container|code|block|content|\d.*)$/;

/** Names that count when they stand alone in a class, as highlight.js and pandoc write them. */
const WELL_KNOWN = new Set(
  (
    "bash c clojure cpp cs csharp css dart diff dockerfile elisp elixir emacs-lisp erlang " +
    "fortran go groovy haskell html ini java javascript js json jsx julia kotlin latex lisp lua " +
    "makefile markdown matlab nginx nix objectivec ocaml org perl php powershell py python r " +
    "ruby rust scala scheme scss sh shell sql swift toml ts tsx typescript xml yaml yml zig zsh"
  ).split(" "),
);

/** On code, `lang` may name a programming language as well as a human one. */
function isProgramming(lang: string): boolean {
  return WELL_KNOWN.has(lang) || !/^(?:[a-z]{2}(?:-.*)?)?$/i.test(lang);
}

function statedOn(element: Element, own: boolean): string | undefined {
  const classes = element.getAttribute("class") ?? "";
  const bare = (): string | undefined =>
    classes.split(/\s+/).find((name) => WELL_KNOWN.has(name.toLowerCase()));
  const named = (NAMED.exec(classes) ?? AFTER_PANDOC.exec(classes))?.[1]?.toLowerCase();
  const lang = element.getAttribute("lang") ?? "";
  const attribute = element
    .getAttributeNames()
    .find((it) => /^data-(?:\w+-)?lang(?:uage)?$/.test(it));
  const mayBeBare = own || /highlight|code/i.test(classes);
  return (
    (attribute && element.getAttribute(attribute)) ??
    (named && !NOT_A_NAME.test(named) ? named : undefined) ??
    (own && isProgramming(lang) ? lang : undefined) ??
    (mayBeBare ? bare() : undefined)
  );
}

/** The language of a code block, from its own marks or those of the highlighter's wrappers. */
export function languageOf(block: Element): string | undefined {
  const code = block.querySelector("code");
  let stated = (code ? statedOn(code, true) : undefined) ?? statedOn(block, true);
  let wrapper = block.parentElement;
  for (let level = 0; !stated && wrapper && level < 7; level++) {
    // Further out, `lang-en` and the like are about the page.
    if (wrapper.childElementCount > 4 || /^(?:body|main|article)$/.test(wrapper.localName)) break;
    stated = statedOn(wrapper, false);
    wrapper = wrapper.parentElement;
  }
  const name = /^[\w+#.-]{1,30}/.exec(stated?.trim().toLowerCase() ?? "")?.[0];
  return name && !NOT_A_LANGUAGE.test(name) ? name : undefined;
}
