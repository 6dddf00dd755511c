// The toolbar, its notices, exporting and printing.

import { plural } from "../format.ts";

export const toolbar = {
  toolbar: {
    undo: "Undo",
    redo: "Redo",
    import: "Import",
    share: "Share",
    scenarios: "My scenarios",
    saved: "Saved",
    unsaved: "Not saved",
    cancel: "Cancel",
    untitled: "Untitled scenario",
    size: (docks: number, types: number) =>
      `${plural(docks, "dock")}, ${plural(types, "ship type")}`,
    dropHere: "Drop to import",
  },

  notices: {
    full: "This browser’s storage is full, so your changes last only as long as this tab. Download them, or delete a scenario to make room.",
    blocked:
      "This browser blocks storage, so your changes are not saved. Download them before you leave or reload.",
    forked: "Another tab changed this scenario at the same time. Both versions are kept.",
    unreadable: (count: number) =>
      `${plural(count, "saved scenario")} cannot be opened. Nothing was deleted.`,
    linked: "This scenario came from a link. Your own work is unchanged.",
    failed: (why: string) =>
      `That did not work, and nothing was changed. Try again, or reload the page. (${why})`,
    download: "Download",
    list: "Show my scenarios",
    dismiss: "Dismiss",
  },

  export: {
    export: "Export",
    scenario: "To import again later",
    scenarioWorkbook: "Scenario workbook (xlsx)",
    scenarioJson: "Scenario (JSON)",
    plan: "The plan",
    noPlan: "The plan, once there is one for these inputs",
    print: "Print, or save as PDF",
    planWorkbook: "Plan workbook (xlsx)",
    planCsv: "Plan (CSV)",
    planJson: "Plan (JSON)",
    patterns: "Dock drawings (SVG)",
    schedule: "Schedule and load (SVG)",
    master: "Master problem (LP)",
  },

  report: {
    slots: "Slots",
    mix: "Building mix",
    inputs: "Inputs",
  },

  inputTable: {
    yes: "yes",
    no: "no",
  },

  linkTroubles: {
    cut_off:
      "This link is cut off: its end is missing. Copy all of it, up to “.end”, or ask for it again.",
    damaged: "This link is damaged: something in it was changed on the way. Ask for it again.",
    newer: (version: number) =>
      `This link is of version ${version}, from a later release of Dockmix. Reload the page while online.`,
    too_large: (megabytes: string) =>
      `A link holds at most ${megabytes} MB, and this scenario is larger. Send it as a file.`,
    too_long: (limit: string) =>
      `A link has at most ${limit} characters, and this one is longer. Send the scenario as a file.`,
    repeated_key: (key: string) =>
      `This link gives the key “${key}” twice. Ask for a corrected one.`,
    unavailable: "The part of Dockmix that handles links did not load. Reload the page.",
  },
};
