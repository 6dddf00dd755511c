//! Stays in dock, from a hull list's keel layings and launchings.

use dockmix_core::{Options, Scenario};
use dockmix_io::{Preview, Source, Topic, read};
use serde_json::{Value, json};

use crate::{answers, assert_refused, column, notes, scenario, ships, unanswered};

/// Slots of A end on days 30, 60, 104, 134 and so on, and those of B on days 50, 90, 130.
fn yard() -> Value {
    json!({"start_date": "2027-01-01", "ships": [], "docks": [
        {"name": "A", "length": 600, "cycle_days": 30, "closed": [{"from_day": 60, "to_day": 74}]},
        {"name": "B", "length": 300, "cycle_days": 40, "first_day": 10},
    ]})
}

fn into(yard: &Value, text: &str, given: Value) -> Preview {
    let source = Source {
        name: "",
        bytes: text.as_bytes(),
        role: None,
    };
    read(&[source], Some(yard), &answers(given))
}

fn as_stays(text: &str) -> Preview {
    into(&yard(), text, json!({"keel_layings": "stay"}))
}

/// The `dock_days`, release day and due day of a hull that fits only dock A.
fn days(headers: &str, cells: &str) -> Value {
    let ship = &ships(&as_stays(&format!("Hull,LOA,{headers}\nH1,333,{cells}")))[0];
    json!([ship["dock_days"], ship["release_day"], ship["due_day"]])
}

#[test]
fn unless_told_otherwise_a_keel_laying_is_only_a_release_day() {
    let preview = into(&yard(), "Hull,LOA,K/L,L/C\nH1,333,140,200", json!({}));
    assert_eq!(
        ships(&preview),
        json!([{"name": "H1", "length": 333, "release_day": 140, "due_day": 200}])
    );
    assert_eq!(unanswered(&preview), [Topic::KeelLayings]);
}

#[test]
fn the_release_day_leaves_room_for_the_stay_in_whole_slots() {
    for headers in ["K/L,L/C", "기공,진수", "起工,進水", "铺龙骨,下水"] {
        assert_eq!(
            days(headers, "2027-05-21,2027-07-20"),
            json!([60, 134, 200]),
            "{headers}"
        );
    }
    assert_eq!(days("K/L,L/C", "134,194"), json!([60, 134, 194]));
    assert_eq!(days("K/L,L/C", "139,200"), json!([61, 104, 200]));
    let either_dock = as_stays("Hull,LOA,K/L,L/C\nH1,200,140,200");
    assert_eq!(column(&either_dock, "release_day"), json!([90]));
    assert_eq!(
        notes(&either_dock),
        "row 2, column C (K/L): ships released before their keel laying, since a stay takes whole slots: 1; the most days before it: 50"
    );
}

#[test]
fn days_on_which_the_dock_is_closed_or_has_not_begun_take_no_slot() {
    assert_eq!(days("K/L,L/C", "30,104"), json!([60, 30, 104]));
    assert_eq!(days("K/L,L/C", "2026-11-01,2027-03-02"), json!([60, 0, 60]));
    let notes = notes(&as_stays("Hull,LOA,K/L,L/C\nH1,333,30,104"));
    assert!(
        notes.contains("column D (L/C): stays cut") && notes.ends_with("cut: 14"),
        "{notes}"
    );
}

#[test]
fn months_count_from_middle_to_middle() {
    assert_eq!(days("K/L,L/C", "2027-06,2027-09"), json!([92, 134, 272]));
    assert_eq!(days("K/L,L/C", "2027-06,2027-06"), json!([null, 134, 180]));
    assert_eq!(
        days("K/L,L/C", "2027-06,TBD\nH2,333,140,200"),
        json!([null, 151, null])
    );
}

#[test]
fn a_column_with_the_fields_own_name_comes_first() {
    assert_eq!(
        days("Release,Due,K/L,L/C", "150,400,2027-05-21,2027-07-20"),
        json!([60, 150, 400])
    );
    assert_eq!(
        days("dock_days,K/L,L/C", "80,140,200"),
        json!([80, 104, 200])
    );
    assert_refused(
        &as_stays("Hull,LOA,Due,K/L,L/C\nH1,333,400,140,2027-13-45"),
        "column E (L/C): \"2027-13-45\" is not a date",
    );
}

#[test]
fn steel_cutting_starts_no_stay() {
    let preview = as_stays("호선,전장,착공일,진수일\nH1,333,10,200");
    assert_eq!(
        ships(&preview),
        json!([{"name": "H1", "length": 333, "release_day": 10, "due_day": 200}])
    );
    assert!(preview.questions.is_empty());
    assert_eq!(
        days("착공일,기공일,진수일", "10,134,194"),
        json!([60, 134, 194])
    );
}

#[test]
fn a_stay_that_cannot_be_is_refused_at_its_cell() {
    for (text, words) in [
        (
            "K/L,L/C\nH1,333,200,140",
            "column D (L/C): the launching comes before the keel laying",
        ),
        (
            "K/L,L/C\nH1,333,104,494",
            "column D (L/C): past the limit of 12 slots for a stay in \"A\", whose cycle_days is 30",
        ),
        (
            "dock_days,K/L,L/C\nH1,333,,104,494",
            "column E (L/C): past the limit of 12 slots",
        ),
        (
            "dock_days,K/L,L/C\nH1,333,361,104,194",
            "column C (dock_days): past the limit of 12 slots",
        ),
    ] {
        assert_refused(&as_stays(&format!("Hull,LOA,{text}")), words);
    }
    let no_cycle = json!({"docks": [{"name": "A", "length": 600}], "ships": []});
    assert_refused(
        &into(
            &no_cycle,
            "Hull,LOA,K/L,L/C\nH1,333,10,100",
            json!({"keel_layings": "stay"}),
        ),
        "row 2, column D (L/C): past the limit of 12 slots for a stay in \"A\", which needs a cycle_days",
    );
}

#[test]
fn every_hull_of_a_list_can_be_built_and_every_booking_kept() {
    let mut rng = fastrand::Rng::with_seed(14);
    let mut yard = yard();
    (yard["move_cost"], yard["horizon_days"]) = (1000.into(), 360.into());
    for way in ["due", "earlier", "later", "nearest"] {
        let mut text = "Hull,LOA,Dock,K/L,L/C".to_owned();
        for hull in 0..12 {
            let launching = rng.i64(50..300);
            let date = |day| {
                let start: chrono::NaiveDate = "2027-01-01".parse().unwrap();
                start + chrono::TimeDelta::days(day)
            };
            let (keel, dock) = (launching - rng.i64(1..130), ["A", "B"][rng.usize(..2)]);
            text += &format!("\nH{hull},1,{dock},{},{}", date(keel), date(launching));
        }
        let mut given = json!({"keel_layings": "stay"});
        if way != "due" {
            (given["launchings"], given["between_slots"]) = ("booked".into(), way.into());
        }
        let imported = Scenario::from_json(&scenario(&into(&yard, &text, given))).unwrap();
        assert!(imported.ships.iter().all(|ship| ship.dock_days.is_some()));
        assert_eq!(
            imported.bookings.iter().flatten().count(),
            if way == "due" { 0 } else { 12 }
        );
        let plan = dockmix_core::solve(&imported, &Options::default()).unwrap();
        assert_eq!(
            (plan.unbuilt, plan.moves),
            (vec![], vec![]),
            "{way}\n{text}"
        );
    }
}
