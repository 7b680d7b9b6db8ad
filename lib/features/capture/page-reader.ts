import type { Filled, FillRequest } from "../../core/notes/clipper/fill";
import type { Extracted, ExtractRequest } from "../../extract/extracted";

export interface ReadRequest extends Omit<ExtractRequest, "range"> {
  isHighlight?: boolean;
  /** The signs of the page's earlier quotes, which may not be drawn yet. */
  quoted?: string[];
}

export interface Read extends Extracted {
  /** For a selection: the signs of the highlights that come after it. */
  before?: string[];
}

/** What the injected `read-page` script offers the worker. */
export interface PageReader {
  extract: (request: ReadRequest) => Read | { error: string };
  /** The text of the link, or the description of the image, that has this address. */
  labelOf: (address: string) => string;
  /** Gives what a template's variable, such as `selector:h1`, holds. */
  valueReader: (url: string) => (name: string) => unknown;
  /** Those of the schema triggers that fit the page. */
  fitting: (triggers: string[]) => string[];
  /** Lent to the script `run-template`; see modules/shared-math.ts. */
  toTex: (mathml: string) => string;
  awaitPicking: () => true;
}

/** What the injected `run-template` script offers. It gives nothing until `read-page` is there too. */
export type TemplateRunner = (request: FillRequest) => Filled | { error: string } | undefined;

declare global {
  var baleenRunTemplate: TemplateRunner | undefined;
  var baleenReader: PageReader | undefined;
  /** What the highlighter is filing. The user may have selected something else since. */
  var baleenMarked: Range | undefined;
  /** Set where highlights are drawn. It gives the signs of those that come after a range. */
  var baleenPassagesAfter: ((range: Range) => string[]) | undefined;
}
