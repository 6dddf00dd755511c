import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FINAL_ANSWER, link } from "../support/planner.js";
import { serveFolder } from "../support/server.js";
import { expectWholeProduct } from "../support/whole-product.js";
import { expect, test } from "./fixtures.js";

test.use({ serviceWorkers: "allow" });

async function firstVisit(page, url) {
  await page.goto(url);
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state))
    .toBe("activated");
}

/** Leaves the service worker as the only source of the site. */
async function goOffline(page, server) {
  server.close();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.clearBrowserCache");
}

/** Turns the site in `folder` into another release, as a build of changed source would. */
function release(folder, id) {
  const edit = (file, old, next) => {
    const path = join(folder, file);
    writeFileSync(path, readFileSync(path, "utf8").replace(old, next));
  };
  edit("index.html", /<html( data-release="\w+")?/, `<html data-release="${id}"`);
  edit("sw.js", /"id":"\w+"/, `"id":"${id}"`);
}

test("after one visit, the parts never opened work without a network too", async ({ page }) => {
  const server = await serveFolder("dist");
  await firstVisit(page, server.url);
  await goOffline(page, server);
  await expectWholeProduct(page, server.url);
});

test("an exercise is marked offline", async ({ page }) => {
  const server = await serveFolder("dist");
  await firstVisit(page, server.url);
  await goOffline(page, server);
  const work = { seed: "7", answers: [["99", "99", "99"]] };
  await page.goto(server.url + link({ view: { page: "classroom", tab: "exercises", work } }));
  await expect(page.getByText("It can be done with fewer.")).toBeVisible();
});

const ENTRIES = {
  "a lesson's link": link({ view: { page: "classroom", lesson: "patterns", step: "2.master" } }),
  "a link with no plan to show": link({ scenario: { docks: [{ length: "?" }], ships: [] } }),
};

for (const [name, fragment] of Object.entries(ENTRIES)) {
  test(`a first visit by ${name} keeps the site offline`, async ({ page, context }) => {
    const server = await serveFolder("dist");
    await firstVisit(page, `${server.url}?from=mail${fragment}`);
    await expect(page.locator(FINAL_ANSWER)).toBeHidden();
    await goOffline(page, server);
    await expectWholeProduct(await context.newPage(), server.url);
  });
}

const redirect = (location) => ({ status: 302, headers: { location } });
const listing = { status: 200, headers: { "content-type": "text/html" }, body: "<h1>Index</h1>" };
const HOSTS = {
  "redirects the folder to index.html": ["", { "": redirect("index.html") }],
  "redirects index.html to the folder": ["index.html", { "index.html": redirect("./") }],
  "has no directory index": ["index.html", { "": { status: 403 } }],
  "lists the folder": ["index.html", { "": listing }],
  "hides index.html": ["", { "index.html": { status: 404 } }],
};

for (const [name, [entry, quirks]] of Object.entries(HOSTS)) {
  test(`a host that ${name} may turn slow, or go away`, async ({ page }) => {
    const server = await serveFolder("dist", quirks);
    await firstVisit(page, server.url + entry);
    const expectPlanAt = async (address) => {
      await page.goto("about:blank");
      await page.goto(server.url + address);
      await expect(page.locator(FINAL_ANSWER)).toBeVisible();
    };
    await expectPlanAt(entry);
    server.stall();
    await expectPlanAt(entry);
    await goOffline(page, server);
    for (const address of ["", "index.html"]) await expectPlanAt(address);
  });
}

test("a new release shows at the next load, and is then the one kept offline", async ({
  page,
}, info) => {
  const folder = info.outputPath("site");
  cpSync("dist", folder, { recursive: true });
  const server = await serveFolder(folder);
  await firstVisit(page, server.url);

  for (const id of ["second", "third"]) {
    release(folder, id);
    await page.goto("about:blank");
    await page.goto(server.url);
    await expect(page.locator("html")).toHaveAttribute("data-release", id);
    const isInCharge = async (id) => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      const stored = (await caches.keys()).at(-1).endsWith(id);
      return stored && !registration.installing && !registration.waiting;
    };
    await expect.poll(() => page.evaluate(isInCharge, id)).toBe(true);
  }
  await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(2);

  await goOffline(page, server);
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-release", "third");
  await expect(page.locator(FINAL_ANSWER)).toBeVisible();
});
