import type { Remote } from "comlink";
import { useEffect, useState } from "preact/hooks";
import type { Api } from "./classroom.worker.ts";
import { answering } from "./workers.ts";

/**
 * The solver's latest answer to `ask`, which is asked again when `inputs` change. It may trail them
 * by a moment, and is "died" if the worker did.
 */
export function useAnswer<T>(
  ask: (api: Remote<Api>) => Promise<T>,
  inputs: unknown[],
  worker = answering,
) {
  const [latest, setLatest] = useState<T | "died">();
  useEffect(() => {
    let isWanted = true;
    worker.call(ask).then(
      (answer) => isWanted && setLatest(answer),
      () => isWanted && setLatest("died"),
    );
    return () => {
      isWanted = false;
    };
  }, inputs);
  return latest;
}
