//! Whole pictures, drawn a poll at a time.

use crate::FilmError;
use fathom_engine::gpu::Refusal;
use fathom_engine::{Gpu, Render, Request};
use fathom_scene::{Scene, Size};
use std::rc::Rc;

pub(crate) struct Picture {
    pub size: Size,
    pub colours: Vec<u32>,
}

pub(crate) struct Drawing(Render, Vec<u32>);

/// What all of a film's pictures are drawn with.
pub(crate) struct Studio {
    pub gpu: Option<Rc<Gpu>>,
    /// For a frame.
    pub request: Request,
    pub refusal: Option<Refusal>,
}

impl Studio {
    /// Starts the picture if the easel is empty, and empties that when the picture is done.
    pub fn draw(
        &mut self,
        easel: &mut Option<Drawing>,
        scene: &Scene,
        request: Request,
    ) -> Result<Option<Picture>, FilmError> {
        let size = request.size;
        let Drawing(render, colours) = match easel {
            Some(drawing) => drawing,
            None => {
                let render = Render::new(scene, request, self.gpu.clone())?;
                easel.insert(Drawing(render, Vec::with_capacity(size.area())))
            }
        };
        while !render.is_finished() {
            let Some(band) = render.poll()? else { return Ok(None) };
            colours.extend_from_slice(&band.colours);
        }
        self.refusal = render.refusal().or(self.refusal.take());
        Ok(easel.take().map(|Drawing(_, colours)| Picture { size, colours }))
    }
}
