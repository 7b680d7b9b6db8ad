// npm runs this before it packs Baleen or installs it from git. The package carries the Firefox
// zip, as Firefox installs nothing for good from a folder.
import { existsSync } from "node:fs";
import { packageFile } from "../../companion/built-files";
import { writeArchive } from "./archives";
import { unlinkClone } from "./unlink-clone";

// A build removes the zips, so one that is there is up to date.
if (!existsSync(packageFile("firefox"))) writeArchive("firefox");
unlinkClone();
