//! A solid as a list of steps, such as `cube(1);menger;rotate(0,8,0)`. What they do to a point is
//! in `fathom-solid`.

use crate::{Kind, Problem};
use fathom_formula::SpatialMap;
use fathom_number::Decimal;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

const MOST_STEPS: usize = 24;
/// Of all the typed steps together, in characters. Their derivatives take four times their work.
const MOST_TYPED: usize = 400;

/// Steps of one kind run in the order of the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum When {
    /// Before the first level.
    Start,
    /// At every level.
    Level,
    /// After the last.
    End,
}

/// The declaration of a step.
pub struct StepKind {
    /// What it does.
    pub operation: Operation,
    /// Its name in a link.
    pub key: &'static str,

    /// When it runs.
    pub when: When,
    /// The name, the default and the range of each of its numbers.
    pub numbers: &'static [(&'static str, &'static str, [f64; 2])],
}

macro_rules! operations {
    ($($(#[$doc:meta])* $name:ident $key:literal $when:ident $numbers:expr;)*) => {
        /// What a step does.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Operation {
            $($(#[$doc])* $name,)*
        }

        impl StepKind {
            /// In the order of [`Operation`].
            pub const ALL: &[StepKind] = &[$(StepKind {
                operation: Operation::$name,
                key: $key,

                when: When::$when,
                numbers: &$numbers,
            },)*];
        }
    };
}

const PLACE: [f64; 2] = [-100.0, 100.0];
const SIZE: [f64; 2] = [0.001, 100.0];
const BOUND: [f64; 2] = [0.01, 4.0];
const ANGLES: [(&str, &str, [f64; 2]); 3] =
    [("x", "0", [-360.0, 360.0]), ("y", "0", [-360.0, 360.0]), ("z", "0", [-360.0, 360.0])];
const ORIGIN: [(&str, &str, [f64; 2]); 3] =
    [("x", "0", PLACE), ("y", "0", PLACE), ("z", "0", PLACE)];

operations! {
    /// Keep a cube.
    Cube "cube" Start [("size", "1", BOUND)];
    /// Keep a ball.
    Globe "globe" Start [("size", "2", BOUND)];
    /// Zoom out.
    Frame "frame" Start [("factor", "2", SIZE)];
    /// Turn.
    Turn "turn" Start ANGLES;
    /// Box fold.
    Box "box" Level [("x", "1", SIZE), ("y", "1", SIZE), ("z", "1", SIZE)];
    /// Sphere fold.
    Sphere "sphere" Level [("inner", "0.5", SIZE), ("outer", "1", SIZE)];
    /// Plane fold.
    Plane "plane" Level [("x", "1", PLACE), ORIGIN[1], ORIGIN[2], ("offset", "0", PLACE)];
    /// Mirror all axes.
    Mirror "mirror" Level [];
    /// Menger fold.
    Menger "menger" Level [];
    /// Rotate.
    Rotate "rotate" Level ANGLES;
    /// Scale.
    Scale "scale" Level [("factor", "2", [-16.0, 16.0]), ORIGIN[0], ORIGIN[1], ORIGIN[2]];
    /// Offset.
    Offset "offset" Level ORIGIN;
    /// Add the point.
    Point "point" Level [];
    /// Bulb power.
    Bulb "bulb" Level [("power", "8", [2.0, 64.0])];
    /// Quaternion square.
    Quaternion "quaternion" Level [("w", "0", PLACE)];
    /// Typed step.
    Typed "typed" Level [];
    /// End in a ball.
    Ball "ball" End [("size", "2", [0.0, 100.0])];
    /// End in a cube.
    Block "block" End [("size", "1", SIZE)];
    /// End in a tetrahedron.
    Tetrahedron "tetrahedron" End [];
    /// End in a column.
    Kleinian "kleinian" End [("size", "0.92", SIZE)];
    /// End in a sheet.
    Sheet "sheet" End [];
}

/// One step of a [`Shape`].
#[derive(Clone, Debug, PartialEq)]
pub struct ShapeStep {
    /// What it does.
    pub operation: Operation,
    /// As many as its kind declares.
    pub numbers: Vec<Decimal>,
    /// Of a typed step: its text, and that parsed.
    pub typed: Option<(String, SpatialMap)>,
}

impl ShapeStep {
    /// Its declaration.
    pub fn kind(&self) -> &'static StepKind {
        &StepKind::ALL[self.operation as usize]
    }
}

impl FromStr for ShapeStep {
    type Err = Problem;

    /// Numbers that are left out at the end have their defaults.
    fn from_str(text: &str) -> Result<ShapeStep, Problem> {
        let call = text.trim().strip_suffix(')').and_then(|open| open.split_once('('));
        let (name, inside) = call.unwrap_or((text, ""));
        let kind = StepKind::ALL.iter().find(|kind| name.trim().eq_ignore_ascii_case(kind.key));
        let keys = || StepKind::ALL.iter().map(|kind| kind.key);
        let StepKind { operation, numbers, .. } =
            *kind.ok_or_else(|| Problem::not_one_of(name, keys()))?;
        if operation == Operation::Typed {
            let typed = (inside.trim().into(), SpatialMap::parse(inside).map_err(Problem::Syntax)?);
            return Ok(ShapeStep { operation, numbers: Vec::new(), typed: Some(typed) });
        }
        let mut given = inside.split(',').filter(|_| !inside.trim().is_empty());
        let number = |&(_, default, [min, max]): &(_, _, [f64; 2])| {
            let value =
                Kind::Number { min, max, slider: None }.parse(given.next().unwrap_or(default));
            value.map(|value| Decimal::from_f64(value.number().unwrap_or_default()))
        };
        let numbers: Vec<Decimal> = numbers.iter().map(number).collect::<Result<_, _>>()?;
        if given.next().is_some() {
            return Err(Problem::TooManyNumbers(numbers.len()));
        }
        let is_tiny = |number: &Decimal| number.to_f64().abs() < SIZE[0];
        match operation {
            Operation::Plane if numbers[..3].iter().all(is_tiny) => Err(Problem::Degenerate),
            Operation::Scale if is_tiny(&numbers[0]) => Err(Problem::Degenerate),
            _ => Ok(ShapeStep { operation, numbers, typed: None }),
        }
    }
}

impl fmt::Display for ShapeStep {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut inside: Vec<String> = self.numbers.iter().map(Decimal::to_string).collect();
        let defaults = self.kind().numbers;
        while inside.last().is_some_and(|last| last == defaults[inside.len() - 1].1) {
            inside.pop();
        }
        inside.extend(self.typed.iter().map(|(text, _)| text.clone()));
        out.write_str(self.kind().key)?;
        if inside.is_empty() { Ok(()) } else { write!(out, "({})", inside.join(",")) }
    }
}

/// The steps of a solid. At least one is repeated.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape(Arc<[ShapeStep]>);

impl Shape {
    /// In their order.
    pub fn steps(&self) -> &[ShapeStep] {
        &self.0
    }

    /// Whether a step does this.
    pub fn has(&self, operation: Operation) -> bool {
        self.0.iter().any(|step| step.operation == operation)
    }
}

impl FromStr for Shape {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Shape, Problem> {
        // A typed step has semicolons of its own.
        let mut depth = 0;
        let parts = text.split(|character| {
            depth += i32::from(character == '(') - i32::from(character == ')');
            character == ';' && depth <= 0
        });
        let parts: Vec<&str> = parts.filter(|part| !part.trim().is_empty()).collect();
        if parts.len() > MOST_STEPS {
            return Err(Problem::TooManyEntries(MOST_STEPS));
        }
        let step = |(index, part): (usize, &&str)| {
            part.parse().map_err(|problem| Problem::AtStep(index + 1, Box::new(problem)))
        };
        let steps: Vec<ShapeStep> = parts.iter().enumerate().map(step).collect::<Result<_, _>>()?;
        let typed = steps.iter().flat_map(|step| &step.typed).map(|(text, _)| text.chars().count());
        if typed.sum::<usize>() > MOST_TYPED {
            return Err(Problem::TooLong(MOST_TYPED));
        }
        match steps.iter().any(|step| step.kind().when == When::Level) {
            true => Ok(Shape(steps.into())),
            false => Err(Problem::NothingRepeats),
        }
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0.iter().map(ShapeStep::to_string).collect::<Vec<_>>().join(";"))
    }
}
