// The worker's client on its own, served from source.

import { createServer } from "vite";
import { benchCase, endless } from "../support/cases.js";
import { expect, test } from "./fixtures.js";

const paper = benchCase("paper/one-dock-example");
let server;

test.beforeAll(async () => {
  server = await createServer({ logLevel: "warn", server: { port: 0, ws: false, watch: null } });
  await server.listen();
});
test.afterAll(() => server.close());

test.beforeEach(async ({ page }) => {
  await page.goto(`${server.resolvedUrls.local[0]}LICENSE`);
  await page.evaluate(async () => {
    window.engine = await import("/www/engine/index.ts");
  });
});

/** Starts `window.run`, and returns once it has reported a plan and progress. */
function startLongRun(page) {
  return page.evaluate((scenario) => {
    const missing = new Set(["plan", "progress"]);
    return new Promise((resolve) => {
      window.run = window.engine.startRun(scenario, { timeLimit: 1e6 }, (event) => {
        if (event.kind === "plan") window.lastCost = event.plan.cost;
        missing.delete(event.kind);
        if (missing.size === 0) resolve();
      });
    });
  }, endless());
}

const stop = (page) =>
  page.evaluate(() => {
    window.run.stop();
    return window.run.outcome;
  });
const solve = (page, scenario) =>
  page.evaluate((draft) => window.engine.startRun(draft, {}, () => {}).outcome, scenario);

test("Stop keeps the best plan", async ({ page }) => {
  await startLongRun(page);
  const { ending, plan } = await stop(page);
  expect(ending).toBe("stopped");
  expect(plan.cost).toBeLessThanOrEqual(await page.evaluate(() => window.lastCost));
});

test("a resting run asks for nothing until it is woken, or stopped", async ({ page }) => {
  await startLongRun(page);
  const asked = await page.evaluate(async () => {
    let slices = 0;
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path.includes("advance")) slices++;
      postMessage.call(this, message, ...rest);
    };
    // The worker answers in order, so a slice that was under way has ended by then.
    const count = () => window.engine.validate({}).then(() => slices);
    const wake = window.run.rest();
    const resting = await count();
    wake();
    const woken = await count();
    window.run.rest();
    const before = await count();
    window.run.stop();
    await window.run.outcome;
    return { resting, isWoken: woken > 0, isAskedToStop: slices > before };
  });
  expect(asked).toEqual({ resting: 0, isWoken: true, isAskedToStop: true });
});

test("Stop answers with the last plan even when the worker hangs", async ({ page }) => {
  await startLongRun(page);
  await page.workers()[0].evaluate(() => {
    performance.now = () => {
      for (;;);
    };
  });
  const { ending, plan } = await stop(page);
  expect([ending, plan.cost]).toEqual(["stopped", await page.evaluate(() => window.lastCost)]);
  expect((await solve(page, paper)).plan.cost).toBe(36);
});

test("a trap in the worker ends the run, keeps its plan, and spares the next", async ({
  page,
  problems,
}) => {
  await startLongRun(page);
  await page.workers()[0].evaluate(() => {
    performance.now = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  const { kind, message, plan } = await page.evaluate(() => window.run.outcome);
  expect([kind, plan.status]).toEqual(["died", "feasible"]);
  expect(message).toContain("unreachable");
  expect((await solve(page, paper)).plan.cost).toBe(36);
  problems.length = 0;
});

test("a package that fails to load is tried again at the next run", async ({
  page,
  context,
  problems,
}) => {
  await context.route("**/*.wasm", (route) => route.abort(), { times: 1 });
  expect(await solve(page, paper)).toMatchObject({ kind: "died", plan: null });
  expect((await solve(page, paper)).plan.cost).toBe(36);
  problems.length = 0;
});

test("a new run cancels the one before", async ({ page }) => {
  await startLongRun(page);
  expect((await solve(page, paper)).plan.cost).toBe(36);
  expect(await page.evaluate(() => window.run.outcome)).toEqual({ kind: "cancelled" });
});

test("links and validation answer during a run", async ({ page }) => {
  await startLongRun(page);
  const answers = await page.evaluate(async () => {
    const { encodeLink, decodeLink, validate } = window.engine;
    const { value } = await encodeLink('{"a":1}');
    return [await decodeLink(value), (await validate({ docks: [], ships: [] }))[0].cause];
  });
  expect(answers).toEqual([{ value: '{"a":1}' }, { kind: "no_docks" }]);
  expect((await stop(page)).ending).toBe("stopped");
});
