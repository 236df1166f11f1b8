//! Links for passing on, which are short so that their QR codes are coarse.

use crate::keys::{self, classroom};
use crate::{Lesson, Scene, link};

impl Scene {
    /// A link that leaves out a view which is the formula's home, and all that a lesson's step would
    /// bring by itself. Palette positions are rounded; coordinates keep every digit. `lesson` finds
    /// one by its key.
    pub fn brief_link(&self, lesson: fn(&str) -> Option<Lesson>) -> String {
        let (key, index) = (self.text(&classroom::LESSON), self.number(&classroom::STEP) as usize);
        let step = lesson(&key).and_then(|it| it.scene_at(&key, index.saturating_sub(1), self));
        let (is_step, home) = (step.as_ref() == Some(self), self.at_home());
        let is_home =
            (&home.view().centre, &home.view().zoom) == (&self.view().centre, &self.view().zoom);
        let mut pairs = self.pairs();
        pairs.retain_mut(|(key, value)| {
            let is_among = |params: [&crate::Param; 3]| params.iter().any(|it| it.key == key);
            if key == keys::PALETTE.key {
                *value = self.colouring().palette.rounded().to_string();
            }
            match is_step {
                true => is_among([&classroom::LESSON, &classroom::STEP, &classroom::PRESENT]),
                false => !(is_home && is_among([&keys::RE, &keys::IM, &keys::ZOOM])),
            }
        });
        link::encode(&pairs)
    }
}
