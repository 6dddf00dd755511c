// Browser storage that never throws. Even naming `localStorage` throws where it is blocked.

export type StorageFault = "full" | "blocked";

function storage(area: () => Storage) {
  function attempt<T>(use: (store: Storage) => T, otherwise: (error: unknown) => T): T {
    try {
      return use(area());
    } catch (error) {
      return otherwise(error);
    }
  }
  return {
    keys: () => attempt(Object.keys, (): string[] => []),
    read: (key: string) =>
      attempt(
        (store) => store.getItem(key),
        () => null,
      ),
    remove: (key: string) =>
      attempt(
        (store) => store.removeItem(key),
        () => undefined,
      ),
    write: (key: string, value: object | string) =>
      attempt<StorageFault | undefined>(
        (store) =>
          void store.setItem(key, typeof value === "string" ? value : JSON.stringify(value)),
        (error) =>
          error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked",
      ),
  };
}

/** Shared by all tabs, and kept when the browser closes. */
export const lasting = storage(() => localStorage);

/** This tab's own. It survives a reload, and has a quota apart from `lasting`. */
export const perTab = storage(() => sessionStorage);

/** The version of every record that we store. */
export const STORAGE_VERSION = 1;
