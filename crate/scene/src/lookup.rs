//! Reads the typed parts of a scene from the values of its keys.

use crate::colour::{Colouring, Exterior, Interior};
use crate::keys::{self, PARAMETER_PREFIX};
use crate::value::Values;
use crate::{
    BuiltinSolid, Camera, Classroom, Cut, Levels, Lighting, Param, Parsed, Plane, Point, Problem,
    Resolution,
};
use crate::{SceneError, Skew, Sky, Solid, Value, View};
use fathom_formula::{Builtin, Formula, FormulaError, Part, Source, Stop, Texts};
use fathom_number::{Decimal, Vec3};
use std::sync::Arc;

/// `re`, `im` and `zoom` of a view round the origin, where the sets of higher powers lie.
pub(crate) const CENTRED: [&str; 3] = ["0", "0", "1.3"];

/// Looks a key up among the given values, and then among the defaults.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<'a> {
    pub(crate) given: &'a Values,
    pub(crate) defaults: &'a Values,
}

impl<'a> Lookup<'a> {
    pub(crate) fn value(self, param: &Param) -> Option<&'a Value> {
        self.given.get(param.key).or_else(|| self.defaults.get(param.key))
    }

    pub(crate) fn number(self, param: &Param) -> f64 {
        self.value(param).and_then(Value::number).expect("the key is a number with a default")
    }

    pub(crate) fn count(self, param: &Param) -> Option<u32> {
        self.value(param)?.number().map(|count| count as u32)
    }

    pub(crate) fn word(self, param: &Param) -> &'a str {
        self.value(param).and_then(Value::word).expect("the key is a word with a default")
    }

    pub(crate) fn point(self, param: &Param) -> Option<Point> {
        self.value(param)?.point().cloned()
    }

    pub(crate) fn parsed(self, param: &Param) -> Option<&'a Parsed> {
        self.value(param)?.parsed()
    }

    pub(crate) fn formula(self, builtin: &Builtin) -> Result<Formula, SceneError> {
        let text = |param: &Param| self.value(param).and_then(Value::word);
        let steps: Vec<&str> = keys::EXPRS.into_iter().map_while(text).collect();
        if let Some(late) = keys::EXPRS[steps.len()..].iter().find(|param| text(param).is_some()) {
            let missing = keys::EXPRS[steps.len()].key;
            return Err(SceneError::new(late.key, Problem::MissingPhase(missing)));
        }
        let texts = Texts {
            steps,
            start: text(&keys::START),
            init: text(&keys::INIT),
            condition: text(&keys::WHILE),
            plane: text(&keys::PLANE).filter(|text| text.trim() != keys::PLANE.default),
        };
        if Source::parse(self.word(&keys::START)).is_ok_and(|start| start.mentions_z()) {
            return Err(SceneError::new(keys::START.key, Problem::StartUsesZ));
        }
        let stop = match self.word(&keys::STOP) {
            "converge" => Stop::Converge,
            "either" => Stop::Either,
            _ => builtin.stop,
        };
        let parameter = |name: &str| -> Decimal {
            if let Some(Value::Coordinate(value)) =
                self.given.get(&*format!("{PARAMETER_PREFIX}{name}"))
            {
                return value.clone();
            }
            let preset = builtin.parameters.iter().find(|(known, _)| *known == name);
            preset.map_or("1", |(_, value)| value).parse().expect("presets are valid")
        };
        Formula::new(&texts, builtin.scheme, stop, &parameter).map_err(|error| match error {
            FormulaError::Operations(error) => {
                SceneError::new(keys::EXPR.key, Problem::Operations(error))
            }
            FormulaError::Syntax(part, error) => {
                let param = match part {
                    Part::Step(phase) => keys::EXPRS[phase],
                    Part::Start => &keys::START,
                    Part::Init => &keys::INIT,
                    Part::While => &keys::WHILE,
                    Part::Plane => &keys::PLANE,
                };
                SceneError::new(param.key, Problem::Syntax(error))
            }
        })
    }

    /// `lender` has the same formula, which then need not be traced again.
    pub(crate) fn plane(
        self,
        builtin: &'static Builtin,
        lender: Option<&Plane>,
    ) -> Result<Plane, SceneError> {
        let formula = match lender {
            Some(lender) => lender.formula.clone(),
            None => Arc::new(self.formula(builtin)?),
        };
        let julia = self.point(&keys::JULIA);
        let home = match julia {
            Some(_) => builtin.julia_home,
            None if self.number(&keys::POWER) == builtin.power => builtin.home,
            None => CENTRED,
        };
        Ok(Plane {
            builtin,
            formula,
            julia,
            iteration_limit: self.count(&keys::ITER),
            bailout: self.number(&keys::BAILOUT),
            tolerance: self.number(&keys::TOLERANCE),
            has_own_text: self.given.contains_key(keys::EXPR.key),
            home: upright(home),
        })
    }

    pub(crate) fn classroom(self) -> Classroom {
        use keys::classroom::*;
        let mut classroom = Classroom {
            start: self.point(&Z0),
            length: self.number(&LENGTH) as u32,
            paused_at: self.count(&UP_TO),
            pins: Arc::default(),
            rays: Arc::default(),
            path: Arc::default(),
        };
        for list in [&PINS, &RAYS, &PATH].into_iter().filter_map(|param| self.parsed(param)) {
            match list {
                Parsed::Pins(pins) => classroom.pins = pins.clone(),
                Parsed::Rays(rays) => classroom.rays = rays.clone(),
                Parsed::Path(path) => classroom.path = path.clone(),
                _ => unreachable!("those keys hold lists"),
            }
        }
        classroom
    }

    pub(crate) fn solid(self, builtin: &BuiltinSolid) -> Result<Solid, SceneError> {
        use keys::solid::*;
        let Some(Parsed::Position(target)) = self.parsed(&TARGET).cloned() else {
            unreachable!("the target has a default")
        };
        let normal = Vec3::new("x", "y", "z").map(|axis| f64::from(axis == self.word(&CUT)));
        let values: Vec<f64> = builtin.parameters.iter().map(|param| self.number(param)).collect();
        let (shape, radius, keys) = match self.parsed(&SHAPE) {
            Some(Parsed::Shape(shape)) => (shape.clone(), None, &[][..]),
            _ => {
                builtin.check(&values)?;
                let (steps, radius) = (builtin.steps)(&values);
                (steps.parse().expect("built-in steps are valid"), radius, builtin.parameters)
            }
        };
        // No released link is this deep, so there the default may be the one that shows detail.
        let is_open =
            self.number(&DISTANCE) < RELEASED_NEAREST && !self.given.contains_key(LEVELS.key);
        Ok(Solid {
            key: builtin.key,
            shape,
            radius,
            parameters: keys.iter().map(|param| param.key).zip(values).collect(),
            levels: match self.parsed(&LEVELS) {
                Some(Parsed::Count(Some(count))) if !is_open => Levels::Fixed(*count),
                _ => Levels::Auto(builtin.auto_levels),
            },
            cut: (normal != Vec3::default()).then(|| Cut { normal, at: self.number(&CUT_AT) }),
            camera: Camera {
                target,
                distance: self.number(&DISTANCE),
                yaw: self.number(&YAW),
                pitch: self.number(&PITCH),
                field_of_view: self.number(&FIELD_OF_VIEW),
            },
            aperture: self.number(&APERTURE),
            lighting: Lighting {
                sky: Sky::named(self.word(&SKY)),
                yaw: self.number(&LIGHT_YAW),
                pitch: self.number(&LIGHT_PITCH),
                shadows: self.number(&SHADOWS),
                softness: self.number(&SOFTNESS),
                occlusion: self.number(&OCCLUSION),
                gloss: self.number(&GLOSS),
                fog: self.number(&FOG),
                exposure: self.number(&EXPOSURE),
                is_metered: self.number(&METERED) != 0.0,
                headlight: self.number(&HEADLIGHT),
                metal: self.number(&METAL),
                roughness: self.number(&ROUGHNESS),
                glow: self.number(&GLOW),
                shafts: self.number(&SHAFTS),
                bounces: self.number(&BOUNCES) as u32,
            },
            resolution: Resolution::named(self.word(&RESOLUTION)),
            detail: self.number(&DETAIL),
            steps: self.number(&STEPS) as u32,
        })
    }

    pub(crate) fn colouring(self) -> Colouring {
        let Some(Value::Palette(palette)) = self.value(&keys::PALETTE) else {
            unreachable!("the palette has a default")
        };
        let exterior = Exterior::named(self.word(&keys::COLOURING));
        Colouring {
            exterior,
            interior: Interior::named(self.word(&keys::INSIDE)),
            palette: palette.clone(),
            density: self.number(&keys::DENSITY),
            offset: self.number(&keys::OFFSET),
            relief: if exterior.has_relief() { self.number(&keys::RELIEF) } else { 0.0 },
        }
    }
}

/// The view with this `re`, `im` and `zoom`.
pub(crate) fn upright([re, im, zoom]: [&str; 3]) -> View {
    let valid = "homes are valid";
    let centre = Point { re: re.parse().expect(valid), im: im.parse().expect(valid) };
    View {
        centre,
        zoom: zoom.parse().expect(valid),
        rotation: 0.0,
        mirrored: false,
        skew: Skew::NONE,
    }
}
