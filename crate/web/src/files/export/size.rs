//! The fields for numbers and for a picture's size.

use crate::dom::{El, el};
use crate::pane::Pane;
use crate::panel::{Field, read_typed, select};
use crate::words::t;
use fathom_scene::typed::Shape;
use fathom_scene::{Kind, Size};

const CUSTOM: &str = "custom";

pub fn number_field(label: &str, help: &str) -> Field {
    let field = Field::text(label, help);
    field.input.attr("inputmode", "numeric");
    field
}

/// A whole number from 1 to `most`. Anything else is marked at the field, and is an error with no
/// further words.
pub fn read_number(field: &Field, most: u32) -> Result<u32, String> {
    field.set_error("");
    let text = read_typed(&field.input, Shape::Whole);
    let Some(text) = text else { return Err(t("choose-number").into()) };
    let number = Kind::Integer { min: 1, max: most }.parse(&text).ok();
    let number = number.and_then(|value| value.number()).map(|number| number as u32);
    field.set_error(&number.map_or(t!("whole-number", most = most), |_| String::new()));
    number.ok_or_else(String::new)
}

pub struct SizeFields {
    pub element: El,
    preset: El,
    sides: [Field; 2],
    longest: u32,
}

impl SizeFields {
    /// A preset's value is `WIDTHxHEIGHT`, or a multiple of the screen.
    pub fn new(presets: &[(&str, &str)], longest: u32) -> SizeFields {
        let preset = select(presets.iter().copied().chain([(CUSTOM, t("size-custom"))]));
        let sides = [t("width"), t("height")].map(|label| number_field(label, t("in-pixels")));
        for side in &sides {
            let preset = preset.clone();
            side.input.on_value("input", move |_| drop(preset.set_value(CUSTOM)));
        }
        let help = t("size.help");
        let element = el("div.group").child(&Field::new(t("size"), help, preset.clone()).element);
        element.child(&el("div.sides").children(sides.iter().map(|side| side.element.clone())));
        SizeFields { element, preset, sides, longest }
    }

    /// Also fills in the sides of a preset.
    pub fn read(&self, pane: Pane) -> Result<Size, String> {
        let (preset, screen) = (self.preset.value(), pane.size());
        let multiple = preset
            .parse()
            .ok()
            .map(|times: u32| [screen.width, screen.height].map(|side| (side * times).to_string()));
        let filled = multiple.or_else(|| {
            preset.split_once('x').map(|(width, height)| [width.into(), height.into()])
        });
        self.sides
            .iter()
            .zip(filled.iter().flatten())
            .for_each(|(side, length)| drop(side.input.set_value(length)));
        let [width, height] = self.sides.each_ref().map(|side| read_number(side, self.longest));
        Ok(Size::new(width?, height?))
    }
}
