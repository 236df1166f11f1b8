//! The gradient editor.

use crate::app::{App, Change, Slot};
use crate::dom::{El, button, el, icon_button};
use crate::words::{refusal, t};
use fathom_scene::colour::{ColourStop, Palette, Rgb};
use fathom_scene::{Scene, keys};
use std::cell::{Cell, RefCell};
use web_sys::{KeyboardEvent, MouseEvent, PointerEvent};

/// More handles than this could not be told apart.
const MOST_HANDLES: usize = 24;
const SIMPLIFIED_STOPS: usize = 12;
const KEY_STEP: f32 = 0.01;

fn hex([red, green, blue]: Rgb) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// Sampled here, since not every browser can blend in Oklab.
pub fn css_gradient(palette: &Palette, direction: &str, samples: u16) -> String {
    let colours: Vec<String> =
        (0..=samples).map(|index| hex(palette.at(f32::from(index) / f32::from(samples)))).collect();
    format!("linear-gradient({direction}, {})", colours.join(", "))
}

struct Editor {
    app: App,
    bar: El,
    track: El,
    colour: El,
    tools: El,
    simplify: El,
    remove: El,
    /// In the order of their handles, which a drag does not change.
    stops: RefCell<Vec<ColourStop>>,
    handles: RefCell<Vec<El>>,
    selected: Cell<usize>,
    /// The palette that the stops make, as link text.
    text: RefCell<String>,
}

pub(super) fn editor(app: App) -> [El; 2] {
    let editor: &'static Editor = Box::leak(Box::new(Editor {
        app,
        bar: el("div.gradient-bar").attr("title", t("gradient-bar")),
        track: el("div.gradient-track"),
        colour: el("input").attr("type", "color").attr("aria-label", t("gradient-colour")),
        tools: el("div.group"),
        simplify: button(t("gradient-simplify"), || ()),
        remove: icon_button("trash", t("gradient-remove"), || ()),
        stops: RefCell::default(),
        handles: RefCell::default(),
        selected: Cell::new(0),
        text: RefCell::default(),
    }));
    editor.bar.on("click", |event: &MouseEvent| editor.add(editor.position_of(event)));
    editor.colour.on_value("input", |text| editor.recolour(&text));
    editor.tools.children([
        editor.colour.clone(),
        icon_button("plus", t("gradient-add"), || editor.add(editor.after_selected())),
        editor.remove.on_click(|| {
            editor.change(Change::Step, |stops| _ = stops.remove(editor.selected.get()))
        }),
    ]);
    editor.simplify.on_click(|| {
        let Some(palette) = editor.palette() else { return };
        let positions = (0..SIMPLIFIED_STOPS).map(|index| index as f32 / SIMPLIFIED_STOPS as f32);
        let simpler = positions
            .map(|position| ColourStop { position, colour: palette.at(position) })
            .collect();
        editor.change(Change::Step, |stops| *stops = simpler);
    });
    app.watch(|scene| editor.follow(scene));
    [
        el("div.gradient").children([editor.bar.clone(), editor.track.clone()]),
        el("div.row.wrapping").children([
            editor.tools.clone(),
            editor.simplify.clone(),
            app.slot(Slot::GradientButtons).show(true),
        ]),
    ]
}

/// Short in a link, and never quite 1, which would wrap to the other end.
fn tidy(position: f32) -> f32 {
    (position * 1000.0).round().clamp(0.0, 999.0) / 1000.0
}

impl Editor {
    fn palette(&self) -> Option<Palette> {
        Palette::new(self.stops.borrow().clone()).ok().map(|palette| palette.rounded())
    }

    fn position_of(&self, event: &MouseEvent) -> f32 {
        let bounds = self.bar.get_bounding_client_rect();
        tidy(((f64::from(event.client_x()) - bounds.left()) / bounds.width()) as f32)
    }

    /// Halfway from the selected stop to the next.
    fn after_selected(&self) -> f32 {
        let stops = self.stops.borrow();
        let from = stops[self.selected.get()].position;
        let gaps = stops
            .iter()
            .map(|stop| (stop.position - from).rem_euclid(1.0))
            .filter(|&gap| gap > 0.0);
        tidy((from + gaps.fold(1.0, f32::min) / 2.0).fract())
    }

    fn follow(&'static self, scene: &Scene) {
        let text = scene.text(&keys::PALETTE);
        if self.text.replace(text.clone()) != text
            && let Ok(palette) = text.parse::<Palette>()
        {
            self.stops.replace(palette.stops().into());
            self.draw();
        }
    }

    fn change(&'static self, change: Change, edit: impl FnOnce(&mut Vec<ColourStop>)) {
        edit(&mut self.stops.borrow_mut());
        let Some(text) = self.palette().map(|palette| palette.to_string()) else { return };
        self.text.replace(text.clone());
        self.draw();
        self.app
            .edit(&[(keys::PALETTE.key, &text)], change)
            .unwrap_or_else(|error| self.app.error(&refusal(&error)));
    }

    fn add(&'static self, position: f32) {
        let Some(palette) = self.palette().filter(|palette| palette.stops().len() < MOST_HANDLES)
        else {
            return self.app.toast(&t!("gradient-full", most = MOST_HANDLES));
        };
        self.selected.set(palette.stops().len());
        self.change(Change::Step, |stops| {
            stops.push(ColourStop { position, colour: palette.at(position) })
        });
    }

    fn recolour(&'static self, text: &str) {
        if let Ok([_, colour @ ..]) =
            u32::from_str_radix(text.trim_start_matches('#'), 16).map(u32::to_be_bytes)
        {
            self.change(Change::Gesture, |stops| stops[self.selected.get()].colour = colour);
        }
    }

    fn handle(&'static self, index: usize) -> El {
        let handle = el("div.gradient-stop").attr("role", "slider").attr("tabindex", "0");
        handle.attr("aria-label", &t!("gradient-stop", number = index + 1));
        let select = move || {
            self.selected.set(index);
            self.draw();
        };
        let (pressed, dragged) = (handle.clone(), handle.clone());
        handle.on("focus", move |_: &web_sys::Event| select());
        handle.on("pointerdown", move |event: &PointerEvent| {
            let _ = pressed.set_pointer_capture(event.pointer_id());
            select();
        });
        handle.on("pointermove", move |event: &PointerEvent| {
            if dragged.has_pointer_capture(event.pointer_id()) {
                self.change(Change::Gesture, |stops| {
                    stops[index].position = self.position_of(event)
                });
            }
        });
        handle.on("keydown", move |event: &KeyboardEvent| {
            let step = match event.key().as_str() {
                "ArrowLeft" | "ArrowDown" => -KEY_STEP,
                "ArrowRight" | "ArrowUp" => KEY_STEP,
                _ => return,
            };
            event.prevent_default();
            self.change(Change::Gesture, |stops| {
                stops[index].position = tidy(stops[index].position + step)
            });
        })
    }

    fn draw(&'static self) {
        let Some(palette) = self.palette() else { return };
        let stops = self.stops.borrow().clone();
        let is_editable = stops.len() <= MOST_HANDLES;
        self.selected.set(self.selected.get().min(stops.len() - 1));
        self.bar.css("background", &css_gradient(&palette, "to right", 96));
        self.colour.set_value(&hex(stops[self.selected.get()].colour));
        self.remove.flag("disabled", stops.len() == 1);
        self.tools.show(is_editable);
        self.track.show(is_editable);
        self.simplify.show(!is_editable);

        let mut handles = self.handles.borrow_mut();
        for index in handles.len()..stops.len().min(MOST_HANDLES) {
            handles.push(self.handle(index));
            self.track.child(&handles[index]);
        }
        for (index, handle) in handles.iter().enumerate() {
            handle.show(index < stops.len()).class("selected", index == self.selected.get());
            if let Some(stop) = stops.get(index) {
                handle
                    .css("left", &format!("{}%", stop.position * 100.0))
                    .css("--colour", &hex(stop.colour));
                handle.attr("aria-valuenow", &format!("{:.0}", stop.position * 100.0));
            }
        }
    }
}
