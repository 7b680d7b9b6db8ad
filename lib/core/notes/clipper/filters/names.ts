/** Apart from the filters, so that a template can be checked without loading them. */
export const FILTER_NAMES = [
  ...["date", "date_modify", "duration"],
  ...["camel", "capitalize", "decode_uri", "kebab", "lower", "pascal", "replace", "safe_name"],
  ...["snake", "title", "trim", "uncamel", "unescape", "upper"],
  ...["blockquote", "callout", "footnote", "fragment_link", "image", "link", "list", "strip_md"],
  ...["stripmd", "table", "wikilink"],
  ...["html_to_json", "markdown", "remove_attr", "remove_html", "remove_tags", "replace_tags"],
  ...["strip_attr", "strip_tags"],
  ...["first", "join", "last", "map", "merge", "nth", "object", "reverse", "slice", "split"],
  ...["template", "unique"],
  ...["calc", "length", "number_format", "round"],
];
