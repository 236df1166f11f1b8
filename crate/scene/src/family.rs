//! What the key `f` names, and the defaults that follow from it.

use crate::keys;
use crate::value::Values;
use crate::{BuiltinSolid, Problem, SOLIDS, SceneError, Value};
use fathom_formula::{Builtin, CATALOGUE, Scheme};

/// The default of `power` for a solid that has no use for it.
const IDLE_POWER: &str = "2";

/// What `f` names.
#[derive(Clone, Copy)]
pub(crate) enum Family {
    Plane(&'static Builtin),
    Solid(&'static BuiltinSolid),
}

impl Family {
    /// It refuses the keys of a typed formula where there is none.
    pub(crate) fn of(given: &Values) -> Result<Family, SceneError> {
        let name = given.get(keys::F.key).and_then(Value::word).unwrap_or(keys::F.default);
        let family = Builtin::named(name)
            .map(Family::Plane)
            .or_else(|| BuiltinSolid::named(name).map(Family::Solid));
        let Some(family) = family else {
            let known = CATALOGUE
                .iter()
                .map(|builtin| builtin.key)
                .chain(SOLIDS.iter().map(|solid| solid.key));
            return Err(SceneError::new(keys::F.key, Problem::not_one_of(name, known)));
        };
        let is_typed = matches!(family, Family::Plane(builtin) if builtin.typed);
        let typed = keys::EXPRS.into_iter().chain([&keys::START, &keys::INIT]);
        match typed
            .map(|param| (param, is_typed))
            .chain([(&keys::STOP, name == "custom")])
            .find(|(param, is_allowed)| !is_allowed && given.contains_key(param.key))
        {
            Some((param, _)) => Err(SceneError::new(param.key, Problem::NeedsCustom(name.into()))),
            None => Ok(family),
        }
    }

    /// Of every key that has one. That of `expr` follows the power that is given.
    pub(crate) fn defaults(self, given: &Values) -> Values {
        let mut defaults = Values::new();
        let mut set = |key: &str, text: &str| {
            let value = keys::kind_of(key).and_then(|kind| kind.parse(text).ok());
            defaults.insert(key.into(), value.expect("defaults are valid"));
        };
        keys::all()
            .filter(|param| !param.default.is_empty())
            .for_each(|param| set(param.key, param.default));
        let is_newton = matches!(self, Family::Plane(builtin) if builtin.scheme == Scheme::Newton);
        set(keys::COLOURING.key, if is_newton { "basins" } else { "smooth" });
        match self {
            Family::Plane(builtin) => {
                let own_power = builtin.power.to_string();
                let power = given.get(keys::POWER.key).map_or(own_power.clone(), Value::to_string);
                set(keys::POWER.key, &own_power);
                set(keys::EXPR.key, &builtin.text.replace("{d}", &power));
                for (param, text) in keys::EXPRS[1..].iter().zip(builtin.then) {
                    set(param.key, text);
                }
                set(keys::START.key, builtin.start);
            }
            Family::Solid(solid) => {
                set(keys::POWER.key, IDLE_POWER);
                let look = given.get(keys::solid::LOOK.key).and_then(Value::word);
                let lists = [solid.defaults, look.map_or("", crate::looks::defaults)];
                let pairs = lists.into_iter().flat_map(|list| list.split('&'));
                pairs
                    .filter_map(|pair| pair.split_once('='))
                    .for_each(|(key, text)| set(key, text));
            }
        }
        defaults
    }
}
