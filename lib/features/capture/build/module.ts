import { defineWxtModule } from "wxt/modules";

export default defineWxtModule((wxt) => {
  wxt.hook("build:manifestGenerated", (_, manifest) => {
    // For the hidden page that reads PDFs. Firefox's worker is a page itself.
    if (wxt.config.browser !== "firefox") manifest.permissions?.push("offscreen");
  });
});
