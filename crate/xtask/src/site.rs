//! Writes dist/: trunk builds the page and the modules, and www/ is laid over them.

use std::fs;
use std::path::Path;

use crate::process::{Run, announce};
use crate::toolchain::{TARGET, WasmToolchain};
use crate::workspace::{Workspace, files_under};
use crate::{Result, glue, module, release, styles, tools, weight, words};

/// Each module, by trunk's name for it and by its path in the site.
const MODULES: [(&str, &str); 2] = [("fathom-web", "fathom"), ("fathom-files", "later/files")];

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Quick,
    Release,
}

pub fn build(workspace: &Workspace, profile: Profile) -> Result {
    let toolchain = WasmToolchain::set_up(workspace)?;
    let cargo_profile = if profile == Profile::Quick { "quick" } else { "release" };
    // Compiling needs no tool, and links the modules side by side. Trunk then finds them fresh.
    tools::install_during(workspace, &toolchain, || {
        announce("Building the site");
        let mut cargo = toolchain.command("cargo");
        cargo
            .args([
                "build",
                "--package",
                "fathom-web",
                "--target",
                TARGET,
                "--profile",
                cargo_profile,
            ])
            .run()
    })?;

    // Trunk ships all that it finds here, the snippets of earlier builds included.
    let bindings = workspace.web_target().join("wasm-bindgen");
    if bindings.exists() {
        fs::remove_dir_all(bindings)?;
    }
    let mut trunk = toolchain.command("trunk");
    trunk.args([
        "build",
        "--skip-version-check",
        "--log",
        "warn",
        "--cargo-profile",
        cargo_profile,
    ]);
    // Trunk rejects the usual value of this variable, 1.
    trunk.env_remove("NO_COLOR").run()?;

    let dist = workspace.dist();
    copy_folder(&workspace.root.join("www"), &dist)?;
    MODULES.iter().try_for_each(|(name, path)| place_module(&dist, name, path, profile))?;
    glue::mend(&dist)?;
    if profile == Profile::Release {
        for script in files_under(&dist).iter().filter(|file| file.ends_with(".js")) {
            let script = dist.join(script);
            fs::write(&script, weight::without_layout(&fs::read_to_string(&script)?))?;
        }
    }
    finish_page(&dist)?;
    styles::join(&dist)?;
    words::compile(&workspace.root.join("words"), &dist)?;
    release::stamp(&dist)
}

/// Replaces text in a built file. A tool that changes its output must break the build, not the
/// site.
pub fn replace_in(file: &Path, old: &str, new: &str) -> Result {
    let text = fs::read_to_string(file)?;
    if !text.contains(old) {
        return Err(format!("expected to find `{old}` in {}", file.display()).into());
    }
    Ok(fs::write(file, text.replace(old, new))?)
}

/// Trunk names its output after cargo's target, and puts all of it at the top.
fn place_module(dist: &Path, name: &str, path: &str, profile: Profile) -> Result {
    let (module, bindings) =
        (dist.join(format!("{path}_bg.wasm")), dist.join(format!("{path}.js")));
    fs::rename(dist.join(format!("{name}_bg.wasm")), &module)?;
    fs::rename(dist.join(format!("{name}.js")), &bindings)?;
    replace_in(
        &bindings,
        &format!("{name}_bg.wasm"),
        &module.file_name().unwrap_or_default().to_string_lossy(),
    )?;
    if profile == Profile::Release {
        let packed = module::pack(&fs::read(&module)?, &fs::read_to_string(&bindings)?)?;
        fs::write(module, packed.0)?;
        fs::write(bindings, packed.1)?;
    }
    Ok(())
}

/// Drops the instructions to trunk, and lists the scripts that start-up imports, so that they
/// arrive in one round trip instead of three.
fn finish_page(dist: &Path) -> Result {
    let page = dist.join("index.html");
    let text = fs::read_to_string(&page)?;
    let mut for_trunk = text.lines().filter(|line| line.contains("data-trunk"));
    let first = for_trunk.next().ok_or("index.html has no link for trunk")?;
    for_trunk.try_for_each(|line| replace_in(&page, line, ""))?;

    let is_imported = |file: &&String| file.starts_with("boot/") || file.starts_with("snippets/");
    let preload = |file| format!("    <link rel=\"modulepreload\" href=\"{file}\">");
    let links: Vec<String> = files_under(dist).iter().filter(is_imported).map(preload).collect();
    replace_in(&page, first, &links.join("\n"))
}

fn copy_folder(from: &Path, to: &Path) -> Result {
    for file in files_under(from) {
        let copy = to.join(&file);
        fs::create_dir_all(copy.parent().unwrap_or(to))?;
        fs::copy(from.join(&file), copy)?;
    }
    Ok(())
}
