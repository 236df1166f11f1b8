//! Work off the screen, as futures. Dropping one cancels it.

use super::{Backend, Host, Method, Options, Stats};
use crate::dom::property;
use fathom_dynamics::{SlicedTask, has_wrong_counts};
use fathom_engine::gpu::Refusal;
use fathom_engine::pool::{Priority, Slice, TaskGroup, Work};
use fathom_engine::{Band, Render, bytes_of};
use fathom_escape::deep::{NoNucleus, Nucleus, NucleusSearch};
use fathom_message::{Message, message};
use fathom_scene::{Scene, Size};
use js_sys::{Array, Function, Reflect, Uint8Array, Uint32Array};
use wasm_bindgen::JsCast;

#[derive(Clone)]
pub struct Request {
    pub size: Size,
    /// `None` takes the screen's.
    pub backend: Option<Backend>,
    pub threads: Option<usize>,
    pub shortcuts: bool,
    /// Further methods to turn off.
    pub without: Vec<Method>,
    /// The most samples for a pixel.
    pub quality: u32,
    pub counts: bool,
    /// Whether it yields to the screen.
    pub background: bool,
}

impl Request {
    pub fn new(size: Size) -> Request {
        Request {
            size,
            backend: None,
            threads: None,
            shortcuts: true,
            without: Vec::new(),
            quality: 1,
            counts: false,
            background: false,
        }
    }

    pub fn for_engine(&self) -> fathom_engine::Request {
        let mut options =
            Options { threads: self.threads, quality: self.quality, ..Options::default() };
        self.without.iter().for_each(|method| options.disable(*method));
        fathom_engine::Request {
            options: if self.shortcuts { options } else { options.without_shortcuts() },
            counts: self.counts,
            priority: if self.background { Priority::Background } else { Priority::Screen },
            ..fathom_engine::Request::new(self.size)
        }
    }
}

pub struct Rendered {
    pub counts: Option<Uint32Array>,
    pub rgba: Uint8Array,
    pub stats: Stats,
    /// Why the CPU drew it, if it was meant for the GPU.
    pub refusal: Option<Refusal>,
}

/// A typed array, or an error in place of the exception that a browser throws for one too large.
fn allocate<T: JsCast>(kind: &str, length: f64) -> Result<T, Message> {
    let constructor: Option<Function> = property(&js_sys::global(), kind).dyn_into().ok();
    let array = constructor
        .filter(|_| length < 2f64.powi(31))
        .and_then(|kind| Reflect::construct(&kind, &Array::of1(&length.into())).ok());
    Ok(array.ok_or(message!("too-large-to-hold"))?.unchecked_into())
}

/// One function that is called until it gives a result, and its progress.
struct Task<T, F> {
    step: F,
    progress: f32,
    result: Option<T>,
}

impl<T: Send + 'static, F: FnMut(usize) -> Result<T, f64> + Send + 'static> Work for Task<T, F> {
    fn advance(&mut self, slice: Slice) -> bool {
        match (self.step)(slice.nanoseconds) {
            Ok(result) => self.result = Some(result),
            Err(progress) => self.progress = progress as f32,
        }
        self.result.is_some()
    }

    fn progress(&self) -> f32 {
        self.progress
    }
}

impl Host {
    /// A dead worker takes its piece of work with it, and that would be waited for for ever.
    async fn news_unless_pool_died(&self, threads_before: usize) -> Result<(), Message> {
        self.news().await;
        if fathom_engine::pool::threads() < threads_before {
            Err(message!("worker-stopped"))
        } else {
            Ok(())
        }
    }

    /// Streams a picture. `take` is given each band, and `progress` how far the whole has come.
    /// Returns the finished render.
    pub async fn render_bands(
        &self,
        scene: &Scene,
        mut request: fathom_engine::Request,
        backend: Option<Backend>,
        mut take: impl AsyncFnMut(&Band) -> Result<(), Message>,
        progress: impl Fn(f64),
    ) -> Result<Render, Message> {
        while self.0.workers.is_starting() {
            self.news().await;
        }
        self.recover();
        let threads = fathom_engine::pool::threads();
        request.options.backend = backend.or(self.options().backend);
        let mut render = Render::new(scene, request, self.gpu_for(backend)?)?;
        while !render.is_finished() {
            match render.poll()? {
                Some(band) => take(band).await?,
                None => self.news_unless_pool_died(threads).await?,
            }
            progress(render.progress());
        }
        Ok(render)
    }

    /// A whole picture, in JavaScript's memory.
    pub async fn render(&self, scene: &Scene, request: Request) -> Result<Rendered, Message> {
        let (size, mut counts) = (request.size, None::<Uint32Array>);
        fathom_engine::Request::check_size(size)?;
        let area = f64::from(size.width) * f64::from(size.height);
        let rgba: Uint8Array = allocate("Uint8Array", 4.0 * area)?;
        let take = async |band: &Band| {
            let (from, to) =
                (band.rect.y as u32 * size.width, band.rect.bottom() as u32 * size.width);
            rgba.subarray(4 * from, 4 * to).copy_from(bytes_of(&band.colours));
            if !band.counts.is_empty() {
                let all = counts.take().map_or_else(|| allocate("Uint32Array", area), Ok)?;
                counts.insert(all).subarray(from, to).copy_from(&band.counts);
            }
            Ok(())
        };
        let streamed = fathom_engine::Request { in_order: false, ..request.for_engine() };
        let render = self.render_bands(scene, streamed, request.backend, take, |_| {}).await?;
        Ok(Rendered { counts, rgba, stats: render.stats(), refusal: render.refusal() })
    }

    /// Runs `step` on the pool until it gives a result. Each call is told about how many
    /// nanoseconds it may take, and answers `Err` with its progress from 0 to 1 if it needs more.
    pub async fn compute<T: Send + 'static>(
        &self,
        step: impl FnMut(usize) -> Result<T, f64> + Send + 'static,
        progress: impl Fn(f64),
    ) -> Result<T, Message> {
        self.compute_at(Priority::Screen, step, progress).await
    }

    /// The same for work that slices itself.
    pub async fn finish<T: Send + 'static>(&self, mut job: SlicedTask<T>) -> Result<T, Message> {
        self.compute(move |nanoseconds| job.advance(nanoseconds).ok_or(0.0), |_| ()).await
    }

    /// Draws a small picture of a scene with a fixed limit as the screen would, and holds its counts
    /// against big numbers. All of it yields to the screen.
    pub async fn has_wrong_counts(&self, scene: &Scene, size: Size) -> Result<bool, Message> {
        let request = Request { counts: true, background: true, ..Request::new(size) };
        let counts = self.render(scene, request).await?.counts;
        let (scene, counts) = (scene.clone(), counts.map(|it| it.to_vec()).unwrap_or_default());
        let mut job = SlicedTask::new(move |pacer| has_wrong_counts(scene, size, counts, pacer));
        let step = move |nanoseconds| job.advance(nanoseconds).ok_or(0.0);
        self.compute_at(Priority::Background, step, |_| ()).await
    }

    async fn compute_at<T: Send + 'static>(
        &self,
        priority: Priority,
        step: impl FnMut(usize) -> Result<T, f64> + Send + 'static,
        progress: impl Fn(f64),
    ) -> Result<T, Message> {
        let (mut tasks, threads) = (TaskGroup::new(1, priority), fathom_engine::pool::threads());
        tasks.give(vec![Task { step, progress: 0.0, result: None }]);
        loop {
            if let Some(result) = tasks.collect().and_then(|task| task.result) {
                return Ok(result);
            }
            progress(tasks.progress());
            self.news_unless_pool_died(threads).await?;
        }
    }

    /// The nucleus of lowest period in the view, or why there is none.
    pub async fn find_nucleus(
        &self,
        scene: &Scene,
        size: Size,
        progress: impl Fn(f64),
    ) -> Result<Result<Nucleus, NoNucleus>, Message> {
        let mut search = match NucleusSearch::new(scene, size) {
            Ok(search) => search,
            Err(cause) => return Ok(Err(cause)),
        };
        let step = move |nanoseconds| search.advance(nanoseconds).ok_or_else(|| search.progress());
        self.compute(step, progress).await
    }
}
