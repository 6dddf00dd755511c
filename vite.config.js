import { defineConfig } from "vite";
import { serviceWorker } from "./scripts/vite/offline.js";
import { sitePolicy } from "./scripts/vite/policy.js";
import { singleFile } from "./scripts/vite/single-file.js";

// The build rewrites newer syntax and CSS for these, and index.html turns older ones away.
const OLDEST_BROWSERS = ["chrome117", "edge117", "firefox125", "safari17", "ios17"];

export default defineConfig(({ mode }) => ({
  base: "./",
  appType: "mpa",
  plugins: mode === "single-file" ? singleFile() : [sitePolicy(), serviceWorker()],
  worker: { format: "es" },
  build: { target: OLDEST_BROWSERS, modulePreload: { polyfill: false } },
  optimizeDeps: { entries: ["index.html", "www/**/*.{ts,tsx}", "!www/{module,generated}/**"] },
  server: { watch: { ignored: ["**/target/**"] } },
}));
