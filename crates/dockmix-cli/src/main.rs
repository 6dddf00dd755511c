//! The `dockmix` command. Results go to standard output; progress and errors to standard error.

mod arguments;
mod input;
mod output;
mod quote;
mod report;
mod run;

use std::path::Path;
use std::process::ExitCode;

use clap::Parser;
use dockmix_io::write;

use arguments::{Command, Input, Solve};
use output::Target;

const EXIT_FAILED: u8 = 1;
const EXIT_BAD_INPUT: u8 = 2;
const EXIT_UNBUILT: u8 = 3;

/// Why the command could not do its work.
enum Failure {
    BadInput(Vec<String>),
    Other(String),
}

impl Failure {
    fn bad_input<T: ToString>(faults: impl IntoIterator<Item = T>) -> Self {
        Self::BadInput(faults.into_iter().map(|fault| fault.to_string()).collect())
    }
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Solve(arguments) => solve(&arguments),
        Command::Check { input, plan } => check(&input, &plan),
        Command::Quote(arguments) => quote::quote(&arguments),
        Command::Convert { input, output } => convert(&input, output.as_deref()),
        Command::Template { output } => template(&output),
    };
    outcome.unwrap_or_else(|failure| {
        let (status, messages) = match failure {
            Failure::BadInput(messages) => (EXIT_BAD_INPUT, messages),
            Failure::Other(message) => (EXIT_FAILED, vec![message]),
        };
        for message in messages {
            output::tell(&format!("error: {message}"));
        }
        ExitCode::from(status)
    })
}

fn solve(arguments: &Solve) -> Result<ExitCode, Failure> {
    let options = arguments.options()?;
    let mut inputs = arguments.input.paths();
    inputs.extend(arguments.keep.as_deref());
    let targets = arguments
        .output
        .iter()
        .map(|path| Target::new(path, output::PLAN_FORMATS, &inputs));
    let targets = targets.collect::<Result<Vec<_>, _>>()?;
    let mut scenario = input::scenario(&arguments.input)?;
    if let Some(path) = &arguments.keep {
        scenario = input::keeping(&scenario, path)?;
    }
    if arguments.move_cost.is_some() {
        scenario.move_cost = arguments.move_cost;
        scenario.validate().map_err(arguments::by_flags)?;
    }
    let outcome = run::run(&scenario, &options)?;
    let plan = &outcome.plan;
    // The plan is printed first, so that it is not lost if a file cannot be written.
    output::print(if arguments.json {
        write::json(plan)
    } else {
        Ok(report::report(&scenario, &outcome).into())
    })?;
    for target in targets {
        target.save((target.format)(&scenario, plan))?;
    }
    Ok(if plan.unbuilt.is_empty() {
        ExitCode::SUCCESS
    } else {
        ExitCode::from(EXIT_UNBUILT)
    })
}

fn check(input: &Input, plan: &Path) -> Result<ExitCode, Failure> {
    let scenario = input::scenario(input)?;
    let (lines, status) = match input::plan(plan)?.check(&scenario) {
        Ok(cost) => (
            vec![format!("The plan keeps every rule. Cost {cost}.")],
            ExitCode::SUCCESS,
        ),
        Err(broken) => (broken, ExitCode::from(EXIT_BAD_INPUT)),
    };
    let text: String = lines
        .iter()
        .map(|line| output::printable(line) + "\n")
        .collect();
    output::print(Ok(text.into()))?;
    Ok(status)
}

fn convert(input: &Input, path: Option<&Path>) -> Result<ExitCode, Failure> {
    let target = path
        .map(|path| Target::new(path, output::SCENARIO_FORMATS, &input.paths()))
        .transpose()?;
    let scenario = input::scenario(input)?;
    match target {
        Some(target) => target.save((target.format)(&scenario))?,
        None => output::print(write::json(&scenario))?,
    }
    Ok(ExitCode::SUCCESS)
}

fn template(path: &Path) -> Result<ExitCode, Failure> {
    // A file of that name is likely a template that someone has filled in.
    if path.exists() {
        return Err(Failure::bad_input([format!(
            "{} exists already",
            path.display()
        )]));
    }
    Target::new(path, &[("xlsx", ())], &[])?.save(write::template_workbook())?;
    Ok(ExitCode::SUCCESS)
}
