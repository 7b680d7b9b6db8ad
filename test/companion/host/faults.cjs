// Preloaded into the real companion. Each write takes the first line of the file that FAULTS
// names, and meets the fault that it says: a kill at one step of the write, or a full disk.
const fs = process.getBuiltinModule("node:fs");
const { open } = fs.promises;
const { renameSync } = fs;
let fault = "";

function dieAt(step) {
  if (fault === step) process.kill(process.pid, "SIGKILL");
}

fs.promises.open = async (path, ...rest) => {
  if (!path.endsWith(".tmp")) return open(path, ...rest);
  const [next, ...later] = fs.readFileSync(process.env.FAULTS, "utf8").split("\n");
  fs.writeFileSync(`${process.env.FAULTS}.${process.pid}`, later.join("\n"));
  renameSync(`${process.env.FAULTS}.${process.pid}`, process.env.FAULTS);
  fault = next;
  dieAt("before");
  const file = await open(path, ...rest);
  if (fault !== "during" && fault !== "full") return file;
  file.writeFile = async (bytes) => {
    await file.write(bytes.subarray(0, bytes.length >> 1));
    dieAt("during");
    throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
  };
  return file;
};

fs.renameSync = (from, to) => {
  dieAt("written");
  renameSync(from, to);
  dieAt("after");
};

process.getBuiltinModule("node:module").syncBuiltinESMExports();
