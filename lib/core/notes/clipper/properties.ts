import type { PropertyType } from "../vault/app";
import { DAY, MOMENT, readDate } from "./filters/dates";
import { listIn, textOf } from "./filters/filter";
import type { WrittenProperty } from "./written";

/** Commas part the items, unless they are inside a wiki link. */
function itemsIn(text: string): string[] {
  const listed = listIn(text);
  if (listed?.every((item) => typeof item !== "object")) return listed.map(textOf);
  const items = text.match(/(?:\[\[[^[\]]{0,1000}\]\]|[^,]){1,100000}/g) ?? [];
  return items.map((item) => item.trim());
}

/** A property's text in its type. `source` is its template, which may have chosen a date's format. */
export function typedValue(
  text: string,
  type: PropertyType,
  source: string,
): Pick<WrittenProperty, "value" | "isBare"> {
  switch (type) {
    case "text":
      return { value: text };
    case "multitext":
      return { value: itemsIn(text).filter(Boolean) };
    case "number": {
      const number = parseFloat(text.replace(/[^\d.-]/g, ""));
      return { value: Number.isFinite(number) ? String(number) : "", isBare: true };
    }
    case "checkbox":
      return { value: String(/^(true|1)$/i.test(text.trim())), isBare: true };
    default: {
      const date = /\|\s*date:/.test(source) ? undefined : readDate(text.trim());
      return { value: date?.format(type === "date" ? DAY : MOMENT) ?? text.trim(), isBare: true };
    }
  }
}
