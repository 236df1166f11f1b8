//! What is asked of a render off screen, and what it reports at its end.

use crate::pool::Priority;
use crate::{Backend, Options, References, RenderError};
use fathom_escape::colour::CountQuantiles;
use fathom_scene::{Rect, Size};

#[derive(Clone)]
pub struct Request {
    pub size: Size,
    /// `quality` here is the most samples for a pixel. A GPU is used if one is given, unless
    /// `backend` leaves the choice open and the CPU has measured faster.
    pub options: Options,
    pub counts: bool,
    /// Whether bands must come from the top down. If not, mirror images come together and cost
    /// half.
    pub in_order: bool,
    pub priority: Priority,
    /// Renders that share these, such as the frames of a zoom, share their reference orbits.
    pub references: References,
    /// A limit and a tone to use in place of this view's own, so that the frames of a film agree.
    pub survey: Option<(u32, CountQuantiles)>,
    /// A part, clear of the sides, that need not be drawn. Bands must then come in order.
    pub hole: Rect,
}

impl Request {
    pub fn check_size(Size { width, height }: Size) -> Result<(), RenderError> {
        let sides = [(width, RenderError::Width), (height, RenderError::Height)];
        let beyond = sides.into_iter().find(|(side, _)| !(1..=Size::LONGEST_SIDE).contains(side));
        beyond.map_or(Ok(()), |(_, error)| Err(error))
    }

    /// One sample a pixel, in order, without counts.
    pub fn new(size: Size) -> Request {
        let options = Options { quality: 1, ..Options::default() };
        Request {
            size,
            options,
            counts: false,
            in_order: true,
            priority: Priority::Screen,
            references: References::default(),
            survey: None,
            hole: Rect::default(),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Stats {
    pub backend: Backend,
    pub threads: usize,
    pub ms: f64,
    /// Loop steps really run. A skip over many iterations is one step.
    pub steps: u64,
    pub samples: u64,
    pub limit: u32,
}
