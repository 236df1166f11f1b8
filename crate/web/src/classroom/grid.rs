//! Axes and a grid. Lines lie at exact decimals, and long labels show only the digits that differ.

use super::pen::Pen;
use crate::words::{local, t};
use fathom_dynamics::Value;
use fathom_message::digits;
use fathom_number::Decimal;

/// The least distance between lines, in units.
const LEAST_GAP: f64 = 72.0;
const LONGEST_LABEL: usize = 8;
const LAST_DIGITS: usize = 4;

/// The label of a multiple of 10^exponent.
fn label(value: &Decimal, exponent: i32) -> String {
    let text = value.to_string();
    if text.len() <= LONGEST_LABEL || exponent >= 0 {
        return text.replace('-', "−");
    }
    let digits: String =
        text.chars().take_while(|letter| *letter != 'e').filter(char::is_ascii_digit).collect();
    let padded = digits + &"0".repeat((-exponent - value.places() as i32).max(0) as usize);
    format!("…{}", &padded[padded.len().saturating_sub(LAST_DIGITS)..])
}

pub(super) fn paint(pen: &Pen) {
    let (spacing, middle, centre) =
        (pen.view.spacing(pen.size), pen.size.middle(), &pen.view.centre);
    let least = (spacing * (LEAST_GAP * pen.unit).min(pen.size.shorter_side() / 4.0)).log10();
    let (multiple, exponent) = match [1, 2, 5]
        .into_iter()
        .find(|&step| f64::from(step).log10() >= least.rem_euclid(1.0))
    {
        Some(multiple) => (multiple, least.floor() as i32),
        None => (1, least.floor() as i32 + 1),
    };
    let in_pixels = |length: &Decimal| (length.to_ext() / spacing).to_f64();
    let (step, reach) = (Decimal::new(multiple, exponent), middle.x.hypot(middle.y));
    let most = (reach / in_pixels(&step)) as i32 + 6;

    // Labels follow the axes, and wait at the edge of the picture while an axis is out of sight.
    let room = if pen.view.rotation == 0.0 {
        [middle.x, middle.y]
    } else {
        [middle.x.min(middle.y) * 0.8; 2]
    };
    let kept_in = |part: &Decimal, room: f64, margins: [f64; 2]| {
        (-in_pixels(part)).min(room - margins[1] * pen.unit).max(margins[0] * pen.unit - room)
    };
    let anchors =
        [kept_in(&centre.im, room[1], [56.0, 56.0]), kept_in(&centre.re, room[0], [52.0, 64.0])];

    let mut labels = Vec::new();
    for (part, is_imaginary) in [(&centre.re, false), (&centre.im, true)] {
        let at = |along: f64, across: f64| {
            pen.at_offset(if is_imaginary {
                Value::new(across, along)
            } else {
                Value::new(along, across)
            })
        };
        let base = part.rounded(-exponent - 1);
        for index in -most..=most {
            let value = &base + &Decimal::new(index * multiple, exponent);
            let along = in_pixels(&(&value - part));
            pen.segment(at(along, -reach), at(along, reach));
            if value.is_zero() {
                pen.stroke("rgb(255 255 255 / 85%)", 1.0);
            } else {
                pen.stroke_bare("rgb(140 152 180 / 60%)", 1.0);
            }
            if along.abs() < reach && !(is_imaginary && value.is_zero()) {
                labels.push((
                    label(&value, exponent),
                    at(along, anchors[usize::from(is_imaginary)]),
                    is_imaginary,
                ));
            }
        }
    }
    pen.set_type(11.5, "left");
    for (text, at, is_imaginary) in &labels {
        let (suffix, shift) = if *is_imaginary { ("i", [5.0, -9.0]) } else { ("", [5.0, 11.0]) };
        // The foot of the picture belongs to the real labels and the scale.
        if !is_imaginary || at.y < 2.0 * middle.y - 28.0 * pen.unit {
            let text = if *is_imaginary && matches!(text.as_str(), "1" | "−1") {
                text.trim_end_matches('1')
            } else {
                text
            };
            pen.number(&local(&format!("{text}{suffix}")), *at, shift, "#fff");
        }
    }
    if labels.iter().any(|(text, ..)| text.starts_with('…')) {
        pen.set_type(11.5, "center");
        let foot = fathom_scene::Pixel { x: middle.x, y: 2.0 * middle.y };
        pen.label(&t!("grid-step", step = digits(&step)), foot, [0.0, -16.0], "#fff");
    }
}
