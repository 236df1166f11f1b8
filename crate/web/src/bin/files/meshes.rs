//! Makes a solid's STL file a piece at a time. Pieces leave as blobs, so this memory stays small.

use crate::blob::blob_of;
use fathom_mesh::{Empty, Mesh, Order, TRIANGLE_BYTES, header};
use fathom_message::Message;
use fathom_scene::Scene;
use wasm_bindgen::prelude::*;
use web_sys::Blob;

#[wasm_bindgen]
#[derive(Default)]
pub struct MeshFile {
    mesh: Option<Mesh>,
    triangles: usize,
}

#[wasm_bindgen]
impl MeshFile {
    #[wasm_bindgen(constructor)]
    pub fn new() -> MeshFile {
        MeshFile::default()
    }

    /// Returns the number of blocks.
    pub fn begin(
        &mut self,
        link: &str,
        cells: u32,
        millimetres: f64,
        is_of_view: bool,
    ) -> Result<usize, Message> {
        let scene = Scene::from_link(link)?;
        let solid = scene.solid().expect("only a solid is offered a mesh");
        Ok(self.mesh.insert(Mesh::new(solid, Order { cells, millimetres, is_of_view })?).blocks())
    }

    /// The triangles of some blocks.
    pub fn piece(&mut self, first: usize, end: usize) -> Result<Blob, JsValue> {
        let mesh = self.mesh.as_ref().expect("it has begun");
        let bytes: Vec<u8> = (first..end).flat_map(|block| mesh.stl_of(block)).collect();
        self.triangles += bytes.len() / TRIANGLE_BYTES;
        blob_of(&[&bytes])
    }

    /// What goes before all the pieces so far.
    pub fn header(&self) -> Result<Blob, JsValue> {
        match self.triangles {
            0 => Err(Message::from(Empty).into()),
            count => blob_of(&[&header(count as u32)]),
        }
    }
}
