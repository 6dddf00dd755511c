// The words that the page needs from the start.

import { causes } from "./causes.ts";
import { inForce } from "./in-force.ts";
import { planner } from "./planner.ts";
import { schedule } from "./schedule.ts";
import { toolbar } from "./toolbar.ts";

export const words = { ...planner, ...causes, ...toolbar, inForce, schedule };
