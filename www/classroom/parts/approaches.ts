import type { Plan } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";

export const approachName = catalogue("approaches");

export const unbuiltCount = (plan: Plan) => plan.unbuilt.reduce((sum, { count }) => sum + count, 0);
