//! Bookmarks and saved palettes.

use crate::*;
use fathom_formats::{Bookmark, Library, SavedPalette};

pub const VERSION_ONE: &str = include_str!("../fixtures/library-version-1.json");

#[test]
fn a_library_of_version_one_opens_for_ever() {
    let thumbnail = Some("data:image/png;base64,AAAA".into());
    let expected = Library {
        bookmarks: vec![Bookmark {
            name: "Vallée \"1\"".into(),
            link: "#v=1&re=-0.75&im=0.1&zoom=50".into(),
            thumbnail,
        }],
        palettes: vec![SavedPalette { name: "Sea".into(), colours: "001133-ffaa00@0.6".into() }],
    };
    for text in [
        VERSION_ONE.into(),
        format!("```json\n{VERSION_ONE}```"),
        format!("\u{feff}{}", expected.to_json()),
    ] {
        assert_eq!(Library::read(text.as_bytes()), Ok((expected.clone(), Vec::new())));
    }
    let scenes: Vec<_> = entries(VERSION_ONE).into_iter().map(|entry| entry.scene).collect();
    assert_eq!(scenes, [scene("re=-0.75&im=0.1&zoom=50"), scene("palette=001133-ffaa00@0.6")]);
}

#[test]
fn damage_is_named_and_the_rest_is_kept() {
    assert_refused(VERSION_ONE.replace("\"version\": 1", "\"version\": 2"), "newer Fathom");
    assert_refused(&VERSION_ONE[..80], "damaged");
    let damaged = VERSION_ONE
        .replace("001133", "sea")
        .replace("data:image/png;base64,", "https://example.org/");
    let (library, warnings) = Library::read(damaged.as_bytes()).unwrap();
    assert_eq!((&library.bookmarks[0].thumbnail, library.palettes.len()), (&None, 0));
    assert!(warnings[0].to_string().contains("“Sea”"));
}
