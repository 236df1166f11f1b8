//! What the command says on the standard error.

use crate::arguments::Common;
use fathom_engine::gpu::Refusal;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::time::Duration;

/// Text from a file or a link must not steer the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

pub fn say(heading: &str, message: &str) {
    eprintln!("{}: {}", printable(heading), printable(message));
}

pub fn warn(warnings: &[impl ToString]) {
    warnings.iter().for_each(|warning| say("warning", &warning.to_string()));
}

/// Says, once, that the CPU has taken over from the GPU.
pub fn warn_of_fallback(bar: &ProgressBar, refusal: Option<Refusal>) {
    static SAID: std::sync::Once = std::sync::Once::new();
    if let Some(refusal) = refusal {
        let message = format!("the CPU draws in place of the GPU, because {refusal}");
        SAID.call_once(|| bar.suspend(|| say("warning", &message)));
    }
}

/// It shows only on a terminal, and leaves nothing behind.
pub fn progress_bar(arguments: &Common, length: u64, counter: &str) -> ProgressBar {
    let bar = if arguments.quiet { ProgressBar::hidden() } else { ProgressBar::new(length) };
    let style = ProgressStyle::with_template(&format!(
        "{{wide_bar}} {counter}, {{elapsed}} so far, {{eta}} left"
    ));
    bar.set_style(style.expect("the template is valid"));
    bar.enable_steady_tick(Duration::from_millis(250));
    bar.with_finish(ProgressFinish::AndClear)
}
