//! Translates XaoS's typed formulas. Every name is checked, since Fathom would take an unknown one
//! for a parameter.

use crate::error::{Error, Result};
use fathom_formula::MAX_LENGTH;
use fathom_message::message;

const MAX_NESTING: usize = 60;
const SHARED_FUNCTIONS: [&str; 14] = [
    "re", "im", "exp", "log", "sqrt", "sin", "cos", "tan", "sinh", "cosh", "tanh", "asin", "acos",
    "atan",
];
/// `A`, `B` and `C` stand for the arguments.
const RENAMED: [(&str, &str); 17] = [
    ("abs", "cabs(A)"),
    ("rabs", "abs(re(A))"),
    ("sqr", "((A)^2)"),
    ("inv", "(1/(A))"),
    ("cot", "(1/tan(A))"),
    ("coth", "(1/tanh(A))"),
    ("acot", "atan(1/(A))"),
    ("log2", "(log(A)/log(2))"),
    ("log10", "(log(A)/log(10))"),
    ("logn", "(log(B)/log(A))"),
    ("logcn", "(log(B)/log(A))"),
    ("pow", "((A)^(B))"),
    ("powi", "((A)^(B))"),
    ("powdc", "((A)^(B))"),
    ("powd", "((A)^(R))"),
    // Of the roots of degree B, number C.
    ("rtni", "exp((log(A)+2*pi*i*(C))/(B))"),
    ("{", "((A)+(B)*i)"),
];
const VALUES: [(&str, &str); 7] = [
    ("z", "z"),
    ("c", "c"),
    ("i", "i"),
    ("e", "e"),
    ("pi", "pi"),
    ("pi_2", "(pi/2)"),
    ("pi2", "(2*pi)"),
];

struct Translator<'a> {
    rest: &'a str,
    is_start: bool,
    counts: bool,
}

/// Also tells whether the formula uses n, the number of the step.
pub(super) fn translate(text: &str, is_start: bool) -> Result<(String, bool)> {
    let text = text.replace([' ', '\n'], "");
    let mut translator = Translator { rest: &text, is_start, counts: false };
    let translated = translator.expression(0)?;
    match translator.rest {
        "" => Ok((translated, translator.counts)),
        rest => Err(Error::UnknownXaosWord { text: rest.into() }),
    }
}

impl<'a> Translator<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn run(&self, belongs: impl Fn(char) -> bool) -> usize {
        self.rest.find(|character| !belongs(character)).unwrap_or(self.rest.len())
    }

    fn expression(&mut self, nesting: usize) -> Result<String> {
        // Where the chain of powers began that the next `^` would go on. XaoS takes it from the left.
        let (mut text, mut base, mut is_raised) = (String::new(), 0, false);
        while let Some(first) = self.rest.chars().next().filter(|it| !");,}".contains(*it)) {
            let follows_a_sign = text.is_empty() || text.ends_with(['+', '-', '*', '/', '^']);
            if first == '^' && std::mem::replace(&mut is_raised, true) {
                text.insert(base, '(');
                text.push(')');
            }
            if "+-*/^".contains(first) {
                text += self.take(1);
            } else {
                text += if follows_a_sign { "" } else { "*" };
                if !text.trim_end_matches(['+', '-']).ends_with('^') {
                    (base, is_raised) = (text.len(), false);
                }
                text += &self.value(first, nesting)?;
            }
            if text.len() > MAX_LENGTH || nesting > MAX_NESTING {
                return Err(Error::FormulaTooLong);
            }
        }
        Ok(text)
    }

    /// What stands in the brackets that open here.
    fn arguments(&mut self, nesting: usize) -> Result<Vec<String>> {
        let mut arguments = Vec::new();
        while arguments.is_empty() || self.rest.starts_with([';', ',']) && arguments.len() < 3 {
            self.take(1);
            arguments.push(self.expression(nesting + 1)?);
        }
        let unclosed = || Error::FormulaSyntax {
            expected: message!("needs-bracket"),
            found: self.rest.into(),
        };
        self.rest = self.rest.strip_prefix([')', '}']).ok_or_else(unclosed)?;
        Ok(arguments)
    }

    fn value(&mut self, first: char, nesting: usize) -> Result<String> {
        if first.is_ascii_digit() || first == '.' {
            let mut number = self.take(self.run(|it| it.is_ascii_digit() || it == '.')).to_owned();
            let signed = self.rest.strip_prefix('e').map(|it| it.trim_start_matches(['+', '-']));
            if let Some(digits) = signed.filter(|it| it.starts_with(|it: char| it.is_ascii_digit()))
            {
                number += self.take(self.rest.len() - digits.len());
                number += self.take(self.run(|it| it.is_ascii_digit()));
            }
            return Ok(number);
        }
        let name = self.take(self.run(|it| it.is_ascii_alphanumeric() || it == '_'));
        let unknown = |text: &str| Error::UnknownXaosWord { text: text.into() };
        self.counts |= name == "n";
        let pattern = match (name, self.is_start) {
            ("p", true) => return Ok("0".into()),
            ("p", false) => return Ok("prev".into()),
            ("n", true) => return Ok("1".into()),
            ("n", false) => return Ok("n".into()),
            ("", _) if first == '(' => "(A)".into(),
            _ if SHARED_FUNCTIONS.contains(&name) => format!("{name}(A)"),
            _ => {
                let name = if first == '{' { "{" } else { name };
                let known = VALUES.iter().chain(&RENAMED).find(|(known, _)| *known == name);
                known
                    .ok_or_else(|| unknown(if name.is_empty() { self.rest } else { name }))?
                    .1
                    .into()
            }
        };
        let count = ["A", "BR", "C"].iter().filter(|it| it.chars().any(|it| pattern.contains(it)));
        let (count, opens) = (count.count(), self.rest.starts_with(['(', '{']));
        let arguments = if count > 0 && opens { self.arguments(nesting)? } else { Vec::new() };
        if arguments.len() != count {
            return Err(Error::XaosArguments { command: format!("usrform: {name}"), count });
        }
        let argument = |index: usize| arguments.get(index).map_or("", String::as_str);
        // A plain number is left bare, as a whole power must be to zoom deep.
        let is_plain = argument(1).parse::<f64>().is_ok();
        let pattern = pattern.replace('R', if is_plain { "B" } else { "re(B)" });
        Ok(pattern.replace('A', argument(0)).replace('B', argument(1)).replace('C', argument(2)))
    }
}
