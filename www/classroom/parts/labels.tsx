import { Swatch } from "../../drawing/index.ts";
import { hullName } from "../../drawing/words.ts";
import type { MasterRow, Part } from "../../generated/types/index.ts";
import type { Run } from "../run/history.ts";
import { rowName, shipOf } from "../run/names.ts";

export function ShipLabel({ run, ship, part }: { run: Run; ship: number; part?: Part | null }) {
  const { name, colour } = shipOf(run, ship);
  return (
    <>
      <Swatch colour={colour} />
      {hullName(name, { part: part ?? undefined })}
    </>
  );
}

export function RowLabel({ run, row }: { run: Run; row: MasterRow }) {
  if (row.meaning.kind === "demand") return <ShipLabel run={run} ship={row.meaning.ship} />;
  return <>{rowName(run, row)}</>;
}
