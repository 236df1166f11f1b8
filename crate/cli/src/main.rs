//! The `fathom` command.

mod arguments;
mod draft;
mod ffmpeg;
mod machine;
mod render;
mod source;
mod video;

use arguments::Command;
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

fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
}

fn print_links(source: &str, names: bool) -> Result<(), Failure> {
    let entries = source::entries(source)?;
    for entry in &entries {
        let heading = if entries.len() > 1 { format!("{}: ", source::printable(&entry.name)) } else { String::new() };
        entry.warnings.iter().for_each(|warning| eprintln!("warning: {heading}{warning}"));
        let name = if names { format!("\t{}", source::printable(&entry.name)) } else { String::new() };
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
        Command::Link { file, names } => print_links(&file, names),
    };
    let (status, cause) = match outcome {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Work(cause)) => (1, cause),
        Err(Failure::Input(cause)) => (2, cause),
    };
    eprintln!("error: {cause}");
    ExitCode::from(status)
}
