//! The keys of a file, and the account of which of them a reader has dealt with.
//!
//! Asking for a key counts as using it. A [`Draft`](crate::draft::Draft) is made from settings, and
//! names in a warning all that are left when it is finished. So a reader cannot drop one silently.

use crate::error::Result;
use crate::numbers::float;
use fathom_message::{Message, message};
use std::cell::Cell;

const MAX_KEYS: usize = 1000;
/// Stands for the keys past the limit. No reader asks for it.
const EXCESS: &str = "\0";

#[derive(Clone, Copy, PartialEq)]
enum Account {
    Unread,
    Harmless,
    Used,
}

struct Setting {
    key: String,
    value: String,
    account: Cell<Account>,
}

/// Keys match whatever their case.
#[derive(Default)]
pub(crate) struct Settings(Vec<Setting>);

impl<K: Into<String>, V: Into<String>> FromIterator<(K, V)> for Settings {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Settings {
        let setting = |key, value| Setting { key, value, account: Cell::new(Account::Unread) };
        let mut pairs = pairs.into_iter().map(|(key, value)| setting(key.into(), value.into()));
        let mut settings: Vec<_> = pairs.by_ref().take(MAX_KEYS).collect();
        let excess = pairs.next().map(|_| setting(EXCESS.into(), "".into()));
        settings.extend(excess);
        Settings(settings)
    }
}

impl Settings {
    /// A pattern is a key, or the start of one and `*`.
    fn matching(&self, pattern: &str) -> impl DoubleEndedIterator<Item = &Setting> {
        self.0.iter().filter(move |Setting { key, .. }| match pattern.strip_suffix('*') {
            Some(start) => key.get(..start.len()).is_some_and(|it| it.eq_ignore_ascii_case(start)),
            None => key.eq_ignore_ascii_case(pattern),
        })
    }

    /// The value, without counting it as used.
    pub fn peek(&self, key: &str) -> Option<&str> {
        self.matching(key).next_back().map(|setting| &*setting.value)
    }

    pub fn has(&self, key: &str) -> bool {
        self.peek(key).is_some()
    }

    /// The last value of a key. Earlier ones that differ stay unread.
    pub fn get(&self, key: &str) -> Option<&str> {
        let value = self.peek(key)?;
        let same = self.matching(key).filter(|setting| setting.value == value);
        same.for_each(|setting| setting.account.set(Account::Used));
        Some(value)
    }

    pub fn text<'a>(&'a self, key: &str, default: &'a str) -> &'a str {
        self.get(key).unwrap_or(default)
    }

    /// In lower case.
    pub fn word(&self, key: &str) -> Option<String> {
        self.get(key).map(str::to_lowercase)
    }

    pub fn number(&self, key: &str, default: f64) -> Result<f64> {
        match self.word(key).as_deref() {
            None => Ok(default),
            Some("true" | "yes" | "y" | "#t") => Ok(1.0),
            Some("false" | "no" | "n" | "#f") => Ok(0.0),
            Some(text) => float(key, text),
        }
    }

    pub fn flag(&self, key: &str) -> Result<bool> {
        Ok(self.number(key, 0.0)? != 0.0)
    }

    /// Takes patterns with spaces between, of keys that do not change the picture. In the form
    /// `key=value`, that is so at this value only.
    pub fn harmless(&self, patterns: &str) {
        for pattern in patterns.split_whitespace() {
            let (key, idle) =
                pattern.split_once('=').map_or((pattern, None), |(k, v)| (k, Some(v)));
            let is_idle = |value: &str| {
                let same_number = |idle| float("", idle).is_ok_and(|it| float("", value) == Ok(it));
                idle.is_none_or(|idle| idle.eq_ignore_ascii_case(value) || same_number(idle))
            };
            for Setting { value, account, .. } in self.matching(key) {
                if account.get() == Account::Unread && is_idle(value) {
                    account.set(Account::Harmless);
                }
            }
        }
    }

    pub fn keys(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.0.iter().map(|setting| &*setting.key)
    }

    /// Whether there are keys, and no reader knew any of them.
    pub fn are_foreign(&self) -> bool {
        !self.0.is_empty() && self.0.iter().all(|it| it.account.get() == Account::Unread)
    }

    /// What has been neither used nor called harmless, up to `most` keys, each cut to `longest`
    /// characters.
    pub fn unread(&self, most: usize, longest: usize) -> Vec<Message> {
        let mut names = Vec::new();
        let unread = self.0.iter().filter(|setting| setting.account.get() == Account::Unread);
        for Setting { key, .. } in unread.take(most) {
            let is_overridden = self.matching(key).any(|it| it.account.get() == Account::Used);
            let short: String = key.chars().take(longest).collect();
            let name = match is_overridden {
                _ if key == EXCESS => message!("setting-excess"),
                true => message!("setting-earlier", key = short),
                false => Message::verbatim(&short),
            };
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }
}
