//! What the visitor is looking at.
//!
//! A link's centre is always drawn at the middle of the pane, of which the panel may cover a side.
//! So a view has a subject, which keys zoom about and exports are centred on. That of a link is its
//! centre. That of a view which was framed is the exact point that it was framed on. That of a view
//! which was set by eye is whatever lies in the middle of the visible part.

use super::Pane;
use crate::dom::now;
use fathom_scene::motion::Stroke;
use fathom_scene::{Mode, Pixel, Point, Rect, Scene, View, Zoom};
use std::cell::{Cell, RefCell};

/// For Back and Forward.
const REMEMBERED_VIEWS: usize = 64;
/// Strokes with less time between them pass through views that no history keeps.
const PAUSE_SECONDS: f64 = 0.3;
/// A cover that would leave less of the width than this is not minded.
const LEAST_VISIBLE: f64 = 0.2;

#[derive(Default)]
pub(super) struct Subjects {
    /// The centres of recent views, the newest last, with their subjects. `None` is by eye.
    known: RefCell<Vec<(Point, Option<Point>)>>,
    last_stroke: Cell<f64>,
}

impl Pane {
    /// The part that the panel leaves free, on whichever side the language puts it.
    pub fn visible(self) -> Rect {
        let (whole, width) = (Rect::covering(self.size()), f64::from(self.size().width));
        let Some(cover) = self.0.owner.covered() else { return whole };
        let origin = self.surface().get_bounding_client_rect().left();
        let [from, to] = cover.map(|edge| ((edge - origin) * self.density()).clamp(0.0, width));
        let [left, right] = if from < width - to { [to, width] } else { [0.0, from] };
        match right - left >= LEAST_VISIBLE * width {
            true => Rect::between(left as i32, 0, right as i32, whole.bottom()),
            false => whole,
        }
    }

    /// Notes the subject of a view: a point, or `None` if it was set by eye.
    pub fn note_subject(self, view: &View, subject: Option<Point>) {
        let mut known = self.0.subjects.known.borrow_mut();
        if known.len() == REMEMBERED_VIEWS {
            known.remove(0);
        }
        known.push((view.centre.clone(), subject));
        self.0.subjects.last_stroke.set(0.0);
    }

    /// A view's subject and its place, if that is an exact point and in sight.
    fn anchor(self, view: &View) -> Option<(Point, Pixel)> {
        let known = self.0.subjects.known.borrow();
        let noted = known.iter().rfind(|(centre, _)| *centre == view.centre);
        let point = noted.map_or(Some(&view.centre), |(_, subject)| subject.as_ref())?;
        let (pixel, visible) = (view.pixel_of(point, self.size()), self.visible());
        let is_within = |place: f64, from: i32, to: i32| (from.into()..to.into()).contains(&place);
        (is_within(pixel.x, visible.x, visible.right()) && is_within(pixel.y, 0, visible.bottom()))
            .then(|| (point.clone(), pixel))
    }

    /// Where the subject is.
    pub fn subject_pixel(self) -> Pixel {
        let anchor = self.is_map().then(|| self.anchor(self.0.scene.borrow().view()));
        match anchor {
            Some(anchor) => anchor.map_or(self.visible().middle(), |(_, pixel)| pixel),
            None => self.size().middle(),
        }
    }

    /// The subject of a view that is or was shown here.
    pub fn subject(self, view: &View) -> Point {
        let by_eye = || view.point_at(self.visible().middle(), self.size());
        self.anchor(view).map_or_else(by_eye, |(point, _)| point)
    }

    /// A scene that is or was shown here, with its subject as its centre: for a picture that
    /// nothing covers.
    pub fn centred(self, scene: &Scene) -> Scene {
        match scene.mode() {
            Mode::Plane if self.is_at_home(scene) => scene.at_home(),
            Mode::Plane => {
                scene.with_view(View { centre: self.subject(scene.view()), ..scene.view().clone() })
            }
            Mode::Solid => scene.clone(),
        }
    }

    pub fn centred_scene(self) -> Scene {
        self.centred(&self.scene())
    }

    /// The same view with its centre moved to the middle of the visible part, as its subject.
    pub fn aimed(self, view: &View) -> View {
        let aimed = view.placing(&view.centre, self.visible().middle(), self.size());
        self.note_subject(&aimed, Some(view.centre.clone()));
        aimed
    }

    /// The view, so that the visible part shows what a picture of that size would.
    fn framing(self, view: &View) -> View {
        let (visible, size) = (self.visible(), self.size());
        let zoom = match visible.size().shorter_side() / size.shorter_side() {
            1.0 => view.zoom.clone(),
            share => Zoom::new(view.zoom.value() * share),
        };
        View { zoom, ..view.clone() }.placing(&view.centre, visible.middle(), size)
    }

    /// The same of a scene, whose centre becomes its subject.
    pub fn framed(self, scene: &Scene) -> Scene {
        if scene.mode() == Mode::Solid {
            return scene.clone();
        }
        let view = self.framing(scene.view());
        self.note_subject(&view, Some(scene.view().centre.clone()));
        scene.with_view(view)
    }

    /// Whether a scene's view is its home, framed or not.
    pub fn is_at_home(self, scene: &Scene) -> bool {
        let home = scene.at_home();
        scene.view() == home.view() || *scene.view() == self.framing(home.view())
    }

    /// A scene that is zoomed or turned about its centre, done about the present subject instead.
    pub fn about_subject(self, scene: Scene) -> Scene {
        match self.anchor(self.scene().view()).filter(|_| self.is_map()) {
            Some((point, pixel)) => {
                let view = scene.view().placing(&point, pixel, self.size());
                self.note_subject(&view, Some(point));
                scene.with_view(view)
            }
            None => scene,
        }
    }

    /// The scene that a stroke has made. One about the subject keeps all its digits; after any
    /// other, the view is by eye.
    pub(super) fn after_stroke(self, stroke: Stroke, scene: Scene) -> Scene {
        let anchor = self.anchor(self.0.scene.borrow().view());
        let is_held = |(_, pixel): &(Point, Pixel)| {
            stroke.from == stroke.to && pixel.distance(stroke.to) < 0.01
        };
        let (subjects, held) = (&self.0.subjects, anchor.filter(is_held).map(|(point, _)| point));
        let scene = match &held {
            Some(point) => scene.with_view(scene.view().placing(point, stroke.to, self.size())),
            None => scene,
        };
        if now() - subjects.last_stroke.get() < PAUSE_SECONDS {
            subjects.known.borrow_mut().pop();
        }
        self.note_subject(scene.view(), held);
        subjects.last_stroke.set(now());
        scene
    }
}
