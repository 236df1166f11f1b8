//! Fractint's formulas: `Name(symmetry)[settings] { start : step, test }`.

mod graph;
mod print;
mod probe;
mod run;
mod translate;

pub(super) use probe::Budget;
pub(super) use translate::{Inputs, translate};

use super::{inputs, view};
use crate::Entry;
use crate::draft::Draft;
use crate::error::{Error, Result};
use crate::settings::Settings;
use crate::text::assignments;
use fathom_message::message;
use probe::Picture;

/// The height of Fractint's first frame, and the further ones to try if that is blank.
const HEIGHTS: [f64; 3] = [3.0, 12.0, 0.5];
/// What to try for p1 to p5, in turn, if zeros leave the picture blank.
const TRIALS: [[f64; 2]; 7] =
    [[0.3, 0.6], [1.0, 0.0], [2.0, 0.0], [4.0, 0.0], [-1.0, 0.2], [3.0, 3.0], [0.01, 0.0]];
/// Of the 80 pixels of a probe, this many must stand out from two plain areas.
const LIVELY: usize = 4;
const SYMMETRIES: [(&str, &[[bool; 2]]); 4] = [
    ("xaxis", &[[false, true]]),
    ("yaxis", &[[true, false]]),
    ("xyaxis", &[[false, true], [true, false]]),
    ("origin", &[[true, true]]),
];

/// A formula with one choice of parameters and frame, and how that looks.
struct Attempt<'a> {
    draft: Draft<'a>,
    inputs: Inputs,
    is_lively: bool,
    is_blank: bool,
}

pub(super) struct Source {
    pub name: String,
    symmetry: String,
    /// What stands in the square brackets.
    settings: String,
    pub body: Result<String>,
}

impl Source {
    pub fn new(heading: &str, body: Result<String>) -> Source {
        let between = |open, close| {
            let inner = heading.split_once(open).and_then(|(_, rest)| rest.split(close).next());
            inner.unwrap_or_default().trim().to_lowercase()
        };
        let name = heading.split(['(', '[']).next().unwrap_or_default().trim();
        let name = if is_inline(name) { name[4..].trim() } else { name };
        Source { name: name.into(), symmetry: between('(', ')'), settings: between('[', ']'), body }
    }

    /// Fractint draws half of the picture and mirrors it, whether or not that is true.
    pub fn check_symmetry(
        &self,
        inputs: &Inputs,
        budget: &Budget,
        draft: &mut Draft,
    ) -> Result<()> {
        let (kind, proviso) = self.symmetry.split_once('_').unwrap_or((&self.symmetry, ""));
        let is_waived = !proviso.is_empty() && inputs.parameters != [0.0; 10];
        if let Some((_, flips)) = SYMMETRIES.iter().find(|(known, _)| *known == kind && !is_waived)
            && let Some(picture) = picture(draft, HEIGHTS[0], budget)?
            && !flips.iter().all(|flip| picture.survives(*flip))
        {
            draft.warn(message!("warn-symmetry", kind = kind));
        }
        Ok(())
    }

    /// The formula by itself, as Fractint first shows it, unless that is blank.
    pub fn open(&self, budget: &Budget) -> Result<Entry> {
        // The brackets hold the settings of an entry whose type is this formula.
        let own = assignments("type=formula").chain(assignments(&self.settings));
        let settings: Settings = own.collect();
        settings.harmless("type=formula");
        settings.harmless(super::HARMLESS);
        let (body, given) = (self.body.as_ref().map_err(Error::clone)?, inputs(&settings, "")?);
        let attempt = |inputs: &Inputs, height: f64| {
            let mut draft = Draft::new(&settings);
            translate(body, inputs, &mut draft)?;
            let corners = [-height / 1.5, height / 1.5, -height / 2.0, height / 2.0];
            view::read(&settings, &corners.map(|it| it.to_string()).join("/"), &mut draft)?;
            draft.iterations(settings.text("maxiter", "150"))?;
            let picture = picture(&draft, height, budget)?;
            let is_lively = picture.as_ref().is_none_or(|it| it.variety(2) >= LIVELY);
            let is_blank = picture.is_some_and(|it| it.variety(1) == 0);
            Ok::<_, Error>(Attempt { draft, inputs: inputs.clone(), is_lively, is_blank })
        };

        let lower = body.to_lowercase();
        let is_free = ["p1", "p2", "p3", "p4", "p5"].iter().any(|name| lower.contains(name));
        let with = |trial: &[f64; 2]| Inputs {
            parameters: std::array::from_fn(|index| trial[index % 2]),
            ..given.clone()
        };
        let trials = TRIALS.iter().filter(|_| is_free && !settings.has("params")).map(with);
        let trials: Vec<Inputs> = [given.clone()].into_iter().chain(trials).collect();
        let others = HEIGHTS.iter().flat_map(|height| trials.iter().map(move |it| (it, *height)));
        let mut best = attempt(&given, HEIGHTS[0]);
        for (inputs, height) in others.skip(1) {
            let is_blank = match &best {
                Ok(known) if !known.is_lively => known.is_blank,
                Err(Error::NoPixel) => true,
                _ => break,
            };
            if let Ok(found) = attempt(inputs, height)
                && (found.is_lively || is_blank && !found.is_blank)
            {
                best = Ok(found);
            }
        }

        let Attempt { mut draft, inputs, is_blank, .. } = best?;
        if inputs.parameters != given.parameters {
            let [re, im, ..] = inputs.parameters;
            draft.warn(message!("warn-parameters", value = format!("({re}, {im})")));
        } else if is_blank {
            draft.warn(message!("warn-blank"));
        }
        self.check_symmetry(&inputs, budget, &mut draft)?;
        draft.finish(&self.name)
    }
}

fn picture(draft: &Draft, height: f64, budget: &Budget) -> Result<Option<Picture>> {
    Ok(draft.scene()?.plane().and_then(|plane| Picture::of(plane, height, budget)))
}

/// Whether an entry of a .par file is a formula.
pub(super) fn is_inline(heading: &str) -> bool {
    heading.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("frm:"))
}
