// One stored scenario. Each has a key of its own, so that tabs which work on different
// scenarios never write the same key, and damage to one record costs no other.

import { isFields, parseFields, toWork } from "./shape.ts";
import { lasting, STORAGE_VERSION } from "./storage.ts";
import type { Work } from "./work.ts";

const PREFIX = "dockmix:scenario:";

export interface Saved extends Work {
  id: string;
  /** Changes at every write, which tells a tab that another has written since it read. */
  revision: string;
  /** ISO 8601. */
  savedAt: string;
}

/** A record that this release cannot open. It is never overwritten. */
export interface Unreadable {
  id: string;
  why: "damaged" | "newer";
  text: string;
}

/** `crypto.randomUUID` is missing on pages served over plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join(
    "",
  );
}

export function idOfKey(key: string): string | undefined {
  return key.startsWith(PREFIX) ? key.slice(PREFIX.length) : undefined;
}

export function toSaved(id: string, fields: unknown): Saved | undefined {
  if (!isFields(fields)) return undefined;
  const { revision, savedAt } = fields;
  const work = toWork(fields);
  const stamped =
    typeof revision === "string" &&
    typeof savedAt === "string" &&
    !Number.isNaN(Date.parse(savedAt));
  return work && stamped ? { id, revision, savedAt, ...work } : undefined;
}

export function readRecord(id: string): Saved | Unreadable | undefined {
  const text = lasting.read(PREFIX + id);
  if (text === null) return undefined;
  const fields = parseFields(text);
  const version = fields?.version;
  const saved = version === STORAGE_VERSION ? toSaved(id, fields) : undefined;
  return (
    saved ?? {
      id,
      text,
      why: typeof version === "number" && version > STORAGE_VERSION ? "newer" : "damaged",
    }
  );
}

export function readRecords(): (Saved | Unreadable)[] {
  return lasting.keys().flatMap((key) => {
    const id = idOfKey(key);
    return (id !== undefined && readRecord(id)) || [];
  });
}

export function writeRecord({ id, ...fields }: Saved) {
  return lasting.write(PREFIX + id, { version: STORAGE_VERSION, ...fields });
}

/** Puts back, as it was, a record that this release cannot open. */
export function writeUnreadable(id: string, text: string) {
  return lasting.write(PREFIX + id, text);
}

export function removeRecord(id: string): void {
  lasting.remove(PREFIX + id);
}
