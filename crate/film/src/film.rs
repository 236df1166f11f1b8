//! Makes a storyboard's frames, in order.

use crate::dive::Pose;
use crate::grading::Grading;
use crate::picture::{Drawing, Picture, Studio};
use crate::resample::Exposure;
use crate::strip::Map;
use crate::{FilmError, Storyboard};
use fathom_engine::gpu::Refusal;
use fathom_engine::pool::{Priority, TaskGroup};
use fathom_engine::{Gpu, Options, References, Request};
use fathom_escape::colour::CountQuantiles;
use fathom_scene::{Scene, Size};
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;

/// For frames that are drawn. An orbit serves a flight for only so long, and a list of them that is
/// never renewed only grows.
const FRAMES_PER_ORBIT: u32 = 8;
/// Frames are made side by side, as long as they have no more pixels than this between them.
const MOST_PIXELS_IN_HAND: usize = 1 << 25;

pub struct Frame {
    /// From 0.
    pub number: u32,
    pub size: Size,
    /// RGBA in sRGB.
    pub colours: Vec<u32>,
}

/// All that decides a drawn picture.
type Subject = (Scene, Option<(u32, CountQuantiles)>);

/// What the next frame is made of.
struct Order {
    subject: Subject,
    /// The dive that it is part of, and its place there.
    mapped: Option<(usize, Pose)>,
}

enum Shot {
    Drawn(Arc<Picture>),
    /// A crew for each frame keeps them in order, and the pool tells of each that is done.
    Resampled(TaskGroup<Exposure>),
}

/// Dropping it cancels its work.
pub struct Film {
    storyboard: Storyboard,
    studio: Studio,
    frames_per_orbit: u32,
    grading: Grading,
    waiting: VecDeque<u32>,
    order: Option<Order>,
    drawing: Option<Drawing>,
    /// It serves for as long as the film holds still.
    drawn: Option<(Subject, Arc<Picture>)>,
    map: Option<(usize, Map)>,
    in_hand: VecDeque<(u32, Shot)>,
}

impl Film {
    /// `frames` are the numbers of those to make, in rising order. `threads` is `None` for all.
    pub fn new(
        storyboard: &Storyboard,
        frames: impl IntoIterator<Item = u32>,
        gpu: Option<Rc<Gpu>>,
        threads: Option<usize>,
    ) -> Film {
        let settings = storyboard.settings();
        let options = Options { threads, quality: settings.samples, ..Options::default() };
        let request =
            Request { options, priority: Priority::Background, ..Request::new(settings.size) };
        Film {
            storyboard: storyboard.clone(),
            studio: Studio { gpu, request, refusal: None },
            frames_per_orbit: 1,
            grading: Grading::new(storyboard),
            waiting: frames.into_iter().collect(),
            order: None,
            drawing: None,
            drawn: None,
            map: None,
            in_hand: VecDeque::new(),
        }
    }

    /// Why the CPU has drawn some of it, if it was given a GPU.
    pub fn refusal(&self) -> Option<Refusal> {
        self.studio.refusal.clone()
    }

    /// Lets drawn frames share reference orbits. That is quicker, but rounding then depends on which
    /// frames came before.
    pub fn sharing_orbits(self) -> Film {
        Film { frames_per_orbit: FRAMES_PER_ORBIT, ..self }
    }

    pub fn is_finished(&self) -> bool {
        self.waiting.is_empty() && self.in_hand.is_empty()
    }

    /// Does what it can without waiting, and gives the next frame if it is ready. Call it again at
    /// once after a frame.
    pub fn poll(&mut self) -> Result<Option<Frame>, FilmError> {
        if !self.grading.advance(&self.storyboard, &self.studio.request)? {
            return Ok(None);
        }
        let Request { size, options, .. } = &self.studio.request;
        let most = (MOST_PIXELS_IN_HAND / size.area()).clamp(1, 2 * options.thread_count());
        while let Some(&number) = self.waiting.front().filter(|_| self.in_hand.len() < most) {
            let order = self.order.take().map_or_else(|| self.order_for(number), Ok)?;
            let Some(shot) = self.shoot(number, &order)? else {
                self.order = Some(order);
                break;
            };
            self.in_hand.push_back((number, shot));
            self.waiting.pop_front();
        }

        let Some((number, shot)) = self.in_hand.front_mut() else { return Ok(None) };
        let colours = match shot {
            Shot::Drawn(picture) => Some(picture.colours.clone()),
            Shot::Resampled(tasks) => tasks.collect().map(|exposure| exposure.colours),
        };
        let frame = colours.map(|colours| Frame {
            number: *number,
            size: self.storyboard.settings().size,
            colours,
        });
        if frame.is_some() {
            self.in_hand.pop_front();
        }
        Ok(frame)
    }

    /// The next frame, blocking the calling thread.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn next_frame(&mut self) -> Result<Option<Frame>, FilmError> {
        fathom_engine::pool::start();
        while !self.is_finished() {
            match self.poll()? {
                None => fathom_engine::gpu::wait(self.studio.gpu.as_deref()),
                frame => return Ok(frame),
            }
        }
        Ok(None)
    }

    fn order_for(&self, number: u32) -> Result<Order, FilmError> {
        let (storyboard, time) = (&self.storyboard, self.storyboard.time_of(number));
        let scene = storyboard.scene_at(time)?;
        let mut mapped = None;
        if let Some(index) = storyboard.dives.iter().position(|dive| dive.has(number)) {
            mapped = Some((index, storyboard.dives[index].pose(storyboard, number, &scene)?));
        }
        let is_relative = scene.colouring().exterior.is_relative();
        Ok(Order {
            subject: (scene, self.grading.at(if is_relative { time } else { 0.0 })),
            mapped,
        })
    }

    /// `None` while something that the frame needs is being drawn.
    fn shoot(&mut self, number: u32, order: &Order) -> Result<Option<Shot>, FilmError> {
        let Some((index, pose)) = order.mapped else {
            self.map = None;
            return Ok(self.draw(number, &order.subject)?.map(Shot::Drawn));
        };
        let mut drawn = None;
        if pose.dissolve > 0.0 {
            drawn = self.draw(number, &order.subject)?;
            if drawn.is_none() {
                return Ok(None);
            }
        }
        self.map.take_if(|(known, _)| *known != index);
        let (_, map) = self.map.get_or_insert_with(|| {
            let request =
                Request { survey: order.subject.1.clone(), ..self.studio.request.clone() };
            (index, Map::new(&self.storyboard.dives[index], request))
        });
        let Some(windows) = map.gather(&pose, &mut self.studio)? else { return Ok(None) };
        let Request { size, priority, .. } = self.studio.request;
        let mut tasks = TaskGroup::new(1, priority);
        tasks.give(vec![Exposure::new(size, pose, windows, drawn)]);
        Ok(Some(Shot::Resampled(tasks)))
    }

    fn draw(&mut self, number: u32, subject: &Subject) -> Result<Option<Arc<Picture>>, FilmError> {
        if let Some((_, picture)) = self.drawn.as_ref().filter(|(known, _)| known == subject) {
            return Ok(Some(picture.clone()));
        }
        if self.drawing.is_none() && number.is_multiple_of(self.frames_per_orbit) {
            self.studio.request.references = References::default();
        }
        let mut request = Request { survey: subject.1.clone(), ..self.studio.request.clone() };
        request.options.quality = self.storyboard.drawn_samples();
        let picture = self.studio.draw(&mut self.drawing, &subject.0, request)?.map(Arc::new);
        self.drawn = picture.clone().map(|picture| (subject.clone(), picture));
        Ok(picture)
    }
}
