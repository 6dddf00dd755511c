//! BPPLIB, VPSolver and variable-size files.

use serde_json::json;

use crate::{assert_refused, column, open, paste, scenario};

pub const MVP: &str = "2\n2\n100 75 3 -1\n75 50 2 4\n2\n1 5\n40 15\n1 2\n25 25\n";
pub const VBP: &str = "3\n10 20 30\n1\n1 2 3 4\n";

#[test]
fn bpplib_files_have_demands_or_list_each_item() {
    let expected = json!({
        "docks": [{"name": "Bin 1", "length": 100}],
        "ships": [{"name": "Item 1", "length": 40, "demand": 2}, {"name": "Item 2", "length": 30, "demand": 1}],
    });
    for text in [
        "2\r\n100\r\n40\t2\r\n30\t1\r\n",
        "3\n100\n40\n30\n40\n",
        "2 100 40 2 30 1",
        "3 100\n40 30 40",
    ] {
        assert_eq!(
            scenario(&open("a.txt", text, json!({}))),
            expected,
            "{text}"
        );
    }
}

#[test]
fn resources_are_length_then_weight_then_further_ones() {
    let expected = json!({
        "docks": [{"name": "Bin 1", "length": 10, "capacity": 20, "limits": {"resource_3": 30}}],
        "ships": [{"name": "Item 1", "length": 1, "weight": 2, "uses": {"resource_3": 3}, "demand": 4}],
    });
    assert_eq!(scenario(&open("a.VBP", VBP, json!({}))), expected);
    assert_eq!(scenario(&paste(VBP)), expected);
}

#[test]
fn items_without_a_first_resource_still_fit_beside_a_full_bin() {
    let preview = open("a.vbp", "2\n10 10\n2\n10 0 1\n0 1 3\n", json!({}));
    assert_eq!(column(&preview, "length"), json!([10, 0.000_001]));
    assert_eq!(scenario(&preview)["docks"][0]["length"], 10.000_003);
    let fractional = open("a.vbp", "2\n10 10\n2\n9.5 0 1\n0 1 3\n", json!({}));
    assert_refused(&fractional, "row 5: length: must be above zero");
}

#[test]
fn mvp_bins_have_a_cost_and_a_quantity() {
    let preview = open("a.mvp", MVP, json!({}));
    assert_eq!(
        scenario(&preview)["docks"],
        json!([
            {"name": "Bin 1", "length": 100, "capacity": 75, "cost": 3},
            {"name": "Bin 2", "length": 75, "capacity": 50, "cost": 2, "max_batches": 4},
        ])
    );
    assert_eq!(column(&preview, "demand"), json!([5, 2]));
}

#[test]
fn variable_size_bins_have_a_quantity_and_a_cost() {
    let expected = json!({
        "docks": [
            {"name": "Bin 1", "length": 100, "cost": 90, "max_batches": 7},
            {"name": "Bin 2", "length": 75, "cost": 60, "max_batches": 3},
        ],
        "ships": [{"name": "Item 1", "length": 40, "demand": 5}],
    });
    let text = "2\r\n100\t7\t90\r\n75\t3\t60\r\n1\r\n40\t5\r\n";
    for text in [text, &text.replace("\r\n", " ")] {
        assert_eq!(scenario(&open("a.txt", text, json!({}))), expected);
    }
    let cut = open("a.txt", text.replace("40\t5", "40"), json!({}));
    assert_refused(&cut, "row 5: the file ends before");
}

#[test]
fn lines_tell_a_variable_size_file_from_a_vbp_file_with_the_same_numbers() {
    let lengths = |text| column(&open("a.txt", text, json!({})), "length");
    assert_eq!(lengths("1\n100 2 9\n1\n40 5\n"), json!([40]));
    assert_eq!(lengths("1\n100\n2\n9 1\n40 5\n"), json!([9, 40]));
}

#[test]
fn faults_are_named_by_their_line() {
    let refused = |name, text: &str, words| assert_refused(&open(name, text, json!({})), words);
    refused(
        "a.mvp",
        &MVP.replace("1 2\n", "2 2\n1 1\n"),
        "row 8: an item with 2 incarnations",
    );
    refused(
        "a.txt",
        "4\n100\n40 2\n30 1\n",
        "row 4: the file ends before",
    );
    refused("a.txt", "1\n100\n40 2\n30 1\n", "row 4: the file goes on");
    refused(
        "a.txt",
        "2\n100\n40 2\n-3 1\n",
        "row 4: length: must be above zero",
    );
    refused("a.vbp", "1\n10\n1\nx 1", "row 4: \"x\" is not a number");
    refused(
        "a.vbp",
        "1\n10\n99999999999\n",
        "row 3: more than the limit of 2000",
    );
    refused("a.vbp", "0\n", "row 1: \"0\" cannot be a count");
}
