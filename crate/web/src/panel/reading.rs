//! Turns what was typed in one of the formula's fields into a scene.

use crate::words::{control_name, decimal_mark, refusal, say};
use fathom_formula::{Clean, Role, Scheme, Stop};
use fathom_message::{Describe, Message, message};
use fathom_scene::typed::{spellings, with_decimal_points};
use fathom_scene::{Param, Problem, Scene, SceneError, keys};

/// The first value of a parameter that is an exponent. The usual 1 would make the formula linear.
const FIRST_EXPONENT: &str = "3";

pub(super) struct Reading {
    pub scene: Scene,
    pub clean: Clean,
}

pub(super) struct Refusal {
    pub message: String,
    /// In the typed text.
    pub column: Option<usize>,
    /// Where a number could mean two things: each way to write it, and the whole text then.
    pub answers: Vec<[String; 2]>,
}

/// A built-in formula as one's own, with the same steps, start, stop and parameters.
pub(super) fn as_own(scene: &Scene) -> Result<Scene, SceneError> {
    let Some(plane) = scene.plane().filter(|plane| !plane.builtin.typed) else {
        return Ok(scene.clone());
    };
    let stop = if plane.builtin.stop == Stop::Either { "either" } else { "" };
    let own = [("f", "custom"), ("stop", stop), ("power", "")];
    let own = own.map(|(key, value)| (key.to_owned(), value.to_owned()));
    let texts = keys::EXPRS.iter().copied().chain([&keys::START]);
    let parameters = plane.formula.parameters().into_iter();
    let parameters = parameters
        .map(|(name, value)| (format!("{}{name}", keys::PARAMETER_PREFIX), value.to_string()));
    let texts = texts.map(|param| (param.key.to_owned(), scene.text(param)));
    scene.with_pairs(own.into_iter().chain(texts).chain(parameters))
}

pub(super) fn is_step(param: &Param) -> bool {
    keys::EXPRS.iter().any(|step| step.key == param.key)
}

fn role(scene: &Scene, param: &Param) -> Role {
    let is_iterated = scene.plane().is_none_or(|plane| plane.builtin.scheme == Scheme::Iterate);
    match param.key {
        _ if is_step(param) => {
            if is_iterated {
                Role::Step
            } else {
                Role::Equation
            }
        }
        key if key == keys::START.key => Role::Start,
        key if key == keys::PLANE.key => Role::Plane,
        _ => Role::Literal,
    }
}

fn parameters(scene: &Scene) -> Vec<&str> {
    scene.plane().map(|plane| plane.formula.parameters().into_keys().collect()).unwrap_or_default()
}

/// `before` with a key's new text.
pub(super) fn read(before: &Scene, param: &Param, typed: &str) -> Result<Reading, Refusal> {
    let others =
        keys::EXPRS.into_iter().chain([&keys::INIT]).filter(|other| other.key != param.key);
    let programs =
        others.map(|other| before.text(other)).collect::<Vec<_>>().join(";").to_lowercase();
    let mut known = parameters(before);
    let targets =
        programs.split(';').filter_map(|statement| Some(statement.split_once('=')?.0.trim()));
    known.extend(targets.filter(|name| !["z", "c"].contains(name)));
    let name = control_name(param.key);
    let typed = &with_decimal_points(typed, decimal_mark()).map_err(|column| {
        let mut answers = spellings(typed, column, decimal_mark());
        // Not one that is no formula. Any later doubt is asked about in its turn.
        answers.retain(|[_, text]| match with_decimal_points(text, decimal_mark()) {
            Ok(_) => read(before, param, text).is_ok(),
            Err(_) => true,
        });
        let problem = message!("two-readings");
        Refusal { message: say(Message::keyed(name, problem)), column: Some(column), answers }
    })?;
    let clean = Clean::new(typed, role(before, param), &known).map_err(|error| Refusal {
        message: say(Message::keyed(name, error.message())),
        column: Some(error.column),
        answers: Vec::new(),
    })?;
    // An empty value would put the key back to its default.
    let is_lost = clean.text.is_empty() && !typed.trim().is_empty();
    let text = if is_lost { "+" } else { &clean.text };
    let changes = [(param.key, Some(text)), (keys::START.key, clean.start.as_deref())];
    let changes = changes.into_iter().filter_map(|(key, text)| Some((key, text?)));
    let own = if is_step(param) || param.key == keys::INIT.key {
        as_own(before)
    } else {
        Ok(before.clone())
    };
    let scene = own.and_then(|own| own.with_pairs(changes)).map_err(|mut error| {
        if let (Problem::Syntax(syntax), true) = (&mut error.problem, error.key == param.key) {
            syntax.column = clean.typed_column(syntax.column);
        }
        Refusal {
            message: refusal(&error),
            column: error.column().filter(|_| error.key == param.key),
            answers: Vec::new(),
        }
    })?;

    let powers = clean.text.replace("^(", "^").replace("^-", "^");
    let is_exponent = |name: &&str| {
        let mut after = powers.split('^').skip(1).filter_map(|power| power.strip_prefix(*name));
        !known.contains(name)
            && after.any(|rest| !rest.starts_with(|next: char| next.is_alphabetic()))
    };
    let exponents = parameters(&scene).into_iter().filter(is_exponent);
    let exponents =
        exponents.map(|name| (format!("{}{name}", keys::PARAMETER_PREFIX), FIRST_EXPONENT));
    Ok(Reading { scene: scene.with_pairs(exponents).unwrap_or_else(|_| scene.clone()), clean })
}
