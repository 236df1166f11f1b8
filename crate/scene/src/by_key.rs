//! Reads a scene by key, as links and the panel's controls do.

use crate::scene::Settings;
use crate::value::Values;
use crate::{Mode, Param, Scene, Subject, Value, keys, link};
use std::borrow::Cow;
use std::sync::Arc;

impl Scene {
    fn view_value(&self, param: &Param) -> Option<Value> {
        let view = self.view();
        Some(match param.key {
            key if key == keys::RE.key => Value::Coordinate(view.centre.re.clone()),
            key if key == keys::IM.key => Value::Coordinate(view.centre.im.clone()),
            key if key == keys::ZOOM.key => Value::Zoom(view.zoom.clone()),
            key if key == keys::ROT.key => Value::Number(view.rotation + 0.0),
            key if key == keys::MIRROR.key => Value::Flag(view.mirrored),
            key if key == keys::SKEW.key => view.skew.into(),
            _ => return None,
        })
    }

    /// A key's value or its default, if it has either.
    pub fn value(&self, param: &Param) -> Option<Cow<'_, Value>> {
        let Settings { given, defaults, .. } = &*self.settings;
        let stored = || given.get(param.key).or_else(|| defaults.get(param.key));
        self.view_value(param).map(Cow::Owned).or_else(|| stored().map(Cow::Borrowed))
    }

    /// Whether the link has this key.
    pub fn has(&self, param: &Param) -> bool {
        match self.view_value(param) {
            Some(value) => {
                self.mode() == Mode::Plane && self.settings.defaults.get(param.key) != Some(&value)
            }
            None => self.settings.given.contains_key(param.key),
        }
    }

    /// A key's value or its default, as a link writes it. Empty if it has neither.
    pub fn text(&self, param: &Param) -> String {
        self.value(param).map(|value| value.to_string()).unwrap_or_default()
    }

    /// Of a number, a count, a flag or a choice among numbers. Zero for any other key, and for one
    /// with no value.
    pub fn number(&self, param: &Param) -> f64 {
        let number = self.value(param).and_then(|value| match *value {
            Value::Choice(word) => word.parse().ok(),
            _ => value.number(),
        });
        number.unwrap_or_default()
    }

    /// Whether a flag is on.
    pub fn flag(&self, param: &Param) -> bool {
        self.value(param).as_deref() == Some(&Value::Flag(true))
    }

    /// The keys that a link needs with their values, in its order.
    fn entries(&self) -> impl Iterator<Item = (&str, Cow<'_, Value>)> {
        let declared = keys::all().filter(|param| self.has(param));
        let named =
            self.settings.given.iter().filter(|(key, _)| key.starts_with(keys::PARAMETER_PREFIX));
        let declared = declared.filter_map(|param| Some((param.key, self.value(param)?)));
        declared.chain(named.map(|(key, value)| (&**key, Cow::Borrowed(value))))
    }

    pub(crate) fn values(&self) -> Values {
        let mut values = Values::new();
        values.extend(self.entries().map(|(key, value)| (key.into(), value.into_owned())));
        values
    }

    /// The keys that a link needs, in its order, with their values as text.
    pub fn pairs(&self) -> Vec<(String, String)> {
        self.entries().map(|(key, value)| (key.into(), value.to_string())).collect()
    }

    /// The fragment, starting with `#`.
    pub fn link(&self) -> String {
        link::encode(&self.pairs())
    }

    /// This scene without the classroom's keys, which never change its picture.
    pub fn picture(&self) -> Scene {
        let annotations = keys::classroom::KEYS.iter().filter(|param| self.has(param));
        if annotations.clone().next().is_none() {
            return self.clone();
        }
        let mut settings = Settings::clone(&self.settings);
        annotations.for_each(|param| _ = settings.given.remove(param.key));
        if let Some(plane) = self.plane() {
            settings.subject = Subject::Plane(plane.clone());
        }
        Scene { settings: Arc::new(settings), view: self.view.clone() }
    }
}
