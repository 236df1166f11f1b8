//! The built-in formulas. An entry here is all that a new one needs.

use crate::{Stop, Strip};

/// How a formula's text becomes a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scheme {
    /// The text is the next z.
    Iterate,
    /// The text is a function p, and the next z is `z - p/p'`.
    Newton,
    /// The text is a function p, and the next z is `z - a p/p' + c`.
    Nova,
}

/// An entry of the catalogue.
#[derive(Debug)]
pub struct Builtin {
    /// The value of `f` in a link.
    pub key: &'static str,
    /// In the formula language. `{d}` stands for the power.
    pub text: &'static str,
    /// The further formulas of a hybrid.
    pub then: &'static [&'static str],
    /// Whether `expr` may replace the text.
    pub typed: bool,
    /// How the text becomes a step.
    pub scheme: Scheme,
    /// The first z of the parameter plane: a critical point or an asymptotic value.
    pub start: &'static str,
    /// What ends an orbit.
    pub stop: Stop,
    /// The default of `power`.
    pub power: f64,
    /// Starting values of named parameters. Others start at 1.
    pub parameters: &'static [(&'static str, &'static str)],
    /// `re`, `im` and `zoom` of the parameter plane at the default power.
    pub home: [&'static str; 3],
    /// The same of a Julia plane.
    pub julia_home: [&'static str; 3],
    /// Keys that the picker adds to show the formula at its best.
    pub presentation: &'static str,
}

const PLAIN: Builtin = Builtin {
    key: "",
    text: "",
    then: &[],
    typed: false,
    scheme: Scheme::Iterate,
    start: "0",
    stop: Stop::Escape,
    power: 2.0,
    parameters: &[],
    home: ["0", "0", "1.2"],
    julia_home: ["0", "0", "1.3"],
    presentation: "",
};

const WAVE: Builtin = Builtin { home: ["0", "0", "0.55"], julia_home: ["0", "0", "0.5"], ..PLAIN };

/// The first is the default.
pub static CATALOGUE: [Builtin; 24] = [
    Builtin { key: "mandelbrot", text: "z^{d} + c", home: ["-0.72", "0", "1.5"], ..PLAIN },
    Builtin {
        key: "burning-ship",
        text: "abs(z)^{d} + c",
        home: ["-0.45", "-0.5", "1.2"],
        presentation: "mirror=1",
        ..PLAIN
    },
    Builtin { key: "tricorn", text: "conj(z)^{d} + c", home: ["-0.35", "0", "1.05"], ..PLAIN },
    Builtin {
        key: "celtic",
        text: "abs(re(z^{d})) + i im(z^{d}) + c",
        home: ["-0.75", "0", "1.05"],
        ..PLAIN
    },
    Builtin {
        key: "buffalo",
        text: "abs(z^{d}) + c",
        home: ["-0.7", "-0.55", "1.3"],
        presentation: "mirror=1",
        ..PLAIN
    },
    Builtin {
        key: "perpendicular-mandelbrot",
        text: "(abs(re(z)) - i im(z))^{d} + c",
        home: ["-0.6", "0", "1.4"],
        ..PLAIN
    },
    Builtin {
        key: "perpendicular-ship",
        text: "(re(z) - i abs(im(z)))^{d} + c",
        home: ["-0.5", "0", "1.15"],
        ..PLAIN
    },
    Builtin {
        key: "perpendicular-celtic",
        text: "w = (abs(re(z)) - i im(z))^{d}; abs(re(w)) + i im(w) + c",
        home: ["-0.75", "0", "1.3"],
        ..PLAIN
    },
    Builtin {
        key: "perpendicular-buffalo",
        text: "w = (re(z) - i abs(im(z)))^{d}; abs(re(w)) + i im(w) + c",
        home: ["-0.7", "0", "1.2"],
        ..PLAIN
    },
    Builtin {
        key: "mandel-ship",
        text: "z^2 + c",
        then: &["abs(z)^2 + c", "z^2 + c", "z^2 + c"],
        home: ["-0.6", "0", "1.35"],
        ..PLAIN
    },
    Builtin {
        key: "mandel-celtic",
        text: "z^2 + c",
        then: &["z^2 + c", "abs(re(z^2)) + i im(z^2) + c"],
        home: ["-0.7", "0", "1.3"],
        ..PLAIN
    },
    Builtin {
        key: "barnsley",
        text: "if(re(z) >= 0, (z - 1) c, (z + 1) c)",
        start: "c",
        home: ["0", "0", "1.1"],
        julia_home: ["0", "0", "0.85"],
        presentation: "julia=0.6,1.1",
        ..PLAIN
    },
    Builtin {
        key: "newton",
        text: "z^{d} - 1",
        typed: true,
        scheme: Scheme::Newton,
        stop: Stop::Converge,
        power: 3.0,
        ..PLAIN
    },
    Builtin {
        key: "nova",
        text: "z^{d} - 1",
        typed: true,
        scheme: Scheme::Nova,
        start: "1",
        stop: Stop::Converge,
        power: 3.0,
        home: ["-0.35", "0", "2"],
        ..PLAIN
    },
    Builtin {
        key: "phoenix",
        text: "z^{d} + c + p prev",
        parameters: &[("p", "-0.5")],
        home: ["-0.6", "0", "1.6"],
        presentation: "julia=0.5667,0&rot=-90&zoom=1.45",
        ..PLAIN
    },
    Builtin {
        key: "magnet",
        text: "((z^2 + c - 1) / (2z + c - 2))^2",
        stop: Stop::Either,
        home: ["1.3", "0", "0.75"],
        julia_home: ["0", "0", "0.35"],
        ..PLAIN
    },
    Builtin {
        key: "logistic",
        text: "c z (1 - z)",
        start: "0.5",
        home: ["1", "0", "0.62"],
        julia_home: ["0.5", "0", "1.3"],
        ..PLAIN
    },
    Builtin {
        key: "exponential",
        text: "exp(z) + c",
        start: "c",
        stop: Stop::Strip(Strip::Right),
        home: ["1.5", "0", "0.62"],
        presentation: "inside=period",
        ..WAVE
    },
    Builtin {
        key: "sine",
        text: "sin(z) + c",
        start: "pi/2",
        stop: Stop::Strip(Strip::AboveAndBelow),
        ..WAVE
    },
    Builtin { key: "cosine", text: "cos(z) + c", stop: Stop::Strip(Strip::AboveAndBelow), ..WAVE },
    Builtin {
        key: "sinh",
        text: "sinh(z) + c",
        start: "i pi/2",
        stop: Stop::Strip(Strip::LeftAndRight),
        ..WAVE
    },
    Builtin {
        key: "cosh",
        text: "cosh(z) + c",
        stop: Stop::Strip(Strip::LeftAndRight),
        home: ["-1.2", "0", "0.8"],
        ..WAVE
    },
    Builtin {
        key: "gingerbread",
        text: "1 - im(z) + abs(re(z)) + i re(z)",
        home: ["2.5", "2.5", "0.24"],
        presentation: "rot=135&iter=400&inside=nearest",
        ..PLAIN
    },
    Builtin { key: "custom", text: "z^3 - z + c", typed: true, ..PLAIN },
];

/// Formulas worth trying in the formula field, each with the rest of its link.
pub const EXAMPLES: [(&str, &str); 8] = [
    ("z^3 + c z^2 + c", "zoom=1.3"),
    ("z^2 + a conj(z) + c", "p.a=0.25&re=-0.6&zoom=1.3"),
    ("abs(re(z^2)) + i im(z^2) + c", "re=-0.7&zoom=1.1"),
    ("z^2 + c/z^2", "start=c^0.25&zoom=7"),
    ("c sin(z)", "start=pi/2&zoom=0.5"),
    ("z^4 - z^2 + c", "start=sqrt(0.5)&zoom=1.5"),
    ("exp(z^2) + c", "re=-1.3&zoom=1.2"),
    ("z - a (z^4 - 1)/(4z^3)", "p.a=1.4&stop=converge"),
];

impl Builtin {
    /// The entry with this value of `f`.
    pub fn named(key: &str) -> Option<&'static Builtin> {
        CATALOGUE.iter().find(|builtin| builtin.key == key)
    }
}
