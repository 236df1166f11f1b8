//! Pointers and keys on a solid.

use super::is_solid;
use super::pilot::{Axis, DRAG_DEGREES, Pilot};
use crate::dom::{listen, property, typed_key};
use crate::pane::{Input, Pointer};
use crate::words::t;
use fathom_scene::Pixel;
use fathom_scene::motion::Tracker;
use gloo::utils::document;
use js_sys::{Function, Promise};
use std::cell::RefCell;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Event, KeyboardEvent};

/// How far a press may wander before it is a drag, in CSS pixels.
const SLOP: f64 = 4.0;
/// For each count of a captured mouse.
const MOUSE_DEGREES: f64 = 0.12;
const KEY_ZOOM: f64 = 1.5;
const PRIMARY_BUTTON: u16 = 1;

/// The one or two pointers that are down.
#[derive(Default)]
struct Hand {
    down: Vec<(i32, Pixel)>,
    drags: bool,
    /// The path of an orbiting drag, for a throw.
    tracker: Tracker,
}

pub fn install(pilot: Pilot) {
    let (app, hand) = (pilot.app(), RefCell::new(Hand::default()));
    app.pane().intercept(move |input| is_solid(&app.scene()) && take(pilot, &hand, input));
    listen(&document(), "pointerlockchange", move |_: &Event| {
        if is_mouse_captured() {
            app.toast(t("mouse-captured"));
        }
    });
}

fn is_mouse_captured() -> bool {
    document().pointer_lock_element().is_some()
}

/// Lets the mouse look around with no button held.
pub fn capture_mouse(pilot: Pilot) {
    let (app, surface) = (pilot.app(), pilot.app().pane().surface());
    pilot.set_flying(true);
    let _ = surface.focus();
    // Only some browsers answer with a promise, and an unheeded refusal would be an uncaught error.
    let request = property(surface, "requestPointerLock").dyn_into::<Function>();
    let answer = request.and_then(|request| request.call0(surface));
    spawn_local(async move {
        let granted = match answer {
            Ok(answer) => JsFuture::from(Promise::resolve(&answer)).await.is_ok(),
            Err(_) => false,
        };
        if !granted {
            app.toast(t("mouse-kept"));
        }
    });
}

/// From the middle of the picture, right and up, in shorter sides.
fn place(pilot: Pilot, at: Pixel) -> [f64; 2] {
    let size = pilot.app().pane().size();
    [at.x - size.middle().x, size.middle().y - at.y].map(|part| part / size.shorter_side())
}

fn zoom(pilot: Pilot, at: [f64; 2], factor: f64) {
    pilot.steer(|moves| {
        moves.zoom.add(factor);
        moves.zoom_at = at;
    });
}

/// Presses are left to the pane as well, which finds the double clicks among them.
fn take(pilot: Pilot, hand: &RefCell<Hand>, input: &Input) -> bool {
    match *input {
        Input::Down(pointer) => {
            press(pilot, &mut hand.borrow_mut(), pointer);
            return false;
        }
        Input::Move(pointer) if is_mouse_captured() => {
            let [right, down] =
                ["movementX", "movementY"].map(|name| property(pointer.event, name).as_f64());
            let degrees = [right.unwrap_or_default(), -down.unwrap_or_default()]
                .map(|part| part * MOUSE_DEGREES);
            pilot.move_by(|rig| Ok(rig.look(degrees)));
        }
        Input::Move(pointer) => drag(pilot, &mut hand.borrow_mut(), pointer),
        Input::Up(pointer) => lift(pilot, &mut hand.borrow_mut(), pointer),
        Input::DoubleClick(pointer) => {
            let at = if is_mouse_captured() { [0.0; 2] } else { place(pilot, pointer.at) };
            match pilot.rig().map_or(Ok(None), |rig| rig.focus(at)) {
                Ok(camera) => camera.into_iter().for_each(|camera| pilot.travel_to(camera)),
                Err(limit) => pilot.apply(Err(limit)),
            }
        }
        Input::Zoom { at, factor } => {
            zoom(pilot, if is_mouse_captured() { [0.0; 2] } else { place(pilot, at) }, factor)
        }
        Input::Reset => pilot.reset(),
        Input::KeyDown(event) => return key_down(pilot, event),
        Input::KeyUp(event) => pilot.release(|code| code == event.code(), event.shift_key()),
        Input::Blur => pilot.release(|_| true, false),
        Input::Leave | Input::Click(_) => return false,
    }
    true
}

fn press(pilot: Pilot, hand: &mut Hand, pointer: Pointer) {
    if pilot.spins() {
        pilot.toggle_spinning();
    }
    pilot.steer(|_| ());
    if pointer.event.is_primary() {
        *hand = Hand::default();
    }
    if hand.down.len() < 2 {
        hand.down.push((pointer.id, pointer.at));
    }
}

fn drag(pilot: Pilot, hand: &mut Hand, pointer: Pointer) {
    let Some(index) =
        hand.down.iter().position(|(id, _)| *id == pointer.id).filter(|_| pointer.is_down)
    else {
        return;
    };
    let (before, at) = (hand.down[index].1, pointer.at);
    hand.drags |= (at.x - before.x).hypot(at.y - before.y) > SLOP * pilot.app().pane().density();
    if !hand.drags {
        return;
    }
    hand.down[index].1 = at;
    let (from, to, event) = (place(pilot, before), place(pilot, at), pointer.event);
    let shift = [to[0] - from[0], to[1] - from[1]];
    if let Some((_, other)) = hand.down.get(1 - index) {
        let other = place(pilot, *other);
        let gap = |finger: [f64; 2]| (finger[0] - other[0]).hypot(finger[1] - other[1]).max(0.02);
        pilot.move_by(|rig| rig.pan(shift.map(|part| part / 2.0)));
        pilot.move_by(|rig| {
            rig.zoom([0, 1].map(|axis| (to[axis] + other[axis]) / 2.0), gap(to) / gap(from))
        });
        hand.tracker = Tracker::default();
    } else if event.alt_key() {
        pilot.move_by(|rig| Ok(rig.move_light(shift.map(|part| part * DRAG_DEGREES))));
    } else if event.shift_key() || event.buttons() != PRIMARY_BUTTON {
        pilot.move_by(|rig| rig.pan(shift));
    } else {
        // Looking is slower than orbiting, because the whole picture moves with it.
        pilot.move_by(|rig| {
            let degrees =
                if pilot.flies() { 1.5 * rig.camera().field_of_view } else { DRAG_DEGREES };
            Ok(pilot.turned(rig, shift.map(|part| part * degrees)))
        });
        hand.tracker.record(event.time_stamp() / 1000.0, at);
    }
}

fn lift(pilot: Pilot, hand: &mut Hand, pointer: Pointer) {
    hand.down.retain(|(id, _)| *id != pointer.id);
    let app = pilot.app();
    let glide = std::mem::take(&mut hand.tracker)
        .release(pointer.event.time_stamp() / 1000.0, app.pane().density());
    if glide.is_some() && hand.down.is_empty() && !pilot.flies() && app.eases() {
        pilot.steer(|moves| moves.glide = glide);
    }
}

/// Flying keys go by their place, so that they lie together on every layout.
fn axis_of(code: &str) -> Option<(Axis, f64)> {
    const PAIRS: [[&str; 2]; 5] = [
        ["KeyA", "KeyD"],
        ["KeyQ", "KeyE"],
        ["KeyS", "KeyW"],
        ["ArrowLeft", "ArrowRight"],
        ["ArrowDown", "ArrowUp"],
    ];
    let axis = PAIRS.iter().position(|pair| pair.contains(&code))?;
    Some((axis, if PAIRS[axis][0] == code { -1.0 } else { 1.0 }))
}

/// Whether the key means something.
fn key_down(pilot: Pilot, event: &KeyboardEvent) -> bool {
    // Alt with an arrow is the browser's Back and Forward.
    if event.alt_key() {
        return false;
    }
    pilot.release(|_| false, event.shift_key());
    match (typed_key(event).as_str(), axis_of(&event.code())) {
        ("+" | "=", _) => zoom(pilot, [0.0; 2], KEY_ZOOM),
        ("-" | "_", _) => zoom(pilot, [0.0; 2], 1.0 / KEY_ZOOM),
        // A key that was stopped at a limit stays stopped until it is pressed again.
        (_, Some(_)) | ("f" | "l" | "p", _) if event.repeat() => {}
        (_, Some((axis, direction))) => {
            pilot.steer(|moves| moves.held.push((event.code(), axis, direction)))
        }
        ("f", _) => pilot.set_flying(!pilot.flies()),
        ("l", _) => capture_mouse(pilot),
        ("p", _) => pilot.toggle_spinning(),
        _ => return false,
    }
    true
}
