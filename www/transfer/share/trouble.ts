import { catalogue, formatNumber } from "../../i18n/index.ts";
import type { LinkTrouble } from "../../workspace/link.ts";

const t = catalogue("linkTroubles");

export function describeTrouble(trouble: LinkTrouble): string {
  switch (trouble.kind) {
    case "newer":
      return t("newer", trouble.version);
    case "too_large":
      return t("too_large", formatNumber(trouble.limit / 1e6));
    case "too_long":
      return t("too_long", formatNumber(trouble.limit));
    case "repeated_key":
      return t("repeated_key", trouble.key);
    default:
      return t(trouble.kind);
  }
}
