//! Controls made from the declarations of keys.

use super::field::{Field, select};
use super::numbers::{forget_reading, read_typed};
use crate::app::{App, Change};
use crate::dom::{El, el};
use crate::words::{control_help, decimal_mark, named, refusal, t};
use fathom_escape::colour::offset_for_density;
use fathom_number::Decimal;
use fathom_scene::typed::{Shape, readings, written};
use fathom_scene::{Kind, Mode, Param, Problem, Scene, SceneError, Slider, keys};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use web_sys::{ClipboardEvent, KeyboardEvent};

/// A whole number with a larger range than this gets no slider.
const LONGEST_INTEGER_SLIDER: u32 = 1000;

/// The control for a key. It follows the scene, shows errors beside itself, and hides while the key
/// does not apply.
pub fn control(app: App, param: &'static Param) -> El {
    field_for(app, param).element
}

pub(super) fn field_for(app: App, param: &'static Param) -> Field {
    let read = |scene: &Scene| (param.applies)(scene).then(|| scene.text(param));
    let (field, follow) = bound_field(
        app,
        param.key,
        named("key", param.key),
        control_help(param.key),
        param.kind,
        read,
    );
    app.watch(follow);
    field
}

/// Gives a key's value, or `None` while the key does not apply.
type Reader = Box<dyn Fn(&Scene) -> Option<String>>;

type Follower = Box<dyn Fn(&Scene)>;

struct Control {
    app: App,
    key: String,
    kind: Kind,
    field: Field,
    slider: Option<(El, Slider)>,
    read: Reader,
    /// The scene's value when the field was last filled.
    shown: RefCell<Option<String>>,
    /// While typed text is being taken, what was said of its reading stays.
    is_entering: Cell<bool>,
}

/// A field, and the function that makes it follow a scene.
pub(super) fn bound_field(
    app: App,
    key: &str,
    label: &str,
    help: &str,
    kind: Kind,
    read: impl Fn(&Scene) -> Option<String> + 'static,
) -> (Field, Follower) {
    let field = match kind {
        Kind::Flag => {
            Field::new(label, help, el("input").attr("type", "checkbox").attr("role", "switch"))
        }
        Kind::Choice(choices) => {
            let labelled = |value| (value, named("choice", &format!("{key}-{value}")));
            Field::new(label, help, select(choices.iter().map(labelled)))
        }
        _ => Field::text(label, help),
    };
    field.element.class("switch", matches!(kind, Kind::Flag));
    field.input.attr("name", key);
    let slider = slider_of(kind).map(|range| (slider_element(&field, label, range, kind), range));
    let (read, (shown, is_entering)) = (Box::new(read), Default::default());
    let control = Rc::new(Control {
        app,
        key: key.into(),
        kind,
        field: field.clone(),
        slider,
        read,
        shown,
        is_entering,
    });

    let this = control.clone();
    field.input.on_value("change", move |text| {
        this.is_entering.set(true);
        this.enter(text);
        this.is_entering.set(false);
    });
    let this = control.clone();
    field.input.on("keydown", move |event: &KeyboardEvent| {
        if event.key() == "Escape" {
            this.refill();
        }
    });
    if let Some((element, range)) = control.slider.clone() {
        let this = control.clone();
        element.on_value("input", move |position| {
            this.commit(&slider_value(range, &position), Change::Gesture)
        });
    }
    if control.is_centre() {
        let this = control.clone();
        field.input.on("paste", move |event: &ClipboardEvent| {
            let text = event.clipboard_data().and_then(|data| data.get_data("text").ok());
            // Bare numbers may have a decimal comma, so they are read as typed ones are.
            let found = |text: &str| readings(text, Shape::Coordinate, decimal_mark());
            let place = text.and_then(|text| match &found(&text)[..] {
                [] => Some(text),
                [only] => Some(only.clone()),
                _ => None,
            });
            if place.is_some_and(|text| this.go_to_place(&text)) {
                event.prevent_default();
            }
        });
    }
    (field, Box::new(move |scene| control.follow(scene)))
}

fn slider_of(kind: Kind) -> Option<Slider> {
    match kind {
        Kind::Number { slider, .. } => slider,
        Kind::Integer { min, max } if max - min <= LONGEST_INTEGER_SLIDER => {
            Some(Slider { min: min.into(), max: max.into(), logarithmic: false })
        }
        _ => None,
    }
}

fn slider_position(range: Slider, value: f64) -> f64 {
    if range.logarithmic { value.log10() } else { value }
}

fn slider_value(range: Slider, position: &str) -> String {
    let Some(power) = position.parse().ok().filter(|_| range.logarithmic) else {
        return position.into();
    };
    Decimal::from_ext_significant(10f64.powf(power).into(), 3).to_string()
}

fn slider_element(field: &Field, label: &str, range: Slider, kind: Kind) -> El {
    let [min, max] = [range.min, range.max].map(|end| slider_position(range, end));
    let step = match kind {
        Kind::Integer { .. } => "1".into(),
        _ => format!("1e{}", ((max - min) / 100.0).log10().floor()),
    };
    let slider = el("input").attr("type", "range").attr("aria-label", &t!("slider", name = label));
    slider.attr("min", &min.to_string()).attr("max", &max.to_string()).attr("step", &step);
    let _ = field.row.prepend_with_node_1(&slider);
    field.input.class("short", true);
    slider
}

impl Control {
    fn is_centre(&self) -> bool {
        self.key == keys::RE.key || self.key == keys::IM.key
    }

    /// What the field takes, if that is numbers.
    fn shape(&self) -> Option<Shape> {
        match self.kind {
            Kind::Integer { .. } => Some(Shape::Whole),
            Kind::Number { .. } | Kind::Zoom => Some(Shape::Real),
            Kind::Coordinate => Some(Shape::Coordinate),
            Kind::Point => Some(Shape::Point),
            _ => match self.key.as_str() {
                "skew" | "target" => Some(Shape::List),
                "distance" => Some(Shape::Real),
                "levels" => Some(Shape::Whole),
                _ => None,
            },
        }
    }

    /// A value as the field shows it.
    fn written(&self, value: &str) -> String {
        written(value, self.shape().map_or('.', |_| decimal_mark()))
    }

    fn follow(&self, scene: &Scene) {
        let value = (self.read)(scene);
        self.field.element.show(value.is_some());
        // Fractional powers of a formula have cuts, so its slider keeps to whole ones.
        if let Some((slider, _)) = self.slider.as_ref().filter(|_| self.key == keys::POWER.key) {
            slider.attr("step", if scene.mode() == Mode::Plane { "1" } else { "0.1" });
        }
        let input = &self.field.input;
        let is_typing = || {
            let is_text = !matches!(self.kind, Kind::Flag | Kind::Choice(_));
            is_text
                && input.has_focus()
                && !self.field.has_error()
                && Some(input.value()) != self.shown.borrow().as_deref().map(|it| self.written(it))
        };
        if value != *self.shown.borrow() && !is_typing() {
            self.fill(value);
        }
    }

    fn refill(&self) {
        self.fill((self.read)(&self.app.scene()));
    }

    fn fill(&self, value: Option<String>) {
        let text = value.as_deref().unwrap_or_default();
        match self.kind {
            Kind::Flag => self.field.input.set_checked(text == "1"),
            _ => self.field.input.set_value(&self.written(text)),
        };
        if !self.is_entering.get() {
            forget_reading(&self.field.input);
        }
        if let (Some((slider, range)), Ok(number)) = (&self.slider, text.parse()) {
            let position = slider_position(*range, number);
            let share = (position - slider_position(*range, range.min))
                / (slider_position(*range, range.max) - slider_position(*range, range.min));
            slider.set_value(&position.to_string()).attr("aria-valuetext", text);
            slider.css("--filled", &format!("{:.1}%", 100.0 * share.clamp(0.0, 1.0)));
        }
        self.field.set_error("");
        self.shown.replace(value);
    }

    /// Takes what was typed or chosen, in the forms that people write.
    fn enter(&self, typed: String) {
        self.field.set_error("");
        let read = self.shape().map_or(Some(typed), |shape| read_typed(&self.field.input, shape));
        let Some(text) = read.as_deref() else { return };
        if self.is_centre() && self.go_to_place(text) {
            return;
        }
        // On the plane an empty field means the default, which for some keys is "automatic". A
        // solid has no such keys.
        if text.trim().is_empty() && self.app.scene().mode() == Mode::Solid {
            return self.field.set_error(&refusal(SceneError::new(&self.key, Problem::NoValue)));
        }
        let value = match self.kind {
            Kind::Flag => u8::from(self.field.input.checked()).to_string(),
            Kind::Integer { .. } if text.trim().eq_ignore_ascii_case("auto") => String::new(),
            Kind::Point => {
                self.app.parse_place(text).map_or(text.into(), |place| place.point.to_string())
            }
            _ => text.into(),
        };
        self.commit(&value, Change::Step);
    }

    /// Whether the text is a whole point rather than one coordinate.
    fn go_to_place(&self, text: &str) -> bool {
        let place = if text.parse::<Decimal>().is_ok() { None } else { self.app.parse_place(text) };
        let Some(place) = place else { return false };
        let (re, im) = (place.point.re.to_string(), place.point.im.to_string());
        let zoom = place.zoom.unwrap_or_else(|| self.app.scene().view().zoom.clone()).to_string();
        match self.app.edit(
            &[(keys::RE.key, &re), (keys::IM.key, &im), (keys::ZOOM.key, &zoom)],
            Change::Step,
        ) {
            Ok(()) => self.refill(),
            Err(error) => self.field.set_error(&refusal(&error)),
        }
        true
    }

    /// A scene with a new density, and with the offset that keeps the view's usual colour.
    fn about_typical_count(&self, before: &Scene, scene: Scene) -> Scene {
        let survey = self.app.pane().stage().status().survey;
        let is_by_count = before.plane().is_some() && !before.colouring().exterior.is_buddhabrot();
        let Some(survey) = survey.filter(|survey| is_by_count && survey.escaped > 0.0) else {
            return scene;
        };
        let offset =
            offset_for_density(before.colouring(), &survey.tone, scene.colouring().density);
        scene.with(keys::OFFSET.key, &format!("{offset:.4}")).unwrap_or(scene)
    }

    fn commit(&self, value: &str, change: Change) {
        let before = self.app.scene();
        match before.with(&self.key, value) {
            Ok(scene) if self.key == keys::DENSITY.key => {
                self.app.set(self.about_typical_count(&before, scene), change);
                self.refill();
            }
            Ok(scene) => {
                // These keys move the home view, and a visitor who was at home should stay there.
                let is_plane_key = [keys::POWER.key, keys::JULIA.key].contains(&self.key.as_str());
                let is_about_centre =
                    [keys::ZOOM.key, keys::ROT.key, keys::MIRROR.key].contains(&self.key.as_str());
                let pane = self.app.pane();
                let scene = match () {
                    _ if is_plane_key && pane.is_at_home(&before) => pane.framed(&scene.at_home()),
                    _ if is_about_centre => pane.about_subject(scene),
                    _ => scene,
                };
                self.app.set(scene, change);
                self.refill();
            }
            Err(error) => self.field.set_error(&refusal(&error)),
        }
    }
}

/// Makes a button start some work, unless its last is still running.
pub(super) fn one_at_a_time<F: Future<Output = ()> + 'static>(
    button: El,
    work: impl Fn() -> F + 'static,
) -> El {
    let pressed = button.clone();
    button.on_click(move || {
        // Unlike `disabled`, this keeps the keyboard's focus on the button.
        if pressed.get_attribute("aria-disabled").as_deref() != Some("true") {
            let (busy, work) = (pressed.attr("aria-disabled", "true"), work());
            wasm_bindgen_futures::spawn_local(async move {
                work.await;
                busy.attr("aria-disabled", "false");
            });
        }
    })
}
