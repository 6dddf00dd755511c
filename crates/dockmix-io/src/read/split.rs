//! Text into records and cells. Unlike a CSV parser, it tells a quotation mark that encloses a cell
//! from one that was typed as a ditto mark, as inches or by mistake.

use std::borrow::Cow;

pub(super) struct Splitter<'a> {
    /// Its lines end in line feeds alone.
    pub text: &'a str,
    pub separator: char,
    /// Whether it is a spreadsheet's clipboard, which quotes only the cells that need it.
    pub clipboard: bool,
}

#[derive(Default)]
pub(super) struct Record<'a> {
    pub cells: Vec<Cow<'a, str>>,
    /// The lines of a quoted cell that has as many separators as a row.
    pub swallowed: Option<usize>,
    /// Whether a cell opens with a quotation mark that nothing closes.
    pub unclosed: bool,
    /// Where the quoted cells start that hold a tab or a line break, between tabs.
    doubtful: Vec<usize>,
    end: usize,
}

impl<'a> Splitter<'a> {
    /// The records, each with the row number that a spreadsheet would give it.
    pub fn records(self) -> impl Iterator<Item = (u32, Record<'a>)> {
        let (mut start, mut width) = (0, 0);
        (1..).map_while(move |number| {
            let first = (start < self.text.len()).then(|| self.record(start, width, None))?;
            // If a row has its width only without a pair of quotes, they are stray.
            let others = first
                .doubtful
                .iter()
                .take(3)
                .filter(|_| first.cells.len() != width);
            let mut others = others.map(|&stray| self.record(start, width, Some(stray)));
            let record = others
                .find(|other| other.cells.len() == width)
                .unwrap_or(first);
            (start, width) = (record.end, width.max(record.cells.len()));
            Some((number, record))
        })
    }

    /// `width` is that of the records so far, and `stray` a quotation mark to take as text.
    fn record(&self, start: usize, width: usize, stray: Option<usize>) -> Record<'a> {
        let mut record = Record {
            end: start,
            ..Record::default()
        };
        loop {
            let start = record.end;
            let quoted = (stray != Some(start))
                .then(|| self.quoted(start, width, &mut record))
                .flatten();
            let rest = start + quoted.map_or(0, |inside| inside.len() + 2);
            let end = self.cell_end(rest);
            let plain = &self.text[rest..end];
            record.cells.push(match quoted {
                Some(inside) => (inside.replace("\"\"", "\"") + plain).into(),
                None => plain.into(),
            });
            record.end = end + 1;
            if !self.text[end..].starts_with(self.separator) {
                return record;
            }
        }
    }

    fn cell_end(&self, start: usize) -> usize {
        let length = self.text[start..].find([self.separator, '\n']);
        length.map_or(self.text.len(), |length| start + length)
    }

    /// What stands between the quotation marks of the cell that starts here, if they enclose it.
    fn quoted(&self, start: usize, width: usize, record: &mut Record) -> Option<&'a str> {
        let rest = self.text[start..].strip_prefix('"')?;
        let (separator, tabs) = (self.separator, self.separator == '\t');
        let opens_alone = self.text[start + 1..self.cell_end(start)].trim().is_empty();
        let Some(inside) = up_to_quote(rest) else {
            record.unclosed |= !tabs && !opens_alone;
            return None;
        };
        let after = start + inside.len() + 2;
        let closes_cell = self.text[after..self.cell_end(after)].trim().is_empty();
        let (separators, lines) = (
            inside.matches(separator).count(),
            inside.split('\n').count(),
        );
        if !closes_cell && (tabs || opens_alone || (separators == 0 && lines == 1)) {
            return None;
        }
        record.unclosed |= !closes_cell && lines > 1;
        let closes_alone = inside.trim_end_matches(' ').ends_with([separator, '\n']);
        let ditto = opens_alone && separators > 0 && (tabs || (closes_alone && lines > 1));
        let holds_a_row = lines > 1 && separators + 1 >= width.max(2);
        let needless = self.clipboard && separators == 0 && !inside.contains(['\n', '"']);
        if ditto || needless || (tabs && holds_a_row) {
            return None;
        }
        record.swallowed = record.swallowed.or(holds_a_row.then_some(lines));
        record
            .doubtful
            .extend((tabs && (separators > 0 || lines > 1)).then_some(start));
        Some(inside)
    }
}

/// The text before the first quotation mark that is not doubled.
fn up_to_quote(text: &str) -> Option<&str> {
    let mut end = text.find('"')?;
    while text[end + 1..].starts_with('"') {
        end += 2 + text[end + 2..].find('"')?;
    }
    Some(&text[..end])
}
