//! The command, run as a user runs it.

use std::fs;
use std::process::{Command, Stdio};

use calamine::Reader;
use serde_json::{Value, json};
use tempfile::TempDir;

const DOCKS: &str = "name,length,capacity,cost,max_batches\nDock 1,301.2,,5,4\n";
const SHIPS: &str = "Ship type;LOA (m);Qty;Owner\n=Tanker;100,4;6;A\n";

struct Folder(TempDir);

struct Ran {
    status: i32,
    out: String,
    err: String,
}

impl Folder {
    fn with_ships(ships: &str) -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("docks.csv", DOCKS);
        folder.write("ships.csv", ships);
        folder
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_dockmix"));
        command
            .args(line.split(' '))
            .current_dir(&self.0)
            .stdout(Stdio::piped());
        command
    }

    fn run(&self, line: &str) -> Ran {
        let output = self.command(line).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ran {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }
}

impl Ran {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{}", self.err))
    }
}

#[test]
fn solve_leads_with_the_answer_and_tells_what_it_left_out() {
    let ran = Folder::with_ships(SHIPS).run("solve ships.csv --docks docks.csv");
    assert_eq!(ran.status, 0);
    assert!(
        ran.out
            .starts_with("2 batches, cost 10. No cheaper plan exists.\n")
    );
    assert!(ran.out.contains("3 × =Tanker"));
    assert!(ran.err.contains("\"Qty\" as demand; left out: \"Owner\""));
}

#[test]
fn a_plan_with_unbuilt_ships_exits_with_3() {
    let ran =
        Folder::with_ships("ship,LOA,Qty\nA,300,5").run("solve ships.csv --docks docks.csv --json");
    assert_eq!(ran.status, 3);
    assert_eq!(
        (&ran.json()["cost"], &ran.json()["unbuilt"][0]["count"]),
        (&json!(20), &json!(1))
    );
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    let folder = Folder::with_ships(SHIPS);
    folder.write(
        "typo.json",
        r#"{"docks": [{"name": "A", "length": 1, "cots": 2}], "ships": []}"#,
    );
    for (line, words) in [
        ("solve ships.csv", "name one with --docks FILE"),
        ("solve absent.json", "absent.json: "),
        ("convert typo.json", "did you mean \"cost\"?"),
        (
            "solve ships.csv --docks docks.csv --time-limit -1",
            "--time-limit: must not be negative",
        ),
        (
            "solve ships.csv --docks docks.csv --gap NaN",
            "--gap: \"NaN\" is not a number",
        ),
        (
            "solve ships.csv --docks docks.csv -o plan.pdf",
            "must end in .json or .csv",
        ),
        (
            "solve ships.csv --docks docks.csv -o ./ships.csv",
            "this is an input file",
        ),
        ("template ships.csv", "exists already"),
    ] {
        let ran = folder.run(line);
        assert!(
            ran.status == 2 && ran.out.is_empty() && ran.err.contains(words),
            "{line}: {}",
            ran.err
        );
    }
}

#[test]
fn questions_name_the_flags_that_answer_them() {
    let folder = Folder::with_ships(
        "ship;LOA;Mass;Due\nA;1;1,250;03/04/2027\nA;1;1,250;03/04/2027\nTotal;2",
    );
    let line = "convert ships.csv --docks docks.csv --column 3=weight";
    let asked = folder.run(line).err;
    for flags in [
        "--decimal point (1250) or --decimal comma (1.25)",
        "--date-order dmy (2027-04-03)",
        "--start-date 2027-01-01",
        "--totals skip",
        "--repeated-names add",
    ] {
        assert!(asked.contains(flags), "{asked}");
    }
    let answers = "--decimal point --date-order mdy --start-date 2027-03-01 --totals skip --repeated-names add";
    assert_eq!(
        folder.run(&format!("{line} {answers}")).json()["ships"],
        json!([{"name": "A", "length": 1, "weight": 1250, "demand": 2, "due_day": 3}])
    );
}

#[test]
fn what_is_assumed_is_a_warning_that_names_its_flag() {
    let folder = Folder::with_ships("Hull,LOA,Delivery,Anzahl\nH1,100,2027-03,2");
    let line = "convert ships.csv --docks docks.csv --start-date 2027-01-01";
    let ran = folder.run(line);
    assert_eq!(
        (ran.status, &ran.json()["ships"][0]["due_day"]),
        (0, &json!(89))
    );
    for words in [
        "Assuming \"0\". Answer with --days-before-delivery DAYS",
        "\"Anzahl\"; to read one, use --column",
        "warning: the ships have dates, but a batch takes one day",
    ] {
        assert!(ran.err.contains(words), "{}", ran.err);
    }
    let told = folder.run(&format!("{line} --days-before-delivery 60"));
    assert_eq!(told.json()["ships"][0]["due_day"], 29);
    assert!(!told.err.contains("Assuming"));
}

#[test]
fn hidden_rows_and_columns_are_read_with_a_warning_or_skipped_by_a_flag() {
    let folder = Folder::with_ships("");
    let workbook = include_bytes!("../../dockmix-io/tests/files/looks.xlsx");
    fs::write(folder.0.path().join("a.xlsx"), workbook).unwrap();
    let line = "convert a.xlsx --docks docks.csv --start-date 2027-01-01";
    let ran = folder.run(line);
    assert_eq!(ran.json()["ships"][2]["weight"], 30_000);
    assert!(ran.err.contains("--hidden-rows skip") && ran.err.contains("--hidden-columns skip"));
    let ships = &folder
        .run(&format!("{line} --hidden-rows skip --hidden-columns skip"))
        .json()["ships"];
    assert!(ships[2].is_null() && ships[0]["weight"].is_null());
}

#[test]
fn written_scenarios_read_back_and_take_other_docks() {
    let folder = Folder::with_ships(SHIPS);
    let printed = folder.run("convert ships.csv --docks docks.csv").json();
    folder.run("template blank.xlsx");
    for file in ["yard.json", "yard.xlsx"] {
        folder.run(&format!("convert ships.csv --docks docks.csv -o {file}"));
        assert_eq!(folder.run(&format!("convert {file}")).json(), printed);
        assert_eq!(
            folder
                .run(&format!("convert ships.csv --docks {file}"))
                .json(),
            printed
        );
        let mixed = folder
            .run(&format!(
                "convert {file} --docks blank.xlsx --sheet Settings=skip"
            ))
            .json();
        assert_eq!(
            (&mixed["ships"], &mixed["docks"][1]["name"]),
            (&printed["ships"], &json!("Dock 2"))
        );
    }
}

#[test]
fn a_plan_is_written_in_each_format_with_names_as_text() {
    let folder = Folder::with_ships(SHIPS);
    let ran = folder.run("solve ships.csv --docks docks.csv --start-date 2027-01-01 --json -o p.json -o p.csv -o p.xlsx");
    assert_eq!(folder.read("p.json"), ran.out.as_bytes());
    assert_eq!(
        String::from_utf8(folder.read("p.csv")).unwrap(),
        "\u{feff}dock,slot,repeat,ship,count,lane,part,start_day,end_day,start_date,end_date,unbuilt_reason\r\n\
         Dock 1,1,1,'=Tanker,3,1,,0,1,2027-01-01,2027-01-02,\r\n\
         Dock 1,2,1,'=Tanker,3,1,,1,2,2027-01-02,2027-01-03,\r\n"
    );
    let mut book = calamine::Xlsx::new(std::io::Cursor::new(folder.read("p.xlsx"))).unwrap();
    assert_eq!(book.worksheet_range("Batches").unwrap()[(2, 3)], "=Tanker");
    assert_eq!(book.worksheet_range("Summary").unwrap()[(3, 1)], 10.0);
    assert!(book.worksheet_formula("Batches").unwrap().is_empty());
}

/// A plan of two batches in `plan.json`, for `yard.json`; `closed.json` loses the first slot.
fn planned_yard() -> Folder {
    let folder = Folder::with_ships(SHIPS);
    let mut yard = json!({
        "docks": [{"name": "A", "length": 100, "cost": 5, "cycle_days": 30}, {"name": "B", "length": 100, "cost": 7, "cycle_days": 30}],
        "ships": [{"name": "S", "length": 100, "demand": 2, "due_day": 60}],
    });
    folder.write("yard.json", &yard.to_string());
    yard["docks"][0]["closed"] = json!([{"from_day": 10, "to_day": 20}]);
    folder.write("closed.json", &yard.to_string());
    folder.run("solve yard.json -o plan.json");
    folder
}

#[test]
fn a_kept_plan_is_replanned_with_its_moves_listed() {
    let folder = planned_yard();
    let same = folder.run("solve yard.json --keep plan.json").out;
    assert!(same.contains("No booked ship moves."), "{same}");
    let ran = folder.run("solve closed.json --keep plan.json --move-cost 0.5");
    let words = ran.out.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in [
        "2 batches, cost 12.5. No cheaper plan exists.",
        "1 booked ship moves, for 0.5 of the cost.",
        "S 1 A, slot 2, day 80 B, slot ",
        "A 1 20-50 1 1 × S",
    ] {
        assert!(words.contains(part), "{}", ran.out);
    }
}

#[test]
fn check_gives_the_cost_or_each_broken_rule() {
    let folder = planned_yard();
    let ran = folder.run("check yard.json plan.json");
    assert_eq!(
        (ran.status, &*ran.out),
        (0, "The plan keeps every rule. Cost 10.\n")
    );
    let ran = folder.run("check closed.json plan.json");
    assert!(ran.status == 2 && ran.out.contains("due"), "{}", ran.out);
    folder.write(
        "own.json",
        r#"{"batches": [{"dock": "A", "slot": 1, "ships": [{"ship": "\u001b"}]}]}"#,
    );
    let ran = folder.run("check yard.json own.json");
    assert_eq!(
        (ran.status, ran.out.lines().next()),
        (2, Some("A, slot 1: there is no ship \\u{1b}"))
    );
    assert!(
        ran.out.lines().any(|line| line.starts_with("S: ")),
        "{}",
        ran.out
    );
}

#[test]
fn what_is_no_plan_for_the_scenario_is_refused_once_with_its_file() {
    let folder = planned_yard();
    folder.write(
        "other.json",
        r#"{"batches": [{"dock": "A", "slot": 1, "repeat": 3, "ships": [{"ship": "T"}]}]}"#,
    );
    for (line, words) in [
        (
            "check yard.json closed.json",
            "closed.json: not a plan: missing field `batches`",
        ),
        ("check yard.json absent.json", "absent.json: "),
        (
            "solve yard.json --keep ships.csv",
            "ships.csv: not a plan in JSON",
        ),
        (
            "solve yard.json --keep other.json",
            "other.json: no ship is named \"T\"",
        ),
        (
            "solve yard.json --keep plan.json --move-cost -1",
            "--move-cost: must not be negative",
        ),
        (
            "solve yard.json --keep plan.json -o plan.json",
            "this is an input file",
        ),
    ] {
        let ran = folder.run(line);
        assert_eq!(
            (ran.status, &*ran.out, ran.err.lines().count()),
            (2, "", 1),
            "{line}"
        );
        assert!(ran.err.contains(words), "{line}: {}", ran.err);
    }
}

#[test]
fn a_hull_list_becomes_bookings_by_its_flags() {
    let folder = Folder::with_ships("Hull,LOA,Dock,Launching\nH1,100,Dock 1,2027-02-10");
    folder.write("docks.csv", "dock,length,cycle_days\nDock 1,300,30");
    let line = "convert ships.csv --docks docks.csv --start-date 2027-01-01";
    assert!(folder.run(line).err.contains("--launchings booked or"));
    let asked = folder.run(&format!("{line} --launchings booked"));
    let flags = "--between-slots earlier (2027-01-31) or --between-slots later (2027-03-02)";
    assert!(
        asked.status == 2 && asked.err.contains(flags),
        "{}",
        asked.err
    );
    assert_eq!(
        folder
            .run(&format!("{line} --launchings booked --between-slots later"))
            .json()["bookings"],
        json!([{"ship": "H1", "dock": "Dock 1", "slot": 2}])
    );
}

/// H1 takes both slots, H2 fits beside it but is late, and one of three enquiries finds room.
const ORDERS: &str = r#"{"horizon_days": 60, "start_date": "2027-01-01", "max_load": 50,
    "docks": [{"name": "D", "length": 300, "cost": 5, "cycle_days": 30}],
    "ships": [
        {"name": "H1", "type": "=VLCC", "length": 200, "weight": 600, "dock_days": 45},
        {"name": "H2", "length": 100, "release_day": 30, "due_day": 50, "late_cost": 0.5},
        {"name": "E", "length": 100, "demand": 3, "margin": 7}]}"#;

/// The lines of a text, with runs of spaces as one.
fn lines(text: &str) -> Vec<String> {
    let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    text.lines().map(words).collect()
}

#[test]
fn a_plan_tells_its_stays_its_late_ships_and_its_enquiries() {
    let folder = Folder::with_ships("");
    folder.write("orders.json", ORDERS);
    let ran = folder.run("solve orders.json -o plan.csv -o plan.xlsx");
    assert_eq!(ran.status, 0, "{}", ran.err);
    for line in [
        "2 batches, cost 29. No cheaper plan exists.",
        "Batches 10 + lateness 5 + margins declined 14.",
        "H2 1 10 5 D, slot 2, day 60",
        "E 7 1 2",
    ] {
        assert!(
            lines(&ran.out).contains(&line.into()),
            "{line}\n{}",
            ran.out
        );
    }
    assert!(ran.out.contains("1 × H1 (2 of 2)") && ran.out.contains("limit 50"));
    let mut rows = lines(&String::from_utf8(folder.read("plan.csv")).unwrap());
    assert!(
        rows.remove(0)
            .ends_with("unbuilt_reason,type,stage,stay,days_late,enquiry")
    );
    rows.sort();
    assert_eq!(
        rows,
        [
            ",,,E,2,,,,,,,,,,,,declined",
            "D,1,1,E,1,1,,0,30,2027-01-01,2027-01-31,,,1,1,,taken",
            "D,1,1,H1,1,1,,0,30,2027-01-01,2027-01-31,,'=VLCC,1,2,,",
            "D,2,1,H1,1,1,,30,60,2027-01-31,2027-03-02,,'=VLCC,2,2,,",
            "D,2,1,H2,1,1,,30,60,2027-01-31,2027-03-02,,,1,1,10,",
        ]
    );
    let mut book = calamine::open_workbook_auto(folder.0.path().join("plan.xlsx")).unwrap();
    for (sheet, start) in [
        ("Summary", "cost of batches,10"),
        ("Summary", "cost of lateness,5"),
        ("Summary", "margins declined,14"),
        ("Late", "H2,1,D,2,60,46448,10,5"),
        ("Enquiries", "E,7,1,2"),
    ] {
        let cells = book.worksheet_range(sheet).unwrap();
        let text = |row: &[calamine::Data]| row.iter().map(ToString::to_string).collect::<Vec<_>>();
        let rows: Vec<_> = cells.rows().map(|row| text(row).join(",")).collect();
        assert!(rows.contains(&start.into()), "{start}: {rows:?}");
    }
}

#[test]
fn a_plan_that_numbers_its_stages_without_their_stay_is_checked_and_kept() {
    let folder = Folder::with_ships("");
    folder.write("orders.json", ORDERS);
    let mut plan = json!({"declined": [{"ship": "E", "count": 2}], "batches": [
        {"dock": "D", "slot": 1, "ships": [{"ship": "H1", "stage": 1}, {"ship": "E", "stage": 1}]},
        {"dock": "D", "slot": 2, "ships": [{"ship": "H1", "stage": 2}, {"ship": "H2", "stage": 1}]},
    ]});
    folder.write("plan.json", &plan.to_string());
    assert_eq!(
        folder.run("check orders.json plan.json").out,
        "The plan keeps every rule. Cost 29.\n"
    );
    let kept = folder.run("solve orders.json --keep plan.json --move-cost 1");
    assert!(
        kept.status == 0 && kept.out.contains("No booked ship moves."),
        "{}",
        kept.out
    );

    folder.write(
        "later.json",
        &ORDERS.replace("\"margin\"", "\"release_day\": 30, \"margin\""),
    );
    let moved = folder
        .run("solve later.json --keep plan.json --move-cost 1")
        .out;
    for line in [
        "Batches 10 + lateness 5 + moves 1 + margins declined 21.",
        "E 1 D, slot 1, day 30 declined",
    ] {
        assert!(lines(&moved).contains(&line.into()), "{moved}");
    }

    plan["batches"][1]["ships"][0]["stage"] = 1.into();
    folder.write("plan.json", &plan.to_string());
    let broken = folder.run("check orders.json plan.json");
    assert!(
        broken.status == 2 && broken.out.contains("H1"),
        "{}",
        broken.out
    );
}

#[test]
fn stays_and_margins_are_read_only_by_their_flags() {
    let folder = Folder::with_ships("Hull,Type,LOA,K/L,L/C,Margin\nH1,MR,100,35,90,8");
    folder.write("docks.csv", "Dock,Length,Cycle days\nD,300,30");
    let line = "convert ships.csv --docks docks.csv";
    let unasked = folder.run(line);
    assert_eq!(
        unasked.json()["ships"],
        json!([{"name": "H1", "type": "MR", "length": 100, "release_day": 35, "due_day": 90}])
    );
    for words in [
        "Assuming \"release\". Answer with --keel-layings stay or",
        "Assuming \"skip\". Answer with --rule-columns skip or --rule-columns keep (margin)",
    ] {
        assert!(unasked.err.contains(words), "{}", unasked.err);
    }
    assert_eq!(
        folder
            .run(&format!("{line} --keel-layings stay --rule-columns keep"))
            .json()["ships"],
        json!([{"name": "H1", "type": "MR", "length": 100, "release_day": 30, "due_day": 90, "dock_days": 55, "margin": 8}])
    );
}

#[test]
fn the_longest_names_stand_whole_in_short_lp_comments() {
    let folder = Folder::with_ships(SHIPS);
    let (dock, ship) = ("\u{1}".repeat(200), "🚢".repeat(200));
    let yard =
        json!({"docks": [{"name": dock, "length": 1}], "ships": [{"name": ship, "length": 1}]});
    folder.write("a.json", &yard.to_string());
    folder.run("solve a.json -o a.lp");
    let file = String::from_utf8(folder.read("a.lp")).unwrap();
    assert!(file.lines().all(|line| line.len() < 560));
    assert_eq!(file.matches("\\u0001").count(), 200);
    assert_eq!(file.matches('🚢').count(), 200);
}

#[test]
fn a_file_that_cannot_be_written_does_not_lose_the_plan() {
    let ran =
        Folder::with_ships(SHIPS).run("solve ships.csv --docks docks.csv --json -o absent/p.csv");
    assert_eq!((ran.status, &ran.json()["cost"]), (1, &json!(10)));
}

#[test]
fn a_name_cannot_drive_the_terminal() {
    let folder = Folder::with_ships(SHIPS);
    folder.write(
        "a.json",
        r#"{"docks": [{"name": "\u001b[2J", "length": 1}], "ships": [{"name": "S", "length": 1}]}"#,
    );
    let out = folder.run("solve a.json").out;
    assert!(out.contains("\\u{1b}[2J") && !out.contains('\u{1b}'));
}

#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_keeps_the_best_plan() {
    let hull = |at: u32| {
        format!(
            "H{at},{},{}\n",
            120.0 + f64::from(at * 7919 % 24_000) / 100.0,
            20_000 + at * 104_729 % 130_000
        )
    };
    let dock = |at: u32| {
        format!(
            "D{at},{},{},{}\n",
            610 + 53 * at,
            240_000 + 21_317 * at,
            61.37 + 5.113 * f64::from(at)
        )
    };
    let folder = Folder::with_ships(&format!(
        "ship,LOA,GT\n{}",
        (0..600).map(hull).collect::<String>()
    ));
    folder.write(
        "docks.csv",
        &format!(
            "dock,length,capacity,cost\n{}",
            (0..9).map(dock).collect::<String>()
        ),
    );
    let mut child = folder
        .command("solve ships.csv --docks docks.csv --time-limit 100")
        .spawn()
        .unwrap();
    let pid = child.id();
    let catches_sigint = || {
        let status = fs::read_to_string(format!("/proc/{pid}/status")).unwrap();
        let mask = status
            .lines()
            .find_map(|line| line.strip_prefix("SigCgt:"))
            .unwrap();
        u64::from_str_radix(mask.trim(), 16).unwrap() & 2 != 0
    };
    while child.try_wait().unwrap().is_none() && !catches_sigint() {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    Command::new("sh")
        .args(["-c", &format!("kill -INT {pid}")])
        .status()
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success());
    assert!(String::from_utf8_lossy(&output.stdout).contains("stopped before a proof"));
}
