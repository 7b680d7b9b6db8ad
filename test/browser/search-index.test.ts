import { expect, onTestFinished, test } from "vitest";
import { openLibrary, searchFor } from "./harness/library";
import { startWorld } from "./harness/world";

const DAMAGE = `new Promise((resolve) => {
  indexedDB.open("baleen-search").onsuccess = ({ target: { result: db } }) => {
    const writing = db.transaction("pages", "readwrite");
    writing.objectStore("pages").openCursor().onsuccess = ({ target: { result: cursor } }) => {
      if (cursor?.key[1] === 0) cursor.update(cursor.value.fill(7, 0, 200));
      cursor?.continue();
    };
    writing.oncomplete = () => resolve(db.close());
  };
})`;

test("in a chosen folder, the stored index catches up with changes and outlives damage", async () => {
  const world = await startWorld("chromium", { chosen: true });
  onTestFinished(() => world.close());
  const links = Array.from({ length: 300 }, (_, n) => `* [[https://a.example/${n}][Buoy ${n}]]\n`);
  world.write("Buoys.org", `Brewing coffee at sea.\n${links.join("")}`);
  await world.send("capture", { kind: "link", url: "https://b.example/", title: "Kelp forests" });
  const finds = async (query: string, titles: string[]) => {
    const page = await openLibrary(world);
    await expect.poll(() => searchFor(page, query)).toEqual(titles);
    await page.close();
  };
  await finds("coffee brew", ["Buoys"]);
  await world.control.evaluate(DAMAGE);
  await finds("cofee", ["Buoys"]);
  world.write("Otters.md", "They sleep in the kelp forest.\n");
  await finds("forest kelp", ["Kelp forests", "Otters"]);
});
