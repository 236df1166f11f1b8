//! The `fathom` command.

mod arguments;
mod draft;
mod ffmpeg;
mod mesh;
mod render;
mod source;
mod terminal;
mod video;

use arguments::{Command, With};
use clap::Parser;
use std::io::{self, Write};
use std::process::ExitCode;

/// Why a command stopped.
enum Failure {
    /// What was asked for cannot be done as it stands. The status is 2, as for a wrong option.
    Input(String),
    /// The work failed, and may succeed another time. The status is 1.
    Work(String),
}

impl From<String> for Failure {
    fn from(cause: String) -> Failure {
        Failure::Work(cause)
    }
}

fn print_links(source: &str, names: bool, with: &With) -> Result<(), Failure> {
    let entries = source::entries(source, with)?;
    for entry in &entries {
        let heading =
            if entries.len() > 1 { format!("warning: {}", entry.name) } else { "warning".into() };
        entry.warnings.iter().for_each(|warning| terminal::say(&heading, &warning.to_string()));
        let name =
            if names { format!("\t{}", terminal::printable(&entry.name)) } else { String::new() };
        match writeln!(io::stdout(), "{}{name}", entry.scene.link()) {
            // A reader such as `head` has had enough.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => break,
            written => written.map_err(|error| format!("cannot print the links: {error}"))?,
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Render(arguments) => render::run(&arguments),
        Command::Video(arguments) => video::run(&arguments),
        Command::Link { file, names, with } => print_links(&file, names, &with),
    };
    let (status, cause) = match outcome {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Work(cause)) => (1, cause),
        Err(Failure::Input(cause)) => (2, cause),
    };
    terminal::say("error", &cause);
    ExitCode::from(status)
}
