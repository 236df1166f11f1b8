//! The list that a file of many entries becomes.

use crate::Entry;
use crate::error::{Error, Result};
use fathom_message::{message, quoted};

pub(crate) const MAX_ENTRIES: usize = 2000;
const MAX_NAMED_FAILURES: usize = 64;

/// Keeps the entries that open. The first one's warnings name those that do not.
pub(crate) fn gather(
    mut read: impl Iterator<Item = (String, Result<Entry>)>,
) -> Result<Vec<Entry>> {
    let (mut entries, mut failures) = (Vec::new(), Vec::<(String, Error)>::new());
    for (name, result) in read.by_ref().take(MAX_ENTRIES) {
        match result {
            Ok(entry) => entries.push(entry),
            Err(cause) => failures.push((name, cause)),
        }
    }
    let Some(first) = entries.first_mut() else {
        return Err(if failures.is_empty() {
            Error::NoEntries
        } else {
            Error::NoEntryOpens(failures)
        });
    };
    let named = failures.iter().take(MAX_NAMED_FAILURES);
    let mut warnings: Vec<_> = named
        .map(|(name, cause)| message!("warn-entry", name = quoted(name), cause = cause))
        .collect();
    if failures.len() > MAX_NAMED_FAILURES {
        warnings.push(message!("warn-more-entries", count = failures.len() - MAX_NAMED_FAILURES));
    }
    if read.next().is_some() {
        warnings.push(message!("warn-first-entries"));
    }
    first.add_file_warnings(warnings);
    first.left_out = failures;
    Ok(entries)
}
