//! What a film shows at each moment, and which of its frames come from an exponential map.

use crate::dive::Dive;
use crate::pace::{DOUBLINGS_PER_SECOND, LONGEST_RAMP, eased};
use crate::{FilmError, Tour};
use fathom_number::{Complex, Ext, Real};
use fathom_scene::{Mode, Offset, Point, Scene, Size, View, Zoom};
use std::f64::consts::TAU;

const LONGEST_SIDE: u32 = 8192;
const MOST_FRAMES: u32 = 1_000_000;
/// The length of a film that has no depth to follow.
const USUAL_SECONDS: f64 = 10.0;
/// A morph's loop at zoom 1. It changes a Julia set's shape and leaves it recognisable.
const LOOP_RADIUS: f64 = 0.03;

#[derive(Clone, Debug)]
pub enum Motion {
    /// Into the scene's view. Without a start, from where the whole set shows.
    Zoom { from: Option<Zoom> },
    /// Moves the c of a Julia set. In a parameter plane, c starts at the centre of the view.
    Morph(Path),
    /// Once round a solid.
    Turntable,
    /// Through the stops of a timeline, stretched to the film's length.
    Tour(Tour),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Path {
    /// A small circle through c.
    Loop,
    /// Round the origin.
    Circle,
    Line(Point),
}

#[derive(Clone, Debug)]
pub struct Settings {
    pub motion: Motion,
    pub size: Size,
    pub frames: u32,
    pub fps: u32,
    /// The most samples for a pixel.
    pub samples: u32,
    /// Draws every frame of a dive, in place of an exponential map.
    pub every_frame: bool,
    /// Whether a zoom gathers speed, slows down and holds at its end, as far as it has time to.
    pub eased: bool,
    /// Whether frames from an exponential map are exposed for half of their time.
    pub motion_blur: bool,
}

#[derive(Clone, Debug)]
pub struct Storyboard {
    scene: Scene,
    settings: Settings,
    /// How often a zoom doubles. It is negative on the way out.
    doublings: f64,
    pub(crate) dives: Vec<Dive>,
}

/// The zoom at which the whole set shows around the view's centre.
fn opening_zoom(scene: &Scene) -> Ext {
    let home = scene.at_home();
    let distance = scene.view().centre.offset_from(&home.view().centre).0.norm().to_f64();
    let wide = 2.0 / (2.0 / home.view().zoom.value().to_f64() + 0.5 * distance);
    Zoom::new(Ext::from(wide.min(scene.view().zoom.value().to_f64() / 4.0))).value()
}

fn doublings(scene: &Scene, from: Option<&Zoom>) -> f64 {
    (scene.view().zoom.value() / from.map_or_else(|| opening_zoom(scene), Zoom::value)).log2()
}

impl Motion {
    /// The length that suits it.
    pub fn seconds(&self, scene: &Scene) -> f64 {
        match self {
            Motion::Zoom { from } => {
                doublings(scene, from.as_ref()).abs() / DOUBLINGS_PER_SECOND + 2.0 * LONGEST_RAMP
            }
            Motion::Tour(tour) => tour.seconds(),
            Motion::Morph(_) | Motion::Turntable => USUAL_SECONDS,
        }
    }
}

fn julia_set_of(scene: &Scene) -> Result<Scene, FilmError> {
    if !scene.has_c() {
        return Err(FilmError::NoJuliaSets);
    }
    if scene.julia().is_some() {
        return Ok(scene.clone());
    }
    Ok(scene.with("julia", &scene.view().centre.to_string())?.at_home())
}

impl Storyboard {
    pub fn new(scene: &Scene, settings: Settings) -> Result<Storyboard, FilmError> {
        if ![settings.size.width, settings.size.height]
            .iter()
            .all(|side| (1..=LONGEST_SIDE).contains(side))
        {
            return Err(FilmError::Size);
        }
        if !(2..=MOST_FRAMES).contains(&settings.frames) {
            return Err(FilmError::Length);
        }
        let (scene, doublings) = match (&settings.motion, scene.mode()) {
            (Motion::Tour(tour), _) => (tour.scene_at(0.0)?, 0.0),
            (Motion::Zoom { from }, Mode::Plane) => {
                (scene.clone(), doublings(scene, from.as_ref()))
            }
            (Motion::Morph(_), Mode::Plane) => (julia_set_of(scene)?, 0.0),
            (Motion::Turntable, Mode::Solid) => (scene.clone(), 0.0),
            (Motion::Turntable, Mode::Plane) => return Err(FilmError::NeedsSolid),
            (_, Mode::Solid) => return Err(FilmError::NeedsTurntable),
        };
        let mut storyboard = Storyboard { scene, settings, doublings, dives: Vec::new() };
        if !storyboard.settings.every_frame {
            storyboard.dives = storyboard.find_dives()?;
        }
        Ok(storyboard)
    }

    fn find_dives(&self) -> Result<Vec<Dive>, FilmError> {
        let last = self.settings.frames - 1;
        let mut dives = Vec::new();
        match &self.settings.motion {
            Motion::Zoom { .. } => {
                let arrival = (f64::from(last) * (1.0 - self.ramp())).ceil() as u32;
                let (deep, wide) = if self.doublings < 0.0 { (0, last) } else { (arrival, 0) };
                dives.extend(Dive::find(self, deep, wide)?);
            }
            Motion::Tour(tour) => {
                let frame = |seconds: f64| seconds / tour.seconds() * f64::from(last);
                for [start, end] in tour.legs() {
                    let (start, end) = (frame(start).ceil() as u32, frame(end).floor() as u32);
                    if start < end {
                        dives.extend(Dive::find(self, start, end)?);
                        dives.extend(Dive::find(self, end, start)?);
                    }
                }
            }
            Motion::Morph(_) | Motion::Turntable => {}
        }
        Ok(dives)
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// How many of the frames come from exponential maps.
    pub fn mapped_frames(&self) -> u32 {
        self.dives.iter().map(Dive::frames).sum()
    }

    /// For the frames that are drawn. Those that end a mapped zoom get more, or they would be grainier
    /// than the resampled ones before them.
    pub fn drawn_samples(&self) -> u32 {
        const SMOOTH: u32 = 16;
        let Settings { samples, motion, .. } = &self.settings;
        match matches!(motion, Motion::Zoom { .. }) && !self.dives.is_empty() {
            true => (4 * samples).min(SMOOTH).max(*samples),
            false => *samples,
        }
    }

    /// How many drawn frames would take as many samples as the whole film.
    pub fn work(&self) -> f64 {
        let rings: f64 = self.dives.iter().map(|dive| dive.work(self.settings.samples)).sum();
        let moving = match &self.settings.motion {
            Motion::Tour(tour) => {
                tour.legs().map(|[start, end]| end - start).sum::<f64>() / tour.seconds().max(1e-9)
            }
            _ => 1.0 - self.ramp(),
        };
        rings
            + (moving * f64::from(self.settings.frames) - f64::from(self.mapped_frames())).max(1.0)
    }

    /// The scenes that it is made between, with their times.
    pub(crate) fn landmarks(&self) -> Vec<(f64, &Scene)> {
        match &self.settings.motion {
            Motion::Tour(tour) => tour.arrivals().collect(),
            _ => vec![(0.0, &self.scene)],
        }
    }

    /// The share of a zoom's time that it takes to gather speed, to slow down and to hold. A film of
    /// two seconds has none to spare.
    fn ramp(&self) -> f64 {
        let Settings { frames, fps, eased, ref motion, .. } = self.settings;
        let seconds = f64::from(frames) / f64::from(fps);
        match motion {
            Motion::Zoom { .. } if eased => {
                ((seconds - 2.0) / 4.0).clamp(0.0, LONGEST_RAMP) / seconds
            }
            _ => 0.0,
        }
    }

    /// What the film shows at a time from 0 to 1.
    pub fn scene_at(&self, time: f64) -> Result<Scene, FilmError> {
        let view = self.scene.view();
        match &self.settings.motion {
            Motion::Tour(tour) => tour.scene_at(time * tour.seconds()),
            Motion::Zoom { .. } if time >= 1.0 - self.ramp() => Ok(self.scene.clone()),
            Motion::Zoom { .. } => {
                let moving = 1.0 - self.ramp();
                let share = eased(time / moving, self.ramp() / moving);
                let zoom = Zoom::new(view.zoom.value() * Ext::exp2(self.doublings * (share - 1.0)));
                Ok(self.scene.with_view(View { zoom, ..view.clone() }))
            }
            Motion::Morph(path) => {
                let start = self.scene.julia().expect("a morph's scene is a Julia set");
                let turn = (Complex::at_angle(TAU * time) - Complex::one()).map(Ext::from);
                let shift = match path {
                    Path::Loop => {
                        turn.scaled(Ext::from(LOOP_RADIUS) / view.zoom.value().max(Ext::ONE))
                    }
                    Path::Circle => turn * start.to_f64().map(Ext::from),
                    Path::Line(end) => end.offset_from(start).0.scaled(Ext::from(time)),
                };
                let c = start.moved(Offset(shift), view.places() + 8);
                self.scene.with("julia", &c.to_string()).map_err(FilmError::Scene)
            }
            Motion::Turntable => Ok(fathom_scene::turntable(&self.scene, time)),
        }
    }

    /// A film that comes back to its start stops one frame short of it, so that it loops without a
    /// pause.
    pub fn time_of(&self, frame: u32) -> f64 {
        let loops = matches!(
            self.settings.motion,
            Motion::Turntable | Motion::Morph(Path::Loop | Path::Circle)
        );
        f64::from(frame) / f64::from(self.settings.frames - u32::from(!loops))
    }

    /// Where a zoom ends, and where the other films start.
    pub fn scene(&self) -> &Scene {
        &self.scene
    }

    pub(crate) fn scene_of(&self, frame: u32) -> Result<Scene, FilmError> {
        self.scene_at(self.time_of(frame))
    }
}
