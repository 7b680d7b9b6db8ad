import { defineUnlistedScript } from "wxt/utils/define-unlisted-script";
import { runTemplate } from "../lib/features/capture/page/run-template";

export default defineUnlistedScript(() => {
  globalThis.baleenRunTemplate = runTemplate;
});
