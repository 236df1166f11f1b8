//! All that moves a pane's view from frame to frame. When nothing does, no frame is requested.

use super::{Change, Input, Pane};
use crate::dom::now;
use crate::listeners::Listeners;
use fathom_scene::motion::{
    Autopilot, EasedPan, EasedZoom, Flight, Glide, Stroke, Throttle, WholePixels,
};
use fathom_scene::{Pixel, Scene, Size};
use futures_channel::oneshot;
use gloo::render::{AnimationFrame, request_animation_frame};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// After a stall, a dive goes on from where it was instead of leaping ahead.
const LONGEST_FRAME: f64 = 0.1;
/// Of a held pointer or key, in natural logarithms of the zoom a second.
const DIVE_SPEED: f64 = 1.5;
/// Of held keys: shorter sides a second, and degrees a second.
const PAN_SPEED: f64 = 0.9;
const TURN_SPEED: f64 = 70.0;
const BRISK_SECONDS: f64 = 1.2;

/// What held keys ask for, each from -1 to 1: right, down, closer, clockwise.
pub(super) type Thrust = [f64; 4];

struct Trip {
    flight: Flight,
    began: f64,
    seconds: f64,
}

#[derive(Default)]
struct Moves {
    zoom: EasedZoom,
    zoom_at: Pixel,
    pan: EasedPan,
    glide: Option<Glide>,
    /// The pointer and the direction of a hold.
    dive: Option<(Pixel, f64)>,
    dive_throttle: Throttle,
    thrust: Thrust,
    thrust_throttles: [Throttle; 4],
    autopilot: Option<Autopilot>,
    trip: Option<Trip>,
    whole_pixels: WholePixels,
}

#[derive(Default)]
pub(super) struct Motion {
    moves: RefCell<Moves>,
    frame: RefCell<Option<AnimationFrame>>,
    last_frame: Cell<f64>,
    waiting: RefCell<Vec<oneshot::Sender<()>>>,
    listeners: Listeners<dyn Fn()>,
}

impl Moves {
    fn any(&self) -> bool {
        let flying = self.dive.is_some() || self.autopilot.is_some() || self.trip.is_some();
        flying
            || !self.zoom.is_done()
            || !self.pan.is_done()
            || self.glide.is_some()
            || self.thrust != Thrust::default()
    }

    /// The strokes of everything but the autopilot and a flight.
    fn strokes(&mut self, seconds: f64, size: Size, subject: Pixel) -> Vec<Stroke> {
        let steady = seconds.min(LONGEST_FRAME);
        let [right, down, closer, clockwise] = std::array::from_fn(|axis| {
            self.thrust_throttles[axis].advance(self.thrust[axis], steady)
        });
        let slide = self.glide.as_mut().map_or([0.0; 2], |glide| glide.advance(seconds));
        self.glide.take_if(|glide| glide.is_done());
        let speed = PAN_SPEED * size.shorter_side();
        let step = self.pan.advance(seconds);
        let shift = self
            .whole_pixels
            .take([slide[0] + step[0] - right * speed, slide[1] + step[1] - down * speed]);

        let (factor, degrees) = ((closer * DIVE_SPEED).exp(), clockwise * TURN_SPEED);
        let to = Pixel { x: subject.x + shift[0], y: subject.y + shift[1] };
        let mut strokes = vec![Stroke { from: subject, to, factor, degrees }];
        strokes.push(Stroke::zoom(self.zoom_at, self.zoom.advance(seconds)));
        if let Some((at, direction)) = self.dive {
            strokes.push(Stroke::zoom(
                at,
                self.dive_throttle.advance(direction * DIVE_SPEED, steady).exp(),
            ));
        }
        strokes
    }
}

impl Pane {
    pub fn is_moving(self) -> bool {
        self.0.motion.moves.borrow().any()
    }

    pub fn is_on_autopilot(self) -> bool {
        self.0.motion.moves.borrow().autopilot.is_some()
    }

    /// Calls back when a motion starts or all of them end.
    pub fn on_motion(self, listener: impl Fn() + 'static) {
        self.0.motion.listeners.add(Rc::new(listener));
    }

    /// Waits until nothing moves by itself.
    pub async fn at_rest(self) {
        if self.is_moving() {
            let (sender, receiver) = oneshot::channel();
            self.0.motion.waiting.borrow_mut().push(sender);
            let _ = receiver.await;
        }
    }

    /// Ends all motion where it is.
    pub fn halt(self) {
        if self.0.motion.moves.take().any() {
            self.come_to_rest();
        }
    }

    fn come_to_rest(self) {
        let motion = &self.0.motion;
        motion.frame.take();
        self.stage().set_focus(None);
        for sender in motion.waiting.take() {
            let _ = sender.send(());
        }
        motion.listeners.all().for_each(|listener| listener());
    }

    /// Starts or changes a motion. The hand always takes over from a flight and from the autopilot.
    fn steer(self, change: impl FnOnce(&mut Moves)) {
        let motion = &self.0.motion;
        {
            let mut moves = motion.moves.borrow_mut();
            (moves.trip, moves.autopilot) = (None, None);
            change(&mut moves);
        }
        if motion.frame.borrow().is_none() {
            motion.last_frame.set(now());
            self.request_frame();
        }
        motion.listeners.all().for_each(|listener| listener());
    }

    fn request_frame(self) {
        if self.is_moving() {
            self.0.motion.frame.replace(Some(request_animation_frame(move |_| self.advance())));
        } else {
            self.halt();
            self.come_to_rest();
        }
    }

    fn advance(self) {
        let (motion, size, scene) = (&self.0.motion, self.size(), self.scene());
        let seconds = now() - motion.last_frame.replace(now());
        self.0.owner.prolong_gesture(seconds);
        let mut moves = motion.moves.borrow_mut();
        let mut strokes = moves.strokes(seconds, size, self.subject_pixel());
        if let Some(autopilot) = &mut moves.autopilot {
            let detail_near = |pixel| self.stage().detail_near(pixel);
            strokes.push(autopilot.advance(
                scene.view(),
                size,
                self.visible().middle(),
                seconds.min(LONGEST_FRAME),
                detail_near,
            ));
        }
        let time = moves.trip.as_ref().map_or(0.0, |trip| (now() - trip.began) / trip.seconds);
        let flown = moves.trip.as_ref().map(|trip| trip.flight.at(time));
        moves.trip.take_if(|_| time >= 1.0);
        drop(moves);

        if let Some(view) = flown {
            self.set(scene.with_view(view), Change::Gesture);
        }
        if let Some(stroke) = strokes.iter().rfind(|stroke| stroke.factor != 1.0) {
            self.stage().set_focus(Some(stroke.to));
        }
        strokes.into_iter().for_each(|stroke| self.apply(stroke));
        self.request_frame();
    }

    /// Zooms as the wheel does: interceptors first, then eased toward a pixel.
    pub fn zoom(self, at: Pixel, factor: f64) {
        if !self.offer(&Input::Zoom { at, factor }) && self.is_map() {
            self.ease_zoom(at, factor);
        }
    }

    pub(super) fn ease_zoom(self, at: Pixel, factor: f64) {
        if !self.0.owner.eases() {
            self.halt();
            return self.apply(Stroke::zoom(at, factor));
        }
        self.steer(|moves| {
            moves.zoom.add(factor);
            (moves.zoom_at, moves.glide) = (at, None);
        });
    }

    pub(super) fn ease_pan(self, shift: [f64; 2]) {
        if !self.0.owner.eases() {
            self.halt();
            return self.apply(Stroke::pan(shift, self.size()));
        }
        self.steer(|moves| moves.pan.add(shift));
    }

    pub(super) fn glide(self, glide: Glide) {
        self.steer(|moves| moves.glide = Some(glide));
    }

    /// Zooms steadily toward a pixel, in for direction 1 and out for -1.
    pub(super) fn dive(self, at: Pixel, direction: f64) {
        self.steer(|moves| moves.dive = Some((at, direction)));
    }

    pub(super) fn thrust(self, thrust: Thrust) {
        self.steer(|moves| {
            moves.thrust = thrust;
            for axis in (0..thrust.len()).filter(|&axis| thrust[axis] == 0.0) {
                moves.thrust_throttles[axis] = Throttle::default();
            }
        });
    }

    pub fn set_autopilot(self, on: bool) {
        self.halt();
        if on && self.is_map() {
            self.0.owner.end_gesture();
            self.steer(|moves| moves.autopilot = Some(Autopilot::default()));
        }
    }

    /// Flies to a scene of the same plane, as one undo step. Without easing, or to another plane,
    /// it jumps.
    pub fn fly_to(self, scene: Scene) {
        self.fly(scene, f64::INFINITY);
    }

    pub fn fly_briskly_to(self, scene: Scene) {
        self.fly(scene, BRISK_SECONDS);
    }

    fn fly(self, scene: Scene, most_seconds: f64) {
        self.halt();
        let here = self.scene();
        if !self.0.owner.eases() || !here.same_plane(&scene) || here.view() == scene.view() {
            return self.set(scene, Change::Step);
        }
        let flight = Flight::new(here.view(), scene.view());
        self.0.owner.end_gesture();
        self.set(scene.with_view(flight.at(0.0)), Change::Gesture);
        let seconds = flight.seconds().min(most_seconds);
        self.steer(|moves| moves.trip = Some(Trip { flight, began: now(), seconds }));
    }
}
