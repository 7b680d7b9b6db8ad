import { type ReadTemplate, readTemplates } from "../../lib/core/routing/clipper/read-templates";
import { Refusal } from "../../lib/core/refusal";

/** The one template of `--template`. */
export function readTemplateFile(bytes: Uint8Array): ReadTemplate {
  const { templates, problems } = readTemplates(bytes);
  const [template] = templates;
  const count = templates.length + problems.length;
  if (count > 1) throw new Refusal(`It holds ${count} templates. Export the one that you want.`);
  if (!template) throw new Refusal(problems.join(" "));
  return template;
}

/** What a template asks for and does not get. */
export function noticesOf({ prompts, variables }: ReadTemplate): string[] {
  return [
    ...prompts.map((words) => `The prompt "${words}" is not run, and gives an empty value.`),
    ...variables.map((name) => `The variable "${name}" cannot be filled, and stays empty.`),
  ];
}
