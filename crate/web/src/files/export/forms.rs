//! The forms of the Export dialog. Each reads itself into a job, and a sentence on what that
//! will give.

use super::job::Job;
use super::picture::{self, Format, Picture};
use super::size::SizeFields;
use super::verdict::{Inquiry, Verdict};
use crate::dom::{El, el};
use crate::pane::Pane;
use crate::panel::{Field, select, switch};
use crate::words::{say, sentence, t};
use fathom_formats::MAX_SIDE;
use fathom_message::{Argument, Message, fixed, message};
use fathom_scene::Size;

fn image_sizes() -> SizeFields {
    let presets = [
        ("1", t("size-screen")),
        ("2", t("size-twice")),
        ("4", t("size-four")),
        ("8", t("size-eight")),
        ("1920x1080", "Full HD"),
        ("3840x2160", "4K"),
        ("7680x4320", "8K"),
        ("1290x2796", t("size-phone")),
        ("4961x3508", t("size-a3")),
        ("9933x7016", t("size-a1")),
        ("16000x9000", t("size-poster")),
    ];
    SizeFields::new(&presets, MAX_SIDE)
}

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
        ("1", t("none")),
        ("4", t("smoothing-good")),
        ("16", t("smoothing-fine")),
        ("64", t("smoothing-finest")),
    ];
    let field = choice(t("smoothing"), t("smoothing.help"), &choices);
    field.input.set_value(usual);
    field
}

pub fn chosen_number(field: &Field) -> u32 {
    field.input.value().parse().unwrap_or(1)
}

pub fn form<const N: usize>(fields: [&El; N]) -> El {
    el("div.export-form").children(fields.map(El::clone))
}

fn megapixels(size: Size) -> Argument {
    let millions = size.area() as f64 / 1e6;
    fixed(millions, usize::from(millions < 10.0) + usize::from(millions < 0.1))
}

pub fn image() -> Form {
    let format = choice(t("format"), "", &[("png", t("format-png")), ("jpeg", t("format-jpeg"))]);
    let (sizes, samples) = (image_sizes(), smoothing("16"));
    let overlays = switch(t("with-overlays"), t("with-overlays.help"), |_| ());
    overlays.input.set_checked(true);
    let element = form([&format.element, &sizes.element, &samples.element, &overlays.element]);
    let read = move |pane: Pane| {
        overlays.element.show(pane.has_overlay());
        let (size, format) = (
            sizes.read(pane)?,
            if format.input.value() == "png" { Format::Png } else { Format::Jpeg },
        );
        if format == Format::Jpeg && size.area() > picture::MOST_PIXELS_AT_ONCE {
            return Err(t("jpeg-too-large").into());
        }
        let overlays = (pane.has_overlay() && overlays.input.checked()).then_some(pane);
        let picture = Picture {
            scene: pane.centred_scene(),
            size,
            format,
            samples: chosen_number(&samples),
            overlays,
        };
        Ok((Job::Picture(picture), t!("image-note", number = megapixels(size))))
    };
    Form { element, read: Box::new(read) }
}

/// `on_news` is called when the form has more to say.
pub fn data(on_news: fn()) -> Form {
    let formats = [
        ("kfr", "Kalles Fraktaler (.kfr)"),
        ("f3.toml", "Fraktaler 3 (.f3.toml)"),
        ("npy", t("format-counts")),
    ];
    let (format, sizes) = (choice(t("format"), "", &formats), image_sizes());
    let (element, inquiry) = (form([&format.element, &sizes.element]), Inquiry::default());
    let read = move |pane: Pane| {
        let (scene, extension) = (pane.centred_scene(), format.input.value());
        sizes.element.show(extension == "npy");
        if extension == "npy" {
            let size = sizes.read(pane)?;
            if !fathom_engine::is_escape_time(&scene) {
                return Err(t("no-counts").into());
            }
            let note = t("counts-note");
            let counts =
                Picture { scene, size, format: Format::Counts, samples: 1, overlays: None };
            return Ok((Job::Picture(counts), note.into()));
        }
        let note = match inquiry.ask(&scene, &extension, on_news) {
            Verdict::Awaited => String::new(),
            Verdict::Holds(warnings) => {
                say(Message::sentences([message!("location-note")].into_iter().chain(warnings)))
            }
            Verdict::Refuses(cause) => return Err(sentence(cause)),
            Verdict::Unknown(cause) => sentence(cause),
        };
        Ok((Job::Location { scene, extension }, note))
    };
    Form { element, read: Box::new(read) }
}
