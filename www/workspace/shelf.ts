// The visitor's named scenarios: those in storage, and those that storage has refused so far.

import { computed, signal } from "@preact/signals";
import {
  newId,
  readRecord,
  readRecords,
  removeRecord,
  type Saved,
  type Unreadable,
  writeRecord,
} from "./record.ts";
import type { StorageFault } from "./storage.ts";
import type { Work } from "./work.ts";

const stored = signal<(Saved | Unreadable)[]>([]);

/** Changes that storage has refused. Each keeps the revision that it started from. */
export const pending = signal<Saved[]>([]);

/** Why changes are pending. */
export const storageFault = signal<StorageFault | undefined>(undefined);

const without = <T extends { id: string }>(list: T[], id: string) =>
  list.filter((item) => item.id !== id);

/** Newest first. */
export const scenarios = computed(() => {
  const waiting = new Set(pending.value.map(({ id }) => id));
  const settled = stored.value.filter(
    (record): record is Saved => "scenario" in record && !waiting.has(record.id),
  );
  return [...pending.value, ...settled].sort(
    (a, b) => Date.parse(b.savedAt) - Date.parse(a.savedAt),
  );
});

export const unreadable = computed(() => stored.value.filter((record) => "why" in record));

export function find(id: string): Saved | undefined {
  return scenarios.value.find((saved) => saved.id === id);
}

/** Reads one record again, or all of them. */
export function refresh(id?: string): void {
  if (id === undefined) {
    stored.value = readRecords();
    return;
  }
  const record = readRecord(id);
  stored.value = without(stored.value, id).concat(record ?? []);
}

/**
 * Keeps `work` under `id`, and returns the id that it went under: a new one if the record has
 * changed since this tab read it, so that both versions live on.
 */
export function keep(id: string, { scenario, options }: Work): string {
  const known = find(id)?.revision ?? "";
  const current = readRecord(id);
  const overtaken = current !== undefined && !("revision" in current && current.revision === known);
  const saved = {
    id: overtaken ? newId() : id,
    revision: newId(),
    savedAt: new Date().toISOString(),
    scenario,
    options,
  };
  const fault = writeRecord(saved);

  if (overtaken) refresh(id);
  pending.value = without(pending.value, id).concat(fault ? { ...saved, revision: known } : []);
  if (fault) storageFault.value = fault;
  else stored.value = [...without(stored.value, saved.id), saved];
  return saved.id;
}

/** Shelves records that have new ids, with the dates that they bring. */
export function adopt(records: Saved[]): void {
  const refused = records.filter((saved) => {
    const fault = writeRecord(saved);
    if (fault) storageFault.value = fault;
    return fault;
  });
  pending.value = [...pending.value, ...refused];
  refresh();
}

export function discard(id: string): void {
  removeRecord(id);
  stored.value = without(stored.value, id);
  pending.value = without(pending.value, id);
}
