//! Paints all that lies over a pane, from the bottom up.

use super::derived::Derived;
use super::pen::Pen;
use super::plots::Plots;
use super::{Plane, Room, grid};
use crate::pane::{Pane, Surface};
use crate::words::{local, t};
use fathom_dynamics::{
    self as dynamics, BIFURCATION_BAND, Bulb, Fate, PeriodicOrbit, Seed, SlicedTask, Value,
};
use fathom_scene::keys::classroom::{self as keys, is_classroom};
use fathom_scene::linked::marked;
use fathom_scene::{Angle, Param, Pixel, Scene, Size};
use std::f64::consts::TAU;

const RAY_COLOURS: [&str; 4] = ["#7df9d4", "#ffe27a", "#ff9fd0", "#9fd8ff"];
const ATTRACTING: &str = "#5dfc9b";
const REPELLING: &str = "#ff7a70";

/// The fractions, the degree, and the c of a Julia set.
type RayKey = (Vec<Angle>, u32, Option<Value>);

pub(super) struct Overlays {
    room: Room,
    pane: Pane,
    /// A picture in the place of the pane's own.
    figure: Option<(Scene, Size)>,
    has_handle: bool,
    plots: Plots,
    equipotentials: Derived<(Scene, Size), Vec<[Value; 2]>>,
    rays: Derived<RayKey, Vec<(Angle, Vec<Value>)>>,
    bulbs: Derived<(Scene, Size), Vec<Bulb>>,
    cycles: Derived<(Seed, u32, Value, f64), Vec<PeriodicOrbit>>,
}

pub(super) fn install(room: Room, pane: Pane) {
    let overlays = Overlays::new(room, pane, None, true);
    pane.add_painter(move |_| is_classroom(&room.scene()), move |surface| overlays.paint(surface));
}

impl Overlays {
    pub fn new(
        room: Room,
        pane: Pane,
        figure: Option<(Scene, Size)>,
        has_handle: bool,
    ) -> Overlays {
        let (plots, equipotentials, rays, bulbs, cycles) = Default::default();
        Overlays { room, pane, figure, has_handle, plots, equipotentials, rays, bulbs, cycles }
    }

    /// What a pane's overlays are computed for. An export draws the same ones larger.
    fn picture(&self) -> (Scene, Size) {
        self.figure.clone().unwrap_or_else(|| (self.pane.scene().picture(), self.pane.size()))
    }

    pub fn paint(&self, surface: &Surface) {
        let (room, scene, plane) = (self.room, &self.room.scene(), self.room.plane_of(self.pane));
        let pen = &Pen::new(surface, scene.flag(&keys::PRESENT) && self.figure.is_none());
        let is_on = |param: &Param| scene.has(param) && (param.applies)(scene);
        let (is_parameter, is_plain) = (plane == Plane::Parameter, !pen.is_deep());
        pen.context.begin_path();

        if !is_parameter && is_plain && is_on(&keys::INVERSE) {
            self.plots.paint_inverse_iteration(room, pen, self.picture());
        }
        if is_plain && is_on(&keys::POTENTIAL) {
            self.paint_equipotentials(pen);
        }
        if !is_parameter && is_plain && is_on(&keys::COBWEB) {
            self.plots.paint_cobweb(room, pen, scene, self.picture());
        }
        if is_on(&keys::AXES) {
            grid::paint(pen);
        }
        if is_plain && is_on(&keys::CIRCLE) {
            paint_circle(pen, scene);
        }
        if is_plain && is_on(&keys::RAYS) {
            self.paint_rays(pen, scene, plane);
        }
        if is_parameter && is_plain && is_on(&keys::BIFURCATION) {
            self.plots.paint_bifurcation(room, pen, self.picture(), marked(scene).to_f64().re);
        }
        let hovered = surface.on_screen.then(|| room.hovered_point(self.pane)).flatten();
        room.paint_orbits(pen, scene, plane, hovered);
        if is_parameter && is_on(&keys::PERIODS) {
            self.paint_periods(pen, is_plain && is_on(&keys::BIFURCATION));
        }
        if !is_parameter && is_plain && is_on(&keys::CYCLES) {
            self.paint_cycles(pen, scene);
        }
        if self.has_handle {
            room.paint_handle(pen, scene, plane);
        }

        let of_plane = if is_parameter {
            [&keys::BIFURCATION].to_vec()
        } else {
            [&keys::INVERSE, &keys::COBWEB, &keys::CYCLES].to_vec()
        };
        if !is_plain
            && surface.on_screen
            && of_plane.into_iter().chain([&keys::POTENTIAL, &keys::RAYS]).any(is_on)
        {
            pen.set_type(11.5, "center");
            let foot = Pixel { x: pen.size.middle().x, y: pen.size.height.into() };
            pen.label(t("too-deep-for-curves"), foot, [0.0, -34.0], "#fff");
        }
    }

    fn paint_equipotentials(&self, pen: &Pen) {
        let job = |(scene, size)| {
            SlicedTask::new(move |pacer| dynamics::equipotentials(scene, size, pacer))
        };
        if let Some(segments) = self.equipotentials.get(self.room, self.picture(), job) {
            segments.value.iter().for_each(|[from, to]| pen.segment(pen.at(*from), pen.at(*to)));
            pen.stroke_bare("rgb(255 255 255 / 55%)", 1.0);
        }
    }

    fn paint_rays(&self, pen: &Pen, scene: &Scene, plane: Plane) {
        let angles = scene.classroom().map_or(Vec::new(), |classroom| classroom.rays.to_vec());
        let julia = (plane == Plane::Dynamical).then(|| marked(scene).to_f64());
        let job = |(angles, degree, julia): RayKey| {
            SlicedTask::new(move |pacer| async move {
                let mut rays = Vec::new();
                for angle in angles {
                    rays.push((angle, dynamics::ray(angle, degree, julia, pacer.clone()).await));
                }
                rays
            })
        };
        let key = (angles, scene.multibrot().unwrap_or(2), julia);
        let Some(rays) = self.rays.get(self.room, key, job) else { return };
        pen.set_type(13.0, "center");
        for ((angle, points), colour) in rays.value.iter().zip(RAY_COLOURS.iter().cycle()) {
            let mut pixels: Vec<Pixel> = points.iter().map(|point| pen.at(*point)).collect();
            pixels.dedup_by(|next, kept| (next.x - kept.x).hypot(next.y - kept.y) < 1.0);
            pen.polyline(&pixels);
            pen.stroke(colour, 1.6);
            let text = angle.to_string();
            if let Some(entry) = pixels.iter().find(|at| pen.has_room_for(&text, **at)) {
                pen.label(&text, *entry, [0.0, 0.0], colour);
            }
        }
    }

    fn paint_periods(&self, pen: &Pen, has_diagram: bool) {
        let lowest = if has_diagram {
            BIFURCATION_BAND[0] * f64::from(pen.size.height)
        } else {
            f64::INFINITY
        };
        let job = |(scene, size)| SlicedTask::new(move |pacer| dynamics::bulbs(scene, size, pacer));
        let Some(bulbs) = self.bulbs.get(self.room, self.picture(), job) else { return };
        let mut by_size: Vec<&Bulb> = bulbs.value.iter().collect();
        by_size.sort_by(|first, second| second.size.log2().total_cmp(&first.size.log2()));
        let mut taken: Vec<(Pixel, Value)> = Vec::new();
        for bulb in by_size {
            let width = (bulb.size / pen.view.spacing(pen.size)).to_f64() / pen.unit;
            let (text, at) = (bulb.period.to_string(), pen.at_point(&bulb.nucleus));
            let size = (0.55 * width / (text.len() as f64).sqrt()).clamp(10.5, 26.0);
            let half = Value::new(0.35 * text.len() as f64, 0.5).scaled(size * pen.unit);
            let is_clear = |(other, extent): &(Pixel, Value)| {
                (other.x - at.x).abs() > extent.re + half.re
                    || (other.y - at.y).abs() > extent.im + half.im
            };
            if width > 3.0 && at.y + half.im < lowest && taken.iter().all(is_clear) {
                pen.set_type(size, "center");
                pen.number(&text, at, [0.0, 0.5], "#fff");
                taken.push((at, half));
            }
        }
    }

    fn paint_cycles(&self, pen: &Pen, scene: &Scene) {
        let home = self.picture().0.at_home();
        let (centre, reach) =
            (home.view().centre.to_f64(), 2.8 / home.view().zoom.value().to_f64());
        let Some(plane) = scene.plane() else { return };
        let key = (
            Seed::new(plane, marked(scene), None),
            scene.number(&keys::CYCLES) as u32,
            centre,
            reach,
        );
        let job = |(seed, longest, centre, reach)| {
            SlicedTask::new(move |pacer| {
                dynamics::periodic_orbits(seed, longest, centre, reach, pacer)
            })
        };
        let mut orbits =
            self.cycles.get(self.room, key, job).map_or(Vec::new(), |found| found.value.to_vec());
        // The attracting cycle matters most, however long it is.
        if let Some(verdict) = self.room.critical_verdict(scene)
            && let Fate::Attracted(cycle) = &verdict.value.fate
            && cycle.period as usize == cycle.points.len()
            && f64::from(cycle.period) > scene.number(&keys::CYCLES)
        {
            orbits.push(PeriodicOrbit { points: cycle.points.clone(), rate: 0.0 });
        }

        pen.set_type(12.0, "left");
        for PeriodicOrbit { points, rate } in &orbits {
            for point in points {
                mark_cycle(pen, pen.at(*point), *rate, &points.len().to_string());
            }
        }
        let row = |index: f64| Pixel {
            x: 16.0 * pen.unit,
            y: f64::from(pen.size.height) - (14.0 + 17.0 * index) * pen.unit,
        };
        mark_cycle(pen, row(2.0), 0.0, t("attracting"));
        mark_cycle(pen, row(1.0), 2.0, t("repelling"));
        pen.label(t("numbers-are-periods"), row(0.0), [-5.0, 0.0], "#fff");
    }
}

/// A cycle too near the border between the two kinds is white.
fn mark_cycle(pen: &Pen, at: Pixel, rate: f64, text: &str) {
    let colour = match rate - 1.0 {
        excess if excess < -1e-4 => ATTRACTING,
        excess if excess > 1e-4 => REPELLING,
        _ => "#fff",
    };
    if colour == REPELLING {
        let corner =
            |x: f64, y: f64| Pixel { x: at.x + 4.0 * x * pen.unit, y: at.y + 4.0 * y * pen.unit };
        [-1.0, 1.0].into_iter().for_each(|x| pen.segment(corner(x, -1.0), corner(-x, 1.0)));
        pen.stroke(colour, 2.2);
    } else {
        pen.circle(at, 5.0);
        pen.fill(colour);
    }
    pen.number(text, at, [10.0, 0.0], colour);
}

fn paint_circle(pen: &Pen, scene: &Scene) {
    let Some(plane) = scene.plane() else { return };
    let seed = Seed::new(plane, marked(scene), None);
    let radius = seed.point_of_no_return().unwrap_or(plane.bailout);
    let rim = |turns: f64| Value::at_angle(TAU * turns).scaled(radius);
    pen.curve(&(0..=720).map(|index| rim(f64::from(index) / 720.0)).collect::<Vec<_>>());
    pen.stroke("#fff", 1.4);
    let text = format!("|z| = {}", local(&dynamics::number_text(radius, 3)));
    pen.set_type(12.0, "center");
    if let Some(at) = (2..26)
        .map(|index| pen.at(rim(f64::from(index) / 24.0)))
        .find(|at| pen.has_room_for(&text, *at))
    {
        pen.label(&text, at, [0.0, 0.0], "#fff");
    }
}
