import { structureOf } from "../page-marks";
import { eachValue, type Filter } from "./filter";

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
  "**": (a, b) => a ** b,
};

/** Changes whatever starts with a number, and leaves the rest. */
const eachNumber = (text: string, change: (number: number) => string | number): string =>
  eachValue(text, (value) => (Number.isNaN(parseFloat(value)) ? value : change(parseFloat(value))));

export const NUMBER_FILTERS = {
  calc(text, { args: [operation = ""] }) {
    const [, sign = "", operand] = /^(\*\*|[-+*/^])(.+)$/.exec(operation.trim()) ?? [];
    const result = text.trim() ? OPERATIONS[sign]?.(Number(text), Number(operand)) : undefined;
    return result === undefined || Number.isNaN(result) ? text : String(Number(result.toFixed(10)));
  },

  round(text, { args: [places = "0"] }) {
    const scale = 10 ** parseInt(places, 10);
    return scale ? eachNumber(text, (number) => Math.round(number * scale) / scale) : text;
  },

  number_format(text, { args: [places = "0", point = ".", separator = ","], budget }) {
    const digits = Math.min(Math.max(parseInt(places, 10) || 0, 0), 100);
    return eachNumber(text, (number) => {
      const [whole = "", ...fraction] = number.toFixed(digits).split(".");
      const written = [whole.split(/\B(?=(?:\d{3})+$)/).join(separator), ...fraction].join(point);
      budget.spend(written.length * 4);
      return written;
    });
  },

  length(text) {
    const structure = structureOf(text);
    return String(structure ? Object.keys(structure).length : text.length);
  },
} satisfies Record<string, Filter>;
