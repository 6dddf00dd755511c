//! The looks of an OpenDocument spreadsheet (OpenDocument 1.3, part 3, sections 9 and 16).

use std::collections::HashMap;

use calamine::Dimensions;
use quick_xml::events::Event;

use super::archive::{Archive, Tag};
use super::damaged;
use super::looks::{Looks, Shown, check_area};
use crate::Trouble;

pub(super) fn looks(content: &[u8], archive: &Archive) -> Result<Vec<Looks>, Trouble> {
    let mut manifest = archive.tags("META-INF/manifest.xml");
    if manifest.any(|tag| tag.name() == "encryption-data") {
        return Err(Trouble::Password);
    }
    check_whole(content)?;
    let styles = styles(
        archive
            .tags("styles.xml")
            .chain(archive.tags("content.xml")),
    );
    let (mut sheets, mut from_1904, mut area) = (Vec::<Sheet>::new(), false, 0);
    for tag in archive.tags("content.xml") {
        match (tag.name(), sheets.last_mut()) {
            ("null-date", _) => {
                from_1904 = tag
                    .text("date-value")
                    .is_some_and(|day| day.starts_with("1904"));
            }
            ("table", last) => {
                area += last.map_or(0, |sheet| sheet.area());
                sheets.push(Sheet::default());
            }
            (_, Some(sheet)) => sheet.take(&tag, &styles, area)?,
            _ => {}
        }
    }
    let looks = |sheet: Sheet| Looks {
        from_1904,
        ..sheet.looks
    };
    Ok(sheets.into_iter().map(looks).collect())
}

/// The library never returns from a table that is not closed.
fn check_whole(xml: &[u8]) -> Result<(), Trouble> {
    let (mut reader, mut depth) = (quick_xml::Reader::from_reader(xml), 0);
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(_) => depth += 1,
            Event::End(_) => depth -= 1,
            Event::Eof if depth > 0 => return Err(damaged("it is cut short")),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// How each cell style shows a value, by its name.
fn styles<'a>(tags: impl Iterator<Item = Tag<'a>>) -> HashMap<String, Shown> {
    let (mut formats, mut cell_styles) = (HashMap::new(), Vec::new());
    let mut name = String::new();
    for tag in tags {
        match tag.name() {
            "style" => cell_styles.extend(tag.text("name").zip(tag.text("data-style-name"))),
            "month" => _ = formats.entry(name.clone()).or_insert(Some(Shown::Month)),
            "day" => _ = formats.insert(name.clone(), None),
            "number" if tag.number("decimal-places") == Some(2) => {
                formats.insert(name.clone(), Some(Shown::Hundredths));
            }
            kind if kind.ends_with("-style") => name = tag.text("name").unwrap_or_default(),
            _ => {}
        }
    }
    let shown = |(style, format)| Some((style, (*formats.get(&format)?)?));
    cell_styles.into_iter().filter_map(shown).collect()
}

/// A sheet as far as it is read. One element may stand for many equal rows, columns or cells.
#[derive(Default)]
struct Sheet {
    looks: Looks,
    /// Where each run of columns ends, and the style of its cells that name none.
    columns: Vec<(u32, Option<Shown>)>,
    rows: std::ops::Range<u32>,
    hidden: bool,
    next_column: u32,
    /// The rows and columns up to the last value.
    extent: (u32, u32),
}

impl Sheet {
    fn area(&self) -> u64 {
        u64::from(self.extent.0) * u64::from(self.extent.1)
    }

    fn take(
        &mut self,
        tag: &Tag,
        styles: &HashMap<String, Shown>,
        area: u64,
    ) -> Result<(), Trouble> {
        let run =
            |first: u32, count| first..first.saturating_add(tag.number(count).unwrap_or(1).max(1));
        let style = |attribute| Some(styles.get(&tag.text(attribute)?).copied());
        let hidden = || {
            tag.text("visibility")
                .is_some_and(|state| state != "visible")
        };
        match tag.name() {
            "table-column" => {
                let first = self.columns.last().map_or(0, |(end, _)| *end);
                let end = run(first, "number-columns-repeated").end;
                self.columns
                    .push((end, style("default-cell-style-name").flatten()));
                if hidden() {
                    self.looks.hide_columns(first, end - 1);
                }
            }
            "table-row" => {
                self.rows = run(self.rows.end, "number-rows-repeated");
                (self.hidden, self.next_column) = (hidden(), 0);
            }
            "table-cell" | "covered-table-cell" => {
                let columns = run(self.next_column, "number-columns-repeated");
                self.next_column = columns.end;
                let has_value = tag.text("value-type").is_some();
                if !has_value && tag.text("formula").is_none() {
                    return Ok(());
                }
                self.extent = (self.rows.end, self.extent.1.max(columns.end));
                check_area(area.saturating_add(self.area()))?;
                let bottom = run(self.rows.start, "number-rows-spanned").end - 1;
                let merged =
                    Dimensions::new((self.rows.start, columns.start), (bottom, columns.start));
                self.looks
                    .merged
                    .extend((bottom > self.rows.start).then_some(merged));
                self.looks
                    .hidden_rows
                    .extend(self.rows.clone().filter(|_| self.hidden));
                let own = style("style-name");
                for column in columns {
                    let at = self.columns.partition_point(|(end, _)| *end <= column);
                    let shown = own.unwrap_or_else(|| self.columns.get(at)?.1);
                    for row in self.rows.clone() {
                        self.looks.show((row, column), shown);
                        if !has_value {
                            self.looks
                                .broken
                                .insert((row, column), super::fill::UNCALCULATED.into());
                        }
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }
}
