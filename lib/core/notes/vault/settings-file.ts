import { parse, type ParseError } from "jsonc-parser";
import { unicodeForm } from "../../encoding/unicode";

export function settingsText(bytes: Uint8Array): string {
  return new TextDecoder(unicodeForm(bytes)?.encoding).decode(bytes);
}

/** As much of a JSON file as can be read. */
export function readLeniently(bytes: Uint8Array): { value: unknown; isWhole: boolean } {
  const errors: ParseError[] = [];
  try {
    const value: unknown = parse(settingsText(bytes), errors, { allowTrailingComma: true });
    return { value, isWhole: !errors.length };
  } catch {
    return { value: undefined, isWhole: false };
  }
}

/** The fields of a value that should be an object. */
export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" ? { ...value } : {};
}

/** A value that should be a string, without the spaces around it. */
export function textOf(value: unknown): string {
  return typeof value === "string" ? value.trim() : "";
}

/** The strings in a value that should be a list of them. */
export function textsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.map(textOf).filter(Boolean) : [];
}
