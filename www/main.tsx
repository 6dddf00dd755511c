import "./style/index.css";
import { render } from "preact";
import { keepOffline } from "./offline/register.ts";
import { App } from "./shell/App.tsx";
import { EXAMPLES, scenarioOf } from "./shell/examples.ts";
import { start } from "./workspace/index.ts";

// In a browser that is too old, index.html has put a message in its place.
const app = document.getElementById("app");
if (app) {
  scenarioOf(EXAMPLES[0])
    .then(start)
    // Loading the code and drawing the page are a task each, so that neither is a long one.
    .then(() => new Promise((resolve) => setTimeout(resolve)))
    .then(() => render(<App />, app))
    .then(keepOffline);
}
