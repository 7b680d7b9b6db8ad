import { defineUnlistedScript } from "wxt/utils/define-unlisted-script";
import { drawToast } from "../lib/capture/toast/draw";

export default defineUnlistedScript(() => {
  globalThis.baleenToast ??= drawToast;
});
