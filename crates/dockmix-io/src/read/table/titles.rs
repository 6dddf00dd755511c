//! Section titles and footnotes among the rows of a table.

use std::collections::HashSet;

use dockmix_core::excerpt;

use super::Sheet;
use crate::read::grid::{Cell, Row};
use crate::{Preview, Remark, Role};

impl Sheet<'_> {
    /// Drops section titles and footnotes: a lone text, or words after a footnote's mark.
    pub(super) fn drop_titles(&mut self, role: Role, preview: &mut Preview) {
        // With a column for every field it is our own workbook, where a lone name is a half-typed row.
        let is_ours = role.fields().iter().all(|field| {
            field.if_used
                || field.is_extra
                || self
                    .columns
                    .iter()
                    .any(|column| column.header == field.name)
        });
        let Some(length) = self.column_of("length").filter(|_| !is_ours) else {
            return;
        };
        let has_length = |row: &Row| {
            row.cell(length)
                .text()
                .trim_start_matches(['+', '-', '.', ','])
                .starts_with(char::is_numeric)
        };
        let letters = |text: &str| text.replace(char::is_numeric, "");
        // H103 among H101 and H102 is a hull that lacks its length.
        let name = self.column_of("name");
        let named = self
            .body
            .iter()
            .filter(|row| has_length(row))
            .filter_map(|row| Some(row.cell(name?).text()));
        let series: HashSet<_> = named
            .filter(|name| name.contains(char::is_numeric))
            .map(|name| letters(&name))
            .collect();
        let title = |row: &Row| {
            let used: Vec<_> = self
                .mapped()
                .filter(|(at, ..)| !row.cell(*at).is_blank())
                .collect();
            // Among hull numbers, words alone are a title even beside a remark or a running number.
            let among_hulls = name.filter(|&at| {
                matches!(used[..], [(_, "name", _)])
                    && !series.is_empty()
                    && !row.cell(at).text().contains(char::is_numeric)
            });
            let first = among_hulls.map(|at| row.cell(at)).or(row.filled().next());
            let Some(Cell::Text(text)) = first.filter(|_| !has_length(row)) else {
                return None;
            };
            let marked = text.contains([':', '：'])
                || !text.starts_with(char::is_alphanumeric)
                || ["注", "註", "주)"]
                    .iter()
                    .any(|mark| text.starts_with(mark));
            let is_title = match row.filled().count() {
                _ if among_hulls.is_some() => true,
                1 => {
                    (marked || self.columns.len() > 2 || name.is_none())
                        && !series.contains(&letters(text))
                }
                _ => {
                    marked
                        && row
                            .filled()
                            .all(|cell| cell.text().contains(char::is_alphabetic))
                }
            };
            is_title.then(|| excerpt(text))
        };
        let titles: Vec<_> = self.body.iter().map(|row| title(row)).collect();
        let mut is_title = titles.iter().map(Option::is_some);
        self.body.retain(|_| is_title.next() == Some(false));
        let texts: Vec<_> = titles.into_iter().flatten().collect();
        if !texts.is_empty() {
            preview.notes.push(self.note(Remark::Titles { texts }));
        }
    }
}
