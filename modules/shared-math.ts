// The rules behind a template's `markdown` filter need a converter of MathML, which is two thirds of
// their script. The script that reads the page is always there first, and has that converter too.
import { resolve } from "node:path";
import { defineWxtModule } from "wxt/modules";

export default defineWxtModule((wxt) => {
  wxt.hook("vite:build:extendConfig", ([entrypoint], { plugins }) => {
    if (entrypoint?.name !== "run-template") return;
    plugins?.push({
      name: "shared-math",
      enforce: "pre",
      resolveId: (id) => (id === "mathml-to-latex" ? resolve("virtual-shared-math.js") : null),
      load: (id) =>
        id.endsWith("virtual-shared-math.js")
          ? "export const MathMLToLaTeX = { convert: (mathml) => globalThis.baleenReader.toTex(mathml) };"
          : null,
    });
  });
});
