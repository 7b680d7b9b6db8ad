import type { PropertyType } from "../vault/app";
import { plainValue } from "./liquid";

const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?[\d.:+Z-]*)?$/;

/** A value as YAML for a property of this type, unless it is better off as text. */
export function asType(value: unknown, type: PropertyType | undefined): string | undefined {
  const text = plainValue(value).trim();
  const [, day, time = "00:00", seconds = ":00"] = MOMENT.exec(text) ?? [];
  if (type === "date") return day;
  if (type === "datetime") return day && `${day}T${time}${seconds}`;
  if (type === "number") return /^-?\d{1,15}(\.\d+)?$/.test(text) ? text : undefined;
  return type === "checkbox" && /^(true|false)$/.test(text) ? text : undefined;
}
