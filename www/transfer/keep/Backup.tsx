import { useEffect, useRef, useState } from "preact/hooks";
import { catalogue } from "../../i18n/transfer.ts";
import { Icon } from "../../style/index.ts";
import { makeBackup } from "../../workspace/backup.ts";
import { askForPersistence, isPersistent, lookUpPersistence } from "../../workspace/persistence.ts";
import { scenarios, unreadable } from "../../workspace/shelf.ts";
import { download } from "../download.ts";
import { type Outcome, RestoreOutcome, restoreFile } from "./Restore.tsx";

const t = catalogue("backup");

function saveAll(): void {
  // Swedish writes the local date as ISO 8601 does, so the files sort by age.
  download(`dockmix-backup-${new Date().toLocaleDateString("sv")}.json`, makeBackup());
}

function Persistence({ hasWork }: { hasWork: boolean }) {
  const granted = isPersistent.value;
  useEffect(() => {
    lookUpPersistence();
    if (hasWork) askForPersistence();
  }, [hasWork]);
  const isKnown = hasWork && granted !== undefined;
  return (
    <>
      {isKnown && (
        <p>
          <span class={granted ? "badge good" : "badge warning"}>
            {t(granted ? "persistent" : "notPersistent")}
          </span>
        </p>
      )}
      <p class="muted small">
        {t("where")} {isKnown && t(granted ? "keptUntilCleared" : "mayBeCleared")}{" "}
        {location.protocol === "file:" && t("keptByPath")}
      </p>
    </>
  );
}

/** How safe the scenarios are in this browser, and the way to a copy outside it and back. */
export function Backup() {
  const picker = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<Outcome>();
  const hasWork = scenarios.value.length + unreadable.value.length > 0;

  async function take(input: HTMLInputElement) {
    const [file] = input.files ?? [];
    // Else choosing the same file again would go unnoticed.
    input.value = "";
    if (!file) return;
    setOutcome(undefined);
    setOutcome(await restoreFile(file));
  }

  return (
    <div class="backup">
      <Persistence hasWork={hasWork} />
      <div class="row">
        <button type="button" class="button" disabled={!hasWork} onClick={saveAll}>
          <Icon name="export" />
          {t("saveAll")}
        </button>
        <button type="button" class="button" onClick={() => picker.current?.click()}>
          <Icon name="import" />
          {t("restore")}
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget }) => take(currentTarget)}
        />
      </div>
      {outcome && <RestoreOutcome {...outcome} />}
    </div>
  );
}
