//! Runs the engine in a page: owns the GPU and the worker pool, and polls whatever waits on them.

mod canvas;
mod checkup;
mod device;
mod jobs;
mod stage;
mod workers;

pub use fathom_engine::{Backend, Method, Options, Overlay, Stage as StageTime, Stats, Status};
pub use jobs::{Rendered, Request};
pub use stage::Stage;

use crate::words::t;
use fathom_engine::pool;
use fathom_message::{Message, message};
use futures_channel::oneshot;
use gloo::events::EventListener;
use gloo::utils::document;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};
use std::time::Duration;
use wasm_bindgen::JsValue;
use web_sys::{HtmlElement, MessageChannel};
use workers::Workers;

/// Without a pool, the page's own thread computes for this long between its other tasks.
const HELP: Duration = Duration::from_millis(7);

thread_local!(static HOST: OnceCell<Host> = const { OnceCell::new() });

/// Tells the host that the GPU or the pool has news. It is handled in a task of its own, never
/// inside the caller.
fn notify() {
    HOST.with(|host| host.get().map(Host::poll_soon));
}

type Notice = Box<dyn Fn(&str)>;

struct Shared {
    options: RefCell<Options>,
    device: device::Device,
    workers: Workers,
    stages: RefCell<Vec<Weak<stage::Shared>>>,
    waiting: RefCell<Vec<oneshot::Sender<()>>>,
    notices: RefCell<Vec<Notice>>,
    /// A message to itself runs sooner than any timer, and in a hidden tab too.
    channel: MessageChannel,
    poll_is_due: Cell<bool>,
}

#[derive(Clone)]
pub struct Host(Rc<Shared>);

impl Host {
    /// The pool goes on starting in the background. Until it has, the page's own thread draws.
    pub async fn start(options: Options) -> Host {
        let workers = Workers::start();
        let host = Host(Rc::new(Shared {
            options: RefCell::new(options),
            device: device::Device::request().await,
            workers,
            stages: RefCell::default(),
            waiting: RefCell::default(),
            notices: RefCell::default(),
            channel: MessageChannel::new().expect("every browser has message channels"),
            poll_is_due: Cell::new(false),
        }));
        let (port, polled) = (host.0.channel.port1(), host.clone());
        EventListener::new(&port, "message", move |_| polled.poll()).forget();
        port.start();
        EventListener::new(&document(), "visibilitychange", |_| notify()).forget();
        HOST.with(|known| known.get_or_init(|| host).clone())
    }

    pub fn options(&self) -> Options {
        self.0.options.borrow().clone()
    }

    pub fn set_options(&self, options: Options) {
        if self.0.options.replace(options) != self.options() {
            self.reconfigure();
        }
    }

    /// Why this back end and this number of threads are in use.
    pub fn reason(&self) -> Message {
        let alone =
            self.0.workers.absence().map(|cause| message!("reason-one-thread", cause = cause));
        Message::sentences([self.backend_reason()].into_iter().chain(alone))
    }

    /// Whether pictures are made on a real GPU.
    pub fn has_fast_gpu(&self) -> bool {
        self.gpu_for(None).is_ok_and(|gpu| gpu.is_some_and(|gpu| !gpu.is_software))
    }

    pub fn threads(&self) -> usize {
        self.0.options.borrow().threads.unwrap_or(usize::MAX).clamp(1, self.max_threads())
    }

    pub fn max_threads(&self) -> usize {
        self.0.workers.threads()
    }

    /// Hears of a lost device, a dead worker or a view that cannot be drawn.
    pub fn on_notice(&self, listener: impl Fn(&str) + 'static) {
        self.0.notices.borrow_mut().push(Box::new(listener));
    }

    fn announce(&self, notice: &str) {
        self.0.notices.borrow().iter().for_each(|listener| listener(notice));
    }

    /// Puts a canvas in a positioned container, behind its other children. It follows the
    /// container's size and density.
    pub fn stage(&self, container: &HtmlElement) -> Stage {
        let stage = Stage::new(self.clone(), container);
        self.0.stages.borrow_mut().push(stage.downgrade());
        stage
    }

    fn stages(&self) -> Vec<Stage> {
        self.0.stages.borrow_mut().retain(|stage| stage.strong_count() > 0);
        self.0.stages.borrow().iter().filter_map(Stage::upgrade).collect()
    }

    fn reconfigure(&self) {
        self.stages().iter().for_each(Stage::reconfigure);
    }

    /// Resolves the next time that the GPU or the pool may have finished something.
    pub async fn news(&self) {
        let (sender, receiver) = oneshot::channel();
        self.0.waiting.borrow_mut().push(sender);
        self.help_if_alone();
        // The timer lets long work report its progress.
        let _timer = gloo::timers::callback::Timeout::new(100, notify);
        let _ = receiver.await;
    }

    fn help_if_alone(&self) {
        if pool::help(Duration::ZERO) {
            self.poll_soon();
        }
    }

    fn poll_soon(&self) {
        if !self.0.poll_is_due.replace(true) {
            let _ = self.0.channel.port2().post_message(&JsValue::NULL);
        }
    }

    fn poll(&self) {
        self.0.poll_is_due.set(false);
        self.recover();
        pool::help(HELP);
        self.stages().iter().for_each(Stage::poll);
        self.0.waiting.take().into_iter().for_each(|waiter| _ = waiter.send(()));
        self.help_if_alone();
    }

    /// Deals with a failed device or a dead worker, if there is one.
    fn recover(&self) {
        if self.0.workers.take_death() {
            self.announce(t("notice-worker"));
            self.reconfigure();
        }
        self.recover_device();
    }
}
