import { useEffect, useState } from "preact/hooks";
import type { Answers, Preview, Role } from "../../generated/types/index.ts";
import type { Draft } from "../../workspace/index.ts";
import { messageOf } from "../failure.ts";
import { tables } from "../tables.ts";
import type { Source } from "./sources.ts";

export interface Reading {
  preview: Preview;
  /** The fields that a column of each kind of table can fill. */
  fields: Partial<Record<Role, string[]>>;
}

interface Request {
  sources: Source[];
  current: Draft;
  answers: Answers;
}

function read({ sources, current, answers }: Request): Promise<Reading> {
  return tables.call(async (api) => {
    const [preview, docks, ships, settings, closures, bookings] = await Promise.all([
      api.read(sources, current, answers),
      api.fields("docks"),
      api.fields("ships"),
      api.fields("settings"),
      api.fields("closures"),
      api.fields("bookings"),
    ]);
    return { preview, fields: { docks, ships, settings, closures, bookings } };
  });
}

/** What the reader makes of `request`. While `busy`, the reading is that of an earlier request. */
export function useReading(request: Request): { reading?: Reading; error?: string; busy: boolean } {
  const [latest, setLatest] = useState<{ request: Request; reading?: Reading; error?: string }>();
  useEffect(() => {
    if (request.sources.length === 0) return setLatest(undefined);
    let wanted = true;
    read(request).then(
      (reading) => wanted && setLatest({ request, reading }),
      (error) => wanted && setLatest({ request, error: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [request]);
  return request.sources.length === 0
    ? { busy: false }
    : { ...latest, busy: latest?.request !== request };
}
