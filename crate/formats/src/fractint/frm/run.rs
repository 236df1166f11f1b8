//! Reads Fractint's formula language, and runs it on a graph as it goes.
//!
//! ```text
//! statements = statement, joined by commas or line ends
//! statement  = expression | if (expression) statements [elseif … ] [else statements] endif
//! expression = values joined, from the loosest, by && ||, by < <= > >= == !=, by + -, by * /, by ^
//! value      = [-] number | (number, number) | name | name = expression | function (expression)
//!              | (expression) | |expression|
//! ```
//!
//! Every operator works from the left, and a minus sign binds as `^` does: `-z^2` is `(-z)^2`.
//! `|z|` is the squared modulus. Both branches of an `if` are run, and their variables merged.

use super::graph::{Graph, Id, Operation};
use crate::error::{Error, Result};
use fathom_message::{Message, message};
use std::collections::BTreeMap;

const MAX_NESTING: usize = 64;
const LEVELS: [&[&str]; 5] =
    [&["&&", "||"], &["<=", ">=", "==", "!=", "<", ">"], &["+", "-"], &["*", "/"], &["^"]];
/// The first level that binds more tightly than an assignment.
const ARITHMETIC: usize = 2;
/// The variable that holds the value of the latest statement.
pub(super) const LATEST: &str = "";

const SHARED: [&str; 13] = [
    "sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "log", "sqrt", "abs", "cabs", "conj",
    "floor",
];
/// In terms of the argument x. Some of the inverses are not the principal values. For the
/// factor in `asin`, see [`Run::base`].
const DEFINED: [(&str, &str); 19] = [
    ("sqr", "x^2"),
    ("ident", "x"),
    ("recip", "1/x"),
    ("zero", "0"),
    ("one", "1"),
    ("flip", "(0,1)*conj(x)"),
    ("cosxx", "conj(cos(x))"),
    ("cotan", "1/tan(x)"),
    ("cotanh", "1/tanh(x)"),
    ("ceil", "-floor(-x)"),
    ("round", "floor(x+(0.5,0.5))"),
    ("trunc", "whole(real(x))+(0,1)*whole(imag(x))"),
    ("whole", "(x<0)*ceil(x)+(x>=0)*floor(x)"),
    ("asin", "(0,-1)*log((0,1)*x+sqrt((1-x)*(1,1e-18))*sqrt(1+x))"),
    ("acos", "(0,-1)*log(x+sqrt(x^2-1))"),
    ("atan", "(0,0.5)*log((1-(0,1)*x)/(1+(0,1)*x))"),
    ("asinh", "log(x+sqrt(x^2+1))"),
    ("acosh", "log(x+sqrt(x^2-1))"),
    ("atanh", "log((1+x)/(1-x))/2"),
];

/// Those that are missing are 0.
pub(super) type Variables = BTreeMap<String, Id>;

pub(super) struct Run<'a> {
    pub graph: &'a mut Graph,
    pub variables: Variables,
    /// What `fn1` to `fn4` stand for.
    pub functions: &'a [String; 4],
    /// In lower case and without spaces.
    pub rest: &'a str,
    pub nesting: usize,
}

impl<'a> Run<'a> {
    /// Runs all the text, and returns the variables.
    pub fn finish(mut self) -> Result<Variables> {
        self.statements()?;
        if self.rest.is_empty() {
            Ok(self.variables)
        } else {
            Err(self.needs(message!("needs-if")))
        }
    }

    fn needs(&self, expected: Message) -> Error {
        let found = self.rest.trim_start_matches('\n').lines().next().unwrap_or_default();
        Error::FormulaSyntax { expected, found: found.into() }
    }

    fn take(&mut self, sign: &str) -> bool {
        self.rest.strip_prefix(sign).inspect(|rest| self.rest = rest).is_some()
    }

    fn word(&self) -> &'a str {
        let end = self.rest.find(|it: char| !it.is_ascii_alphanumeric() && it != '_');
        &self.rest[..end.unwrap_or(self.rest.len())]
    }

    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.nesting >= MAX_NESTING {
            return Err(self.needs(message!("needs-less-nesting")));
        }
        self.nesting += 1;
        inner(self).inspect(|_| self.nesting -= 1)
    }

    fn statements(&mut self) -> Result<()> {
        loop {
            self.rest = self.rest.trim_start_matches([',', '\n']);
            match self.word() {
                "elseif" | "else" | "endif" => return Ok(()),
                _ if self.rest.is_empty() => return Ok(()),
                "if" if self.take("if") => self.nested(Run::choice)?,
                _ => {
                    let value = self.expression(0)?;
                    self.variables.insert(LATEST.into(), value);
                }
            }
            if !(self.rest.is_empty() || self.rest.starts_with([',', '\n'])) {
                return Err(self.needs(message!("needs-operator")));
            }
        }
    }

    /// From after an `if` or an `elseif` to after its `endif`.
    fn choice(&mut self) -> Result<()> {
        let condition = self.expression(0)?;
        let condition = self.graph.truth(condition);
        let [one, zero] = [1.0, 0.0].map(|value| self.graph.real(value));
        self.variables.insert(LATEST.into(), zero);
        let before = self.variables.clone();
        self.variables.insert(LATEST.into(), one);
        self.statements()?;
        let taken = std::mem::replace(&mut self.variables, before);
        if self.take("elseif") {
            self.nested(Run::choice)?;
        } else {
            if self.take("else") {
                self.statements()?;
            }
            if !self.take("endif") {
                return Err(self.needs(message!("needs-endif")));
            }
        }
        let names: Vec<String> = taken.keys().chain(self.variables.keys()).cloned().collect();
        let other = self.variables.clone();
        for name in names {
            let [yes, no] = [&taken, &other].map(|it| it.get(&name).copied().unwrap_or(zero));
            self.variables.insert(name, self.graph.add(Operation::Select, &[condition, yes, no]));
        }
        Ok(())
    }

    fn expression(&mut self, level: usize) -> Result<Id> {
        let Some(signs) = LEVELS.get(level) else { return self.nested(Run::value) };
        let left = self.expression(level + 1)?;
        self.operate(left, level, signs)
    }

    /// Goes on from a value with the operators of one level.
    fn operate(&mut self, mut left: Id, level: usize, signs: &[&str]) -> Result<Id> {
        while let Some(sign) = signs.iter().find(|sign| self.take(sign)) {
            let right = self.expression(level + 1)?;
            left = self.join(left, sign, right);
        }
        Ok(left)
    }

    fn join(&mut self, a: Id, sign: &str, b: Id) -> Id {
        let graph = &mut *self.graph;
        let opposite = match sign {
            "<" => return graph.add(Operation::Less, &[a, b]),
            ">" => return graph.add(Operation::Less, &[b, a]),
            "!=" => return graph.differ(a, b),
            "<=" => ">",
            ">=" => "<",
            "==" => "!=",
            "&&" | "||" => {
                let truths = [graph.truth(a), graph.truth(b)];
                return graph
                    .add(if sign == "&&" { Operation::And } else { Operation::Or }, &truths);
            }
            "^" => {
                let base = self.base(a, b);
                return self.graph.arithmetic(base, '^', b);
            }
            _ => return graph.arithmetic(a, sign.as_bytes()[0].into(), b),
        };
        let fails = self.join(a, opposite, b);
        self.graph.not(fails)
    }

    /// A real number that Fractint negates has −0 as its imaginary part, and so lies below the
    /// branch cut. Fathom's zeros have no sign, so a turn too small to show takes it there.
    fn base(&mut self, base: Id, power: Id) -> Id {
        let nodes = &self.graph.nodes;
        let is_whole = nodes[power].value.is_some_and(|it| it.im == 0.0 && it.re.fract() == 0.0);
        if is_whole || nodes[base].operation != Operation::Negate {
            return base;
        }
        let turn = self.graph.number(1.0, 1e-18);
        self.graph.arithmetic(base, '*', turn)
    }

    fn number(&mut self) -> Option<f64> {
        let (bytes, mut length) = (self.rest.as_bytes(), usize::from(self.rest.starts_with('-')));
        let run = |from: usize| bytes[from..].iter().take_while(|it| b"0123456789.".contains(it));
        length += run(length).count();
        if bytes.get(length) == Some(&b'e') {
            let digits =
                length + 1 + usize::from(matches!(bytes.get(length + 1), Some(b'+' | b'-')));
            length =
                Some(run(digits).count()).filter(|it| *it > 0).map_or(length, |it| digits + it);
        }
        let number = self.rest[..length].parse::<f64>().ok().filter(|it| it.is_finite())?;
        self.rest = &self.rest[length..];
        Some(number)
    }

    fn complex_number(&mut self) -> Option<Id> {
        let re = self.number().filter(|_| self.take(","))?;
        let im = self.number().filter(|_| self.take(")"))?;
        Some(self.graph.number(re, im))
    }

    /// What follows an opening bracket, with the closing one.
    fn bracketed(&mut self) -> Result<Id> {
        let start = self.rest;
        if let Some(number) = self.complex_number() {
            return Ok(number);
        }
        self.rest = start;
        let inner = self.expression(0)?;
        if self.take(")") { Ok(inner) } else { Err(self.needs(message!("needs-closing-bracket"))) }
    }

    /// Takes a name and its `=`, if they come next.
    fn target(&mut self) -> Option<&'a str> {
        let name =
            Some(self.word()).filter(|it| it.starts_with(|it: char| !it.is_ascii_digit()))?;
        self.rest = self.rest[name.len()..].strip_prefix('=').filter(|it| !it.starts_with('='))?;
        Some(name)
    }

    fn assignment(&mut self, name: &str) -> Result<Id> {
        let value = self.expression(0)?;
        let outside = self.rest.trim_start_matches(')');
        if outside.len() < self.rest.len() && outside.starts_with(['+', '-', '*', '/', '^']) {
            return Err(self.needs(message!("needs-statement")));
        }
        self.variables.insert(name.into(), value);
        Ok(value)
    }

    /// Fractint lets the arithmetic after the bracket into the value that is set: `(z = a) * b` is
    /// `z = (a) * b`. Formulas from before it had `if` rely on that.
    fn bracketed_assignment(&mut self, name: &str) -> Result<Id> {
        let mut value = self.bracketed()?;
        for level in (ARITHMETIC..LEVELS.len()).rev() {
            value = self.operate(value, level, LEVELS[level])?;
        }
        self.variables.insert(name.into(), value);
        Ok(value)
    }

    fn value(&mut self) -> Result<Id> {
        // A line that ends in an operator goes on.
        self.rest = self.rest.trim_start_matches('\n');
        if let Some(number) = self.number() {
            return Ok(self.graph.real(number));
        } else if self.take("-") {
            let value = self.nested(Run::value)?;
            return Ok(self.graph.add(Operation::Negate, &[value]));
        } else if self.take("(") {
            return match self.target() {
                Some(name) => self.bracketed_assignment(name),
                None => self.bracketed(),
            };
        } else if let Some(name) = self.target() {
            return self.assignment(name);
        } else if self.take("|") {
            let inner = self.expression(0)?;
            let norm = self.graph.add(Operation::Norm, &[inner]);
            return if self.take("|") {
                Ok(norm)
            } else {
                Err(self.needs(message!("needs-closing-bar")))
            };
        }
        let name = self.word();
        if name.is_empty() || name.starts_with(|first: char| first.is_ascii_digit()) {
            return Err(self.needs(message!("needs-value")));
        }
        self.take(name);
        if self.take("(") {
            let argument = self.bracketed()?;
            self.call(name, argument)
        } else {
            Ok(self.variables.get(name).copied().unwrap_or_else(|| self.graph.real(0.0)))
        }
    }

    fn call(&mut self, name: &str, argument: Id) -> Result<Id> {
        let chosen = ["fn1", "fn2", "fn3", "fn4"].iter().position(|known| *known == name);
        let name = chosen.map_or(name, |index| &self.functions[index]);
        if name == "sqr" {
            self.variables.insert("lastsqr".into(), self.graph.add(Operation::Norm, &[argument]));
        }
        match name {
            "real" => return Ok(self.graph.call("re", argument)),
            "imag" => return Ok(self.graph.call("im", argument)),
            "srand" => return Ok(self.graph.add(Operation::Screen("srand"), &[])),
            _ => {}
        }
        if let Some(shared) = SHARED.iter().find(|known| **known == name) {
            return Ok(self.graph.call(shared, argument));
        }
        let defined = DEFINED.iter().find(|(known, _)| *known == name);
        let (_, rest) = defined.ok_or_else(|| Error::UnknownFunction { text: name.into() })?;
        let variables = Variables::from([("x".into(), argument)]);
        Run { graph: self.graph, variables, functions: self.functions, rest, nesting: 0 }
            .expression(0)
    }
}
