//! What a pane needs of the page that it is in.

use super::Pane;

/// How a change of scene counts for Back and Forward.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// An undo step of its own: a click, a choice, an opened file.
    Step,
    /// One of a run of changes that are undone together: a drag, a slider, typing, an animation.
    /// The run ends by itself, at the next press of a pointer or after a pause.
    Gesture,
    /// No undo step: it rewrites the current one.
    Amend,
}

pub trait Owner {
    /// The pane has been touched, and so gets the keys.
    fn activate(&self, pane: Pane);
    fn active_pane(&self) -> Pane;
    /// A pane has been shown or hidden.
    fn rearrange(&self);
    /// The panel's left and right edges in CSS pixels, if it lies over the panes.
    fn covered(&self) -> Option<[f64; 2]>;
    /// Whether motion may be eased, and go on after the hand stops.
    fn eases(&self) -> bool;
    /// Makes the next [`Change::Gesture`] an undo step of its own.
    fn end_gesture(&self);
    /// Time spent in motion is no pause in a gesture.
    fn prolong_gesture(&self, seconds: f64);
    /// A passing remark for the visitor.
    fn toast(&self, text: &str);
}
