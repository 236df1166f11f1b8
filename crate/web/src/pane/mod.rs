//! A picture that handles like a map: the engine's stage, the gestures, and a canvas for overlays.

mod input;
mod keyboard;
mod motion;
mod overlay;
mod owner;
mod pointers;
mod subject;
mod wheel;

pub use input::{Input, Pointer};
pub use overlay::Surface;
pub use owner::{Change, Owner};

use crate::dom::{El, by_id, el, icon_button};
use crate::host::{Host, Stage};
use crate::listeners::Listeners;
use crate::words::{say, t};
use fathom_scene::motion::Stroke;
use fathom_scene::{Mode, Pixel, Scene, Size};
use std::cell::{Cell, RefCell};
use wasm_bindgen::JsCast;
use web_sys::{Event, MouseEvent};

/// A handle to a pane, which lives as long as the tab. Two shown panes sit side by side, or stacked
/// on a phone. Every [`Pixel`] here is a device pixel of the pane's picture.
#[derive(Clone, Copy)]
pub struct Pane(&'static State);

struct Binding {
    get: Box<dyn Fn() -> Option<Scene>>,
    set: Box<dyn Fn(Scene, Change)>,
}

type Interceptors = Listeners<dyn Fn(&Input) -> bool>;

struct State {
    owner: Box<dyn Owner>,
    element: El,
    /// Takes the input. Tools and captions lie over it, and so keep their own.
    surface: El,
    tools: El,
    stage: Stage,
    binding: Binding,
    /// The scene that was shown last.
    scene: RefCell<Scene>,
    is_shown: Cell<bool>,
    /// Set while a gesture changes the scene, to tell its changes from those of others.
    is_steering: Cell<bool>,
    hover: Cell<Option<Pixel>>,
    interceptors: Interceptors,
    pointers: RefCell<pointers::Pointers>,
    motion: motion::Motion,
    overlay: overlay::Overlay,
    subjects: subject::Subjects,
}

impl Pane {
    /// `get` is asked at each [`Pane::refresh`], and hides the pane by giving `None`. Gestures call
    /// `set`. `scene` stands in until it is first shown.
    pub fn new(
        owner: impl Owner + 'static,
        host: &Host,
        scene: Scene,
        label: &str,
        get: impl Fn() -> Option<Scene> + 'static,
        set: impl Fn(Scene, Change) + 'static,
    ) -> Pane {
        let surface = el("div.surface")
            .attr("tabindex", "0")
            .attr("role", "application")
            .attr("aria-label", label);
        let tools = el("div.pane-tools");
        let element =
            el("div.pane").children([surface.attr("aria-describedby", "pane-keys"), tools.clone()]);
        by_id("panes").child(&element);
        let pane = Pane(Box::leak(Box::new(State {
            owner: Box::new(owner),
            stage: host.stage(&surface),
            overlay: overlay::Overlay::new(&surface),
            element,
            surface,
            tools,
            binding: Binding { get: Box::new(get), set: Box::new(set) },
            scene: RefCell::new(scene),
            is_shown: Cell::new(false),
            is_steering: Cell::new(false),
            hover: Cell::new(None),
            interceptors: Listeners::default(),
            pointers: RefCell::default(),
            motion: motion::Motion::default(),
            subjects: subject::Subjects::default(),
        })));
        pane.0.surface.on("focus", move |_: &Event| pane.0.owner.activate(pane));
        pane.follow_size();
        pane.listen_to_pointers();
        pane.listen_to_wheel();
        pane.listen_to_keys();
        pane.tools().children([
            icon_button("plus", t("zoom-in"), move || pane.zoom(pane.subject_pixel(), 2.0))
                .class("zoom", true),
            icon_button("minus", t("zoom-out"), move || pane.zoom(pane.subject_pixel(), 0.5))
                .class("zoom", true),
            icon_button("home", t("reset-view"), move || pane.reset()),
        ]);
        pane
    }

    /// Asks the getter again. The app does so after every change of its scene.
    pub fn refresh(self) {
        let scene = (self.0.binding.get)();
        let was_shown = self.0.is_shown.replace(scene.is_some());
        self.0.element.show(scene.is_some());
        if was_shown != scene.is_some() {
            self.0.owner.rearrange();
        }
        let Some(scene) = scene else {
            return self.halt();
        };
        let before = self.0.scene.replace(scene.clone());
        if !self.0.is_steering.get()
            && (before.view() != scene.view() || before.mode() != scene.mode())
        {
            self.halt();
        }
        if before != scene || !was_shown {
            self.0.stage.show(&scene);
        }
        self.repaint();
    }

    pub fn scene(self) -> Scene {
        self.0.scene.borrow().clone()
    }

    /// Hands a scene to the setter.
    pub fn set(self, scene: Scene, change: Change) {
        self.0.is_steering.set(true);
        (self.0.binding.set)(scene.clone(), change);
        // A setter that keeps its scene outside the app's has caused no refresh.
        if self.scene() != scene {
            self.refresh();
        }
        self.0.is_steering.set(false);
    }

    pub fn is_shown(self) -> bool {
        self.0.is_shown.get()
    }

    pub fn stage(self) -> &'static Stage {
        &self.0.stage
    }

    /// The positioned box around the picture, for captions and insets.
    pub fn element(self) -> &'static El {
        &self.0.element
    }

    /// The element that has the focus and the pointer.
    pub fn surface(self) -> &'static El {
        &self.0.surface
    }

    /// The heading of its caption.
    pub fn title(self) -> String {
        self.0
            .element
            .find(".caption strong")
            .and_then(|title| title.text_content())
            .unwrap_or_default()
    }

    /// Copies what is on screen to a canvas of any size, framed as an export of that size would be.
    pub fn copy_onto(self, canvas: &El, size: Size) {
        canvas.attr("width", &size.width.to_string()).attr("height", &size.height.to_string());
        let Some((shown, context)) =
            self.0.surface.find("canvas:not(.overlay)").zip(canvas.context())
        else {
            return;
        };
        let scale = size.shorter_side() / self.size().shorter_side();
        let (own, middle, subject) =
            (self.size().scaled(scale), size.middle(), self.subject_pixel());
        let _ = context.draw_image_with_html_canvas_element_and_dw_and_dh(
            shown.unchecked_ref(),
            middle.x - subject.x * scale,
            middle.y - subject.y * scale,
            own.width.into(),
            own.height.into(),
        );
    }

    /// The column of icon buttons in the pane's corner.
    pub fn tools(self) -> &'static El {
        &self.0.tools
    }

    pub fn size(self) -> Size {
        self.0.stage.size()
    }

    /// Device pixels for each CSS pixel.
    pub fn density(self) -> f64 {
        f64::from(self.size().width) / f64::from(self.0.surface.client_width().max(1))
    }

    /// Where a mouse or pen is over the picture.
    pub fn hover(self) -> Option<Pixel> {
        self.0.hover.get()
    }

    fn pixel_of(self, event: &MouseEvent) -> Pixel {
        let (bounds, size) = (self.0.surface.get_bounding_client_rect(), self.size());
        // The typed getters cut a pointer's position to whole CSS pixels.
        let client = |name: &str| crate::dom::property(event, name).as_f64().unwrap_or_default();
        Pixel {
            x: (client("clientX") - bounds.left()) * f64::from(size.width)
                / bounds.width().max(1.0),
            y: (client("clientY") - bounds.top()) * f64::from(size.height)
                / bounds.height().max(1.0),
        }
    }

    /// Whether the map's gestures apply.
    fn is_map(self) -> bool {
        self.is_shown() && self.0.scene.borrow().mode() == Mode::Plane
    }

    /// Moves the view. At a limit of the zoom it says so, and stops all motion.
    fn apply(self, stroke: Stroke) {
        if stroke == Stroke::zoom(stroke.from, 1.0) {
            return;
        }
        let (scene, limit) = stroke.apply(&self.scene(), self.size());
        self.set(self.after_stroke(stroke, scene), Change::Gesture);
        if let Some(limit) = limit {
            self.0.owner.toast(&say(limit));
            self.halt();
        }
    }

    fn reset(self) {
        if !self.offer(&Input::Reset) && self.is_map() {
            self.fly_briskly_to(self.framed(&self.scene().at_home()));
        }
    }
}
