//! What a lesson's step asks the student to find. `fathom_dynamics` tells whether it is found.

use crate::{Kind, Problem};
use std::fmt;
use std::str::FromStr;

const LARGEST_NUMBER: u32 = 100_000;

/// What is checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    /// The critical orbit is attracted to a cycle of this period.
    Period,
    /// The Julia set is dust.
    Dust,
    /// The Julia set is connected.
    Connected,
    /// The critical orbit escapes after more than this many steps.
    Slow,
    /// The critical orbit lands on a repelling cycle.
    Misiurewicz,
    /// The student's own orbit escapes.
    OrbitEscapes,
    /// The student's own orbit is attracted to a cycle of this period.
    OrbitPeriod,
    /// The zoom is at least 10 to this power.
    Depth,
}

impl Aim {
    /// Each with its name in a lesson's file.
    pub const ALL: [(Aim, &str); 8] = [
        (Aim::Period, "period"),
        (Aim::Dust, "dust"),
        (Aim::Connected, "connected"),
        (Aim::Slow, "slow"),
        (Aim::Misiurewicz, "misiurewicz"),
        (Aim::OrbitEscapes, "orbit-escapes"),
        (Aim::OrbitPeriod, "orbit-period"),
        (Aim::Depth, "depth"),
    ];

    /// Whether a number follows its name.
    pub fn has_number(self) -> bool {
        matches!(self, Aim::Period | Aim::Slow | Aim::OrbitPeriod | Aim::Depth)
    }

    /// Its name in a lesson's file.
    pub fn name(self) -> &'static str {
        Aim::ALL[self as usize].1
    }
}

/// As text, a name and perhaps a number, such as `period 4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Goal {
    /// What is checked.
    pub aim: Aim,
    /// 0 if the aim has none.
    pub number: u32,
}

impl FromStr for Goal {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Goal, Problem> {
        let (name, number) = text.split_once(' ').unwrap_or((text, ""));
        let known = Aim::ALL.iter().find(|(aim, known)| {
            known.eq_ignore_ascii_case(name) && (aim.has_number() || number.is_empty())
        });
        let names = || Problem::NotOneOf(text.into(), Aim::ALL.map(|(_, name)| name).into());
        let aim = known.ok_or_else(names)?.0;
        let number = match (aim.has_number(), number) {
            (false, _) => None,
            (true, "") => return Err(Problem::GoalNeedsNumber),
            (true, _) => Kind::Integer { min: 1, max: LARGEST_NUMBER }.parse(number)?.number(),
        };
        Ok(Goal { aim, number: number.unwrap_or_default() as u32 })
    }
}

impl fmt::Display for Goal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.aim.name())?;
        if self.aim.has_number() { write!(out, " {}", self.number) } else { Ok(()) }
    }
}
