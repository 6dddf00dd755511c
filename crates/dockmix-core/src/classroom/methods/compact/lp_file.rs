//! The compact model as an LP file.

use microlp::ComparisonOp;

use super::{Compact, Unknown};
use crate::instance::Instance;
use crate::lp_file::LpFile;
use crate::packing::Lane;

impl Compact {
    pub fn lp_file(&self, instance: &Instance) -> String {
        let mut file = LpFile::default();
        file.comment("The compact model. y_d2_b3 is 1 if dock 2 runs a batch in slot 3, and");
        file.comment("x_s1_d2_b3_l1 counts the ships of type 1 in its lane 1.");
        file.legend("d", instance.docks.iter().map(|dock| &dock.name));
        file.legend("s", instance.orders.iter().map(|order| &order.name));
        file.legend("resource", instance.resources.iter());
        for unknown in &self.unknowns {
            file.variable(unknown.name(instance), unknown.cost, Some(unknown.most));
        }
        for row in &self.rows {
            let sense = match row.sense {
                ComparisonOp::Eq => "=",
                ComparisonOp::Le => "<=",
                ComparisonOp::Ge => ">=",
            };
            file.row(&row.name, &row.terms, sense, row.limit);
        }
        file.finish()
    }
}

impl Unknown {
    fn name(&self, instance: &Instance) -> String {
        let batch = format!("d{}_b{}", self.dock + 1, self.slot);
        let Some((hull, lane)) = self.berth else {
            return format!("y_{batch}");
        };
        let ship = instance.hulls[hull].ship + 1;
        match lane {
            Lane::All => format!("x_s{ship}_{batch}_all"),
            Lane::One(lane) => format!("x_s{ship}_{batch}_l{lane}"),
        }
    }
}
