// All of the visitor's scenarios in one file. Restoring adds to the shelf, and replaces nothing.

import { askForPersistence } from "./persistence.ts";
import { newId, type Saved, toSaved, writeUnreadable } from "./record.ts";
import { isFields, parseFields } from "./shape.ts";
import { adopt, refresh, scenarios, unreadable } from "./shelf.ts";
import type { Work } from "./work.ts";

const FORMAT = "dockmix-backup";
const VERSION = 1;
/** How a backup starts, which tells it even if the rest is lost. */
const OPENING = new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`);

/** Several times what any browser stores for a site. */
export const MOST_BACKUP_BYTES = 64 << 20;

/** Why nothing was restored. `scenario`: the file holds one scenario, which Import reads. */
export type BackupFault = "foreign" | "scenario" | "damaged" | "newer";

export interface Restored {
  added: number;
  /** How many were on the shelf already, just as in the file. */
  present: number;
  /** How many of those added differ from a scenario of their name that was on the shelf. */
  namesakes: number;
  /** The scenarios of the file that cannot be read, counted from 1. */
  damaged: { place: number; name: string | undefined }[];
  /** How many records that this release cannot open were refused by storage. */
  refused: number;
}

export function makeBackup(): string {
  // Another tab may have written while this one heard nothing.
  refresh();
  return `${JSON.stringify({
    format: FORMAT,
    version: VERSION,
    scenarios: scenarios.value.map(({ savedAt, scenario, options }) => ({
      savedAt,
      scenario,
      options,
    })),
    unreadable: unreadable.value.map(({ text }) => text),
  })}\n`;
}

export function startsAsBackup(bytes: Uint8Array): boolean {
  return OPENING.test(new TextDecoder().decode(bytes.subarray(0, 100)));
}

/** Strictly, since a file saved again in another encoding would come back with garbled names. */
function decode(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

function read(bytes: Uint8Array): { entries: unknown[]; texts: string[] } | BackupFault {
  const fields = parseFields(decode(bytes));
  if (!fields) return startsAsBackup(bytes) ? "damaged" : "foreign";
  if (fields.format !== FORMAT) return "docks" in fields ? "scenario" : "foreign";
  const { version, scenarios: entries, unreadable: texts = [] } = fields;
  if (typeof version === "number" && version > VERSION) return "newer";
  const areTexts = Array.isArray(texts) && texts.every((text) => typeof text === "string");
  return version === VERSION && Array.isArray(entries) && areTexts ? { entries, texts } : "damaged";
}

const contentOf = ({ scenario, options }: Work) => JSON.stringify([scenario, options]);

function nameIn(entry: unknown): string | undefined {
  const name = isFields(entry) && isFields(entry.scenario) ? entry.scenario.name : undefined;
  return typeof name === "string" ? name : undefined;
}

export function restoreBackup(bytes: Uint8Array): Restored | BackupFault {
  const backup = read(bytes);
  if (typeof backup === "string") return backup;
  refresh();
  const contents = new Set(scenarios.value.map(contentOf));
  const names = new Set(scenarios.value.map(({ scenario }) => scenario.name));

  const sound: Saved[] = [];
  const damaged: Restored["damaged"] = [];
  for (const [at, entry] of backup.entries.entries()) {
    const saved = isFields(entry) && toSaved(newId(), { ...entry, revision: newId() });
    if (saved) sound.push(saved);
    else damaged.push({ place: at + 1, name: nameIn(entry) });
  }
  const added = sound.filter((saved) => !contents.has(contentOf(saved)));
  adopt(added);

  const texts = new Set(unreadable.value.map(({ text }) => text));
  const missing = backup.texts.filter((text) => !texts.has(text));
  const refused = missing.filter((text) => writeUnreadable(newId(), text)).length;
  refresh();
  askForPersistence();

  return {
    added: added.length + missing.length - refused,
    present: sound.length - added.length + backup.texts.length - missing.length,
    namesakes: added.filter(({ scenario }) => names.has(scenario.name)).length,
    damaged,
    refused,
  };
}
