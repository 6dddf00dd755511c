// What the classroom keeps in the browser, a record under each key.

import { signal } from "@preact/signals";
import { parseFields } from "../workspace/shape.ts";
import { lasting, STORAGE_VERSION } from "../workspace/storage.ts";

/** Whether the browser refused the latest record. */
export const isUnsaved = signal(false);

/** The records of one kind. They may hold anything, so each is read through `check`. */
export function kept<Item extends object>(
  kind: string,
  check: (fields: unknown) => Item | undefined,
) {
  const prefix = `dockmix:${kind}:`;
  function read(id: string): Item | undefined {
    const fields = parseFields(lasting.read(prefix + id));
    return fields?.version === STORAGE_VERSION ? check(fields) : undefined;
  }
  return {
    read,
    all(): Item[] {
      const keys = lasting.keys().filter((key) => key.startsWith(prefix));
      return keys.sort().flatMap((key) => read(key.slice(prefix.length)) ?? []);
    },
    write(id: string, item: Item): void {
      isUnsaved.value = !!lasting.write(prefix + id, { version: STORAGE_VERSION, ...item });
    },
    remove: (id: string) => lasting.remove(prefix + id),
  };
}
