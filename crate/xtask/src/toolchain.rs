//! The compiler and tools of the WebAssembly build.
//!
//! Threads need the standard library rebuilt with atomics, and so its source. That comes from rustup where it can,
//! and otherwise from Debian, which packages a matching compiler and source.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::process::{Run, announce};
use crate::workspace::Workspace;
use crate::{Result, packages};

pub const TARGET: &str = "wasm32-unknown-unknown";
const TRUNK_VERSION: &str = "0.21.14";
const DEBIAN_PACKAGES: [&str; 4] = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"];
const DEBIAN_PROGRAMS: &str = "/usr/bin";

pub struct WasmToolchain<'a> {
    workspace: &'a Workspace,
    path: OsString,
    /// Set for Debian's compiler, which has no WebAssembly linker and borrows rustup's.
    borrowed_linker: Option<PathBuf>,
}

impl<'a> WasmToolchain<'a> {
    pub fn set_up(workspace: &'a Workspace) -> Result<Self> {
        let mut folders = vec![workspace.tools.join("bin")];
        let mut borrowed_linker = None;
        if needs_debian_compiler()? {
            folders.push(DEBIAN_PROGRAMS.into());
            borrowed_linker = Some(own_linker()?);
        }
        folders.extend(env::split_paths(&env::var_os("PATH").unwrap_or_default()));
        Ok(Self { workspace, path: env::join_paths(folders)?, borrowed_linker })
    }

    /// A command in the environment of the WebAssembly build. The compiler's flags are in .cargo/config.toml.
    pub fn command(&self, program: &str) -> Command {
        let mut command = self.workspace.command(program);
        command
            .env("PATH", &self.path)
            .env("CARGO_TARGET_DIR", self.workspace.web_target())
            .env("RUSTC_BOOTSTRAP", "1")
            .env("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort")
            // It would replace the configured flags, and with them threads and SIMD.
            .env_remove("RUSTFLAGS");
        if let Some(linker) = &self.borrowed_linker {
            command.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
            command.env("CARGO", Path::new(DEBIAN_PROGRAMS).join("cargo"));
        }
        command
    }

    /// Builds trunk and wasm-bindgen unless the right versions are at hand. Full optimisation would take far longer
    /// than it could ever save.
    pub fn install_tools(&self) -> Result {
        let lock = fs::read_to_string(self.workspace.root.join("Cargo.lock"))?;
        let bindgen_version = locked_version(&lock, "wasm-bindgen").ok_or("Cargo.lock has no wasm-bindgen")?;
        self.install("trunk", TRUNK_VERSION, "0", &["trunk", "--locked"])?;
        self.install("wasm-bindgen", bindgen_version, "1", &["wasm-bindgen-cli"])
    }

    fn install(&self, program: &str, version: &str, optimisation: &str, package: &[&str]) -> Result {
        let found = self.command(program).arg("--version").answer();
        if found.is_some_and(|found| found.split_whitespace().nth(1) == Some(version)) {
            return Ok(());
        }

        announce(&format!("Building {program} {version}. This takes a few minutes, once"));
        let mut cargo = self.workspace.command("cargo");
        cargo.arg("install").args(package).args(["--force", "--bin", program, "--version", version]);
        cargo.arg("--root").arg(&self.workspace.tools).env_remove("CARGO_TARGET_DIR");
        cargo.env("CARGO_PROFILE_RELEASE_OPT_LEVEL", optimisation).env("CARGO_PROFILE_RELEASE_LTO", "off");
        cargo.env("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "16").run()
    }
}

fn needs_debian_compiler() -> Result<bool> {
    let (own, debian) = (Path::new("rustc"), Path::new(DEBIAN_PROGRAMS).join("rustc"));
    if has_library_source(own) {
        return Ok(false);
    }
    if has_library_source(&debian) {
        return Ok(true);
    }

    announce("Fetching the source of Rust's standard library");
    if Command::new("rustup").args(["component", "add", "rust-src"]).run().is_ok() && has_library_source(own) {
        return Ok(false);
    }
    packages::install_debian(&DEBIAN_PACKAGES).map_err(|error| {
        format!("the build needs `rustup component add rust-src`, which failed, or else Debian's compiler: {error}")
    })?;
    Ok(true)
}

fn has_library_source(compiler: &Path) -> bool {
    let sysroot = Command::new(compiler).args(["--print", "sysroot"]).answer();
    sysroot.is_some_and(|sysroot| Path::new(&sysroot).join("lib/rustlib/src/rust/library/std").is_dir())
}

fn own_linker() -> Result<PathBuf> {
    let libraries = Command::new("rustc").args(["--print", "target-libdir"]).answer().ok_or("cannot run rustc")?;
    let linker = Path::new(&libraries).with_file_name("bin").join("rust-lld");
    if linker.is_file() { Ok(linker) } else { Err("rust-lld is missing: please install Rust with rustup".into()) }
}

fn locked_version<'a>(lock: &'a str, package: &str) -> Option<&'a str> {
    let heading = format!("name = \"{package}\"");
    lock.lines().skip_while(|&line| line != heading).nth(1)?.split('"').nth(1)
}

#[cfg(test)]
mod tests {
    use super::locked_version;

    #[test]
    fn finds_the_version_of_exactly_the_named_package() {
        let lock = "name = \"tool-macro\"\nversion = \"1.0.0\"\n\nname = \"tool\"\nversion = \"0.2.5\"\n";
        assert_eq!(locked_version(lock, "tool"), Some("0.2.5"));
        assert_eq!(locked_version(lock, "too"), None);
    }
}
