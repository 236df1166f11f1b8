//! The scene: one immutable value that says everything about a picture, and nothing about how it is
//! drawn. A scene that exists is valid.
//!
//! ```text
//! link --decode--> pairs of text --Kind::parse--> Values --resolve--> Scene
//! ```
//!
//! Each key is declared once, as a [`Param`] in [`keys`]. Its text is parsed once, into a
//! [`Value`]. The values together resolve to a [`Subject`]: a plane, a classroom or a solid.
//!
//! The items here serve Fathom's other crates. They are not a published interface.

#![warn(missing_docs)]

mod brief;
mod by_key;
mod camera;
mod choice;
mod classroom;
pub mod colour;
mod edit;
mod error;
mod family;
mod geometry;
mod interpolate;
pub mod keys;
mod lesson;
mod lesson_file;
mod lesson_goal;
mod link;
pub mod linked;
mod looks;
mod lookup;
pub mod motion;
mod param;
mod plane;
mod resolve;
mod scene;
mod shape;
mod skew;
mod solid;
mod solids;
pub mod typed;
mod value;
mod view;
mod wording;

pub use camera::{Camera, LocalCamera, Position};
pub use classroom::{Angle, Classroom, Pin};
pub use edit::{Opened, turntable};
pub use error::{LinkWarning, Problem, SceneError};
pub use geometry::{Pixel, Rect, Size};
pub use lesson::{Lesson, Step, with_bare_step_filled};
pub use lesson_file::BUILT_IN_LESSONS;
pub use lesson_goal::{Aim, Goal};
pub use link::MAX_LINK_BYTES;
pub use looks::{QUICK_LOOK, TRACED_LOOK};
pub use param::{Kind, Param, Slider};
pub use plane::Plane;
pub use scene::{Mode, Scene, Subject};
pub use shape::{Operation, Shape, ShapeStep, StepKind, When};
pub use skew::Skew;
pub use solid::{Cut, Levels, Lighting, Resolution, Sky, Solid};
pub use solids::{BuiltinSolid, SOLIDS};
pub use value::{Parsed, Value};
pub use view::{MAX_COORDINATE, MAX_ZOOM_EXPONENT, Offset, Point, View, Zoom, wrapped_degrees};
