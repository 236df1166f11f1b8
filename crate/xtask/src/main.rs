//! `cargo xtask`: every command sets up what it needs, then does its job.

mod checks;
mod glue;
mod module;
mod packages;
mod process;
mod release;
mod serve;
mod site;
mod snapshots;
mod styles;
mod toolchain;
mod tools;
mod weight;
mod words;
mod workspace;

use std::process::ExitCode;

use process::Run;
use site::Profile;
use toolchain::WasmToolchain;
use workspace::Workspace;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE: &str = "\
usage: cargo xtask COMMAND

  serve [--quick] [--port N]   build the site and serve it on this computer
  build [--quick]              write the site to dist/
  test [--quick] [NAME...]     run the native and browser tests, or only tests/NAME.test.mjs (`native` is a name too)
  snapshots [--add]            compare pictures with the released ones; --add first draws those that are missing
  bench [--quick] [NAME...]    run the benchmarks
  lint [rust] [javascript]     check formatting, lints and types
  cargo ARGUMENT...            run cargo in the environment of the WebAssembly build

--quick builds a larger site in much less time.";

fn main() -> ExitCode {
    match run(std::env::args().skip(1).collect()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(mut arguments: Vec<String>) -> Result {
    if arguments.first().is_none_or(|first| ["help", "--help", "-h"].contains(&first.as_str())) {
        println!("{USAGE}");
        return Ok(());
    }
    let command = arguments.remove(0);
    let workspace = Workspace::find()?;
    if command == "cargo" {
        return WasmToolchain::set_up(&workspace)?.command("cargo").args(arguments).run();
    }

    let quick = arguments.iter().any(|argument| argument == "--quick");
    let profile = if quick { Profile::Quick } else { Profile::Release };
    let rest: Vec<&str> =
        arguments.iter().map(String::as_str).filter(|&argument| argument != "--quick").collect();
    let serve = |port| {
        site::build(&workspace, profile)?;
        serve::serve(&workspace, port)
    };

    match (command.as_str(), rest.as_slice()) {
        ("build", []) => {
            site::build(&workspace, profile).and_then(|()| checks::weight(&workspace, profile))
        }
        ("serve", []) => serve(serve::DEFAULT_PORT),
        ("serve", ["--port", port]) => {
            serve(port.parse().map_err(|_| format!("--port: {port} is not a port"))?)
        }
        ("test", names) => checks::test(&workspace, profile, names),
        ("snapshots", []) => snapshots::compare(&workspace),
        ("snapshots", ["--add"]) => {
            snapshots::add(&workspace).and_then(|()| snapshots::compare(&workspace))
        }
        ("bench", names) => checks::bench(&workspace, profile, names),
        ("lint", []) => checks::lint(&workspace, &["javascript", "rust"]),
        ("lint", languages) => checks::lint(&workspace, languages),
        _ => {
            Err(format!("cannot make sense of `{command} {}`\n\n{USAGE}", arguments.join(" "))
                .into())
        }
    }
}
