//! The iteration limit and the tone of a film. Left to each picture, both would jump, and the
//! colours would flicker.

use crate::FilmError;
use crate::Storyboard;
use fathom_engine::{Render, Request, is_escape_time};
use fathom_escape::colour::CountQuantiles;
use fathom_scene::Scene;

/// Enough moments to find the limit that a film needs.
const FEWEST_STATIONS: u32 = 5;
/// A colouring that follows the view's counts needs stations all along the way.
const FRAMES_PER_STATION: u32 = 15;
const MOST_STATIONS: u32 = 1000;
/// A survey takes only the shape of its picture.
const SURVEYED_SIDE: f64 = 64.0;

/// Surveys of moments along the film.
pub(crate) struct Grading {
    /// The times that are left to survey, the latest first.
    waiting: Vec<f64>,
    found: Vec<(f64, u32, CountQuantiles)>,
    survey: Option<Render>,
}

fn is_relative(scene: &Scene) -> bool {
    is_escape_time(scene) && scene.colouring().exterior.is_relative()
}

fn needs_survey(scene: &Scene) -> bool {
    is_relative(scene) || is_escape_time(scene) && scene.iteration_limit().is_none()
}

impl Grading {
    pub fn new(storyboard: &Storyboard) -> Grading {
        let landmarks = storyboard.landmarks();
        let stations = if landmarks.iter().any(|(_, scene)| is_relative(scene)) {
            (storyboard.settings().frames / FRAMES_PER_STATION)
                .clamp(FEWEST_STATIONS, MOST_STATIONS)
        } else {
            FEWEST_STATIONS
        };
        let mut waiting: Vec<f64> = (0..stations)
            .rev()
            .map(|station| f64::from(station) / f64::from(stations - 1))
            .collect();
        for (time, _) in landmarks {
            let place = waiting.partition_point(|later| *later > time);
            if waiting.get(place) != Some(&time) {
                waiting.insert(place, time);
            }
        }
        Grading { waiting, found: Vec::new(), survey: None }
    }

    /// Returns whether all surveys are in.
    pub fn advance(
        &mut self,
        storyboard: &Storyboard,
        request: &Request,
    ) -> Result<bool, FilmError> {
        while let Some(&time) = self.waiting.last() {
            if self.survey.is_none() {
                let scene = storyboard.scene_at(time)?;
                let size =
                    request.size.scaled((SURVEYED_SIDE / request.size.shorter_side()).min(1.0));
                let request = Request { size, references: Default::default(), ..request.clone() };
                self.survey =
                    needs_survey(&scene).then(|| Render::new(&scene, request, None)).transpose()?;
            }
            if let Some(survey) = &mut self.survey {
                survey.poll()?;
                let Some((limit, tone)) = survey.survey() else { return Ok(false) };
                self.found.push((time, limit, tone));
            }
            self.survey = None;
            self.waiting.pop();
        }
        Ok(true)
    }

    /// The highest limit of any station, and a tone that glides from each to the next.
    pub fn at(&self, time: f64) -> Option<(u32, CountQuantiles)> {
        let limit = self.found.iter().map(|(_, limit, _)| *limit).max()?;
        let next = self.found.partition_point(|(at, ..)| *at <= time).min(self.found.len() - 1);
        let ((start, _, before), (end, _, after)) =
            (&self.found[next.saturating_sub(1)], &self.found[next]);
        let share = ((time - start) / (end - start).max(1e-12)).clamp(0.0, 1.0);
        let mix = |from: f64, to: f64| from + (to - from) * share;
        let floor = mix(before.floor.into(), after.floor.into());
        let quantile = |index: usize| {
            mix(before.quantiles[index].into(), after.quantiles[index].into()) + floor.fract()
        };
        Some((
            limit,
            CountQuantiles {
                floor: floor as u32,
                quantiles: std::array::from_fn(|index| quantile(index) as f32),
            },
        ))
    }
}
