import type { Appraisal, Proposal, Round } from "../../generated/types/index.ts";
import { type Run, withFractions } from "../run/history.ts";
import { useAnswer } from "../run/useAnswer.ts";

/** The solver's verdict on `proposal`, with the run, round and proposal that it is about. */
export interface Appraised extends Appraisal {
  run: Run;
  round: Round;
  proposal: Proposal;
}

export function useAppraisal(run: Run, round: Round, proposal: Proposal) {
  return useAnswer<Appraised | null>(
    async (api) => {
      const appraisal = await api.appraise(run.scenario, proposal, round.prices);
      if (!appraisal) return null;
      const fractions = run.trail[round.number - 1]?.exact ? appraisal.fractions : null;
      return { ...appraisal, run: withFractions(run, fractions), round, proposal };
    },
    [round, JSON.stringify(proposal)],
  );
}
