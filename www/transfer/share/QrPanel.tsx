import { useMemo, useRef } from "preact/hooks";
import { catalogue } from "../../i18n/transfer.ts";
import { download } from "../download.ts";
import { svgFile } from "../export/svg.ts";
import { attempt } from "../failure.ts";
import { type QrCode, qrCode, qrPng } from "./qr.ts";

const t = catalogue("share");

/** Modules along a side, past which a code on half a slide is hard to scan from a seat. */
const DENSE = 105;

function QrDrawing({ size, path }: QrCode) {
  return (
    <svg
      role="img"
      aria-label={t("qr")}
      width={size * 8}
      height={size * 8}
      viewBox={`0 0 ${size} ${size}`}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="white" />
      <path d={path} fill="black" />
    </svg>
  );
}

export function QrPanel({ link, stem }: { link: string; stem: string }) {
  const code = useMemo(() => qrCode(link), [link]);
  const frame = useRef<HTMLDivElement>(null);
  if (!code) return <p class="muted">{t("noQr")}</p>;

  const savePng = async () => download(`${stem} QR.png`, await qrPng(code));
  const saveSvg = () => download(`${stem} QR.svg`, svgFile(<QrDrawing {...code} />));
  return (
    <div class="qr-panel">
      <div ref={frame} class="qr">
        <QrDrawing {...code} />
      </div>
      <div class="row">
        {document.fullscreenEnabled && (
          <button
            type="button"
            class="button"
            onClick={() => attempt(() => frame.current?.requestFullscreen())}
          >
            {t("project")}
          </button>
        )}
        <button type="button" class="button" onClick={() => attempt(savePng)}>
          {t("png")}
        </button>
        <button type="button" class="button" onClick={saveSvg}>
          {t("svg")}
        </button>
      </div>
      {code.size > DENSE && <p class="muted small">{t("dense")}</p>}
    </div>
  );
}
