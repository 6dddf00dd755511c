import { signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { catalogue } from "../i18n/index.ts";
import { inSlices } from "./pace.ts";

const t = catalogue("loading");

/** A component whose code is fetched at its first use, so that the first plan shows without it. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>) {
  const loaded = signal<ComponentType<Props> | "failed" | undefined>(undefined);
  let isAsked = false;
  async function fetchCode() {
    if (isAsked) return;
    isAsked = true;
    const code = await load().catch(() => "failed" as const);
    inSlices(() => {
      loaded.value = code;
    });
  }
  function Lazy(props: Props) {
    fetchCode();
    const Loaded = loaded.value;
    if (Loaded === undefined)
      return (
        <p class="card muted" aria-busy="true">
          {t("loading")}
        </p>
      );
    if (Loaded !== "failed") return <Loaded {...props} />;
    return (
      <p class="notice danger row" role="alert">
        {t("notLoaded")}
        <button type="button" class="button" onClick={() => location.reload()}>
          {t("reload")}
        </button>
      </p>
    );
  }
  return Object.assign(Lazy, { fetchCode });
}
