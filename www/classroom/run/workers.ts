import { Connection } from "../../engine/connection.ts";
import type { Api } from "./classroom.worker.ts";
import ClassroomWorker from "./classroom.worker.ts?worker";

/** Runs the textbook procedure. */
export const stepping = new Connection<Api>(ClassroomWorker);
/** Answers short questions, which must not wait behind a run. */
export const answering = new Connection<Api>(ClassroomWorker);
/** Answers questions that may take a few seconds. */
export const searching = new Connection<Api>(ClassroomWorker);
/** Runs whole methods against the clock. Closing it is how they are stopped. */
export const timing = new Connection<Api>(ClassroomWorker);
