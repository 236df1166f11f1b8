//! Messages as the `{id, args}` of `www/boot/words.js`, which also pass between workers and are
//! thrown.

use crate::{Argument, Message, message};
use js_sys::{Object, Reflect};
use wasm_bindgen::{JsCast, JsValue};

fn get(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

fn object<'a>(entries: impl IntoIterator<Item = (&'a str, JsValue)>) -> JsValue {
    let object = Object::new();
    entries.into_iter().for_each(|(name, value)| _ = Reflect::set(&object, &name.into(), &value));
    object.into()
}

impl Message {
    /// As a plain object.
    pub fn to_js(&self) -> JsValue {
        let value = |argument: &Argument| match argument {
            Argument::Number(number) => JsValue::from(*number),
            Argument::Digits(digits) => object([("digits", digits.into())]),
            Argument::Text(text) => text.into(),
            Argument::Message(message) => message.to_js(),
        };
        let arguments = object(self.arguments().iter().map(|(name, it)| (&**name, value(it))));
        object([("id", self.id().into()), ("args", arguments)])
    }

    /// The reverse. Any other exception is given in the browser's own words.
    pub fn from_js(value: JsValue) -> Message {
        let Some(id) = get(&value, "id").as_string() else {
            let text = get(&value, "message").as_string();
            return text.map_or(message!("no-reason"), |text| Message::verbatim(&text));
        };
        let args = get(&value, "args");
        let names = Object::keys(args.unchecked_ref::<Object>());
        let argument = |name: String| {
            let value = get(&args, &name);
            let plain = (value.as_f64().map(Argument::Number))
                .or_else(|| value.as_string().map(Argument::Text))
                .or_else(|| get(&value, "digits").as_string().map(Argument::Digits));
            (name.into(), plain.unwrap_or_else(|| Argument::Message(Message::from_js(value))))
        };
        let arguments = names.iter().filter_map(|name| name.as_string()).map(argument);
        Message(Box::new((id.into(), arguments.collect())))
    }
}

impl From<Message> for JsValue {
    fn from(message: Message) -> JsValue {
        message.to_js()
    }
}
