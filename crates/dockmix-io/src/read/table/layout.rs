//! Which table each grid holds.

use std::borrow::Cow;

use super::header::{key, recognise};
use super::header_row::{find_header, headers};
use super::{Column, Sheet};
use crate::read::grid::Grid;
use crate::{Answers, Preview, Problem, Role, SheetChoice, Spot, Trouble};

pub(crate) fn lay_out<'a>(
    grids: &'a [Grid],
    answers: &Answers,
    preview: &mut Preview,
) -> Vec<Sheet<'a>> {
    let mut sheets: Vec<Sheet> = Vec::new();
    for (index, grid) in grids.iter().enumerate() {
        let choices = || {
            answers
                .sheets
                .iter()
                .rev()
                .filter(|choice| choice.sheet.is(index, grid.name()))
        };
        let mut sheet = Sheet::new(index, grid, choices().find_map(|choice| choice.header_row));
        let skipped = choices()
            .find_map(|choice| choice.skip_rows.as_deref())
            .unwrap_or_default();
        sheet.body.retain(|row| !skipped.contains(&row.number));

        let alone = grids
            .iter()
            .filter(|other| other.spot.file == grid.spot.file && !other.rows.is_empty())
            .count()
            == 1;
        let taken =
            |role| role != Role::Skip && sheets.iter().any(|earlier| earlier.role == Some(role));
        let role = match (
            choices().find_map(|choice| choice.role),
            sheet.likely_role(alone),
        ) {
            (Some(chosen), _) => Ok(chosen),
            (None, Some(role)) if taken(role) => Err(Trouble::SecondTable { role }),
            (None, likely) => likely.ok_or(Trouble::UnknownRole),
        };
        sheet.role = role.as_ref().ok().copied();
        preview.problems.extend(
            role.err()
                .map(|cause| Problem::new(grid.spot.clone(), cause)),
        );
        sheets.push(sheet);
    }
    report_unused_choices(&sheets, answers, preview);
    sheets
}

fn report_unused_choices(sheets: &[Sheet], answers: &Answers, preview: &mut Preview) {
    let names_a_sheet = |choice: &&SheetChoice| {
        sheets
            .iter()
            .any(|sheet| choice.sheet.is(sheet.index, sheet.grid.name()))
    };
    let unused_sheets = answers
        .sheets
        .iter()
        .filter(|choice| !names_a_sheet(choice))
        .map(|choice| choice.sheet.label());
    // The page keeps its corrections while the user tries other roles, so only loose ones count.
    let loose = answers
        .columns
        .iter()
        .filter(|choice| choice.sheet.is_none());
    let unused_columns = loose
        .filter(|choice| {
            !sheets
                .iter()
                .any(|sheet| (0..sheet.columns.len()).any(|at| sheet.takes(choice, at)))
        })
        .map(|choice| format!("{}={}", choice.column.label(), choice.field));
    let unused = unused_sheets.chain(unused_columns);
    preview
        .problems
        .extend(unused.map(|name| Problem::new(Spot::default(), Trouble::UnusedChoice { name })));
}

impl<'a> Sheet<'a> {
    fn new(index: usize, grid: &'a Grid, header_row: Option<u32>) -> Self {
        let at = match header_row {
            Some(number) => grid.rows.iter().position(|row| row.number == number),
            None => find_header(grid),
        };
        let headers = at.map_or_else(
            || vec![String::new(); grid.width()],
            |at| headers(grid, at, grid.width()),
        );
        let header = at.map(|at| &grid.rows[at]);
        let last_above = header.map(|row| row.number).or(header_row).unwrap_or(0);
        Self {
            index,
            grid,
            role: None,
            header,
            columns: headers
                .into_iter()
                .map(|header| Column {
                    header,
                    ..Column::default()
                })
                .collect(),
            body: grid
                .rows
                .iter()
                .filter(|row| row.number > last_above)
                .map(Cow::Borrowed)
                .collect(),
            stay_columns: None,
        }
    }

    /// `alone` says that its file has no other sheet with something in it.
    fn likely_role(&self, alone: bool) -> Option<Role> {
        let grid = self.grid;
        if grid.hidden || (grid.rows.is_empty() && !grid.cut_short) {
            return Some(Role::Skip);
        }
        let by_sheet_name = grid.spot.sheet.as_deref().and_then(role_named);
        let by_file_name = || {
            grid.spot
                .file
                .as_deref()?
                .rsplit(['/', '\\'])
                .next()
                .and_then(role_named)
        };
        let has = |role, field: &str| {
            self.columns.iter().any(|column| {
                recognise(&column.header, role).is_some_and(|found| found.field == field)
            })
        };
        let is_table = [Role::Docks, Role::Ships]
            .into_iter()
            .any(|role| has(role, "length"));
        let in_force = [Role::Closures, Role::Bookings]
            .into_iter()
            .find(|&role| !is_table && role.lacks(|field| has(role, field)).is_none());
        if alone {
            return grid
                .wanted
                .or(in_force)
                .or_else(|| self.role_by_headers())
                .or(by_sheet_name)
                .or_else(by_file_name);
        }
        // Among other sheets, such a list may be a draft or a report, so its name has to say it.
        let in_force = match key(grid.name()).as_str() {
            "closures" | "휴지" | "휴지기간" => Some(Role::Closures),
            "bookings" | "배정" | "확정계획" => Some(Role::Bookings),
            _ => None,
        }
        .filter(|&role| !is_table && has(role, "dock"));
        let role = match (self.role_by_headers(), by_sheet_name) {
            _ if in_force.is_some() => in_force?,
            (_, Some(Role::Settings)) | (Some(Role::Settings), _) => Role::Settings,
            (by_headers, _) if is_table => by_headers.or(by_sheet_name).or(grid.wanted)?,
            // A sheet of notes may mention docks in its name.
            (_, Some(role))
                if [role.name(), "도크", "선박"].contains(&key(grid.name()).as_str()) =>
            {
                role
            }
            _ => Role::Skip,
        };
        let goes_with = match role {
            Role::Closures => Role::Docks,
            Role::Bookings => Role::Ships,
            _ => role,
        };
        let unwanted =
            role != Role::Settings && grid.wanted.is_some_and(|wanted| wanted != goes_with);
        Some(if unwanted { Role::Skip } else { role })
    }

    /// The table that has more of these headers than any other. Its name column counts double.
    fn role_by_headers(&self) -> Option<Role> {
        let mut scores = Role::MAIN.map(|role| {
            let found = self
                .columns
                .iter()
                .filter_map(|column| recognise(&column.header, role));
            let fields: std::collections::HashSet<_> = found
                .filter(|found| found.telling)
                .map(|found| found.field)
                .chain(
                    (0..self.columns.len())
                        .filter_map(|at| Some(self.spelled_extra(at, role)?.into())),
                )
                .collect();
            (fields.len() + usize::from(fields.contains("name")), role)
        });
        scores.sort_unstable();
        let [_, (second, _), (best, role)] = scores;
        (best > second).then_some(role)
    }
}

fn role_named(name: &str) -> Option<Role> {
    let name = key(name).replace("dockmix", "").replace("shipyard", "");
    let words = [
        (Role::Settings, "setting 설정 設定 设置"),
        (Role::Docks, "dock 도크 ドック 船坞 船塢"),
        (
            Role::Ships,
            "ship order vessel hull 선박 선종 수주 호선 선표 受注 線表 订单 訂單 船舶",
        ),
    ];
    let mut named = words
        .into_iter()
        .filter(|(_, words)| words.split(' ').any(|word| name.contains(word)));
    let (role, _) = named.next()?;
    named.next().is_none().then_some(role)
}
