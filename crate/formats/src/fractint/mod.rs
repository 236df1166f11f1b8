//! Fractint's parameter files (.par) and formula files (.frm).

mod colours;
mod frm;
mod types;
mod view;

use crate::companions::file_name;
use crate::draft::{Draft, MAX_ENTRIES, gather};
use crate::error::{Error, Result};
use crate::numbers::decimal;
use crate::settings::Settings;
use crate::text::{assignments, braced_entries, tidy};
use crate::{Companion, Entry};
use fathom_message::{message, quoted};
use fathom_number::Decimal;
use frm::{Budget, Inputs, Source};
use types::Kind;

/// Fractint's own precision ends near 1,600 digits. The limit keeps a file of many entries quick.
const MAX_PLACES: u32 = 4000;
const MAX_FORMULAS: usize = 20_000;
const MAX_WANTED: usize = 200;
/// An entry has at least one of these.
const TELLING_KEYS: [&str; 3] = ["type", "corners", "center-mag"];
/// How to compute, sound, colour cycling and the screen. Then effects, at values that do nothing.
const HARMLESS: &str = "reset float periodicity passes=1 passes=2 passes=3 passes=g passes=g1 \
    passes=b passes=t passes=d passes=s passes=p perturbation* mathtolerance bfdigits video batch \
    save* overwrite comment recordcolors cyclerange cyclelimit showorbit showdot orbitdelay sound \
    hertz polyphony wavetype attack decay sustain srelease scalemap volume attenuate rseed \
    fillcolor=normal symmetry=none finattract=n finattract=no distest=0 logmode=fly \
    logmode=table decomp=0 biomorph=-1 bailoutest=mod outside=iter logmap=0 logmap=no";

/// Takes text in lower case.
pub(crate) fn is_telling(text: &str) -> bool {
    let has_view = |body: &str| {
        let mut keys = assignments(body).filter_map(|(key, _)| key.rsplit('{').next());
        keys.any(|key| TELLING_KEYS.contains(&key))
    };
    let is_formula = |body: &str| body.contains("pixel") && body.contains('=');
    let entries = braced_entries(text).take(MAX_FORMULAS);
    let (closed, open): (Vec<_>, Vec<_>) = entries.partition(|(_, body)| body.is_ok());
    let bodies = closed.iter().filter(|(name, _)| !is_remark(name)).flat_map(|(_, body)| body);
    // Where a closing brace is missing, all the text has to tell.
    let mut bodies = bodies.map(String::as_str).chain(open.first().map(|_| text));
    bodies.any(|body| has_view(body) || is_formula(body))
}

fn is_remark(name: &str) -> bool {
    name.eq_ignore_ascii_case("comment")
}

/// Whether the entry asks for the ways of version 20.02 or before. A bare `reset` means 17.3, and
/// Iterated Dynamics numbers its versions from 100 again.
fn is_up_to_2002(settings: &Settings) -> bool {
    let version = settings.peek("reset").map(|text| if text.is_empty() { "1730" } else { text });
    matches!(version.map(str::parse), Some(Ok(1000..=2002)))
}

/// The numbers of a list such as `1/2/3`, up to any word at its end.
fn list(key: &str, text: &str) -> Result<Vec<Decimal>> {
    let number = |part: &str| match decimal(key, if part.is_empty() { "0" } else { part })? {
        number if number.places() > MAX_PLACES || number.to_ext().log10() > MAX_PLACES.into() => {
            Err(Error::ParNumberTooLong { key: key.to_string() })
        }
        number => Ok(number),
    };
    let parts = text.split_terminator('/').take_while(|part| !part.eq_ignore_ascii_case("16bit"));
    parts.take(10).map(number).collect()
}

/// Empty if the key is absent.
fn numbers(settings: &Settings, key: &str) -> Result<Vec<Decimal>> {
    list(key, settings.text(key, ""))
}

/// `defaults` stand in for `params` as a whole. Those that a list leaves out are 0.
fn inputs(settings: &Settings, defaults: &str) -> Result<Inputs> {
    let given = list("params", settings.text("params", defaults))?;
    let chosen = settings.word("function").unwrap_or_default();
    let function = |index: usize| {
        let name = chosen.split('/').nth(index).filter(|name| !name.is_empty());
        name.unwrap_or(["sin", "sqr", "sinh", "cosh"][index]).into()
    };
    let parameter =
        |index: usize| given.get(index).map_or(0.0, |it| it.to_f64().clamp(-1e300, 1e300));
    Ok(Inputs {
        parameters: std::array::from_fn(parameter),
        functions: std::array::from_fn(function),
        iterations: settings.number("maxiter", 150.0).unwrap_or(150.0),
        is_mandelbrot: settings.number("ismand", 1.0)? != 0.0,
        has_sliders: true,
        is_julia: false,
    })
}

fn formula_file(settings: &Settings) -> String {
    let name = file_name(settings.text("formulafile", "fractint.frm"));
    if name.contains('.') { name.into() } else { format!("{name}.frm") }
}

fn formulas(text: &str, are_inline: bool) -> Vec<Source> {
    let is_formula = |name: &str| match are_inline {
        true => frm::is_inline(name),
        false => !(name.is_empty() || is_remark(name)),
    };
    let entries = braced_entries(text).filter(|(name, _)| is_formula(name));
    entries.take(MAX_FORMULAS).map(|(name, body)| Source::new(&name, body)).collect()
}

fn parameter_sets(text: &str) -> impl Iterator<Item = (String, Result<Settings>)> {
    let entries =
        braced_entries(text).filter(|(name, _)| !is_remark(name) && !frm::is_inline(name));
    entries.map(|(name, body)| (name, body.map(|body| assignments(&body).collect())))
}

fn is_par(text: &str) -> bool {
    let has_view = |settings: Settings| TELLING_KEYS.iter().any(|key| settings.has(key));
    let mut closed = parameter_sets(text).filter_map(|(_, settings)| settings.ok()).peekable();
    (closed.peek().is_none() && !text.to_ascii_lowercase().contains("pixel"))
        || closed.any(has_view)
}

/// The names of the formula and palette files that the entries of a .par file need.
pub(crate) fn wanted_files(text: &str) -> Vec<String> {
    let (mut wanted, inline) = (Vec::new(), formulas(text, true));
    for settings in parameter_sets(text).take(MAX_ENTRIES).filter_map(|(_, settings)| settings.ok())
    {
        let formula = settings.get("formulaname").filter(|name| find(&inline, name).is_none());
        let names = formula.map(|_| formula_file(&settings)).into_iter();
        for name in names.chain(colours::map_file(&settings)).map(|name| name.to_lowercase()) {
            if !wanted.contains(&name) && wanted.len() < MAX_WANTED {
                wanted.push(name);
            }
        }
    }
    wanted
}

fn find<'a>(formulas: &'a [Source], name: &str) -> Option<&'a Source> {
    formulas.iter().find(|formula| formula.name.eq_ignore_ascii_case(name))
}

/// All that the entries of a .par file can refer to.
struct Library<'a> {
    inline: Vec<Source>,
    companions: &'a [Companion],
    /// Those of each companion.
    formulas: Vec<Vec<Source>>,
    budget: Budget,
}

pub(crate) fn read(text: &str, companions: &[Companion]) -> Result<Vec<Entry>> {
    let budget = Budget::default();
    if !is_par(text) {
        let formulas = formulas(text, false);
        return gather(formulas.iter().map(|it| (it.name.clone(), it.open(&budget))));
    }
    let of_file = |file: &Companion| {
        tidy(&file.bytes).map_or_else(|_| Vec::new(), |text| formulas(&text, is_par(&text)))
    };
    let (inline, formulas) = (formulas(text, true), companions.iter().map(of_file).collect());
    let library = Library { inline, companions, formulas, budget };
    gather(parameter_sets(text).map(|(name, settings)| {
        let entry = settings.and_then(|settings| library.read_entry(&name, &settings));
        (name, entry)
    }))
}

impl Library<'_> {
    /// As Fractint looks: in the .par file, in the file that is named, and then in any other.
    fn formula(&self, settings: &Settings, draft: &mut Draft) -> Result<&Source> {
        let name = settings.get("formulaname").ok_or(Error::MissingKey { key: "formulaname" })?;
        let (file, files) = (formula_file(settings), || self.companions.iter().zip(&self.formulas));
        let named = files().find(|(companion, _)| companion.is_named(&file));
        if let Some(found) = find(&self.inline, name).or_else(|| find(named?.1, name)) {
            return Ok(found);
        }
        if let Some((other, found)) = files().find_map(|(it, all)| Some((it, find(all, name)?))) {
            let (other, file) = (quoted(file_name(&other.name)), quoted(&file));
            draft.warn(message!("warn-other-file", other = other, file = file));
            return Ok(found);
        }
        Err(match named {
            Some(_) => Error::NotInFrm { formula: name.into(), file },
            None => Error::NeedsFrm { formula: name.into(), file },
        })
    }

    fn read_entry(&self, name: &str, settings: &Settings) -> Result<Entry> {
        if !TELLING_KEYS.iter().any(|key| settings.has(key)) {
            return Err(Error::NoFractintView);
        }
        settings.harmless(HARMLESS);
        let mut draft = Draft::new(settings);
        let kind = match settings.word("type").as_deref().unwrap_or("mandel") {
            "formula" => {
                let (source, inputs) = (self.formula(settings, &mut draft)?, inputs(settings, "")?);
                frm::translate(source.body.as_ref().map_err(Error::clone)?, &inputs, &mut draft)?;
                if !settings.has("symmetry") {
                    source.check_symmetry(&inputs, &self.budget, &mut draft)?;
                }
                // A formula has its own test.
                settings.harmless("bailout bailoutest");
                Kind { corners: types::FRAME, lead: Some(0.0), radius: None }
            }
            other => types::read(other, settings, &mut draft)?,
        };
        if settings.peek("passes").is_some_and(|passes| passes.eq_ignore_ascii_case("o")) {
            settings.harmless("passes orbit* screencoords");
            draft.warn(message!("warn-orbits"));
        }
        view::read(settings, kind.corners, &mut draft)?;
        draft.iterations(settings.text("maxiter", "150"))?;
        colours::read(settings, &kind, self.companions, &mut draft)?;
        draft.finish(name)
    }
}
