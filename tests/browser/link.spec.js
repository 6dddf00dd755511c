import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import jsQR from "jsqr";
import { expect, expectAccessible, test } from "./fixtures.js";
import {
  answer,
  button,
  cell,
  downloadOf,
  exportFile,
  exportScenario,
  linkTo,
  openScenario,
  SMALL_YARD,
  showScenarios,
} from "./workspace.js";

// Links like this are in people's mail and slides. Never change it.
const VERSION_1 =
  "./#v1.eNpVjrEKwjAURX-lvLmUVCliZkdHN-kQ0tCGNi-hCTqULCJOfoGT_kFHPyof4esiut57z-FO4KVCMWoLfAIURgGH9Hiny5yl15yuz3S7Qw5yUGIUKKlmRZVDY2XvgR-_zI6CrKTloLANHfA1K4sVgdYH4JtY5-A77f6Yg8BejT9MyRiplRHYAN_GOuZgXdAW_fIuaKP22mjyVdSctDovsRPtInODQCRbjB-0dEky.end";

async function share(page) {
  await button(page, "Share").click();
  return page.getByRole("textbox", { name: "Link" }).inputValue();
}

async function scan(page, png) {
  const { pixels, side } = await page.evaluate(
    async (bytes) => {
      const side = 600;
      const pen = new OffscreenCanvas(side, side).getContext("2d");
      pen.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0, side, side);
      return { pixels: pen.getImageData(0, 0, side, side).data, side };
    },
    [...png],
  );
  return jsQR(new Uint8ClampedArray(pixels), side, side)?.data;
}

test("a link gives the same scenario, options, view and plan in a fresh profile", async ({
  page,
  freshPage,
}) => {
  await page.goto("./");
  await cell(page, "Ships, Suezmax").fill("31");
  await page.getByText("Solver settings").click();
  await cell(page, "Time limit (s)").fill("77");
  await page.getByRole("tab", { name: "Dock usage" }).click();
  await expect(answer(page)).toContainText("No cheaper plan exists");
  const plan = await exportFile(page, "Plan (JSON)");
  const scenario = await exportScenario(page);

  const visitor = await freshPage({ locale: "en-GB" });
  await visitor.goto(await share(page));
  await expect(answer(visitor)).toContainText("No cheaper plan exists");
  await expect(cell(visitor, "Time limit (s)")).toHaveValue("77");
  await expect(visitor.getByRole("tab", { selected: true })).toHaveText("Dock usage");
  expect(await exportScenario(visitor)).toEqual(scenario);
  expect(JSON.parse((await exportFile(visitor, "Plan (JSON)")).buffer)).toEqual(
    JSON.parse(plan.buffer),
  );
});

test("a version-1 link opens, and looking at it stores nothing", async ({ page }) => {
  await page.goto(VERSION_1);
  await expect(answer(page)).toContainText("3 batches, cost 21.");
  await expect(page).toHaveTitle(/울산 조선소/);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("nine docks and twenty types make a short link, and a QR code that reads back", async ({
  page,
}) => {
  const scenario = JSON.parse(readFileSync("crates/dockmix-link/tests/nine-docks.json"));
  await openScenario(page, scenario);
  const link = await share(page);
  expect(link.length).toBeLessThan(2000);

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Copy link").click();
  await expect(page.getByText("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);

  const png = await downloadOf(page, () => button(page, "Save as PNG").click());
  expect(await scan(page, png.buffer)).toBe(link);
  expect(await scan(page, await page.getByRole("img", { name: "QR code" }).screenshot())).toBe(
    link,
  );
  await expectAccessible(page);
});

test("a link too long for a QR code says so", async ({ page }) => {
  const ships = Array.from({ length: 60 }, () => ({
    name: randomBytes(60).toString("hex"),
    length: 300,
  }));
  await openScenario(page, { ...SMALL_YARD, ships });
  await share(page);
  await expect(page.getByText("too long for a QR code")).toBeVisible();
  await expect(page.getByText("cut links this long")).toBeVisible();
});

for (const way of ["a new visit", "a change of hash"]) {
  test(`a link opened by ${way} leaves the visitor's work alone`, async ({ page }) => {
    await page.goto("./");
    await cell(page, "Ships, Suezmax").fill("31");
    if (way === "a new visit") await page.goto("about:blank");
    await page.goto(VERSION_1);
    await expect(page.getByText("Your own work is unchanged")).toBeVisible();

    await cell(page, "Ships, Tanker").fill("12");
    await page.reload();
    await expect(cell(page, "Ships, Tanker")).toHaveValue("12");

    await (await showScenarios(page)).getByRole("button", { name: /^Three docks/ }).click();
    await expect(cell(page, "Ships, Suezmax")).toHaveValue("31");
  });
}

const BAD_LINKS = {
  "cut off": [VERSION_1.slice(0, -30), "cut off"],
  "with a changed letter": [VERSION_1.replace("Yg8Be", "Yg9Be"), "damaged"],
  "of a later version": [VERSION_1.replace("v1", "v2"), "version 2"],
  "that unpacks past the limit": [linkTo({ scenario: { name: "x".repeat(5e6) } }), "at most 4 MB"],
  "with a repeated key": [
    `./#v1.${deflateSync('{"scenario":{"docks":[],"ships":[],"ships":[]}}').toString("base64url")}.end`,
    "the key “ships” twice",
  ],
  "that holds no scenario": [linkTo({ scenario: { docks: [null], ships: 3 } }), "damaged"],
};

for (const [kind, [link, message]] of Object.entries(BAD_LINKS)) {
  test(`a link ${kind} says so, and the page still works`, async ({ page }) => {
    await page.goto(link);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(answer(page)).toContainText("cost 5,637");
  });
}

test("a lesson's link opens at its step, without the teacher's own scenario", async ({
  page,
  freshPage,
}) => {
  const view = { page: "classroom", lesson: "patterns", step: "2.master" };
  await page.goto(linkTo({ scenario: SMALL_YARD, view }));
  const visitor = await freshPage({ locale: "en-GB" });
  await visitor.goto(await share(page));
  await expect(visitor.locator(".stepper")).toHaveAttribute("data-step", view.step);
  expect((await exportScenario(visitor)).name).toBe("Three docks");
});

test("link messages come in Korean", async ({ freshPage }) => {
  const page = await freshPage({ locale: "ko-KR" });
  await page.goto(VERSION_1.slice(0, -30));
  await expect(page.getByRole("alert")).toContainText("링크의 끝부분이 잘렸습니다");
  await expectAccessible(page);
});
