//! Which field a header names.

use std::collections::HashMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;

use super::units;
use crate::Role;
use crate::fields::{DELIVERY, Kind};

#[derive(Clone)]
pub(super) struct Match {
    pub field: String,
    pub kind: Kind,
    /// Of two columns for one field, the lower rank is the more fitting.
    pub rank: usize,
    /// Whether it is evidence that the sheet holds this table.
    pub telling: bool,
    /// Whether it names a key event of a berth plan, and not the field itself.
    pub event: bool,
}

impl Match {
    pub fn is_launching(&self) -> bool {
        self.event && self.field == "due_day"
    }

    pub fn is_keel_laying(&self) -> bool {
        self.event && self.field == "release_day"
    }
}

type Aliases = HashMap<(Role, String), Match>;

static ALIASES: LazyLock<Aliases> = LazyLock::new(|| aliases(false));
static EXTRA_ALIASES: LazyLock<Aliases> = LazyLock::new(|| aliases(true));

fn aliases(extra: bool) -> Aliases {
    let mut aliases = HashMap::new();
    for role in Role::TABLES {
        for field in role.readable().filter(|field| field.is_extra == extra) {
            let own = [field.name]
                .into_iter()
                .chain(field.aliases.split_whitespace());
            let events = field.events.split_whitespace().map(|alias| (alias, true));
            for (rank, (alias, event)) in own.map(|alias| (alias, false)).chain(events).enumerate()
            {
                let found = Match {
                    field: field.name.to_owned(),
                    kind: field.kind,
                    rank: 2 * rank,
                    telling: !alias.starts_with('?'),
                    event,
                };
                aliases.insert((role, key(alias)), found);
            }
        }
    }
    aliases
}

/// The start of a text, in lower case and with full-width and other look-alike forms made plain.
pub(super) fn plain(text: &str) -> String {
    // No header, number or date is longer, and a cell may hold megabytes.
    text.chars()
        .take(100)
        .nfkc()
        .flat_map(char::to_lowercase)
        .collect()
}

/// A text without case, spaces or punctuation.
pub(super) fn key(text: &str) -> String {
    plain(text)
        .chars()
        .filter(|c| c.is_alphanumeric())
        .collect()
}

/// A header's words, and what it has in brackets or else as a last word: perhaps a unit.
pub(super) fn split_unit(header: &str) -> (String, String) {
    let header = plain(header);
    let (words, unit) = header
        .split_once(['(', '['])
        .or_else(|| {
            header
                .rsplit_once([' ', '_', ',', '/'])
                .filter(|(_, last)| units::is_known(last))
        })
        .unwrap_or((&header, ""));
    let words = words.trim_end();
    let unit = unit.split([')', ']']).next().unwrap_or_default();
    (
        key(words.strip_suffix(" in").unwrap_or(words)),
        unit.trim().to_owned(),
    )
}

pub(super) fn recognise(header: &str, role: Role) -> Option<Match> {
    resource(header, role).or_else(|| look_up(header, role, &ALIASES))
}

/// The extra field that a header may mean.
pub(super) fn suggest(header: &str, role: Role) -> Option<Match> {
    look_up(header, role, &EXTRA_ALIASES)
}

fn look_up(header: &str, role: Role, aliases: &Aliases) -> Option<Match> {
    let listed = |key: String| aliases.get(&(role, key)).cloned();
    let in_one_language = |header: &str| {
        let words = split_unit(header).0;
        let event = || {
            let found = matches!(role, Role::Ships | Role::Bookings)
                .then(|| listed(unqualified(&words)))?;
            found.filter(|found| found.event || found.field == DELIVERY)
        };
        // It ranks between the plain name and the next.
        let qualified = |found: Match| Match {
            rank: found.rank + 1,
            event: true,
            ..found
        };
        // "Dock days" is no dock with a unit.
        let is_extra = EXTRA_ALIASES.contains_key(&(Role::Ships, key(header)));
        listed(key(header))
            .or_else(|| listed(words.clone()).filter(|_| !is_extra))
            .or_else(|| event().map(qualified))
    };
    let in_two_languages = || {
        header
            .match_indices(['/', ' '])
            .take(4)
            .find_map(|(at, _)| {
                let (first, second) = (
                    in_one_language(&header[..at])?,
                    in_one_language(&header[at + 1..])?,
                );
                (first.field == second.field).then_some(first)
            })
    };
    in_one_language(header).or_else(in_two_languages)
}

/// A key event's header without the words that only say that it is a planned date.
fn unqualified(words: &str) -> String {
    const QUALIFIERS: &str = "dateof dates date month planned plan scheduled schedule expected estimated est target \
        contractual contract 예정 계획 계약 일자 일정 시기 년월 일 월 予定 計画 契約 年月 時期 计划 計劃 预计 預計 合同 日期 时间 時間 日 月";
    let mut rest = words;
    while let Some(shorter) = QUALIFIERS
        .split(' ')
        .find_map(|word| rest.strip_suffix(word).or(rest.strip_prefix(word)))
    {
        rest = shorter;
    }
    rest.to_owned()
}

/// A header such as `uses.crane_hours` or `Limit: crane_hours`.
fn resource(header: &str, role: Role) -> Option<Match> {
    let outer = role.resources()?;
    let (prefix, name) = header.split_once(['.', ':', '_'])?;
    let korean = if role == Role::Docks {
        "한도"
    } else {
        "사용량"
    };
    let name = if header[prefix.len()..].starts_with('.') {
        name
    } else {
        name.trim()
    };
    let prefixed = [outer, outer.trim_end_matches('s'), korean].contains(&key(prefix).as_str());
    (prefixed && !name.is_empty()).then(|| Match {
        field: format!("{outer}.{name}"),
        kind: Kind::Amount,
        rank: 0,
        telling: true,
        event: false,
    })
}

/// How many of these cells are headers of some table.
pub(crate) fn known_headers<T: AsRef<str>>(cells: impl Iterator<Item = T>) -> usize {
    let known = |cell: &T| {
        let cell = cell.as_ref();
        cell.chars().take(100).any(char::is_alphabetic)
            && Role::MAIN
                .into_iter()
                .any(|role| recognise(cell, role).is_some())
    };
    cells.filter(known).count()
}
