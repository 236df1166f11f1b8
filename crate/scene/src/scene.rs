//! The scene, and what can be read from it without naming a key.

use crate::colour::Colouring;
use crate::value::Values;
use crate::{Classroom, Plane, Point, Solid, View};
use std::sync::Arc;

/// What a scene shows.
#[derive(Clone, Debug)]
pub enum Subject {
    /// A 2D fractal.
    Plane(Arc<Plane>),
    /// A 2D fractal with orbits and curves over it, and beside it a Julia set.
    Classroom(Arc<Plane>, Classroom),
    /// A 3D fractal.
    Solid(Box<Solid>),
}

/// Whether a scene is drawn in two dimensions or in three.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// A plane or a classroom.
    Plane,
    /// A solid.
    Solid,
}

/// All of a scene but its view.
#[derive(Clone, Debug)]
pub(crate) struct Settings {
    /// The keys that differ from their defaults. Those that do not apply to the subject are kept,
    /// so that they are still there after a change of formula and back.
    pub given: Values,
    /// The defaults, some of which depend on the formula.
    pub defaults: Arc<Values>,
    pub subject: Subject,
    pub colouring: Colouring,
}

/// Everything about a picture. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Scene {
    pub(crate) settings: Arc<Settings>,
    /// Held apart, because it changes on every frame of a gesture.
    pub(crate) view: Arc<View>,
}

impl PartialEq for Scene {
    fn eq(&self, other: &Scene) -> bool {
        self.view == other.view && self.same_settings(other)
    }
}

impl Scene {
    /// What it shows.
    pub fn subject(&self) -> &Subject {
        &self.settings.subject
    }

    /// The plane of a 2D scene or of a classroom.
    pub fn plane(&self) -> Option<&Arc<Plane>> {
        match self.subject() {
            Subject::Plane(plane) | Subject::Classroom(plane, _) => Some(plane),
            Subject::Solid(_) => None,
        }
    }

    /// What a classroom draws over its plane.
    pub fn classroom(&self) -> Option<&Classroom> {
        if let Subject::Classroom(_, classroom) = self.subject() { Some(classroom) } else { None }
    }

    /// The solid of a 3D scene.
    pub fn solid(&self) -> Option<&Solid> {
        if let Subject::Solid(solid) = self.subject() { Some(solid) } else { None }
    }

    /// Whether it is 2D or 3D.
    pub fn mode(&self) -> Mode {
        if self.solid().is_some() { Mode::Solid } else { Mode::Plane }
    }

    /// How it is coloured. A solid uses the palette, the density and the offset.
    pub fn colouring(&self) -> &Colouring {
        &self.settings.colouring
    }

    /// The map from the image to the plane. All solids have one fixed view, by which their pictures
    /// are laid on the screen.
    pub fn view(&self) -> &View {
        &self.view
    }

    /// The c, if this is a Julia set.
    pub fn julia(&self) -> Option<&Point> {
        self.plane()?.julia.as_ref()
    }

    /// Whether this is a plane whose pixels are the first z rather than c.
    pub fn is_dynamical(&self) -> bool {
        self.plane().is_some_and(|plane| plane.is_dynamical())
    }

    /// Whether this is a plane whose formula has a parameter c.
    pub fn has_c(&self) -> bool {
        self.plane().is_some_and(|plane| plane.formula.has_c())
    }

    /// The d, if this is a plane of exactly z^d + c from z = 0.
    pub fn multibrot(&self) -> Option<u32> {
        self.plane()?.formula.multibrot
    }

    /// The limit, if this is a plane whose limit is not automatic.
    pub fn iteration_limit(&self) -> Option<u32> {
        self.plane()?.iteration_limit
    }

    /// This scene from another viewpoint. A solid stays where it is.
    pub fn with_view(&self, view: View) -> Scene {
        if self.mode() == Mode::Solid {
            return self.clone();
        }
        Scene { settings: self.settings.clone(), view: Arc::new(view) }
    }

    /// This scene at its formula's home view.
    pub fn at_home(&self) -> Scene {
        match self.plane() {
            Some(plane) => {
                self.with_view(View { mirrored: self.view.mirrored, ..plane.home.clone() })
            }
            None => self.clone(),
        }
    }

    /// Whether the two differ in their view at most.
    pub fn same_settings(&self, other: &Scene) -> bool {
        Arc::ptr_eq(&self.settings, &other.settings) || self.settings.given == other.settings.given
    }

    /// Whether the two are planes in which every point has the same orbit.
    pub fn same_plane(&self, other: &Scene) -> bool {
        let planes = self.plane().zip(other.plane());
        planes.is_some_and(|(own, other)| own.formula == other.formula && own.julia == other.julia)
    }
}
