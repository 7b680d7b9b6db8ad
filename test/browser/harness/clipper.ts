import { article, PROSE } from "./site";

const RECIPE = {
  "@context": "https://schema.org",
  "@graph": [
    { "@type": "WebSite", name: "Galley" },
    {
      "@type": "Recipe",
      name: "Kelp &amp; corn chowder",
      datePublished: "2026-03-07T15:04:05Z",
      author: [{ name: "Ann Lee" }, { name: "Bo Ray" }],
      image: { url: "/chowder.jpg" },
      totalTime: "PT1H5M",
      recipeIngredient: ["2 onions", "1 cup of kelp"],
    },
  ],
};

/** A page with something for each kind of variable. */
export const RECIPE_PAGE =
  article(
    "Kelp chowder",
    '<meta name="description" content="A soup: thick, green">' +
      '<meta name="keywords" content="soup, sea"><link rel="icon" href="/fin.png">' +
      `<script type="application/ld+json">${JSON.stringify(RECIPE)}</script>`,
  ) +
  '<aside><span class="votes" data-count="1,204">Votes</span><a class="tag" href="/t/1">#soup</a>' +
  '<a class="tag" href="/t/2">quick</a><div id="tips"><h3>Tips</h3><p class="ad-box">Buy</p>' +
  '<ul><li>Rinse <b>well</b></li><li>See <a href="../more">more</a></li></ul></div></aside>';

export const ARTICLE_TEXT = `${PROSE}\n\n## Lunging\n\nA blue whale **lunges** at a swarm. ${PROSE}\n\nGrey whales suck up the sea floor.`;

export const clipperTemplate = (fields: object = {}) => ({
  schemaVersion: "0.1.0",
  name: "Clip",
  behavior: "create",
  noteNameFormat: "{{title}}",
  path: "Clippings",
  noteContentFormat: "{{content}}",
  properties: [{ name: "source", value: "{{url}}", type: "text" }],
  triggers: [],
  ...fields,
});

/** It has what most published templates have: typed properties, a selector, a schema and filters. */
export const RECIPE_TEMPLATE = clipperTemplate({
  name: "Recipe",
  noteNameFormat: "{{schema:@Recipe:name|safe_name}}",
  path: 'Recipes/{{published|date:"YYYY/MM"}}',
  noteContentFormat:
    "{{schema:recipeIngredient|list:task}}\n\n{{content}}\n\n" +
    '{{selectorHtml:#tips|remove_html:(".ad")|markdown}}{{"Suggest a wine"}}',
  properties: [
    { name: "cover", value: "{{image}}", type: "text" },
    { name: "source", value: "{{url}}", type: "text" },
    { name: "author", value: "{{schema:author[*].name|wikilink|join}}", type: "multitext" },
    { name: "published", value: "{{published}}", type: "datetime" },
    { name: "votes", value: "{{selector:.votes?data-count}}", type: "number" },
    { name: "time", value: '{{schema:totalTime|duration:\\"H:mm\\"}}', type: "text" },
    {
      name: "tags",
      value: 'recipe, {{selector:a.tag|replace:\\"#\\":\\"\\"|join}}',
      type: "multitext",
    },
    { name: "cooked", value: "", type: "checkbox" },
  ],
  triggers: ["schema:@Recipe"],
});
