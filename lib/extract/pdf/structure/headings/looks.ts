import { firstOf } from "../../measures";
import type { Block } from "../../model";
import { inCapitals, SECTION_NUMBER } from "../../wording";

/** Equal for headings of one level. */
export function styleOf(block: Block): string {
  const { font, size, text } = firstOf(block);
  const face = font.mono
    ? (firstOf(block).spans.find((span) => !span.font.mono)?.font ?? font)
    : font;
  return `${face.name} ${Math.round(size * 2)} ${inCapitals(text) && size < 13}`;
}

export function numberOf(block: Block): string | undefined {
  const { text, spans } = firstOf(block);
  const number = SECTION_NUMBER.exec(text)?.[0];
  return number &&
    !spans[0]!.script &&
    /^(?:\p{L}|["“‘.\d]|$)/u.test(text.slice(number.length)) &&
    !/^([a-z]|0)\. /.test(number)
    ? number.trim()
    : undefined;
}
