import type { Ending, Event, Fault, Plan, Progress } from "../generated/types/index.ts";
import type { Connection } from "./connection.ts";
import type { Api } from "./planner.worker.ts";

/** How a run ended. */
export type Outcome =
  | { kind: "done"; plan: Plan; ending: Ending; progress: Progress }
  | { kind: "faults"; faults: Fault[] }
  | { kind: "died"; message: string; plan: Plan | null }
  | { kind: "cancelled" };

/** After Stop, a worker that has not answered in this time is ended, and the last plan stands. */
const STOP_PATIENCE_MS = 130;

/** One run in the worker. It asks for slice after slice, so an abandoned run costs nothing. */
export class Run {
  /** Never rejects. No event comes after it. */
  readonly outcome: Promise<Outcome>;
  readonly #worker: Connection<Api>;
  readonly #onEvent: (event: Event) => void;
  #resolve!: (outcome: Outcome) => void;
  #state: "running" | "stopping" | "ended" = "running";
  #plan: Plan | null = null;
  #progress: Progress | null = null;
  #resting: Promise<void> | undefined;
  #wake = () => {};

  constructor(
    worker: Connection<Api>,
    scenario: string,
    options: string,
    onEvent: (event: Event) => void,
  ) {
    this.#worker = worker;
    this.#onEvent = onEvent;
    this.outcome = new Promise((resolve) => {
      this.#resolve = resolve;
    });
    this.#drive(scenario, options).catch((error: Error) =>
      this.#end({ kind: "died", message: error.message, plan: this.#plan }),
    );
  }

  /** Ends the run with the best plan so far, or with the first if there is none yet. */
  stop(): void {
    if (this.#state !== "running") return;
    this.#state = "stopping";
    this.#wake();
    setTimeout(() => this.#forceStop(), STOP_PATIENCE_MS);
  }

  /** Asks for no further slice until the returned function, or `stop`, is called. The clock runs on. */
  rest(): () => void {
    if (this.#state === "running")
      this.#resting = new Promise((resolve) => {
        this.#wake = resolve;
      });
    return this.#wake;
  }

  /** Ends the run without a result. */
  cancel(): void {
    this.#end({ kind: "cancelled" });
  }

  get #ended(): boolean {
    return this.#state === "ended";
  }

  async #drive(scenario: string, options: string): Promise<void> {
    const faults = await this.#worker.call((api) => api.start(scenario, options));
    if (faults.length > 0) this.#end({ kind: "faults", faults });
    while (!this.#ended) {
      const events = await this.#worker.call((api) => api.advance(this.#state === "stopping"));
      for (const event of events) this.#receive(event);
      await this.#resting;
    }
  }

  #receive(event: Event): void {
    if (this.#ended) return;
    if (event.kind === "progress") this.#progress = event;
    if (event.kind === "plan") this.#plan = event.plan;
    this.#onEvent(event);
    if (event.kind === "done") this.#end(event);
  }

  #forceStop(): void {
    if (this.#ended || !this.#plan || !this.#progress) return;
    this.#worker.close();
    this.#receive({ kind: "done", plan: this.#plan, ending: "stopped", progress: this.#progress });
  }

  #end(outcome: Outcome): void {
    this.#state = "ended";
    this.#resolve(outcome);
  }
}
