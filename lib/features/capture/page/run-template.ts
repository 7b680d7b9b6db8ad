import { fillTemplate } from "../../../core/notes/clipper/fill";
import { messageOf } from "../../../core/refusal";
import { htmlTools } from "../../../extract/values/html-tools";
import { factReader } from "../../../extract/values/stated-facts";
import type { TemplateRunner } from "../page-reader";

/** Runs in the page, after the script `read-page`. An error goes back as data. */
export const runTemplate: TemplateRunner = (request) => {
  const { url } = request.known;
  const read = globalThis.baleenReader?.valueReader(url);
  if (!read) return undefined;
  const fact = factReader(document, url);
  const value = (name: string): unknown => fact(name) ?? read(name);
  try {
    return fillTemplate(request, { value, html: htmlTools(document, url) });
  } catch (error) {
    return { error: messageOf(error) };
  }
};
