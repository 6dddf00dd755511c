//! The starting patterns: as many ships of one type as fit a dock.

use std::rc::Rc;

use super::board::Board;
use crate::formulation::Pattern;
use crate::packing::{fit, most_that_fit};

/// For each ship type its plain pattern in the dock where that is cheapest per ship, and in the
/// next cheapest too where the first has too few batches left for the demand.
pub(super) fn plain_patterns(board: &Board) -> Vec<Rc<Pattern>> {
    let (formulation, instance) = (board.formulation(), board.instance());
    let mut batches_left: Vec<f64> = board.root.most.iter().map(|&most| most as f64).collect();
    let mut patterns = Vec::new();
    for hull in (0..instance.ships.len()).filter_map(|ship| instance.whole(ship)) {
        let demand = instance.ships[instance.hulls[hull].ship].demand;
        let most = |venue| {
            most_that_fit(demand, |count| {
                fit(instance, board.dock(venue), &[(hull, count)]).is_ok()
            })
        };
        let mut offers: Vec<(usize, u32)> = (0..formulation.subproblems.len())
            .filter(|&venue| formulation.subproblems[venue].item(hull).is_some())
            .map(|venue| (venue, most(venue)))
            .collect();
        let per_ship =
            |&(venue, count): &(usize, u32)| formulation.master_cost(venue) / f64::from(count);
        offers.sort_by(|a, b| per_ship(a).total_cmp(&per_ship(b)));
        let mut wanted = f64::from(demand);
        for (venue, count) in offers {
            let (rows, needed) = (|| board.root.count_rows(venue), wanted / f64::from(count));
            let batches = rows().map(|row| batches_left[row]).fold(needed, f64::min);
            if batches > 0.0 {
                patterns.push(formulation.pattern(venue, [(hull, count)]));
                rows().for_each(|row| batches_left[row] -= batches);
                wanted = (needed - batches) * f64::from(count);
            }
        }
    }
    patterns
}
