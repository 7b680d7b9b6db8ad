/** What is kept by its date, or put away, says nothing of where new captures belong. */
export const DATED_FILE = /\d{4}[-_./]?\d\d[-_./]?\d\d|\d{4}-W?\d\d\b/;
export const PUT_AWAY =
  /(^|[/_. -])(archived?|archives|trash|journals?|daily|dailies|diary)([/.]|$)/i;
