import type { Format } from "../format";

export const PRESET_NAMES = ["heading", "list", "file"] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

const CONTENT = "{{ note }}\n\n{{ body }}\n\n{{ passage }}\n";
const INDENTED = "  {{ note }}\n\n  {{ body }}\n\n  {{ passage }}\n";
const TODO = "{% if todo %}{{ todo }} {% endif %}";
const CHECKBOX = "{% if todo %}[ ] {% endif %}";

export const PRESETS: Record<PresetName, Record<Format, string>> = {
  heading: {
    md: `# ${TODO}{{ link }}\n{{ timestamp }} {{ tags }}\n\n${CONTENT}`,
    org: `* ${TODO}{{ link }} {{ tags }}\n${CONTENT}`,
  },
  list: {
    md: `- ${CHECKBOX}{{ link }} {{ tags }}\n\n${INDENTED}`,
    org: `- ${CHECKBOX}{{ link }} {{ tags }}\n${INDENTED}`,
  },
  file: {
    md: `---
title: {{ title }}
source: {{ url }}
{% if author %}author: {{ author }}
{% endif %}{% if published %}published: {{ published }}
{% endif %}created: {{ date }}
{% if description %}description: {{ description }}
{% endif %}{% if todo %}status: {{ todo }}
{% endif %}{% if tags %}tags: {{ tags }}
{% endif %}---

${CONTENT}`,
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
};

export function isPreset(template: string): template is PresetName {
  return Object.hasOwn(PRESETS, template);
}

/** A template is a preset's name or Liquid text. */
export function templateText(template: string, format: Format): string {
  return isPreset(template) ? PRESETS[template][format] : template;
}
