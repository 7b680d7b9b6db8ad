import { db } from "./database";

export interface Setting<T> {
  get: () => Promise<T>;
  set: (value: T) => Promise<void>;
}

/** A stored value with a default. The worker is its only writer, so it keeps a copy in memory. */
export function setting<T>(key: string, fallback: T): Setting<T> {
  let known: { value: T } | undefined;
  return {
    async get() {
      if (known) return known.value;
      const stored = (await db.settings.get(key)) as T | undefined;
      known ??= { value: stored ?? fallback };
      return known.value;
    },
    async set(value) {
      await db.settings.put(value, key);
      known = { value };
    },
  };
}
