/** Set on each drawing, so that it looks the same as a file. */
export const DRAWING_FONT = {
  "font-family": "Inter, Pretendard, system-ui, 'Malgun Gothic', 'Noto Sans CJK KR', sans-serif",
  "font-size": 11,
} as const;

function characterWidth(character: string): number {
  if (character === "…") return 0.8;
  if (character > "\u10ff") return 1;
  if (/[ .,:'ijlrtfI1-]/.test(character)) return 0.38;
  return /[A-Z×%mw]/.test(character) ? 0.72 : 0.59;
}

const MOST_REMEMBERED = 20_000;
const widths = new Map<string, number>();
let ruler: CanvasRenderingContext2D | null | undefined;

/** In pixels: as this browser sets it, and no less than in a usual font, since a file travels. */
export function textWidth(text: string, size: number = DRAWING_FONT["font-size"]): number {
  const key = `${size} ${text}`;
  const known = widths.get(key);
  if (known !== undefined) return known;
  ruler ??= document.createElement("canvas").getContext("2d");
  if (ruler) ruler.font = `${size}px ${DRAWING_FONT["font-family"]}`;
  const usual = [...text].reduce((sum, character) => sum + characterWidth(character) * size, 0);
  const width = Math.max(usual, ruler?.measureText(text).width ?? 0);
  if (widths.size >= MOST_REMEMBERED) widths.clear();
  widths.set(key, width);
  return width;
}

/** `text`, cut short to fit `width`; empty where not even a letter fits. */
export function fitText(text: string, width: number, size?: number): string {
  if (textWidth(text, size) <= width) return text;
  let kept = "";
  for (const character of text) {
    if (textWidth(`${kept}${character}…`, size) > width) break;
    kept += character;
  }
  if (kept) return `${kept.trimEnd()}…`;
  const [initial = ""] = text;
  return textWidth(initial, size) <= width ? initial : "";
}
