//! Tests, benchmarks and lints.

use std::time::Duration;

use crate::process::{Run, announce, is_on_path};
use crate::site::{self, Profile};
use crate::toolchain::{TARGET, WasmToolchain};
use crate::workspace::{Workspace, files_under};
use crate::{Result, packages};

const CHROMIUM: (&str, &str) = ("chromium", "chromium");
const BARE_CHROMIUM: (&str, &str) = ("chromium-headless-shell", "chromium-headless-shell");
const FIREFOX: (&str, &str) = ("firefox", "firefox-esr");
const WEBKIT: (&str, &str) = ("WebKitWebDriver", "webkit2gtk-driver");
const XVFB: (&str, &str) = ("Xvfb", "xvfb");
const FFMPEG: (&str, &str) = ("ffmpeg", "ffmpeg");
const PARALLEL: (&str, &str) = ("parallel", "parallel");
const NATIVE_DEADLINE: Duration = Duration::from_secs(900);

/// Runs the named suites, or all of them.
pub fn test(workspace: &Workspace, profile: Profile, names: &[&str]) -> Result {
    let files = files_under(&workspace.root.join("tests"));
    let mut suites = vec!["native"];
    suites.extend(files.iter().filter_map(|file| file.strip_suffix(".test.mjs")));
    if let Some(unknown) = names.iter().find(|name| !suites.contains(name)) {
        return Err(format!(
            "there are no tests named `{unknown}`; choose from {}",
            suites.join(", ")
        )
        .into());
    }
    let chosen = if names.is_empty() { &suites } else { names };

    if is_on_path("apt-get") && chosen.iter().any(|suite| ["native", "journeys"].contains(suite)) {
        // Mesa's software Vulkan driver stands in for a GPU.
        packages::install_debian(&["libvulkan1", "mesa-vulkan-drivers"])?;
    }
    if chosen.contains(&"native") {
        packages::install_programs(&[FFMPEG, PARALLEL])?;
        announce("Running the native tests");
        workspace.command("cargo").args(["test", "--workspace", "--no-run"]).run()?;
        workspace.command("cargo").args(["test", "--workspace"]).run_within(NATIVE_DEADLINE)?;
    }

    let in_browser = chosen.iter().filter(|&&suite| suite != "native");
    let scripts: Vec<String> = in_browser.map(|suite| format!("tests/{suite}.test.mjs")).collect();
    if scripts.is_empty() {
        return Ok(());
    }
    packages::install_programs(&[CHROMIUM, FIREFOX, FFMPEG])?;
    if let Err(error) = packages::install_programs(&[BARE_CHROMIUM]) {
        eprintln!("The tests will be slower, in the whole of Chromium: {error}");
    }
    if chosen.contains(&"journeys") {
        packages::install_programs(&[WEBKIT, XVFB])?;
    }
    if is_on_path("apt-get") && chosen.contains(&"fitting") {
        // Arabic and Japanese are measured in real letters.
        packages::install_debian(&["fonts-noto-core", "fonts-noto-cjk"])?;
    }
    packages::install_node(workspace)?;
    site::build(workspace, profile)?;
    weight(workspace, profile)?;
    announce("Running the browser tests");
    // One file at a time: each browser wants every core. A script in a page has no deadline of its
    // own, so files have one.
    let options =
        ["--test", "--test-concurrency=1", "--test-reporter=spec", "--test-timeout=600000"];
    workspace.command("node").args(options).args(scripts).run()
}

/// Only a release has a weight to keep to.
pub fn weight(workspace: &Workspace, profile: Profile) -> Result {
    if profile == Profile::Release { crate::weight::check(&workspace.dist()) } else { Ok(()) }
}

pub fn bench(workspace: &Workspace, profile: Profile, names: &[&str]) -> Result {
    packages::install_programs(&[CHROMIUM, FIREFOX])?;
    packages::install_node(workspace)?;
    site::build(workspace, profile)?;
    announce("Running the benchmarks");
    workspace.command("node").arg("bench/run.mjs").args(names).run()
}

pub fn lint(workspace: &Workspace, languages: &[&str]) -> Result {
    languages.iter().try_for_each(|&language| match language {
        "rust" => lint_rust(workspace),
        "javascript" => lint_javascript(workspace),
        _ => Err(format!("there are no lints for `{language}`; choose rust or javascript").into()),
    })
}

fn lint_rust(workspace: &Workspace) -> Result {
    const DENY_WARNINGS: [&str; 3] = ["--", "--deny", "warnings"];

    announce("Checking Rust's formatting");
    workspace.command("cargo").args(["fmt", "--all", "--check"]).run()?;

    announce("Linting the native code");
    workspace
        .command("cargo")
        .args(["clippy", "--workspace", "--all-targets"])
        .args(DENY_WARNINGS)
        .run()?;

    announce("Linting the WebAssembly code");
    let mut cargo = WasmToolchain::set_up(workspace)?.command("cargo");
    cargo.args(["clippy", "--package", "fathom-web", "--target", TARGET]).args(DENY_WARNINGS).run()
}

fn lint_javascript(workspace: &Workspace) -> Result {
    packages::install_node(workspace)?;

    announce("Linting the JavaScript");
    workspace
        .command("node")
        .args(["node_modules/eslint/bin/eslint.js", "--max-warnings=0", "."])
        .run()?;

    announce("Checking the JavaScript's types");
    // The page, the workers and Node each have their own globals.
    ["tsconfig.json", "tsconfig.worker.json", "tsconfig.node.json"].iter().try_for_each(|project| {
        workspace
            .command("node")
            .args(["node_modules/typescript/bin/tsc", "--project", project])
            .run()
    })
}
