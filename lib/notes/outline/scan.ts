export interface Heading {
  level: number;
  /** As written, without its stars or hashes. */
  text: string;
  start: number;
  /** Where the line after the heading starts. */
  end: number;
}

/** What one pass over a file finds. */
export interface Scan {
  headings: Heading[];
  /** Where the text after the front matter starts. */
  start: number;
  /** The line that would close a code fence or comment that the file leaves open, or "". */
  closer: string;
}
