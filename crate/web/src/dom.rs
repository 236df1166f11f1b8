//! A thin layer over the DOM. Text only ever goes in as text.

use gloo::utils::{document, window};
use std::cell::Cell;
use std::ops::Deref;
use wasm_bindgen::prelude::*;
use web_sys::{
    AddEventListenerOptions, Element, Event, EventTarget, HtmlElement, KeyboardEvent,
    ResizeObserver, Storage,
};

/// An element. Setters return it again, so that a tree is written as one expression.
#[derive(Clone, PartialEq)]
pub struct El(HtmlElement);

impl Deref for El {
    type Target = HtmlElement;

    fn deref(&self) -> &HtmlElement {
        &self.0
    }
}

/// A new element from its tag and classes, such as `div.row.wide`.
pub fn el(selector: &str) -> El {
    let (tag, classes) = selector.split_once('.').unwrap_or((selector, ""));
    let element = El(document().create_element(tag).expect_throw("a valid tag").unchecked_into());
    if !classes.is_empty() {
        element.set_class_name(&classes.replace('.', " "));
    }
    element
}

/// An element of index.html.
pub fn by_id(id: &str) -> El {
    El(document().get_element_by_id(id).expect_throw(id).unchecked_into())
}

pub fn body() -> El {
    El(gloo::utils::body())
}

pub fn unique_id() -> String {
    thread_local!(static LAST: Cell<u32> = const { Cell::new(0) });
    LAST.set(LAST.get() + 1);
    format!("element-{}", LAST.get())
}

fn svg(tag: &str, attribute: &str, value: &str) -> El {
    let element = document()
        .create_element_ns(Some("http://www.w3.org/2000/svg"), tag)
        .expect_throw("a valid tag");
    El(element.unchecked_into()).attr(attribute, value)
}

/// One of the icons in index.html, or, if `name` starts with `M`, a path stroked on a 24 by 24
/// grid.
pub fn icon(name: &str) -> El {
    let shape = if name.starts_with('M') {
        svg("path", "d", name)
    } else {
        svg("use", "href", &format!("#icon-{name}"))
    };
    svg("svg", "class", "icon")
        .attr("viewBox", "0 0 24 24")
        .attr("aria-hidden", "true")
        .child(&shape)
}

/// Add the class `primary` for a dialog's main action.
pub fn button(label: &str, action: impl Fn() + 'static) -> El {
    el("button.button").attr("type", "button").child(&el("span").text(label)).on_click(action)
}

pub fn button_with_icon(name: &str, label: &str, action: impl Fn() + 'static) -> El {
    let button = button(label, action);
    let _ = button.prepend_with_node_1(&icon(name));
    button
}

/// A button that shows only its icon.
pub fn icon_button(name: &str, label: &str, action: impl Fn() + 'static) -> El {
    let button = el("button.icon-button")
        .attr("type", "button")
        .attr("aria-label", label)
        .attr("title", label);
    button.child(&icon(name)).on_click(action)
}

/// Listens for as long as the target lives. The listener may prevent the default, and may be
/// re-entered.
pub fn listen<E: JsCast>(target: &EventTarget, name: &str, listener: impl Fn(&E) + 'static) {
    add_listener(target, name, Box::new(move |event: Event| listener(event.unchecked_ref())));
}

fn add_listener(target: &EventTarget, name: &str, listener: Box<dyn Fn(Event)>) {
    let options = AddEventListenerOptions::new();
    options.set_passive(false);
    let listener = Closure::wrap(listener).into_js_value();
    let _ = target.add_event_listener_with_callback_and_add_event_listener_options(
        name,
        listener.unchecked_ref(),
        &options,
    );
}

/// Whether an event comes from inside an element that matches a selector.
pub fn comes_from(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}

/// What a key types, in lower case. On a keyboard for another script, what it would type on a US one.
pub fn typed_key(event: &KeyboardEvent) -> String {
    let (key, code) = (event.key(), event.code());
    let latin = match code.as_str() {
        _ if key.chars().all(|letter| letter < '\u{370}') => &key,
        "Slash" if event.shift_key() => "?",
        "BracketLeft" => "[",
        "BracketRight" => "]",
        "Comma" => ",",
        "Period" => ".",
        code => code.strip_prefix("Key").unwrap_or(&key),
    };
    latin.to_ascii_lowercase()
}

pub fn matches_media(query: &str) -> bool {
    matches!(window().match_media(query), Ok(Some(list)) if list.matches())
}

/// `None` where the browser blocks it.
pub fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

/// A property of any JavaScript value: `undefined` if it has none.
pub fn property(object: &JsValue, name: &str) -> JsValue {
    js_sys::Reflect::get(object, &name.into()).unwrap_or_default()
}

pub fn set_property(object: &JsValue, name: &str, value: impl Into<JsValue>) {
    let _ = js_sys::Reflect::set(object, &name.into(), &value.into());
}

/// Seconds since the page began to load.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now() / 1000.0)
}

impl El {
    pub fn attr(&self, name: &str, value: &str) -> El {
        if self.get_attribute(name).as_deref() != Some(value) {
            let _ = self.set_attribute(name, value);
        }
        self.clone()
    }

    /// Sets or removes an attribute that has no value, such as `disabled`.
    pub fn flag(&self, name: &str, on: bool) -> El {
        let _ = self.toggle_attribute_with_force(name, on);
        self.clone()
    }

    pub fn class(&self, name: &str, on: bool) -> El {
        let _ = self.class_list().toggle_with_force(name, on);
        self.clone()
    }

    pub fn css(&self, name: &str, value: &str) -> El {
        let _ = self.style().set_property(name, value);
        self.clone()
    }

    pub fn show(&self, shown: bool) -> El {
        self.flag("hidden", !shown)
    }

    /// Marks a toggle button as on or off.
    pub fn pressed(&self, on: bool) -> El {
        self.attr("aria-pressed", if on { "true" } else { "false" })
    }

    /// Replaces all content. Unchanged text causes no layout, and is not announced again.
    pub fn text(&self, text: &str) -> El {
        if text.is_empty() || self.text_content().as_deref() != Some(text) {
            self.set_text_content(Some(text));
        }
        self.clone()
    }

    pub fn child(&self, child: &El) -> El {
        let _ = self.append_child(child);
        self.clone()
    }

    pub fn children(&self, children: impl IntoIterator<Item = El>) -> El {
        children.into_iter().for_each(|child| drop(self.child(&child)));
        self.clone()
    }

    pub fn clear(&self) -> El {
        self.text("")
    }

    pub fn find(&self, selector: &str) -> Option<El> {
        El::within(self, selector)
    }

    pub fn within(parent: &Element, selector: &str) -> Option<El> {
        parent.query_selector(selector).ok().flatten().map(|element| El(element.unchecked_into()))
    }

    pub fn on<E: JsCast>(&self, name: &str, listener: impl Fn(&E) + 'static) -> El {
        listen(self, name, listener);
        self.clone()
    }

    pub fn on_click(&self, action: impl Fn() + 'static) -> El {
        self.on("click", move |_: &Event| action())
    }

    /// Calls back with the value of a form control on `input` or on `change`.
    pub fn on_value(&self, name: &str, listener: impl Fn(String) + 'static) -> El {
        self.on(name, move |event: &Event| {
            listener(property(&event.target().into(), "value").as_string().unwrap_or_default());
        })
    }

    /// Of an input, a select or a text area.
    pub fn value(&self) -> String {
        property(self, "value").as_string().unwrap_or_default()
    }

    pub fn set_value(&self, value: &str) -> El {
        if self.value() != value {
            set_property(self, "value", value);
        }
        self.clone()
    }

    pub fn checked(&self) -> bool {
        property(self, "checked").is_truthy()
    }

    pub fn set_checked(&self, on: bool) -> El {
        set_property(self, "checked", on);
        self.clone()
    }

    /// Lowers `--fit`, by which its type is scaled, until nothing has to be scrolled to.
    pub fn shrink_to_fit(&self) {
        let fits = |size| self.css("--fit", size).scroll_height() <= self.client_height();
        ["1", "0.93", "0.86", "0.8"].into_iter().any(fits);
    }

    pub fn on_resize(&self, listener: impl Fn() + 'static) {
        let listener = Closure::<dyn Fn()>::new(listener).into_js_value();
        ResizeObserver::new(listener.unchecked_ref()).iter().for_each(|it| it.observe(self));
    }

    pub fn has_focus(&self) -> bool {
        document().active_element().is_some_and(|active| self.is_same_node(Some(&active)))
    }

    /// The drawing context of a canvas.
    pub fn context(&self) -> Option<web_sys::CanvasRenderingContext2d> {
        let context = self.unchecked_ref::<web_sys::HtmlCanvasElement>().get_context("2d");
        context.ok().flatten().map(JsCast::unchecked_into)
    }
}
