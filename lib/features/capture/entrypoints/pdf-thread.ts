import { defineUnlistedScript } from "wxt/utils/define-unlisted-script";
import { answerPdfJobs } from "../page/read-pdf";

export default defineUnlistedScript(answerPdfJobs);
