//! What Fathom has to say, as data: the id of a Fluent message in `words/`, and its arguments.
//!
//! The page puts a [`Message`] into the visitor's language. Natively it displays in English. The
//! site's modules have no such `Display`, so the page cannot show English by mistake.
//!
//! The items here serve Fathom's other crates. They are not a published interface.

#![warn(missing_docs)]

#[cfg(not(target_arch = "wasm32"))]
mod english;
#[cfg(target_arch = "wasm32")]
mod javascript;

use std::borrow::Cow;

type Name = Cow<'static, str>;

/// It is one word wide, as it is the error of many results.
#[derive(Clone, Debug, PartialEq)]
pub struct Message(Box<(Name, Vec<(Name, Argument)>)>);

/// The value of a message's variable.
#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    /// It chooses the plural, and is shown with its thousands parted.
    Number(f64),
    /// Numbers that are already written out. Only their decimal point follows the locale.
    Digits(String),
    /// Shown as it is.
    Text(String),
    /// Put into the same language.
    Message(Message),
}

/// `message!("id", name = value)`. A test holds the id and the names to those of the catalogue.
#[macro_export]
macro_rules! message {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::Message::new($id)$(.with(stringify!($name), Into::<$crate::Argument>::into($value)))*
    };
}

/// Data that can be put into words.
pub trait Describe {
    /// An error's is a clause, with no capital and no full stop.
    fn message(&self) -> Message;
}

/// Makes types that [`Describe`] themselves native errors, which display in English.
#[macro_export]
macro_rules! display_in_english {
    ($($type:ty),*) => {$(
        #[cfg(not(target_arch = "wasm32"))]
        impl std::fmt::Display for $type {
            fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
                std::fmt::Display::fmt(&$crate::Describe::message(self), out)
            }
        }

        #[cfg(not(target_arch = "wasm32"))]
        impl std::error::Error for $type {}

        #[cfg(not(target_arch = "wasm32"))]
        impl From<$type> for String {
            fn from(error: $type) -> String {
                error.to_string()
            }
        }
    )*};
}

impl Message {
    /// Use [`message!`], which the tests can see.
    pub fn new(id: &'static str) -> Message {
        Message(Box::new((id.into(), Vec::new())))
    }

    /// With one more argument.
    #[must_use]
    pub fn with(mut self, name: &'static str, value: Argument) -> Message {
        self.0.1.push((name.into(), value));
        self
    }

    /// Its name in the catalogue.
    pub fn id(&self) -> &str {
        &self.0.0
    }

    /// Each with its name.
    pub fn arguments(&self) -> &[(Name, Argument)] {
        &self.0.1
    }

    /// Text that has no translation: a name from a file, or the browser's own words.
    pub fn verbatim(text: &str) -> Message {
        message!("verbatim", text = text)
    }

    /// A problem, after the key of a link or a file that has it.
    pub fn keyed(key: &str, problem: Message) -> Message {
        message!("keyed", key = key, problem = problem)
    }

    /// Items with the language's comma between.
    pub fn list(items: impl IntoIterator<Item = Message>) -> Message {
        let join = |first: Message, next: Message| message!("list", first = first, next = next);
        items.into_iter().reduce(join).unwrap_or_else(|| Message::verbatim(""))
    }

    /// Whole sentences, one after another.
    pub fn sentences(items: impl IntoIterator<Item = Message>) -> Message {
        let join =
            |first: Message, next: Message| message!("sentences", first = first, next = next);
        items.into_iter().reduce(join).unwrap_or_else(|| Message::verbatim(""))
    }
}

/// A user's text as a message may show it: in quotation marks, and cut if it is long.
pub fn quoted(text: &str) -> Message {
    const SHOWN: usize = 40;
    let shown: String = text.chars().take(SHOWN).collect();
    message!("quoted", text = if shown.len() < text.len() { shown + "…" } else { shown })
}

/// A number as it is written in code, with nothing between its thousands.
pub fn digits(number: impl ToString) -> Argument {
    Argument::Digits(number.to_string())
}

/// The same, to so many places.
pub fn fixed(number: f64, places: usize) -> Argument {
    Argument::Digits(format!("{number:.places$}"))
}

impl<T: Describe> Describe for &T {
    fn message(&self) -> Message {
        T::message(self)
    }
}

impl<T: Describe> From<T> for Message {
    fn from(data: T) -> Message {
        data.message()
    }
}

impl<T: Describe> From<T> for Argument {
    fn from(data: T) -> Argument {
        Argument::Message(data.message())
    }
}

macro_rules! arguments {
    ($($type:ty: $value:ident => $argument:expr;)*) => {$(
        impl From<$type> for Argument {
            fn from($value: $type) -> Argument {
                $argument
            }
        }
    )*};
}

arguments! {
    Message: message => Argument::Message(message);
    String: text => Argument::Text(text);
    &String: text => Argument::Text(text.clone());
    &str: text => Argument::Text(text.into());
    char: letter => Argument::Text(letter.into());
    f64: number => Argument::Number(number);
    u32: number => Argument::Number(number.into());
    usize: number => Argument::Number(number as f64);
}
