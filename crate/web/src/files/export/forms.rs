//! The forms of the Export dialog. Each reads itself into a job, and a sentence on what that
//! will give.

use super::job::Job;
use super::picture::{self, Format, Picture};
use super::size::SizeFields;
use super::verdict::{Inquiry, Verdict};
use crate::dom::{El, el};
use crate::pane::Pane;
use crate::panel::{Field, select, switch};
use fathom_formats::MAX_SIDE;
use fathom_scene::Size;

const IMAGE_SIZES: &[(&str, &str)] = &[
    ("1", "As on screen"),
    ("2", "Screen × 2"),
    ("4", "Screen × 4"),
    ("8", "Screen × 8"),
    ("1920x1080", "Full HD"),
    ("3840x2160", "4K"),
    ("7680x4320", "8K"),
    ("1290x2796", "Phone wallpaper"),
    ("4961x3508", "A3 print, 300 dpi"),
    ("9933x7016", "A1 print, 300 dpi"),
    ("16000x9000", "Poster, 16:9"),
];

type Reader = Box<dyn Fn(Pane) -> Result<(Job, String), String>>;

pub struct Form {
    pub element: El,
    /// It also shows and hides the fields to suit the pane.
    pub read: Reader,
}

pub fn choice(label: &str, help: &str, choices: &[(&str, &str)]) -> Field {
    Field::new(label, help, select(choices.iter().copied()))
}

pub fn smoothing(usual: &str) -> Field {
    let choices = [
        ("1", "None"),
        ("4", "Good: 4 samples"),
        ("16", "Fine: 16 samples"),
        ("64", "Finest: 64 samples"),
    ];
    let field = choice("Smoothing", "The most samples for a pixel. More take longer.", &choices);
    field.input.set_value(usual);
    field
}

pub fn chosen_number(field: &Field) -> u32 {
    field.input.value().parse().unwrap_or(1)
}

pub fn form<const N: usize>(fields: [&El; N]) -> El {
    el("div.export-form").children(fields.map(El::clone))
}

fn megapixels(size: Size) -> String {
    let millions = size.area() as f64 / 1e6;
    format!("{millions:.*} megapixels", usize::from(millions < 10.0) + usize::from(millions < 0.1))
}

pub fn image() -> Form {
    let format = choice(
        "Format",
        "",
        &[("png", "PNG: lossless, any size"), ("jpeg", "JPEG: a smaller file")],
    );
    let (sizes, samples) = (SizeFields::new(IMAGE_SIZES, MAX_SIDE), smoothing("16"));
    let overlays = switch("Include overlays", "Rays, orbits and labels.", |_| ());
    overlays.input.set_checked(true);
    let element = form([&format.element, &sizes.element, &samples.element, &overlays.element]);
    let read = move |pane: Pane| {
        overlays.element.show(pane.has_overlay());
        let (size, format) = (
            sizes.read(pane)?,
            if format.input.value() == "png" { Format::Png } else { Format::Jpeg },
        );
        if format == Format::Jpeg && size.area() > picture::MOST_PIXELS_AT_ONCE {
            return Err(
                "A JPEG may have up to 64 megapixels. Choose PNG for a picture this large.".into(),
            );
        }
        let overlays = (pane.has_overlay() && overlays.input.checked()).then_some(pane);
        let picture = Picture {
            scene: pane.centred_scene(),
            size,
            format,
            samples: chosen_number(&samples),
            overlays,
        };
        Ok((
            Job::Picture(picture),
            format!("{}. Open the file in Fathom to come back to this view.", megapixels(size)),
        ))
    };
    Form { element, read: Box::new(read) }
}

/// `on_news` is called when the form has more to say.
pub fn data(on_news: fn()) -> Form {
    let formats = [
        ("kfr", "Kalles Fraktaler (.kfr)"),
        ("f3.toml", "Fraktaler 3 (.f3.toml)"),
        ("npy", "Escape counts (.npy)"),
    ];
    let (format, sizes) = (choice("Format", "", &formats), SizeFields::new(IMAGE_SIZES, MAX_SIDE));
    let (element, inquiry) = (form([&format.element, &sizes.element]), Inquiry::default());
    let read = move |pane: Pane| {
        let (scene, extension) = (pane.centred_scene(), format.input.value());
        sizes.element.show(extension == "npy");
        if extension == "npy" {
            let size = sizes.read(pane)?;
            if !fathom_engine::is_escape_time(&scene) {
                return Err("This scene has no escape counts.".into());
            }
            let note = "A NumPy array of uint32. A point that does not escape is 4,294,967,295.";
            let counts =
                Picture { scene, size, format: Format::Counts, samples: 1, overlays: None };
            return Ok((Job::Picture(counts), note.into()));
        }
        let note = match inquiry.ask(&scene, &extension, on_news) {
            Verdict::Awaited => String::new(),
            Verdict::Holds(warnings) => {
                format!("The place keeps every digit. {}", warnings.join(" "))
            }
            Verdict::Refuses(cause) => return Err(sentence(cause)),
            Verdict::Unknown(cause) => sentence(cause),
        };
        Ok((Job::Location { scene, extension }, note))
    };
    Form { element, read: Box::new(read) }
}

pub fn sentence(mut cause: String) -> String {
    if let Some(first) = cause.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    cause + "."
}
