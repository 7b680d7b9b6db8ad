import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { defineWxtModule } from "wxt/modules";

const FOLDER = "node_modules/pdfjs-dist/cmaps";
/** From each collection of glyphs to Unicode, and the encodings that Windows, TeX and Acrobat use. */
const USUAL =
  /^(Adobe-\w+-UCS2|((Uni(JIS|GB|CNS|KS)-UTF16|90msp?-RKSJ|EUC|GBK?-EUC|ETen(ms)?-B5|KSC-EUC|KSCms-UHC)-)?[HV])\.bcmap$/;

/** Ships the maps that pdf.js needs for Chinese, Japanese and Korean fonts that bring none. */
export default defineWxtModule((wxt) => {
  wxt.hook("build:publicAssets", (_, files) => {
    for (const name of readdirSync(FOLDER).filter((it) => USUAL.test(it) || it === "LICENSE"))
      files.push({ absoluteSrc: resolve(FOLDER, name), relativeDest: `cmaps/${name}` });
  });
});
