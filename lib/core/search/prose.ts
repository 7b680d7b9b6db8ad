/** A link's target, a comment, and the markup of Org that every block repeats. */
const ASIDE = new RegExp(
  [
    String.raw`\]\((?<inline>[^\s()]{1,2000}(?:\([^\s()]{0,200}\)[^\s()]{0,500})?)\)`,
    String.raw`\[\[(?<org>[^\]\[\n]{1,2000})\]\[`,
    String.raw`\bdata:[\w/+.-]{1,60};base64,[\w+/=]+`,
    String.raw`<\/?(?:mark|span|div|sub|sup|br)\b[^<>\n]{0,200}>`,
    String.raw`^[ \t]{0,40}#\+(?:begin|end)_\w+`,
  ].join("|"),
  "gim",
);

/** A text as it reads, and apart from it the targets of its links, which would break up phrases. */
export function proseOf(text: string): { prose: string; targets: string } {
  const targets: string[] = [];
  const prose = text.replace(ASIDE, (_, inline?: string, org?: string) => {
    const target = inline ?? org;
    if (target && !target.startsWith("data:")) targets.push(target.replace(/#:~:.*/, ""));
    return " ";
  });
  return { prose, targets: targets.join("\n") };
}

/** An address without the words that all addresses have. */
export const withoutScheme = (text: string): string => text.replace(/https?:\/\/(www\.)?/gi, "");
