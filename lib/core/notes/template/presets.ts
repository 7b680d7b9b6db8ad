import type { Format } from "../format";
import { shapeOf } from "../marker";

export const PRESET_NAMES = [
  "heading",
  "list",
  "file",
  "journal",
  "orca",
  "roam",
  "denote",
  "paper",
] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

const CONTENT = "{{ note }}\n\n{{ body }}\n\n{{ passage }}\n";
const INDENTED = "  {{ note }}\n\n  {{ body }}\n\n  {{ passage }}\n";
const TODO = "{% if todo %}{{ todo }} {% endif %}";
const CHECKBOX = "{% if todo %}[ ] {% endif %}";
const SCHEDULED = "{% if scheduled %}Scheduled: {{ scheduled }}{% endif %}";

const NOTE = `---
title: {{ title }}
source: {{ url }}
{% if author %}author: {{ author }}
{% endif %}{% if published %}published: {{ published }}
{% endif %}created: {{ date }}
{% if description %}description: {{ description }}
{% endif %}{% if todo %}status: {{ todo }}
{% endif %}{% if tags %}tags: {{ tags }}
{% endif %}---

${CONTENT}`;

/** Denote reads its keywords wherever they stand, and Org wants its drawer first. */
const DENOTE = `:PROPERTIES:
:SOURCE:   {{ url }}
{% if todo %}:STATUS:   {{ todo }}
{% endif %}:END:
#+title:      {{ title }}
#+date:       {{ timestamp }}
#+filetags:   {{ tags }}
#+identifier: {{ timestamp | date: "%Y%m%dT%H%M%S" }}

${CONTENT}`;

/** A paper's properties, and the variable that each holds. */
const OF_A_PAPER = {
  ...{ authors: "authors", year: "publishedYear", journal: "journal", doi: "doi", arxiv: "arxiv" },
  ...{ citekey: "citekey", pdf: "pdf", abstract: "abstract" },
};

function eachIfSet(properties: Record<string, string>, label: (name: string) => string): string {
  const lines = Object.entries(properties).map(
    ([name, variable]) => `{% if ${variable} %}${label(name)} {{ ${variable} }}\n{% endif %}`,
  );
  return lines.join("");
}

const PRESETS: Record<PresetName, Record<Format, string>> = {
  heading: {
    md: `# ${TODO}{{ link }}\n{{ timestamp }} {{ tags }}\n\n${SCHEDULED}\n\n${CONTENT}`,
    org: `* ${TODO}{{ link }} {{ tags }}\n${CONTENT}`,
  },
  list: {
    md: `- ${CHECKBOX}{{ link }} {{ tags }}\n\n${INDENTED}`,
    org: `- ${CHECKBOX}{{ link }} {{ tags }}\n${INDENTED}`,
  },
  file: {
    md: NOTE,
    org: `:PROPERTIES:
:SOURCE:   {{ url }}
{% if todo %}:STATUS:   {{ todo }}
{% endif %}:END:
#+title: {{ title }}
{% if author %}#+author: {{ author }}
{% endif %}{% if tags %}#+filetags: {{ tags }}
{% endif %}
${CONTENT}`,
  },
  journal: {
    md: `- **{{ time }}** - ${TODO}{{ link }} {{ tags }}\n${INDENTED.replace("note", "noteLines")}`,
    org: `* ${TODO}{{ time }} {{ link }} {{ tags }}\n${CONTENT.replace("note", "noteLines")}`,
  },
  orca: {
    md: `# ${TODO}{{ link }}\nAdded: {{ timestamp }} {{ tags }}\n\n${SCHEDULED}\n\n${CONTENT}`,
    org: `* ${TODO}{{ link }} {{ tags }}\nAdded: {{ timestamp }}\n${CONTENT}`,
  },
  roam: {
    md: `---
id: {{ id }}
title: {{ title }}
roam_refs: {{ url }}
{% if tags %}tags: {{ tags }}
{% endif %}---

${CONTENT}`,
    org: `:PROPERTIES:
:ROAM_REFS: {{ url }}
:END:
#+title: {{ title }}
{% if tags %}#+filetags: {{ tags }}
{% endif %}
${CONTENT}`,
  },
  denote: { md: NOTE, org: DENOTE },
  paper: {
    md: `---
title: {{ title }}
source: {{ url }}
${eachIfSet(OF_A_PAPER, (name) => `${name}:`)}created: {{ date }}
{% if todo %}status: {{ todo }}
{% endif %}{% if tags %}tags: {{ tags }}
{% endif %}---

${CONTENT}`,
    org: `:PROPERTIES:
:SOURCE:   {{ url }}
${eachIfSet({ ...OF_A_PAPER, status: "todo" }, (name) => `:${name.toUpperCase()}:`.padEnd(10))}:END:
#+title: {{ title }}
{% if tags %}#+filetags: {{ tags }}
{% endif %}
${CONTENT}`,
  },
};

export function isPreset(template: string): template is PresetName {
  return Object.hasOwn(PRESETS, template);
}

/** A template is a preset's name or Liquid text. */
export function templateText(template: string, format: Format): string {
  return isPreset(template) ? PRESETS[template][format] : template;
}

/** Whether a template makes a file of its own for each capture. */
export function ownsFile(template: string, format: Format): boolean {
  const text = templateText(template, format);
  return text.startsWith("---") || shapeOf(text, format) === "file";
}
