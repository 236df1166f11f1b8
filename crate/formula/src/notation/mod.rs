//! Turns mathematics as people write and paste it into the formula language.
//!
//! ```text
//! z_{n+1} = \lambda \sin z_n  --scan-->  tree  --head, names-->  c sin z  --rewrite-->  c sin(z)
//! ```
//!
//! Links never pass through here, so it may guess where the language may not. It refuses only what
//! the parser could not name: all else is passed on, and [`Clean::typed_column`] leads back from
//! the parser's error to what was typed.

mod head;
mod names;
mod print;
mod rewrite;
mod scan;
mod symbols;
mod tree;

use crate::tokens::assigned_names;
use crate::{MAX_LENGTH, SyntaxProblem};
use fathom_message::{Describe, Message, digits, display_in_english, message, quoted};

/// What a text is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The next z.
    Step,
    /// A function whose roots are sought. It may be written as an equation.
    Equation,
    /// The first z.
    Start,
    /// A map of the plane, in which the point is called `pixel`.
    Plane,
    /// Statements or a condition, in which every `=` means what it says.
    Literal,
}

/// Text in the formula language, made from what was typed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Clean {
    /// For the link.
    pub text: String,
    /// The first z, where the text went on to give it, as in `z^2 + c, z_0 = 0`.
    pub start: Option<String>,
    /// Each name that was taken to stand for something that the text lacks, and that thing.
    pub guesses: Vec<(String, &'static str)>,
    /// Where each character of `text` was typed, and then the column after the typed text.
    columns: Vec<usize>,
}

/// Notation that has no reading.
#[derive(Clone, Debug, PartialEq)]
pub struct NotationError {
    /// Counted in characters from 1.
    pub column: usize,
    /// What is wrong there.
    pub problem: NotationProblem,
}

/// What is wrong with typed notation.
#[derive(Clone, Debug, PartialEq)]
pub enum NotationProblem {
    /// Something that the language refuses too.
    Syntax(SyntaxProblem),
    /// A LaTeX command that is not known here.
    UnknownCommand(String),
    /// A subscript that names neither this z nor the one before.
    Subscript,
    /// What stands before `=` or an arrow does not name the next z.
    Head,
}

impl Clean {
    /// Reads typed text. `known` has the names that are in use, which are never taken apart.
    pub fn new(typed: &str, role: Role, known: &[&str]) -> Result<Clean, NotationError> {
        let length = typed.chars().count();
        if length > MAX_LENGTH {
            return Err(NotationError::syntax(MAX_LENGTH + 1, SyntaxProblem::TooLong));
        }
        // What the last statement of a step sets is only its head.
        let statements = match role {
            Role::Literal => typed,
            _ => typed.trim_end_matches([';', ' ']).rsplit_once(';').map_or("", |(first, _)| first),
        };
        let variables = assigned_names(statements);
        let known: &Vec<&str> =
            &variables.iter().map(String::as_str).chain(known.iter().copied()).collect();
        let parts = head::split(tree::group(scan::scan(typed, known)?)?, role, known)?;
        let mut names = names::Names::new(&parts, role, known);
        let body = names.resolve(parts.body)?;
        let (text, mut columns) = print::print(&rewrite::rewrite(names.guess(body))?);
        columns.push(length + 1);
        let start = parts.start.map(|start| rewrite::rewrite(names.resolve(start)?)).transpose()?;
        let start = start.map(|start| print::print(&start).0);
        Ok(Clean { text, start, guesses: names.guesses, columns })
    }

    /// The column of the typed text from which a column of the clean text came.
    pub fn typed_column(&self, column: usize) -> usize {
        self.columns[column.clamp(1, self.columns.len()) - 1]
    }
}

impl NotationError {
    fn syntax(column: usize, problem: SyntaxProblem) -> NotationError {
        NotationError { column, problem: NotationProblem::Syntax(problem) }
    }
}

display_in_english!(NotationError);

impl Describe for NotationError {
    fn message(&self) -> Message {
        let problem = match &self.problem {
            NotationProblem::Syntax(problem) => problem.message(),
            NotationProblem::UnknownCommand(name) => {
                message!("formula-unknown-command", name = quoted(name))
            }
            NotationProblem::Subscript => message!("formula-subscript"),
            NotationProblem::Head => message!("formula-head"),
        };
        message!("at-column", problem = problem, column = digits(self.column))
    }
}
