import { useEffect, useRef, useState } from "preact/hooks";
import { catalogue } from "../../i18n/transfer.ts";
import { Dialog } from "../../style/index.ts";
import {
  type BackupFault,
  MOST_BACKUP_BYTES,
  type Restored,
  restoreBackup,
} from "../../workspace/backup.ts";
import { pending } from "../../workspace/shelf.ts";

const t = catalogue("backup");

const MOST_NAMED = 5;

export interface Outcome {
  fileName: string;
  result: Restored | BackupFault | "unopened";
}

export async function restoreFile(file: File): Promise<Outcome> {
  const fileName = file.name;
  if (file.size > MOST_BACKUP_BYTES) return { fileName, result: "foreign" };
  const buffer = await file.arrayBuffer().catch(() => undefined);
  return { fileName, result: buffer ? restoreBackup(new Uint8Array(buffer)) : "unopened" };
}

function report({ fileName, result }: Outcome): { tone: string; lines: string[] } {
  if (typeof result === "string") {
    return { tone: "danger", lines: [t(result, fileName), t("nothingChanged")] };
  }
  const { added, present, namesakes, damaged, refused } = result;
  const unsaved = pending.value.length;
  const warnings = [
    ...damaged.slice(0, MOST_NAMED).map(({ place, name }) => t("entryDamaged", place, name)),
    damaged.length > MOST_NAMED && t("moreDamaged", damaged.length - MOST_NAMED),
    refused > 0 && t("refused", refused),
    unsaved > 0 && t("onlyInTab", unsaved),
  ].filter((line) => line !== false);
  const lines = [
    t("restored", added),
    present > 0 && t("present", present),
    namesakes > 0 && t("namesakes", namesakes),
  ].filter((line) => line !== false);
  return { tone: warnings.length > 0 ? "warning" : "good", lines: [...lines, ...warnings] };
}

export function RestoreOutcome(outcome: Outcome) {
  const notice = useRef<HTMLDivElement>(null);
  const { tone, lines } = report(outcome);
  // The list above it may have grown by many rows.
  useEffect(() => void notice.current?.scrollIntoView({ block: "nearest" }), []);
  return (
    <div ref={notice} class={`notice ${tone}`} role="alert">
      {lines.map((line) => (
        <p key={line}>{line}</p>
      ))}
    </div>
  );
}

/** For a backup that was dropped on the page, or handed to Import. */
export function RestoreDialog(props: { name: string; bytes: Uint8Array; onClose: () => void }) {
  const { name, bytes, onClose } = props;
  const [result, setResult] = useState<Outcome["result"]>();
  const action = (
    <button
      type="button"
      class="button primary"
      autofocus
      onClick={result ? onClose : () => setResult(restoreBackup(bytes))}
    >
      {t(result ? "done" : "restoreThem")}
    </button>
  );
  return (
    <Dialog title={t("restore")} onClose={onClose} actions={action}>
      {result ? <RestoreOutcome fileName={name} result={result} /> : <p>{t("isBackup", name)}</p>}
    </Dialog>
  );
}
