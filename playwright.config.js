import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/setup/browser.js";

const port = process.env.PORT ?? 4817;
// A sub-path, so that every test also shows that the site needs no particular address.
const base = "/any/path/";
const running = process.env.DOCKMIX_URL;
const baseURL = running ?? `http://localhost:${port}${base}`;

// Vite refuses a second preview of one project, and `npm start` may be running.
const command = `npx vite preview --base ${base} --port ${port} --strictPort --bypass-lock`;

export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL,
    locale: "en-GB",
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findChromium() },
  },
  webServer: running ? undefined : { command, url: baseURL },
});
