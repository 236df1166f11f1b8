//! Other programs' files and links, palettes, and the images and data that Fathom writes.
//!
//! [`import`] tells a format by its content and turns it into scenes. Every reader fills in the
//! keys of a link, so a scene from a file passes the same checks as any other. What a reader cannot
//! honour it names: in a warning if the place is still the right one, in an error if it is not.
//! `settings.rs` sees to it that no key goes unmentioned.

mod companions;
mod draft;
mod error;
mod folds;
mod foreign;
mod fractadyne;
mod fractint;
mod fraktaler;
mod gnofract;
mod image;
mod import;
mod kalles;
mod library;
mod links;
mod npy;
mod numbers;
mod palettes;
mod point;
mod settings;
mod text;
mod wording;
mod xaos;

pub use companions::Companion;
pub use error::Error;
use fathom_message::Message;
pub use fraktaler::write_f3_toml;
pub use image::{MAX_SIDE, PngWriter, Skimmer, write_jpeg};
pub use import::{import, import_row, import_with};
pub use kalles::write_kfr;
pub use library::{Bookmark, Library, SavedPalette};
pub use npy::NpyWriter;
pub use point::{Place, parse_point};
pub use text::MAX_TEXT_BYTES;

/// One scene of an imported file.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub name: String,
    pub scene: fathom_scene::Scene,
    /// What the file asks for and the scene lacks.
    pub warnings: Vec<Message>,
    /// How many of the last warnings are about the whole file, such as the entries that were left
    /// out. Only its first entry has any.
    pub file_warnings: usize,
    /// The names and causes of the file's entries that did not open. Only its first has any.
    pub left_out: Vec<(String, Error)>,
}

impl Entry {
    fn add_file_warnings(&mut self, warnings: Vec<Message>) {
        self.file_warnings += warnings.len();
        self.warnings.extend(warnings);
    }

    /// Takes out the warnings that are about the whole file.
    pub fn take_file_warnings(&mut self) -> Vec<Message> {
        self.warnings.split_off(self.warnings.len() - std::mem::take(&mut self.file_warnings))
    }
}

/// A scene in another program's format.
#[derive(Clone, Debug, PartialEq)]
pub struct Written {
    pub text: String,
    /// What the scene has and the text lacks.
    pub warnings: Vec<Message>,
}
