const STEP = 6;

/** Diagonal lines that fill a rectangle. A `<pattern>` would need an id unique in any file. */
export function hatching(left: number, top: number, width: number, height: number): string {
  let path = "";
  for (let reach = STEP; reach < width + height; reach += STEP) {
    const [from, to] = [Math.max(0, reach - height), Math.min(reach, width)];
    path += `M${left + from} ${top + reach - from}L${left + to} ${top + reach - to}`;
  }
  return path;
}
