// Links: the open scenario, its options and the view, in the address's fragment.

import { batch, effect, signal } from "@preact/signals";
import { decodeLink, encodeLink, type LinkRefusal } from "../engine/index.ts";
import type { LinkFault } from "../generated/types/index.ts";
import { parseFields, toView, toWork } from "./shape.ts";
import { open, replace, view } from "./state.ts";
import type { View, Work } from "./work.ts";

/** `unavailable`: the worker that packs and unpacks links did not answer. */
export type LinkTrouble = LinkRefusal | { kind: "unavailable" };

const UNAVAILABLE = { fault: { kind: "unavailable" } } as const;

/** Tells a link, even one that has lost an end, from an anchor within the page. */
const LINK_SIGNS = /^#v(\d|$)|\.end\b/;

/** Why the link in the address did not open. */
export const linkTrouble = signal<LinkTrouble | undefined>(undefined);

/** The id under which the latest link's scenario was opened. */
export const linkedId = signal<string | undefined>(undefined);

export const showsExercise = ({ page, tab }: View) => page === "classroom" && tab === "exercises";

/** A lesson or an exercise brings its own scenario, so its link leaves the sender's out. */
export function showsLesson(shown: View): boolean {
  return showsExercise(shown) || (shown.page === "classroom" && shown.lesson !== undefined);
}

/** A student's work and a teacher's lesson stay out of links to anything else. */
function forLink({ work, own, ...shown }: View): View {
  if (showsExercise(shown)) return { page: shown.page, tab: shown.tab, work };
  return showsLesson(shown) ? { ...shown, own } : shown;
}

const pageAddress = () => location.href.replace(/#.*/, "");

/** The link to this page as it stands. */
export async function makeLink(): Promise<{ value: string } | { fault: LinkTrouble }> {
  const { scenario, options } = open.value;
  const content = {
    ...(!showsLesson(view.value) && { scenario, options }),
    view: forLink(view.value),
  };
  const packed = await encodeLink(JSON.stringify(content)).catch(() => UNAVAILABLE);
  if ("fault" in packed) return packed;
  return { value: `${pageAddress()}#${packed.value}` };
}

function isOpen({ scenario, options }: Work): boolean {
  const now = open.value;
  return JSON.stringify([scenario, options]) === JSON.stringify([now.scenario, now.options]);
}

function take(json: string): LinkFault | undefined {
  const content = parseFields(json);
  const work = content && toWork(content);
  if (!content || ("scenario" in content && !work)) return { kind: "damaged" };
  batch(() => {
    if (work && !isOpen(work)) {
      replace(work.scenario, work.options);
      linkedId.value = open.value.id;
    }
    view.value = toView(content.view);
  });
  return undefined;
}

/** Once anything changes, the link no longer describes the page, and a reload must not reopen it. */
function dropAtNextChange(hash: string): void {
  const [linked, linkedView] = [open.value, view.value];
  const stop = effect(() => {
    if (open.value === linked && view.value === linkedView) return;
    if (location.hash === hash) history.replaceState(history.state, "", pageAddress());
    stop();
  });
}

export async function openLinkInAddress(): Promise<void> {
  const { hash } = location;
  if (!LINK_SIGNS.test(hash)) return;
  const unpacked = await decodeLink(hash.slice(1)).catch(() => UNAVAILABLE);
  if (location.hash !== hash) return;
  linkTrouble.value = "fault" in unpacked ? unpacked.fault : take(unpacked.value);
  dropAtNextChange(hash);
}
