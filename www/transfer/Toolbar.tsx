import type { ComponentType } from "preact";
import { useCallback, useEffect, useState } from "preact/hooks";
import type { Plan } from "../generated/types/index.ts";
import { Icon } from "../style/index.ts";
import { showsLesson } from "../workspace/link.ts";
import { canRedo, canUndo, redo, undo, view } from "../workspace/state.ts";
import { ExportMenu } from "./export/ExportMenu.tsx";
import { attempt } from "./failure.ts";
import { watchGestures } from "./import/gestures.ts";
import { dragging } from "./import/sources.ts";
import { ScenarioButton } from "./keep/ScenarioButton.tsx";
import { Notices } from "./Notices.tsx";
import { t } from "./words.ts";
import "./toolbar.css";

type DialogType = ComponentType<{ onClose: () => void }>;

const DIALOGS = {
  scenarios: () => import("./keep/ScenariosDialog.tsx"),
  import: () => import("./import/ImportDialog.tsx"),
  share: () => import("./share/ShareDialog.tsx"),
};

/** It stays focusable with nothing to do, so the last undo does not drop the keyboard's place. */
function HistoryButton(props: { name: "undo" | "redo"; possible: boolean; onClick: () => void }) {
  const { name, possible, onClick } = props;
  return (
    <button
      type="button"
      class="button quiet icon"
      aria-label={t(name)}
      title={t(name)}
      aria-disabled={!possible}
      onClick={onClick}
    >
      <Icon name={name} />
    </button>
  );
}

/** Keeping, bringing in and taking away. `plan` is the plan of the open scenario, if any. */
export function Toolbar({ plan }: { plan: Plan | undefined }) {
  const [shown, setShown] = useState<{ default: DialogType }>();
  const show = useCallback(
    (name: keyof typeof DIALOGS) => attempt(async () => setShown(await DIALOGS[name]())),
    [],
  );
  useEffect(() => watchGestures(() => show("import")), [show]);
  return (
    <>
      <div class="toolbar">
        {!showsLesson(view.value) && <ScenarioButton onClick={() => show("scenarios")} />}
        <div class="toolbar-actions">
          <HistoryButton name="undo" possible={canUndo.value} onClick={undo} />
          <HistoryButton name="redo" possible={canRedo.value} onClick={redo} />
          <button type="button" class="button quiet" onClick={() => show("import")}>
            <Icon name="import" />
            <span class="toolbar-label">{t("import")}</span>
          </button>
          <ExportMenu plan={plan} />
          <button type="button" class="button quiet" onClick={() => show("share")}>
            <Icon name="link" />
            <span class="toolbar-label">{t("share")}</span>
          </button>
        </div>
      </div>
      <Notices onList={() => show("scenarios")} />
      {dragging.value && <div class="drop-veil">{t("dropHere")}</div>}
      {shown && <shown.default onClose={() => setShown(undefined)} />}
    </>
  );
}
