//! Pictures of ray-marched solids.

use crate::{Gpu, Painter, Spec};
use std::rc::Rc;

pub(crate) fn painter(_: Spec, _: Option<&Rc<Gpu>>) -> Result<Box<dyn Painter>, String> {
    Err("This kind of picture cannot be drawn.".into())
}
