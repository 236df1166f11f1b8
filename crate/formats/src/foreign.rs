//! Formats that Fathom does not read, so that they can be refused by name.

use fathom_message::Message;

/// The id of its name, the format's extensions, and signs of which its text has at least one, in lower case.
const FORMATS: [(&str, &str, &[&str]); 18] = [
    ("foreign-upr", "upr", &["\nfractal:\n", "\nmapping:\n"]),
    (
        "foreign-ufm",
        "ufm ucl uxf ulb cfrm",
        &["\nloop:\n", "\ninit:\n", "\nfinal:\n", "\ntransform:\n"],
    ),
    ("foreign-l", "l", &["\naxiom "]),
    ("foreign-ifs", "ifs", &[]),
    ("foreign-flame", "flame flam3", &["<flame"]),
    ("foreign-chaos", "chaos", &[]),
    ("foreign-fract", "fract", &["# mandelbulber settings"]),
    ("foreign-m3p", "m3p m3i m3a m3f", &["mandelbulb3dv"]),
    ("foreign-frag", "frag", &[]),
    ("foreign-kfb", "kfb", &[]),
    ("foreign-kfs", "kfs", &[]),
    ("foreign-fct", "fct", &[]),
    ("foreign-exr", "exr", &[]),
    ("foreign-mmf", "mmf", &[]),
    ("foreign-im", "im imt", &[]),
    ("foreign-fx", "fx", &[]),
    ("foreign-fzs", "fzs", &[]),
    ("foreign-pot", "pot", &[]),
];

/// Takes text in lower case.
pub(crate) fn by_content(text: &str) -> Option<Message> {
    let found = FORMATS.iter().find(|(.., signs)| signs.iter().any(|sign| text.contains(sign)));
    found.map(|(name, ..)| Message::new(name))
}

/// For a file whose content has told nothing.
pub(crate) fn by_extension(extension: &str) -> Option<Message> {
    let found = FORMATS.iter().find(|(_, known, _)| known.split(' ').any(|it| it == extension));
    found.map(|(name, ..)| Message::new(name))
}
