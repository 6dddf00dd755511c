import { benchCase } from "../support/cases.js";
import { ANSWER, link, openToFirstPlan, sentBefore } from "../support/planner.js";
import { serveFolder } from "../support/server.js";
import { expect, test } from "./fixtures.js";

const FIRST_VISITS = {
  "its own example": "",
  "a link with a calendar": link({ scenario: benchCase("programme/three-years-ships240") }),
};

for (const locale of ["en", "ko"]) {
  for (const [name, fragment] of Object.entries(FIRST_VISITS)) {
    test(`in ${locale}, at most 650 kB gzipped is fetched to draw ${name}`, async ({
      freshPage,
    }) => {
      const server = await serveFolder("dist");
      const page = await freshPage({ locale });
      const { files, bytes } = sentBefore(
        await openToFirstPlan(page, server.url + fragment),
        server,
      );
      server.close();
      expect(files.filter((file) => file.endsWith(".wasm"))).toEqual([
        expect.stringContaining("planner"),
      ]);
      expect(files.flatMap((file) => file.match(/(?<=^assets\/)(en|ko)(?=-)/g) ?? [])).toEqual([
        locale,
      ]);
      expect(bytes).toBeLessThanOrEqual(650_000);
    });
  }
}

for (const address of ["./", "./dockmix.html"]) {
  test(`the policy of ${address} refuses injected script and other origins`, async ({
    page,
    problems,
  }) => {
    const otherOrigin = await serveFolder("dist");
    await page.goto(address);
    await expect(page.locator(ANSWER)).toBeVisible();
    const outcome = await page.evaluate(async (url) => {
      const script = document.createElement("script");
      script.textContent = "window.injected = true";
      document.head.append(script);
      const fetched = await fetch(url, { mode: "no-cors" }).then(
        () => true,
        () => false,
      );
      return { fetched, injected: "injected" in window };
    }, otherOrigin.url);
    otherOrigin.close();
    expect(outcome).toEqual({ fetched: false, injected: false });
    await expect.poll(() => problems.join()).toMatch(/script-src.*connect-src/s);
    await page.close();
    problems.length = 0;
  });
}
