import type { Page } from "puppeteer-core";

/** Every database with its version, tables, indexes and rows, read without Baleen's own code. */
export interface RawDatabase {
  name: string;
  version: number;
  tables: RawTable[];
}

interface RawTable extends IDBObjectStoreParameters {
  name: string;
  indexes: (IDBIndexParameters & { name: string; keyPath: string | string[] })[];
  rows: [key: IDBValidKey, value: unknown][];
}

// These run in a page. They are text, as the loader of TypeScript would add its own names to code.
const DONE = `const done = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});`;

const READ = `(async () => {
  ${DONE}
  const base64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const plain = async (value) => {
    if (value instanceof Uint8Array) return { $bytes: base64(value) };
    if (value instanceof Blob) {
      return { $blob: base64(new Uint8Array(await value.arrayBuffer())), type: value.type };
    }
    if (Array.isArray(value)) return Promise.all(value.map(plain));
    if (!value || typeof value !== "object") return value;
    if (value.constructor !== Object) throw new Error("Cannot record a " + value.constructor.name);
    return Object.fromEntries(await plain(Object.entries(value)));
  };
  const databases = [];
  for (const name of (await indexedDB.databases()).map((each) => each.name).sort()) {
    const db = await done(indexedDB.open(name));
    const tables = [];
    for (const table of db.objectStoreNames) {
      const store = db.transaction(table).objectStore(table);
      const indexes = [...store.indexNames].map((index) => {
        const { keyPath, unique, multiEntry } = store.index(index);
        return { name: index, keyPath, unique, multiEntry };
      });
      const { keyPath, autoIncrement } = store;
      const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
      const rows = await plain(keys.map((key, at) => [key, values[at]]));
      tables.push({ name: table, keyPath, autoIncrement, indexes, rows });
    }
    databases.push({ name, version: db.version, tables });
    db.close();
  }
  return JSON.stringify(databases);
})()`;

const WRITE = `(async (json) => {
  ${DONE}
  const bytes = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const databases = JSON.parse(json, (_, value) => {
    if (value?.$blob) return new Blob([bytes(value.$blob)], { type: value.type });
    return value?.$bytes ? bytes(value.$bytes) : value;
  });
  for (const { name, version, tables } of databases) {
    // Both are asked for at once, so that the worker cannot open its own version between them.
    indexedDB.deleteDatabase(name);
    const opening = indexedDB.open(name, version);
    opening.onupgradeneeded = () => {
      for (const { name, keyPath, autoIncrement, indexes, rows } of tables) {
        const store = opening.result.createObjectStore(name, { keyPath, autoIncrement });
        for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
        for (const [key, value] of rows) store.add(value, keyPath ? undefined : key);
      }
    };
    (await done(opening)).close();
  }
})`;

export async function readDatabases(page: Page) {
  return JSON.parse((await page.evaluate(READ)) as string) as RawDatabase[];
}

/** Replaces databases with these, in the versions that they had. */
export async function writeDatabases(page: Page, databases: RawDatabase[]) {
  await page.evaluate(`${WRITE}(${JSON.stringify(JSON.stringify(databases))})`);
}
