//! The types that cross to the page. Each brings along the types that it refers to.

use ts_rs::{Config, ExportError, TS};

pub fn export(folder: &str) -> Result<(), ExportError> {
    let config = Config::new()
        .with_out_dir(folder)
        .with_large_int("number")
        .with_import_extension(Some("js"));

    dockmix_core::classroom::Appraisal::export_all(&config)?;
    dockmix_core::classroom::Approach::export_all(&config)?;
    dockmix_core::classroom::Attempt::export_all(&config)?;
    dockmix_core::classroom::Proposal::export_all(&config)?;
    dockmix_core::classroom::Fraction::export_all(&config)?;
    dockmix_core::classroom::Exercise::export_all(&config)?;
    dockmix_core::classroom::Race::export_all(&config)?;
    dockmix_core::classroom::Tree::export_all(&config)?;
    dockmix_core::classroom::Step::export_all(&config)?;
    dockmix_core::quote::Quote::export_all(&config)?;
    dockmix_core::Event::export_all(&config)?;
    dockmix_core::Fault::export_all(&config)?;
    dockmix_core::Options::export_all(&config)?;
    dockmix_core::Prospect::export_all(&config)?;
    dockmix_core::Scenario::export_all(&config)?;
    dockmix_io::Answers::export_all(&config)?;
    dockmix_io::Preview::export_all(&config)?;
    dockmix_link::LinkFault::export_all(&config)?;

    Ok(())
}
