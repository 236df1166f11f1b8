//! Which orbits each pane shows, and how they are drawn.

use super::derived::Derived;
use super::pen::Pen;
use super::{Plane, Room};
use crate::app::Change;
use crate::words::t;
use fathom_dynamics::{self as dynamics, Seed, SlicedTask, Visit};
use fathom_scene::keys::classroom as keys;
use fathom_scene::linked::{julia_scene, marked};
use fathom_scene::{Pin, Pixel, Point, Scene};
use std::rc::Rc;

/// Steps are drawn in this many colours, a path for each.
const SHADES: usize = 24;
/// The steps of a short orbit are numbered.
const MOST_NUMBERED: usize = 7;

type Slot = Derived<(Seed, u32, u32), Vec<Visit>>;

#[derive(Default)]
pub(super) struct Orbits {
    critical: Slot,
    own: Slot,
    hovered: Slot,
    pinned: [Slot; keys::MOST_PINS],
}

/// From yellow at the start, through orange and pink, to violet at the end.
pub(super) fn colour_of(share: f64) -> String {
    format!("hsl({:.0} 100% {:.0}%)", 52.0 - 135.0 * share, 62.0 + 14.0 * share)
}

pub(super) fn own_start(scene: &Scene) -> Option<Point> {
    scene.classroom()?.start.clone()
}

pub(super) fn length(scene: &Scene) -> u32 {
    scene.classroom().map_or(0, |classroom| classroom.length)
}

/// The step that orbits are drawn up to.
pub(super) fn shown_steps(scene: &Scene) -> u32 {
    scene
        .classroom()
        .and_then(|classroom| classroom.paused_at)
        .unwrap_or(u32::MAX)
        .min(length(scene))
}

pub(super) fn list_text<T: ToString>(items: &[T]) -> String {
    items.iter().map(T::to_string).collect::<Vec<_>>().join(";")
}

impl Room {
    fn orbit(
        self,
        slot: &Slot,
        scene: &Scene,
        c: Point,
        start: Option<Point>,
    ) -> Option<Rc<Vec<Visit>>> {
        // Places come in steps, so that zooming seldom asks for the orbit again.
        let julia = match self.0.is_on_screen {
            true => self.0.julia.is_shown().then(|| self.0.julia.scene()),
            false => julia_scene(scene, &c),
        };
        let places = julia.map_or(0, |julia| julia.view().places()).max(scene.view().places());
        let key = (
            Seed::new(scene.plane()?, c, start),
            length(scene),
            (places.max(1) as u32).next_multiple_of(20),
        );
        let job = |(seed, length, places)| {
            SlicedTask::new(move |pacer| dynamics::orbit(seed, length, places, pacer))
        };
        slot.get(self, key, job).map(|latest| latest.value)
    }

    fn critical_orbit(self, scene: &Scene) -> Option<Rc<Vec<Visit>>> {
        scene.has_c().then(|| self.orbit(&self.0.orbits.critical, scene, marked(scene), None))?
    }

    /// The orbit that the table and the step buttons are about: the visitor's own, or else the
    /// critical one.
    pub(super) fn current_orbit(self, scene: &Scene) -> Option<Rc<Vec<Visit>>> {
        match own_start(scene) {
            Some(start) => self.orbit(&self.0.orbits.own, scene, marked(scene), Some(start)),
            None => {
                self.0.orbits.own.forget();
                self.critical_orbit(scene)
            }
        }
    }

    /// The number of the current orbit's last point.
    pub(super) fn last_step(self, scene: &Scene) -> u32 {
        self.current_orbit(scene).map_or(length(scene), |visits| visits.len().max(1) as u32 - 1)
    }

    /// Pins the orbit of the pane that was used last.
    pub(super) fn pin(self) {
        let (scene, app) = (self.scene(), self.app());
        let start =
            own_start(&scene).filter(|_| self.plane_of(app.active_pane()) == Plane::Dynamical);
        let Some(pin) =
            start.map(Pin::Start).or(scene.has_c().then(|| Pin::Parameter(marked(&scene))))
        else {
            return app.toast(t("pin-nothing"));
        };
        let mut pins = scene.classroom().map_or(Vec::new(), |classroom| classroom.pins.to_vec());
        if pins.len() == keys::MOST_PINS {
            return app.toast(t("pins-full"));
        }
        pins.retain(|known| *known != pin);
        pins.push(pin);
        self.set(&keys::PINS, &list_text(&pins), Change::Step);
    }

    pub(super) fn paint_orbits(
        self,
        pen: &Pen,
        scene: &Scene,
        plane: Plane,
        hovered: Option<Point>,
    ) {
        let (orbits, c, shown) = (&self.0.orbits, marked(scene), shown_steps(scene) as usize);
        let draw = |visits: Option<Rc<Vec<Visit>>>, weight: f64, is_numbered: bool| {
            visits.inspect(|visits| paint_orbit(pen, visits, shown, weight, is_numbered));
        };
        let pins = scene.classroom().map_or(Vec::new(), |classroom| classroom.pins.to_vec());
        orbits.pinned[pins.len()..].iter().for_each(Slot::forget);
        for (index, (pin, slot)) in pins.into_iter().zip(&orbits.pinned).enumerate() {
            let (visits, point) = match (pin, plane) {
                (Pin::Parameter(c), Plane::Parameter) => {
                    (self.orbit(slot, scene, c.clone(), None), c)
                }
                (Pin::Start(start), Plane::Dynamical) => {
                    (self.orbit(slot, scene, c.clone(), Some(start.clone())), start)
                }
                _ => continue,
            };
            draw(visits, 0.8, false);
            pen.circle(pen.at_point(&point), 8.0);
            pen.fill("#12161f");
            pen.set_type(11.0, "center");
            pen.number(&(index + 1).to_string(), pen.at_point(&point), [0.0, 0.5], "#fff");
        }

        let has_own = plane == Plane::Dynamical && own_start(scene).is_some();
        let has_cobweb = plane == Plane::Dynamical && scene.flag(&keys::COBWEB);
        if scene.flag(&keys::CRITICAL) && !has_cobweb {
            pen.context.set_global_alpha(if has_own { 0.45 } else { 1.0 });
            draw(self.critical_orbit(scene), if has_own { 0.7 } else { 1.0 }, !has_own);
            pen.context.set_global_alpha(1.0);
        }
        if has_own && !(has_cobweb && own_start(scene).is_some_and(|start| start.im.is_zero())) {
            draw(self.current_orbit(scene), 1.0, true);
        }
        if let Some(point) = hovered {
            let (c, start) =
                if plane == Plane::Parameter { (point, None) } else { (c, Some(point)) };
            pen.context.set_global_alpha(0.6);
            draw(self.orbit(&orbits.hovered, scene, c, start), 0.7, false);
            pen.context.set_global_alpha(1.0);
        }
    }

    pub(super) fn forget_hovered_orbit(self) {
        self.0.orbits.hovered.forget();
    }
}

fn paint_orbit(pen: &Pen, visits: &[Visit], shown: usize, weight: f64, is_numbered: bool) {
    let pixels: Vec<Pixel> =
        visits.iter().take(shown + 1).map(|visit| pen.at_visit(visit)).collect();
    if pen.hand_over_orbit(&pixels, is_numbered) {
        return;
    }
    let run = visits.len().div_ceil(SHADES).max(1);
    let colour = |index: usize| colour_of(index as f64 / (visits.len().max(2) - 1) as f64);
    let weight = if visits.len() > 120 { 0.6 * weight } else { weight };
    pen.polyline(&pixels);
    pen.stroke_bare("rgb(5 7 11 / 45%)", 1.3 * weight + 1.4);
    for first in (0..pixels.len()).step_by(run) {
        pen.polyline(&pixels[first..pixels.len().min(first + run + 1)]);
        pen.stroke_bare(&colour(first), 1.3 * weight);
    }
    for (shade, dots) in pixels.chunks(run).enumerate() {
        dots.iter().for_each(|dot| pen.circle(*dot, 3.2 * weight));
        pen.fill(&colour(shade * run));
    }
    if !is_numbered {
        return;
    }
    // A paused orbit names the step that it has reached, and a short one names all that have room.
    let is_paused = pixels.len() < visits.len();
    let mut named: Vec<Pixel> = Vec::new();
    pen.set_type(12.0, "left");
    for (index, pixel) in pixels.iter().enumerate().rev() {
        let is_head = is_paused && index + 1 == pixels.len();
        let has_room = || {
            named.iter().all(|other| (other.x - pixel.x).hypot(other.y - pixel.y) > 22.0 * pen.unit)
        };
        if is_head {
            pen.circle(*pixel, 6.5);
            pen.stroke("#fff", 1.5);
        }
        if is_head || (visits.len() <= MOST_NUMBERED && has_room()) {
            pen.number(&format!("z{}", subscript(index)), *pixel, [9.0, 13.0], "#fff");
            named.push(*pixel);
        }
    }
}

fn subscript(number: usize) -> String {
    number
        .to_string()
        .chars()
        .filter_map(|digit| char::from_u32(u32::from('₀') + digit.to_digit(10)?))
        .collect()
}
