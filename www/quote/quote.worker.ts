import type { Refusable } from "../engine/refusal.ts";
import { serve } from "../engine/serve.ts";
import init, { quote } from "../generated/quote/quote.js";
import type { Fault, Quote } from "../generated/types/index.ts";

const api = serve(init, {
  quote: (...question: Parameters<typeof quote>): Refusable<Quote, Fault[]> =>
    JSON.parse(quote(...question)),
});

export type Api = typeof api;
