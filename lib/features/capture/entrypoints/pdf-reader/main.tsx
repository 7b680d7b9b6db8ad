import { PDF_THREAD } from "../../pdf/contract";

new Worker(PDF_THREAD);
