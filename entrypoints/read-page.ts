import { defineUnlistedScript } from "wxt/utils/define-unlisted-script";
import { pageReader } from "../lib/capture/read-document";

export default defineUnlistedScript(() => {
  globalThis.baleenReader = pageReader;
});
