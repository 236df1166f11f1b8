//! A timeline of stops, and its text.
//!
//! ```text
//! #film=1&stop=0,1&re=-0.5&im=0&zoom=1&stop=12,2&re=-0.75&im=0.1&zoom=1e3
//! ```
//!
//! `stop=TRAVEL,HOLD` is in seconds, and is followed by the keys of that stop's link. A file is the
//! same text, and may have line breaks.

use crate::FilmError;
use crate::pace::{LONGEST_RAMP, LONGEST_SECONDS, eased, travel_seconds};
use crate::route::{Route, outside};
use fathom_scene::{MAX_LINK_BYTES, Scene};
use std::rc::Rc;

const OPENING: &str = "#film=";
const VERSION: &str = "1";
const MOST_STOPS: usize = 200;

#[derive(Debug)]
struct Stop {
    scene: Scene,
    /// When the film leaves for it, arrives, and leaves again, in seconds.
    times: [f64; 3],
    /// From the stop before.
    route: Route,
}

/// It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Tour(Rc<Vec<Stop>>);

impl Tour {
    /// Whether a link, an address or a file's text is meant as a film.
    pub fn is_in(text: &str) -> bool {
        let text = text.trim_start();
        let is_address = text.starts_with("http");
        text.find('#').is_some_and(|at| (at == 0 || is_address) && text[at..].starts_with(OPENING))
    }

    pub fn read(text: &str) -> Result<Tour, FilmError> {
        if text.len() > MAX_LINK_BYTES {
            return Err(FilmError::Stops);
        }
        let (_, text) = text.split_once(OPENING).ok_or(FilmError::Version)?;
        let mut parts = text.split("&stop=");
        if parts.next().map(str::trim) != Some(VERSION) {
            return Err(FilmError::Version);
        }
        let mut stops = Vec::new();
        for part in parts {
            let number = stops.len() + 1;
            if number > MOST_STOPS {
                return Err(FilmError::Stops);
            }
            let (times, keys) = part.split_once('&').unwrap_or((part, ""));
            let seconds = |text: &str| {
                let seconds = text.trim().parse().ok();
                seconds
                    .filter(|it| (0.0..=LONGEST_SECONDS).contains(it))
                    .ok_or(FilmError::Times(number))
            };
            let (travel, hold) = times.split_once(',').ok_or(FilmError::Times(number))?;
            let scene = Scene::from_link(&format!("#{keys}"));
            let scene = scene.map_err(|error| FilmError::Stop(number, error))?;
            add(&mut stops, scene, seconds(travel)?, seconds(hold)?)?;
        }
        if stops.is_empty() { Err(FilmError::Stops) } else { Ok(Tour(Rc::new(stops))) }
    }

    /// From where the whole solid shows to a scene's camera.
    pub fn flying_in(scene: &Scene) -> Result<Tour, FilmError> {
        let (start, mut stops) = (outside(scene).ok_or(FilmError::NeedsSolid)?, Vec::new());
        let travel = travel_seconds(&start, scene);
        add(&mut stops, start, 0.0, 0.0)?;
        add(&mut stops, scene.clone(), travel, LONGEST_RAMP)?;
        Ok(Tour(Rc::new(stops)))
    }

    pub fn link(&self) -> String {
        let mut link = format!("{OPENING}{VERSION}");
        for Stop { scene, times: [start, arrival, end], .. } in self.0.iter() {
            let keys = scene.link().replacen("#v=1", "", 1);
            let [travel, hold] =
                [arrival - start, end - arrival].map(|it| (it * 1e3).round() / 1e3);
            link += &format!("&stop={travel},{hold}{keys}");
        }
        link
    }

    pub fn seconds(&self) -> f64 {
        self.0[self.0.len() - 1].times[2]
    }

    /// When each move begins and ends.
    pub(crate) fn legs(&self) -> impl Iterator<Item = [f64; 2]> {
        self.0[1..].iter().map(|stop| [stop.times[0], stop.times[1]])
    }

    /// Each stop, with the share of the film that has passed when it is reached.
    pub(crate) fn arrivals(&self) -> impl Iterator<Item = (f64, &Scene)> {
        self.0.iter().map(|stop| (stop.times[1] / self.seconds().max(1e-9), &stop.scene))
    }

    pub fn scene_at(&self, seconds: f64) -> Result<Scene, FilmError> {
        let index = self.0.partition_point(|stop| stop.times[0] <= seconds).max(1) - 1;
        let Stop { scene, times: [start, arrival, _], route } = &self.0[index];
        if index == 0 || seconds >= *arrival {
            return Ok(scene.clone());
        }
        let travel = arrival - start;
        let share = eased((seconds - start) / travel, (LONGEST_RAMP / travel).min(0.5));
        let between = route.scene_at(&self.0[index - 1].scene, scene, share);
        between.map_err(|error| FilmError::Stop(index + 1, error))
    }
}

/// The first stop has no way to it, and a travel time of 0 is a cut.
fn add(stops: &mut Vec<Stop>, scene: Scene, travel: f64, hold: f64) -> Result<(), FilmError> {
    let (start, travel, route) = match stops.last() {
        Some(last) if travel > 0.0 => {
            (last.times[2], travel, Route::find(&last.scene, &scene, stops.len() + 1)?)
        }
        last => (last.map_or(0.0, |last| last.times[2]), 0.0, Route::default()),
    };
    stops.push(Stop { scene, times: [start, start + travel, start + travel + hold], route });
    Ok(())
}
