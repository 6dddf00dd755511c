//! The one reader behind the file picker, pasting and the command.
//!
//! A file is a whole scenario (JSON, benchmark) or some grids (text tables, workbooks). Each grid
//! gets a layout, its rows become JSON, and the core's validator judges the assembled scenario.

mod assemble;
mod benchmark;
mod bookings;
mod closures;
mod code_page;
mod decode;
mod delimited;
pub(crate) mod grid;
mod note;
mod preview;
mod problem;
mod question;
mod request;
mod split;
mod stays;
pub(crate) mod table;
mod workbook;

use dockmix_core::Scenario;
use dockmix_core::limits::FILE_BYTES;
use serde_json::{Value, json};

pub use note::*;
pub use preview::*;
pub use problem::*;
pub use question::*;
pub use request::*;

use crate::limits;
use benchmark::Format;
use grid::Grid;

/// Reads files into one scenario. If they hold only docks or only ships, the rest comes from
/// `current`, a scenario in JSON that need not be valid. Call it again with more `answers` until
/// the preview has a scenario.
pub fn read(sources: &[Source], current: Option<&Value>, answers: &Answers) -> Preview {
    let mut preview = Preview::default();
    let (mut whole, mut grids) = (None, Vec::new());
    for source in sources {
        let spot = Spot {
            file: Some(source.name.to_owned()).filter(|name| !name.is_empty()),
            ..Spot::default()
        };
        let mut choices = answers.sheets.iter().rev();
        let own = choices.find(|choice| choice.sheet.is(grids.len(), source.name));
        let encoding = own.and_then(|choice| choice.encoding.as_deref());
        match content(
            source,
            &spot,
            encoding.or(answers.encoding.as_deref()),
            &mut preview,
        ) {
            Ok(Content::Grids(more)) => grids.extend(more.into_iter().map(|grid| Grid {
                wanted: source.role,
                ..grid
            })),
            Ok(Content::Scenario(scenario)) if whole.is_none() => whole = Some(json!(scenario)),
            Ok(Content::Scenario(_)) => preview
                .problems
                .push(Problem::new(spot, Trouble::SecondScenario)),
            Err(problems) => preview.problems.extend(problems),
        }
    }
    if preview.problems.is_empty() {
        assemble::assemble(&grids, whole, current, answers, &mut preview);
    }
    preview.problems.truncate(limits::PROBLEMS);
    preview.notes.truncate(limits::PROBLEMS);
    preview
}

enum Content {
    Scenario(Scenario),
    Grids(Vec<Grid>),
}

/// Tells the format by the content where it can, since names mislead and pasted cells have none.
fn content(
    source: &Source,
    spot: &Spot,
    encoding: Option<&str>,
    preview: &mut Preview,
) -> Result<Content, Vec<Problem>> {
    let problem = |cause| Problem::new(spot.clone(), cause);
    let refuse = |cause| Err(vec![problem(cause)]);
    match source.bytes {
        bytes if bytes.len() > FILE_BYTES => {
            return refuse(Trouble::FileTooLarge {
                megabytes: FILE_BYTES >> 20,
            });
        }
        bytes if workbook::resembles(bytes) => {
            return workbook::read(source.bytes, spot)
                .map(Content::Grids)
                .or_else(refuse);
        }
        bytes if is_web_page(bytes) => return refuse(Trouble::WebPage),
        _ => {}
    }
    let decoded =
        decode::decode(source.bytes, spot, encoding, preview).map_err(|problem| vec![*problem])?;
    let (text, start) = (&decoded.text, decoded.text.trim_start());
    let extension = source
        .name
        .rsplit_once('.')
        .map(|(_, end)| end.to_lowercase());
    let benchmark = |format| benchmark::read(text, format, spot).map(Content::Scenario);
    match extension.as_deref() {
        _ if start.is_empty() => refuse(Trouble::Empty),
        _ if start.starts_with('{') || extension.as_deref() == Some("json") => {
            Scenario::from_json_text(text)
                .map(Content::Scenario)
                .map_err(|faults| {
                    faults
                        .into_iter()
                        .map(|fault| problem(fault.into()))
                        .collect()
                })
        }
        Some("vbp") => benchmark(Some(Format::Vbp)),
        Some("mvp") => benchmark(Some(Format::Mvp)),
        Some("bpp" | "csp") => benchmark(Some(Format::Bpplib)),
        other if benchmark::resembles(text, other == Some("txt")) => benchmark(None),
        _ => match delimited::read(text, spot) {
            Ok(grid) => Ok(Content::Grids(vec![Grid {
                encoding: decoded.encoding,
                encodings: decoded.encodings,
                ..grid
            }])),
            Err(problem) => Err(vec![*problem]),
        },
    }
}

/// Many business systems export HTML or XML under a name that ends in `.xls`.
fn is_web_page(bytes: &[u8]) -> bool {
    const OPENINGS: &str =
        "<html <!doctype <!-- <?xml <head <meta <style <body <div <table mime-version:";
    let printable = || bytes.iter().filter(|byte| byte.is_ascii_graphic());
    let start: Vec<_> = printable().take(20).map(u8::to_ascii_lowercase).collect();
    // A table's title may start with "<Table 1>".
    let closes_a_tag = || {
        printable()
            .zip(printable().skip(1))
            .any(|pair| pair == (&b'<', &b'/'))
    };
    OPENINGS
        .split(' ')
        .any(|opening| start.starts_with(opening.as_bytes()))
        && closes_a_tag()
}
