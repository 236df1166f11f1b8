//! The module that reads and writes files. The page loads it when first needed, and gives each job
//! a worker and a memory of its own (`files/remote.rs`). Scenes come and go as links.
//!
//! It is a second target of the page's package so that the two share every compiled dependency.

#[cfg(target_arch = "wasm32")]
mod blob;
#[cfg(target_arch = "wasm32")]
mod images;
#[cfg(target_arch = "wasm32")]
mod locations;
#[cfg(target_arch = "wasm32")]
mod meshes;

fn main() {
    #[cfg(target_arch = "wasm32")]
    console_error_panic_hook::set_once();
}
