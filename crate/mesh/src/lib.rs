//! Closed meshes of solids, for printing.
//!
//! The solid is sampled at the middles of a lattice's cells, and marching cubes (Lorensen and Cline
//! 1987) joins the samples that lie inside. A layer of outside samples surrounds them, so the surface
//! is closed. It is made a block at a time, in any order, so memory does not grow with the mesh.
//!
//! The items here serve Fathom's other crates. They are not a published interface.

#![warn(missing_docs)]

mod block;
mod material;
mod stl;

use fathom_message::{Describe, Message, display_in_english, message};
use fathom_number::Vec3;
use fathom_scene::Solid;
use material::Material;
pub use stl::{TRIANGLE_BYTES, header};

/// What to make of a solid.
#[derive(Clone, Copy, Debug)]
pub struct Order {
    /// Along the longest side.
    pub cells: u32,
    /// The length of that side.
    pub millimetres: f64,
    /// Whether to keep only the cube round the camera's target that is as wide as its view there.
    pub is_of_view: bool,
}

/// There is nothing to make a mesh of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Empty;

impl Describe for Empty {
    fn message(&self) -> Message {
        message!("mesh-empty")
    }
}

display_in_english!(Empty);

/// A solid with its lattice.
pub struct Mesh {
    material: Material,
    /// The lowest corner of the solid's box, and the side of a cell.
    corner: Vec3<f64>,
    cell: f64,
    cell_millimetres: f64,
    /// Along each axis.
    blocks: [usize; 3],
}

impl Mesh {
    /// Measures the solid. No triangle is made yet.
    pub fn new(solid: &Solid, order: Order) -> Result<Mesh, Empty> {
        let material = Material::new(solid, order)?;
        let (corner, sides) = (material.low, material.high - material.low);
        let cell = sides.max_element() / f64::from(order.cells);
        let blocks = |side: f64| ((side / cell).ceil() as usize + 1).div_ceil(block::CELLS);
        let cell_millimetres = order.millimetres / f64::from(order.cells);
        Ok(Mesh { material, corner, cell, cell_millimetres, blocks: sides.parts().map(blocks) })
    }

    /// How many blocks there are.
    pub fn blocks(&self) -> usize {
        self.blocks.iter().product()
    }

    /// The triangles of one block, as they follow the [`header`] of a binary STL file. The model
    /// stands on z = 0, as printers expect.
    pub fn stl_of(&self, block: usize) -> Vec<u8> {
        let [across, up, _] = self.blocks;
        let place = [block % across, block / across % up, block / (across * up)];
        let upright = |in_cells: Vec3<f64>| {
            (Vec3::new(in_cells.x, -in_cells.z, in_cells.y) * self.cell_millimetres)
                .map(|it| it as f32)
        };
        let triangles = block::triangles(self, place);
        triangles.into_iter().flat_map(|corners| stl::triangle(corners.map(upright))).collect()
    }
}
