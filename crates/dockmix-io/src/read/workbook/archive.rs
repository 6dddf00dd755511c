//! The parts of a zipped workbook, and the XML in them.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use quick_xml::events::{BytesStart, Event};

use super::{TOO_LARGE, damaged};
use crate::{Trouble, limits};

/// The parts, by their paths in lower case.
pub(super) struct Archive(HashMap<String, Vec<u8>>);

impl Archive {
    /// Unpacks every part, since the sizes that an archive states may be false.
    pub fn unpack(bytes: &[u8]) -> Result<Self, Trouble> {
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut left = limits::UNPACKED_BYTES;
        let mut parts = HashMap::new();
        for index in 0..archive.len() {
            let part = archive.by_index(index).map_err(damaged)?;
            if part.size() > left as u64 {
                return Err(TOO_LARGE);
            }
            let path = String::from_utf8_lossy(part.name_raw()).replace('\\', "/");
            let mut content = Vec::new();
            let size = part
                .take(left as u64 + 1)
                .read_to_end(&mut content)
                .map_err(damaged)?;
            left = left.checked_sub(size).ok_or(TOO_LARGE)?;
            if announces_too_many_strings(&content) {
                return Err(TOO_LARGE);
            }
            parts.insert(path.to_lowercase(), content);
        }
        Ok(Self(parts))
    }

    pub fn part(&self, path: &str) -> Option<&[u8]> {
        self.0.get(&path.to_lowercase()).map(Vec::as_slice)
    }

    /// The elements of an XML part, as far as it is well formed.
    pub fn tags(&self, path: &str) -> impl Iterator<Item = Tag<'_>> + use<'_> {
        let mut reader = quick_xml::Reader::from_reader(self.part(path).unwrap_or_default());
        reader.config_mut().check_end_names = false;
        std::iter::from_fn(move || {
            loop {
                match reader.read_event().ok()? {
                    Event::Start(tag) | Event::Empty(tag) => return Some(Tag(tag)),
                    Event::Eof => return None,
                    _ => {}
                }
            }
        })
    }

    /// The paths of the parts that this one refers to, by id and by kind, such as `styles`.
    pub fn related(&self, path: &str) -> HashMap<String, String> {
        let (folder, file) = path.split_at(path.rfind('/').map_or(0, |at| at + 1));
        let mut related = HashMap::new();
        for tag in self.tags(&format!("{folder}_rels/{file}.rels")) {
            let Some(target) = tag.text("Target") else {
                continue;
            };
            let path = target
                .strip_prefix('/')
                .map_or_else(|| format!("{folder}{target}"), str::to_owned);
            for key in ["Id", "Type"].into_iter().filter_map(|key| tag.text(key)) {
                let last_word = key.rsplit('/').next().unwrap_or_default();
                related.insert(last_word.to_owned(), path.clone());
            }
        }
        related
    }
}

/// The library reserves memory for as many shared strings as the file announces.
fn announces_too_many_strings(xml: &[u8]) -> bool {
    let xml = String::from_utf8_lossy(xml);
    xml.split("uniqueCount").skip(1).any(|rest| {
        let value = rest.trim_start_matches(|c: char| c.is_whitespace() || "=\"'+0".contains(c));
        value.bytes().take_while(u8::is_ascii_digit).count() > 6
    })
}

/// An element's opening tag. Its names count without their prefixes.
pub(super) struct Tag<'a>(pub BytesStart<'a>);

impl Tag<'_> {
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    pub fn text(&self, attribute: &str) -> Option<String> {
        let mut all = self.0.attributes();
        let found = all
            .with_checks(false)
            .map_while(Result::ok)
            .find(|found| found.key.local_name().into_inner() == attribute)?;
        Some(quick_xml::escape::unescape(&found.value).ok()?.into_owned())
    }

    pub fn number(&self, attribute: &str) -> Option<u32> {
        self.text(attribute)?.parse().ok()
    }

    pub fn is_set(&self, attribute: &str) -> bool {
        matches!(self.text(attribute).as_deref(), Some("1" | "true"))
    }
}
