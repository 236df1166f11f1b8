//! Formulas that several programs share. Most are a power of z, folded before or after.

use crate::draft::Draft;
use crate::error::{Error, Result};
use fathom_formula::{Formula, Stop};
use fathom_message::{Message, digits, message};
use fathom_number::Complex;
use fathom_scene::{Scene, keys};

/// Which parts of a complex number lose their sign, and then which are negated.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Fold {
    pub absolute: [bool; 2],
    pub negated: [bool; 2],
}

impl Fold {
    pub const NONE: Fold = Fold { absolute: [false; 2], negated: [false; 2] };

    /// From letters: `x` and `y` for a part that loses its sign, `X` and `Y` for one that is negated.
    pub fn spelled(letters: &str) -> Fold {
        let has = |letter| letters.contains(letter);
        Fold { absolute: ['x', 'y'].map(has), negated: ['X', 'Y'].map(has) }
    }

    /// The flags `abs_x`, `abs_y`, `neg_x` and `neg_y`.
    pub fn flags(self) -> [bool; 4] {
        [self.absolute[0], self.absolute[1], self.negated[0], self.negated[1]]
    }

    fn all() -> impl Iterator<Item = Fold> {
        (0..16).map(|bits| Fold {
            absolute: [bits & 1 > 0, bits & 2 > 0],
            negated: [bits & 4 > 0, bits & 8 > 0],
        })
    }

    fn apply(self, z: Complex<f64>) -> Complex<f64> {
        let part = |index: usize| {
            let value =
                if self.absolute[index] { z.parts()[index].abs() } else { z.parts()[index] };
            if self.negated[index] { -value } else { value }
        };
        Complex::new(part(0), part(1))
    }

    /// The formula text of this fold applied to `inner`.
    pub fn of(self, inner: &str) -> String {
        let folded = match self.absolute {
            [false, false] => inner.into(),
            [true, true] => format!("abs({inner})"),
            [true, false] => format!("(abs(re({inner})) + i im({inner}))"),
            [false, true] => format!("(re({inner}) + i abs(im({inner})))"),
        };
        match self.negated {
            [false, false] => folded,
            [true, true] => format!("(-{folded})"),
            [true, false] => format!("(-conj({folded}))"),
            [false, true] => format!("conj({folded})"),
        }
    }
}

/// The step `after(before(z)^power) + c`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Folded {
    pub before: Fold,
    pub power: u32,
    pub after: Fold,
}

/// Fathom's own, with their folds before and after.
const BUILT_IN: [(&str, &str, &str); 9] = [
    ("mandelbrot", "", ""),
    ("burning-ship", "xy", ""),
    ("tricorn", "Y", ""),
    ("celtic", "", "x"),
    ("buffalo", "", "xy"),
    ("perpendicular-mandelbrot", "xY", ""),
    ("perpendicular-ship", "yY", ""),
    ("perpendicular-celtic", "xY", "x"),
    ("perpendicular-buffalo", "yY", "x"),
];

/// A step of a hybrid: its text, and the folded power that it is, if it is one.
#[derive(Clone, PartialEq)]
pub(crate) struct Step {
    pub text: String,
    pub folded: Option<Folded>,
}

impl From<Folded> for Step {
    fn from(folded: Folded) -> Step {
        let Folded { before, power, after } = folded;
        let text = after.of(&format!("{}^{power}", before.of("z"))) + " + c";
        Step { text, folded: Some(folded) }
    }
}

impl From<String> for Step {
    fn from(text: String) -> Step {
        Step { text, folded: None }
    }
}

/// As [`Draft::alternate`], but with a built-in formula where there is one.
pub(crate) fn set_steps(steps: &[(Step, u32)], again: usize, draft: &mut Draft) -> Result<()> {
    let only = steps[0].0.folded.filter(|_| steps.iter().all(|(step, _)| *step == steps[0].0));
    let is_it = |(_, before, after): &&(&str, &str, &str)| {
        only.is_some_and(|it| [it.before, it.after] == [*before, *after].map(Fold::spelled))
    };
    if let (Some((key, ..)), Some(folded)) = (BUILT_IN.iter().find(is_it), only)
        && !draft.has("start")
    {
        draft.set("f", key);
        draft.set("power", folded.power);
        return Ok(());
    }
    let texts: Vec<_> = steps.iter().map(|(step, times)| (step.text.clone(), *times)).collect();
    draft.alternate(&texts, again)
}

/// The steps of a scene, if they are all that its formula is. Otherwise why a file of this `format`
/// cannot hold it.
pub(crate) fn steps_of(scene: &Scene, format: &str) -> Result<Vec<Step>> {
    let plane = scene.plane().ok_or_else(|| Error::CannotHoldSolid { format: format.into() })?;
    if scene.julia().is_some() {
        return Err(Error::CannotHoldJulia { format: format.into() });
    }
    if let Some(param) = [&keys::PLANE, &keys::WHILE, &keys::INIT].iter().find(|it| scene.has(it)) {
        return Err(Error::CannotHoldKey { format: format.into(), key: param.key });
    }
    if scene.number(&keys::POWER).fract() != 0.0 {
        return Err(Error::PowerOutOfRange);
    }
    let formula = &*plane.formula;
    let first = formula.first(Complex::new(0.3, 0.7), &formula.constants::<f64>());
    if formula.stop != Stop::Escape || formula.has_memory() || first != Complex::zero() {
        return Err(cannot_hold(scene, format));
    }
    let step = |phase: usize| Step {
        text: scene.text(keys::EXPRS[phase]),
        folded: Folded::recognise(formula, phase),
    };
    Ok((0..formula.phases()).map(step).collect())
}

pub(crate) fn cannot_hold(scene: &Scene, format: &str) -> Error {
    Error::CannotHoldFormula { format: format.into(), name: scene.text(&keys::F) }
}

impl Folded {
    pub fn new(before: Fold, power: f64, after: Fold) -> Result<Folded> {
        if power.fract() != 0.0 || !(2.0..=64.0).contains(&power) {
            return Err(Error::PowerOutOfRange);
        }
        Ok(Folded { before, power: power as u32, after })
    }

    /// By its values all round the origin, near and far, so that its spelling does not matter.
    fn recognise(formula: &Formula, phase: usize) -> Option<Folded> {
        let constants = formula.constants::<f64>();
        let step = |z, c| formula.next(phase, &formula.begin(Some(z), c, &constants), &constants).z;
        let size = step(Complex::new(0.8, 0.6).scaled(1.25), Complex::zero()).norm();
        let power = Folded::new(Fold::NONE, size.log(1.25).round(), Fold::NONE).ok()?.power;
        let probe = |z: Complex<f64>| {
            let c = Complex::at_angle(7.0 * z.arg()).scaled(z.norm().min(3.0));
            (z, step(z, c) - c)
        };
        let images: Vec<_> = probes(power).map(probe).collect();
        // Where several folds make the same step, those of a built-in formula come first.
        let built_in = BUILT_IN.map(|(_, before, after)| [before, after].map(Fold::spelled));
        let all = Fold::all().flat_map(|after| Fold::all().map(move |before| [before, after]));
        let mut candidates =
            built_in.into_iter().chain(all).map(|[before, after]| Folded { before, power, after });
        candidates.find(|folded| images.iter().all(|&(z, image)| folded.gives(z, image)))
    }

    /// Different folds can make the same step.
    pub fn acts_like(self, other: Folded) -> bool {
        self.power == other.power && probes(self.power).all(|z| self.gives(z, other.image(z)))
    }

    fn image(self, z: Complex<f64>) -> Complex<f64> {
        self.after.apply(self.before.apply(z).powi(self.power as i32))
    }

    fn gives(self, z: Complex<f64>, image: Complex<f64>) -> bool {
        (self.image(z) - image).norm() <= 1e-12 * (image.norm() + 1.0)
    }
}

/// A spiral, on which a power runs from 0.002 to 40 million.
fn probes(power: u32) -> impl Iterator<Item = Complex<f64>> {
    (0..48).map(f64::from).map(move |index| {
        let radius = ((index - 12.0) * 0.5 / f64::from(power)).exp();
        Complex::at_angle(2.4 * index + 0.1).scaled(radius)
    })
}

/// The iteration limit for a program that has no automatic one.
pub(crate) fn fixed_iterations(scene: &Scene, warnings: &mut Vec<Message>) -> u32 {
    scene.iteration_limit().unwrap_or_else(|| {
        let guess = 1000 * (scene.view().zoom.value().log10().max(0.0) as u32 + 1);
        warnings.push(message!("warn-automatic", limit = digits(guess)));
        guess
    })
}
