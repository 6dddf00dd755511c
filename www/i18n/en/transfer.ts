// The dialogs that keep, import and share.

import { formatNumber, plural } from "../format.ts";

export const transfer = {
  keep: {
    name: "Name of the open scenario",
    open: "Open now",
    none: "Nothing yet. An example or a link is added here once you change it.",
    blank: "New scenario",
    firstDock: "Dock 1",
    duplicate: "Make a copy",
    copyOf: (name: string) => `${name} (copy)`,
    download: "Download",
    delete: "Delete",
    confirm: "Delete for good?",
    damaged: "A damaged scenario",
    newer: "A scenario from a later release",
    untouched: "It cannot be opened, and is left as it is.",
  },

  backup: {
    where: "Every change is saved in this browser, and nowhere else.",
    persistent: "Persistent storage granted",
    notPersistent: "Persistent storage not granted",
    keptUntilCleared: "Clearing the browser’s site data still deletes your scenarios.",
    mayBeCleared:
      "The browser may delete your scenarios when space is short, and Safari does after seven days without a visit.",
    keptByPath:
      "Your scenarios may not follow this file if you move or rename it. Save them all first.",
    saveAll: "Save all to a file",
    restore: "Restore from a file",
    isBackup: (file: string) =>
      `“${file}” is a backup. Restoring adds its scenarios to yours, and replaces none.`,
    done: "Done",
    restoreThem: "Restore",
    restored: (count: number) =>
      count === 0 ? "Nothing was added." : `Added ${plural(count, "scenario")} to My scenarios.`,
    present: (count: number) => `Already here, unchanged: ${formatNumber(count)}.`,
    namesakes: (count: number) =>
      `Same name as one here, but other content: ${formatNumber(count)}. Both versions are kept, each with its date.`,
    entryDamaged: (place: number, name?: string) =>
      `Scenario ${place} of the file${name ? `, “${name}”,` : ""} is damaged, and was left out.`,
    moreDamaged: (count: number) => `Also damaged and left out: ${formatNumber(count)} more.`,
    refused: (count: number) =>
      `Storage refused ${plural(count, "scenario")} that this release cannot open. Keep the file.`,
    onlyInTab: (count: number) =>
      `Storage is full or blocked, so only this tab holds ${plural(count, "scenario")}. Keep the file.`,
    foreign: (file: string) =>
      `“${file}” is not a backup. Choose a file made by “Save all to a file”.`,
    scenario: (file: string) => `“${file}” holds one scenario, not a backup. Open it with Import.`,
    damaged: (file: string) =>
      `“${file}” is a backup, but it was cut off or changed. Try another copy.`,
    newer: (file: string) =>
      `“${file}” is from a later release of Dockmix. Restore it with that release.`,
    unopened: (file: string) => `The browser could not read “${file}”.`,
    nothingChanged: "Nothing was changed.",
  },

  import: {
    title: "Import",
    invite: "Drop files here, or copy cells in your spreadsheet and paste them",
    formats:
      "Excel (xlsx, xlsb, xls), ods, CSV, TSV, scenario JSON, BPPLIB, vbp and mvp. Files stay on your computer.",
    choose: "Choose files",
    addFile: "Add a file",
    pasteHere: "Paste cells here, with their header row",
    readTyped: "Read this text",
    template: "Download the template workbook",
    templateFile: "Dockmix template",
    pasted: "Pasted cells",
    removeSource: (name: string) => `Remove ${name}`,
    retry: "Try again",
    reading: "Reading…",
    failed: (why: string) => `The reader stopped, and nothing was changed. (${why})`,

    holds: "Holds",
    unknownRole: "Choose…",
    docks: "Docks",
    ships: "Ships",
    settings: "Settings",
    closures: "Closures",
    bookings: "Bookings",
    skip: "Nothing to read",
    headerRow: "Header row (0: none)",
    version: "Format version",
    delivery: "Delivery",
    booked_day: "Booked float-out",
    tandem: "Semi-tandem",
    leaveOut: "Leave out",
    resource: (name: string) => `Resource: ${name}`,
    rowsRead: (rows: number) => `${plural(rows, "row")} read.`,
    encoding: "Encoding",
    columnsLeftOut: (list: string) => `Columns left out: ${list}.`,
    rowsLeftOut: (list: string) => `Rows left out: ${list}.`,
    andMore: (count: number) => `and ${formatNumber(count)} more`,

    problems: (count: number) => `${plural(count, "problem")} to mend`,
    join: "Join the tables",
    skipRow: (row: number) => `Leave out row ${row}`,
    sheet: (name: string) => `sheet “${name}”`,
    row: (row: number) => `row ${row}`,
    column: (letter: string) => `column ${letter}`,

    notes: "Worth a look",
    result: "What you will get",
    ordered: (ships: number) => `${plural(ships, "ship")} in all.`,
    booked: (ships: number) => `The plan in force books ${plural(ships, "ship")}.`,
    keptDocks: "The docks stay as they are.",
    keptShips: "The order book stays as it is.",
    keepCurrent: (name: string) => `Keep “${name}” as a separate scenario`,
    mendHere: "Open it anyway, to mend here",
    done: (size: string) => `Imported: ${size}.`,
  },

  importQuestions: {
    encoding: (_: string) => "Which of these reads correctly?",
    decimal: (text: string) => `Which number is “${text}”?`,
    date_order: (text: string) => `Which date is “${text}”?`,
    start_date: (_: string) => "The table has dates. On which date does the plan start?",
    short_dates: (text: string) => `What does “${text}” mean?`,
    days_before_delivery: (_: string) =>
      "Delivery comes after work at the quay. How long before it must a ship float out?",
    launchings: (_: string) => "The hulls have docks and launching dates. What are they?",
    keel_layings: (_: string) =>
      "The hulls have keel-laying and launching dates. How long does each stay in dock?",
    rule_columns: (text: string) =>
      `Columns such as “${text}” can set rules that change the plan. Leave them out?`,
    between_slots: (text: string) =>
      `No slot of its dock ends on “${text}”. When do such ships float out?`,
    hidden_rows: (text: string) => `Some rows are hidden, such as “${text}”. Leave them out?`,
    hidden_columns: (text: string) => `Some columns are hidden, such as “${text}”. Leave them out?`,
    totals: (text: string) => `“${text}” looks like a totals row. Leave such rows out?`,
    repeated_names: (text: string) =>
      `The name “${text}” is in more than one row. What should happen?`,
  },

  importChoices: {
    point: "numbers are written like 9,999.5",
    comma: "numbers are written like 9.999,5",
    dmy: "day first",
    mdy: "month first",
    ymd: "year first",
    dates: "such numbers are months or years",
    days: "A number of days from the start",
    daysBefore: "days before delivery",
    booked: "The plan in force: book each hull there",
    due: "Limits for a new plan: only that dock, and by that date",
    stay: "From keel laying to launching: these are its dock days",
    release: "One slot, at any time between the two",
    dock_days: "a ship stays in dock for its dock days",
    margin: "a ship with a margin is an enquiry, and may be declined at that cost",
    late_cost: "a ship with a late cost may be late, at that cost a day",
    max_load: "the yard’s load keeps within its limit",
    earlier: "always the slot before",
    later: "always the slot after",
    nearest: "whichever is nearer",
    day: (day: number) => `Day ${formatNumber(day, 6)}`,
    sameDay: "On the day itself",
    skip: "Yes, leave them out",
    keep: "No, read them",
    number: "Keep the rows apart, and number the names",
    add: "Add up ships that are otherwise equal",
    use: (date: string) => `Use ${date}`,
    startDate: "Start date",
  },

  share: {
    title: "Share as a link",
    link: "Link",
    holdsScenario:
      "The link itself holds this scenario, its options and this view. Nothing is sent to a server, and whoever has the link can read it.",
    holdsExercise:
      "The link opens the exercises. If one is open, it holds its number and every answer and hint so far.",
    holdsLesson: "The link opens this lesson at this step. It holds none of your own scenarios.",
    copy: "Copy link",
    copied: "Copied",
    copyByHand: "The browser did not allow copying. The link is selected: press Ctrl+C or ⌘C.",
    characters: (count: number) => `${formatNumber(count)} characters.`,
    long: "Some mail and chat programs cut links this long. A file is safer.",
    local:
      "This address works only on this computer. To share with others, open Dockmix from a web site, or send a file.",
    qr: "QR code of the link",
    noQr: "The link is too long for a QR code.",
    dense: "This code is dense: give it the whole height of the slide.",
    project: "Full screen",
    png: "Save as PNG",
    svg: "Save as SVG",
  },
};
