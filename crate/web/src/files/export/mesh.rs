//! A solid as a mesh for printing: its form, and the making of its file.

use super::forms::{Form, choice, chosen_number, form};
use super::job::Job;
use super::size::{number_field, read_number};
use crate::files::browser::join_blobs;
use crate::files::remote::MODULE;
use crate::pane::Pane;
use crate::words::t;
use fathom_message::{Message, fixed};
use fathom_scene::Scene;
use js_sys::Array;
use web_sys::Blob;

const LONGEST_MILLIMETRES: u32 = 10_000;
const BLOCKS_IN_PIECE: u32 = 32;

pub struct Mesh {
    pub scene: Scene,
    cells: u32,
    millimetres: u32,
    is_of_view: bool,
}

impl Mesh {
    pub async fn make(&self, progress: impl Fn(f64)) -> Result<Blob, Message> {
        let Mesh { scene, cells, millimetres, is_of_view } = self;
        let (mut remote, parts) = (MODULE.remote("MeshFile").await?, Array::new());
        let order =
            [scene.link().into(), (*cells).into(), (*millimetres).into(), (*is_of_view).into()];
        let blocks = remote.call("begin", &order).await?.as_f64().unwrap_or(0.0) as u32;
        for first in (0..blocks).step_by(BLOCKS_IN_PIECE as usize) {
            let end = blocks.min(first + BLOCKS_IN_PIECE);
            parts.push(&remote.call("piece", &[first.into(), end.into()]).await?);
            progress(f64::from(end) / f64::from(blocks));
        }
        parts.unshift(&remote.call("header", &[]).await?);
        Ok(join_blobs(&parts, "model/stl"))
    }
}

pub fn mesh_form() -> Form {
    let parts = [("", t("mesh-whole")), ("view", t("mesh-box"))];
    let part = choice(t("mesh-part"), t("mesh-part.help"), &parts);
    // The browser holds the file until it is saved, and the finest can reach 400 MB.
    let details = [("96", t("mesh-draft")), ("192", t("mesh-fine")), ("256", t("mesh-finest"))];
    let detail = choice(t("mesh-detail"), t("mesh-detail.help"), &details);
    detail.input.set_value("192");
    let size = number_field(t("mesh-size"), t("mesh-size.help"));
    size.input.set_value("100");
    let element = form([&part.element, &detail.element, &size.element]);
    let read = move |pane: Pane| {
        let (cells, millimetres) =
            (chosen_number(&detail), read_number(&size, LONGEST_MILLIMETRES)?);
        let cell = f64::from(millimetres) / f64::from(cells);
        let is_of_view = part.input.value() == "view";
        Ok((
            Job::Mesh(Mesh { scene: pane.scene(), cells, millimetres, is_of_view }),
            t!("mesh-note", number = fixed(cell, 2)),
        ))
    };
    Form { element, read: Box::new(read) }
}
