//! The master problem in the CPLEX LP format, over the patterns of a plan and of its relaxation.

use dockmix_core::{Plan, Scenario};

use super::Error;

/// The master as an LP file, in whole batches. Without its `General` section it is the relaxation.
///
/// # Errors
/// If the plan names a dock or ship that the scenario lacks.
pub fn master_lp(scenario: &Scenario, plan: &Plan) -> Result<Vec<u8>, Error> {
    let file = dockmix_core::master_lp(scenario, plan);
    Ok(file
        .ok_or("the plan is not for this scenario")?
        .into_bytes())
}
