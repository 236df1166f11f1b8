//! All that moves the camera from frame to frame. When nothing does, no frame is requested.

use super::is_solid;
use crate::app::{Action, App, Change};
use crate::dom::now;
use crate::listeners::Listeners;
use crate::words::t;
use fathom_scene::motion::{EasedZoom, Glide};
use fathom_scene::{Camera, Scene};
use fathom_solid::{CameraLimit, Rig};
use gloo::render::{AnimationFrame, request_animation_frame};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// In seconds. After a stall, motion goes on from where it was instead of leaping ahead.
const LONGEST_FRAME: f64 = 0.1;
/// A motion takes its first step at once, as if this long had passed, so that the briefest tap of a
/// key counts.
const FIRST_FRAME: f64 = 1.0 / 60.0;
const TRIP_SECONDS: f64 = 0.6;
/// In distances to the surface a second.
const FLYING_SPEED: f64 = 1.1;
const HURRY: f64 = 3.0;
/// In degrees a second.
const TURNING_SPEED: f64 = 70.0;
const SPINNING_SPEED: f64 = 14.0;
/// For a drag across the picture's shorter side.
pub const DRAG_DEGREES: f64 = 180.0;

/// What a held key drives: right, up and forward, then turning right and up.
pub type Axis = usize;

#[derive(Default)]
pub struct Moves {
    /// Keys by their place on the keyboard, with their axis and direction.
    pub held: Vec<(String, Axis, f64)>,
    pub hurries: bool,
    pub zoom: EasedZoom,
    pub zoom_at: [f64; 2],
    pub glide: Option<Glide>,
    pub spins: bool,
    /// From where to where, and how much of the way is behind.
    trip: Option<(Camera, Camera, f64)>,
}

impl Moves {
    fn any(&self) -> bool {
        !self.held.is_empty()
            || !self.zoom.is_done()
            || self.glide.is_some()
            || self.spins
            || self.trip.is_some()
    }
}

struct State {
    app: App,
    /// Whether turning keeps the eye in place, rather than the target.
    flies: Cell<bool>,
    moves: RefCell<Moves>,
    frame: RefCell<Option<AnimationFrame>>,
    listeners: Listeners<dyn Fn()>,
}

/// A handle to the camera's controls, which live as long as the tab.
#[derive(Clone, Copy)]
pub struct Pilot(&'static State);

impl Pilot {
    pub fn new(app: App) -> Pilot {
        let (flies, moves, frame, listeners) = Default::default();
        let pilot = Pilot(Box::leak(Box::new(State { app, flies, moves, frame, listeners })));
        app.on_action(Action::Interrupt, move || pilot.halt());
        pilot
    }

    pub fn app(self) -> App {
        self.0.app
    }

    pub fn rig(self) -> Option<Rig> {
        Rig::of(&self.app().scene())
    }

    /// Makes a move of the camera at once, if a solid is shown.
    pub fn move_by(self, change: impl FnOnce(&Rig) -> Result<Scene, CameraLimit>) {
        self.rig().inspect(|rig| self.apply(change(rig)));
    }

    pub fn flies(self) -> bool {
        self.0.flies.get()
    }

    pub fn set_flying(self, flies: bool) {
        self.0.flies.set(flies);
        self.tell();
    }

    pub fn spins(self) -> bool {
        self.0.moves.borrow().spins
    }

    pub fn toggle_spinning(self) {
        self.steer(|moves| moves.spins = !moves.spins);
        self.tell();
    }

    /// Calls back now, and whenever flying or spinning may have begun or ended.
    pub fn watch(self, listener: impl Fn() + 'static) {
        listener();
        self.0.listeners.add(Rc::new(listener));
    }

    fn tell(self) {
        self.0.listeners.all().for_each(|listener| listener());
    }

    /// Ends all motion where it is.
    pub fn halt(self) {
        self.0.moves.take();
        self.0.frame.take();
        self.tell();
    }

    /// Starts or changes a motion. The hand always takes over from a trip and from a glide.
    pub fn steer(self, change: impl FnOnce(&mut Moves)) {
        {
            let mut moves = self.0.moves.borrow_mut();
            (moves.trip, moves.glide) = (None, None);
            change(&mut moves);
        }
        if self.0.frame.borrow().is_none() {
            self.advance(FIRST_FRAME);
        }
    }

    /// Lets go of keys, and leaves other motions as they are.
    pub fn release(self, is_released: impl Fn(&str) -> bool, hurries: bool) {
        let mut moves = self.0.moves.borrow_mut();
        moves.held.retain(|(code, ..)| !is_released(code));
        moves.hurries = hurries;
    }

    /// Shows where a move has led. At a limit it says so, and stops all motion.
    pub fn apply(self, moved: Result<Scene, CameraLimit>) {
        match moved {
            Ok(scene) => self.app().set(scene, Change::Gesture),
            Err(limit) => {
                self.app().toast(match limit {
                    CameraLimit::Depth => t("camera-nearest"),
                    CameraLimit::Range => t("camera-farthest"),
                });
                self.halt();
            }
        }
    }

    /// Turns the gaze to the right and up, by degrees, about the eye or about the target.
    pub fn turned(self, rig: &Rig, [right, up]: [f64; 2]) -> Scene {
        if self.flies() { rig.look([right, up]) } else { rig.orbit([-right, -up]) }
    }

    pub fn travel_to(self, goal: Camera) {
        self.halt();
        self.app().end_gesture();
        let Some(from) = self.rig().map(|rig| rig.camera()) else { return };
        let behind = if self.app().eases() { 0.0 } else { 1.0 };
        self.steer(|moves| moves.trip = Some((from, goal, behind)));
    }

    pub fn reset(self) {
        self.rig().inspect(|rig| self.travel_to(rig.home()));
    }

    fn advance(self, seconds: f64) {
        let scene = self.app().scene();
        if !is_solid(&scene) {
            return self.halt();
        }
        let moved = self.moved(&mut self.0.moves.borrow_mut(), scene, seconds);
        // Time spent in motion is no pause, however slow its frames.
        self.app().prolong_gesture(seconds);
        self.apply(moved);
        let since = now();
        let next = self
            .0
            .moves
            .borrow()
            .any()
            .then(|| request_animation_frame(move |_| self.advance(now() - since)));
        self.0.frame.replace(next);
    }

    fn moved(
        self,
        moves: &mut Moves,
        mut scene: Scene,
        seconds: f64,
    ) -> Result<Scene, CameraLimit> {
        if let Some((from, to, behind)) = moves.trip.take() {
            let share = (behind + seconds / TRIP_SECONDS).min(1.0);
            let camera = if share < 1.0 {
                from.lerp(&to, share * share * (3.0 - 2.0 * share))
            } else {
                to.clone()
            };
            moves.trip = (share < 1.0).then_some((from, to, share));
            return Ok(scene.with_camera(&camera));
        }
        let rig = |scene: &Scene| Rig::of(scene).expect("a move keeps the solid");
        let steady = seconds.min(LONGEST_FRAME);
        let mut thrust = [0.0; 5];
        moves.held.iter().for_each(|(_, axis, direction)| thrust[*axis] = direction * steady);
        let [right, up, forward, turn, tilt] = thrust;

        let [across, down] = moves.glide.as_mut().map_or([0.0; 2], |glide| glide.advance(seconds));
        moves.glide.take_if(|glide| glide.is_done());
        let per_pixel = DRAG_DEGREES / self.app().pane().size().shorter_side();
        let degrees =
            [turn * TURNING_SPEED + across * per_pixel, tilt * TURNING_SPEED - down * per_pixel];
        if degrees != [0.0; 2] {
            scene = self.turned(&rig(&scene), degrees);
        }
        if moves.spins {
            scene = rig(&scene).orbit([SPINNING_SPEED * steady, 0.0]);
        }
        if [right, up, forward] != [0.0; 3] {
            let speed = FLYING_SPEED * if moves.hurries { HURRY } else { 1.0 };
            scene = rig(&scene).fly([right, up, forward].map(|part| part * speed))?;
        }
        if !moves.zoom.is_done() {
            let factor =
                moves.zoom.advance(if self.app().eases() { seconds } else { f64::INFINITY });
            scene = rig(&scene).zoom(moves.zoom_at, factor)?;
        }
        Ok(scene)
    }
}
