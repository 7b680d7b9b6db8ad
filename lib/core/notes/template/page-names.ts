import { pageNameAt } from "../page-values";

/** Liquid's own raw text and quotes, the marks around an output or a tag, and what may be a name. */
const TOKEN =
  /\{%-?\s*(raw|comment)\s*-?%\}[^]*?(?:end\1|$)|\{[{%]|[%}]\}|["']|(?<![\w.-])(?:selector|meta|schema)/g;

export interface WithPageNames {
  /** The template with `_0`, `_1` and so on in their places, which keeps each line and column. */
  text: string;
  names: string[];
}

/** Liquid cannot read a name such as `selector:h1 > a`, so each gives way to a plain one. */
export function findPageNames(source: string): WithPageNames {
  const names: string[] = [];
  let [text, isInside] = ["", false];
  TOKEN.lastIndex = 0;
  for (let found; (found = TOKEN.exec(source));) {
    const { 0: token, index: at } = found;
    if (/[{}]/.test(token)) isInside = /^\{[{%]$/.test(token);
    else if (isInside && /["']/.test(token)) {
      TOKEN.lastIndex = source.indexOf(token, at + 1) + 1 || source.length;
    } else if (isInside) {
      const name = pageNameAt(source, at);
      if (!name || name.endsWith(":")) continue;
      if (!names.includes(name)) names.push(name);
      text += source.slice(text.length, at) + `_${names.indexOf(name)}`.padEnd(name.length);
      TOKEN.lastIndex = at + name.length;
    }
  }
  return { text: text + source.slice(text.length), names };
}
