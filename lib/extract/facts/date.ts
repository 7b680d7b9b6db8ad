const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

const FORMS = [
  /(?<year>\d{4})[-/.年](?<month>\d\d?)[-/.月](?<day>\d\d?)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?:T|$)/,
  /\b(?<day>\d\d?)(?:st|nd|rd|th)?\.? (?<month>[a-z]{3})[a-z]*\.?,? (?<year>\d{4})/i,
  /\b(?<month>[a-z]{3})[a-z]*\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/i,
];

/** The day that a date names, as YYYY-MM-DD, in the page's own time zone; "" if it names none. */
export function dayOf(date: string): string {
  const parts = FORMS.map((form) => form.exec(date.slice(0, 100))?.groups).find(Boolean);
  if (!parts) return "";
  const month = Number(parts.month) || MONTHS.indexOf(parts.month?.toLowerCase() ?? "") + 1;
  const day = new Date(Date.UTC(Number(parts.year), month - 1, Number(parts.day)));
  const isReal = day.getUTCMonth() === month - 1 && Number(parts.year) >= 1000;
  return isReal ? day.toISOString().slice(0, 10) : "";
}
