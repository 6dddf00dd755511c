import { useEffect, useRef, useState } from "preact/hooks";
import { catalogue } from "../../i18n/transfer.ts";
import { Dialog, Icon } from "../../style/index.ts";
import { makeLink, showsExercise, showsLesson } from "../../workspace/link.ts";
import { open, view } from "../../workspace/state.ts";
import { fileStem } from "../download.ts";
import { QrPanel } from "./QrPanel.tsx";
import { describeTrouble } from "./trouble.ts";
import "./share.css";

const t = catalogue("share");

/** Characters that mail and chat programs are known to pass whole. */
const SAFE_LENGTH = 2000;
const THIS_COMPUTER = ["", "localhost", "127.0.0.1", "[::1]"];

function LinkField({ link }: { link: string }) {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<"copied" | "copyByHand">();
  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome("copied");
    } catch {
      field.current?.focus();
      setOutcome("copyByHand");
    }
  }
  return (
    <>
      <div class="link-field">
        <input
          ref={field}
          class="input"
          readOnly
          aria-label={t("link")}
          value={link}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        <button type="button" class="button primary" onClick={copy}>
          <Icon name={outcome === "copied" ? "check" : "link"} />
          {t("copy")}
        </button>
      </div>
      <p class="muted small">
        {t("characters", link.length)} {link.length > SAFE_LENGTH && t("long")}{" "}
        <strong role="status">{outcome && t(outcome)}</strong>
      </p>
    </>
  );
}

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const [made, setMade] = useState<Awaited<ReturnType<typeof makeLink>>>();
  // A playing classroom moves on behind the dialog; the link keeps the step at which it opened.
  useEffect(() => void makeLink().then(setMade), []);
  const lesson = showsLesson(view.value);
  const holds = lesson ? "holdsLesson" : "holdsScenario";
  return (
    <Dialog title={t("title")} onClose={onClose}>
      <p>{t(showsExercise(view.value) ? "holdsExercise" : holds)}</p>
      {made && "fault" in made && (
        <p class="notice danger" role="alert">
          {describeTrouble(made.fault)}
        </p>
      )}
      {made && "value" in made && (
        <>
          <LinkField link={made.value} />
          {THIS_COMPUTER.includes(location.hostname) && (
            <p class="notice warning small">{t("local")}</p>
          )}
          <QrPanel
            link={made.value}
            stem={fileStem(lesson ? view.value.lesson : open.value.scenario.name)}
          />
        </>
      )}
    </Dialog>
  );
}
