// The least that a capture can cost: one message and one IndexedDB write.
const opening = indexedDB.open("bare");
opening.onupgradeneeded = () => opening.result.createObjectStore("rows", { keyPath: "id" });
const opened = new Promise((resolve) => (opening.onsuccess = resolve));

Object(globalThis).chrome.runtime.onMessage.addListener(
  /** @type {(message: object, sender: unknown, answer: (text: string) => void) => true} */
  (message, _, answer) => {
    opened.then(() => {
      const writing = opening.result.transaction("rows", "readwrite");
      writing.objectStore("rows").add({ id: crypto.randomUUID(), ...message });
      writing.oncomplete = () => answer("written");
    });
    return true;
  },
);
