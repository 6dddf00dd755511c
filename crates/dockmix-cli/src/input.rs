//! From the named files to a scenario or a plan, telling the user how tables were read.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use dockmix_core::check::Outline;
use dockmix_core::{Cause, Fault, Scenario, limits};
use dockmix_io::{
    ColumnPreview, Note, Problem, Question, Remark, Role, SheetPreview, Source, Topic, Trouble,
};
use serde_json::json;

use crate::arguments::{Input, flag};
use crate::{Failure, output};

pub fn scenario(input: &Input) -> Result<Scenario, Failure> {
    let load = |path: &Path| match bytes(path) {
        Ok(bytes) => Ok((path.display().to_string(), bytes)),
        Err(error) => Err(in_file(path, [error])),
    };
    let files = input
        .paths()
        .into_iter()
        .map(load)
        .collect::<Result<Vec<_>, _>>()?;
    let roles = [input.docks.as_ref().map(|_| Role::Ships), Some(Role::Docks)];
    let sources: Vec<_> = files
        .iter()
        .zip(roles)
        .map(|((name, bytes), role)| Source { name, bytes, role })
        .collect();

    let preview = dockmix_io::read(&sources, None, &input.reading.answers());
    for sheet in &preview.sheets {
        output::tell(&sheet.spot.says(how_read(sheet)));
    }
    let assumed = preview
        .questions
        .iter()
        .filter(|question| !question.answered && question.assumed.is_some());
    // An open question comes alone, since its answer may change all the rest.
    let settled = preview.open_questions().next().is_none();
    for warning in preview
        .notes
        .iter()
        .map(with_advice)
        .chain(assumed.map(with_flags))
        .filter(|_| settled)
    {
        output::tell(&format!("warning: {warning}"));
    }
    let Some(scenario) = &preview.scenario else {
        let problems = preview.problems.iter().map(with_remedy);
        return Err(Failure::bad_input(
            problems.chain(preview.open_questions().map(with_flags)),
        ));
    };
    Scenario::from_json(scenario).map_err(Failure::bad_input)
}

pub fn plan(path: &Path) -> Result<Outline, Failure> {
    let bytes = bytes(path).map_err(|error| in_file(path, [error]))?;
    if bytes.len() > limits::FILE_BYTES {
        let megabytes = limits::FILE_BYTES >> 20;
        return Err(in_file(path, [Trouble::FileTooLarge { megabytes }]));
    }
    let text = String::from_utf8(bytes).ok().filter(|text| {
        text.trim_start_matches('\u{feff}')
            .trim_start()
            .starts_with('{')
    });
    let text = text.ok_or_else(|| {
        in_file(
            path,
            ["not a plan in JSON and UTF-8, as solve --output PLAN.json writes it"],
        )
    })?;
    Outline::from_json_text(&text).map_err(|why| in_file(path, [why]))
}

/// The scenario with the ships of the plan at `path` as its bookings.
pub fn keeping(scenario: &Scenario, path: &Path) -> Result<Scenario, Failure> {
    let kept = scenario.keeping(&plan(path)?.batches);
    // The rows of these bookings are in no file, and a name may be wrong in many of them.
    let causes = |faults: Vec<Fault>| -> BTreeSet<_> {
        let cause = |fault: Fault| match (&fault.cause, fault.place.name, fault.place.field) {
            (Cause::UnknownShip { .. } | Cause::UnknownDock { .. }, ..) => fault.cause.to_string(),
            (cause, Some(ship), Some(field)) => format!("{ship}, {field}: {cause}"),
            (cause, ..) => cause.to_string(),
        };
        faults.into_iter().map(cause).collect()
    };
    kept.validate()
        .map_err(|faults| in_file(path, causes(faults)))?;
    Ok(kept)
}

fn in_file(path: &Path, causes: impl IntoIterator<Item = impl Display>) -> Failure {
    Failure::bad_input(
        causes
            .into_iter()
            .map(|cause| format!("{}: {cause}", path.display())),
    )
}

/// Reads one byte past the limit, which is enough to have the file refused.
fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    let file: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path)?)
    };
    let mut bytes = Vec::new();
    file.take(limits::FILE_BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The table's size, and all that was renamed, converted or left out.
fn how_read(sheet: &SheetPreview) -> String {
    let Some(role) = sheet.role.filter(|&role| role != Role::Skip) else {
        return "not read".into();
    };
    let label = |column: &ColumnPreview| match column.header.as_str() {
        "" => format!("column {}", column.letter),
        header => format!("\"{header}\""),
    };
    let (mut renamed, mut left_out) = (Vec::new(), Vec::new());
    for column in &sheet.columns {
        match &column.field {
            None => left_out.push(label(column)),
            Some(field) if column.scale != 1.0 => {
                renamed.push(format!("{} × {} as {field}", label(column), column.scale))
            }
            Some(field) if *field != column.header => {
                renamed.push(format!("{} as {field}", label(column)))
            }
            Some(_) => {}
        }
    }
    left_out.extend(
        sheet
            .skipped_rows
            .iter()
            .take(10)
            .map(|row| format!("row {row}")),
    );
    left_out.extend(
        (sheet.skipped_rows.len() > 10).then(|| format!("{} more", sheet.skipped_rows.len() - 10)),
    );

    let mut parts = vec![format!(
        "{} of {}",
        output::counted(sheet.rows as f64, "row", "rows"),
        role.name()
    )];
    parts.extend(
        sheet
            .encoding
            .iter()
            .map(|encoding| format!("in {encoding}")),
    );
    parts.extend((!renamed.is_empty()).then(|| renamed.join(", ")));
    parts.extend((!left_out.is_empty()).then(|| format!("left out: {}", left_out.join(", "))));
    parts.join("; ")
}

fn with_remedy(problem: &Problem) -> String {
    let remedy = match &problem.cause {
        Trouble::MissingTable { role: Role::Docks } => "name one with --docks FILE".into(),
        Trouble::MissingColumn { field } => format!("say which with --column HEADER={field}"),
        Trouble::RepeatedField { .. } => "use --column NUMBER=".into(),
        Trouble::UnknownRole if problem.spot.sheet.is_none() => {
            "give the ships as FILE and the docks with --docks FILE".into()
        }
        Trouble::UnknownRole | Trouble::SecondTable { .. } => "use --sheet SHEET=ROLE".to_owned(),
        _ => return problem.message.clone(),
    };
    format!("{}; {remedy}", problem.message)
}

fn with_advice(note: &Note) -> String {
    match note.remark {
        Remark::UnusedDates { .. } | Remark::UnusedQuantities { .. } => {
            format!("{}; to read one, use --column HEADER=FIELD", note.message)
        }
        _ => note.message.clone(),
    }
}

fn with_flags(question: &Question) -> String {
    let flag = flag(json!(question.topic).as_str().unwrap_or_default());
    let ways = question
        .choices
        .iter()
        .map(|choice| match choice.reading.as_str() {
            _ if question.topic == Topic::DaysBeforeDelivery => format!("{flag} DAYS"),
            "" => format!("{flag} {}", choice.answer),
            reading => format!("{flag} {} ({reading})", choice.answer),
        });
    let assumed = question
        .assumed
        .iter()
        .map(|answer| format!(" Assuming \"{answer}\"."));
    format!(
        "{}{} Answer with {}",
        question.message,
        assumed.collect::<String>(),
        ways.collect::<Vec<_>>().join(" or ")
    )
}
