//! A viewer on a canvas: follows the canvas's size, and asks for frames only while there is
//! something to show.

use super::canvas::{CanvasScreen, new_canvas};
use super::{Host, Status};
use crate::words;
use fathom_engine::gpu::{Failure, Refusal, Screen};
use fathom_engine::{Placement, Viewer};
use fathom_message::Message;
use fathom_scene::{Pixel, Scene, Size};
use futures_channel::oneshot;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::utils::{document, window};
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::{Rc, Weak};
use wasm_bindgen::prelude::*;
use web_sys::{HtmlCanvasElement, HtmlElement, ResizeObserver};

const FRAME_TIMES_KEPT: usize = 120;

enum Surface {
    Gpu(Box<Screen>),
    Canvas(CanvasScreen),
}

/// What is on the canvas, and how it came there.
#[derive(Default)]
struct Shown {
    /// The canvas, and what draws on it. A canvas keeps its first kind of context, so a new surface
    /// needs a new one.
    surface: Option<(HtmlCanvasElement, Surface)>,
    layers: Vec<(Placement, u64)>,
    frames: u64,
    last_moving_frame: Option<f64>,
    frame_times: VecDeque<f32>,
    /// Whether the viewer had settled when the canvas was last brought up to date.
    is_final: bool,
}

pub(super) struct Shared {
    host: Host,
    container: HtmlElement,
    /// There is none until there is a scene.
    viewer: RefCell<Option<Viewer>>,
    size: Cell<Size>,
    /// A container that is not displayed has no area, and gets no work.
    is_displayed: Cell<bool>,
    shown: RefCell<Shown>,
    frame: RefCell<Option<AnimationFrame>>,
    /// A change of scene is drawn at the end of its own task, so that it keeps pace with overlays.
    drawn_since_frame: Cell<bool>,
    draw_is_due: Cell<bool>,
    listeners: RefCell<Vec<Rc<dyn Fn()>>>,
    awaiting: RefCell<Vec<oneshot::Sender<()>>>,
    watchers: RefCell<Option<Watchers>>,
}

struct Watchers {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
    _density: Option<EventListener>,
    _restoration: EventListener,
}

impl Drop for Shared {
    fn drop(&mut self) {
        self.watchers.get_mut().iter().for_each(|watchers| watchers.observer.disconnect());
        self.shown.get_mut().surface.iter().for_each(|(canvas, _)| canvas.remove());
    }
}

#[derive(Clone)]
pub struct Stage(Rc<Shared>);

impl Stage {
    pub(super) fn new(host: Host, container: &HtmlElement) -> Stage {
        let stage = Stage(Rc::new(Shared {
            host,
            container: container.clone(),
            viewer: RefCell::default(),
            size: Cell::new(Size::new(1, 1)),
            is_displayed: Cell::new(false),
            shown: RefCell::default(),
            frame: RefCell::default(),
            drawn_since_frame: Cell::new(false),
            draw_is_due: Cell::new(false),
            listeners: RefCell::default(),
            awaiting: RefCell::default(),
            watchers: RefCell::default(),
        }));
        let callback = Closure::<dyn Fn()>::new(stage.callback(Stage::follow_container));
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref())
            .expect("every browser has resize observers");
        observer.observe(container);
        let (restore, capture) =
            (stage.callback(Stage::replace_surface), EventListenerOptions::run_in_capture_phase());
        let _restoration =
            EventListener::new_with_options(container, "contextrestored", capture, move |_| {
                restore()
            });
        stage.0.watchers.replace(Some(Watchers {
            observer,
            _callback: callback,
            _density: None,
            _restoration,
        }));
        stage.measure();
        stage
    }

    pub(super) fn downgrade(&self) -> Weak<Shared> {
        Rc::downgrade(&self.0)
    }

    pub(super) fn upgrade(shared: &Weak<Shared>) -> Option<Stage> {
        shared.upgrade().map(Stage)
    }

    fn callback(&self, action: fn(&Stage)) -> impl Fn() + use<> {
        let shared = self.downgrade();
        move || Stage::upgrade(&shared).iter().for_each(action)
    }

    fn with_viewer(&self, change: impl FnOnce(&mut Viewer)) {
        self.0.viewer.borrow_mut().as_mut().map(change);
        self.0.shown.borrow_mut().is_final = false;
        self.request_frame();
    }

    fn measure(&self) {
        let (bounds, density) =
            (self.0.container.get_bounding_client_rect(), window().device_pixel_ratio());
        let pixels =
            |from: f64, to: f64| ((to * density).round() - (from * density).round()) as u32;
        let screen =
            Size::new(pixels(bounds.left(), bounds.right()), pixels(bounds.top(), bounds.bottom()));
        self.0.is_displayed.set(screen.area() > 0);
        if screen.area() > 0 {
            self.0.size.set(Viewer::drawable_size(screen, self.0.host.screen_gpu().as_deref()));
        }
        // Moving to another screen changes the density but not the size.
        let (query, changed) = (
            window().match_media(&format!("(resolution: {density}dppx)")),
            self.callback(Stage::follow_container),
        );
        if let Some(watchers) = self.0.watchers.borrow_mut().as_mut() {
            watchers._density = query
                .ok()
                .flatten()
                .map(|query| EventListener::new(&query, "change", move |_| changed()));
        }
    }

    fn follow_container(&self) {
        self.measure();
        self.with_viewer(|viewer| viewer.resize(self.size()));
        self.draw();
    }

    /// A browser that is short of memory, or whose GPU was reset, empties every 2D canvas.
    fn replace_surface(&self) {
        self.0.shown.borrow_mut().surface.take().inspect(|(canvas, _)| canvas.remove());
        self.with_viewer(|_| {});
    }

    pub(super) fn reconfigure(&self) {
        self.measure();
        self.with_viewer(|viewer| {
            viewer.configure(self.0.host.options(), self.0.host.screen_gpu());
            viewer.resize(self.size());
        });
    }

    /// Cheap: call it on every change.
    pub fn show(&self, scene: &Scene) {
        let (host, scene) = (&self.0.host, &scene.picture());
        self.0.viewer.borrow_mut().get_or_insert_with(|| {
            Viewer::new(scene.clone(), self.size(), host.options(), host.screen_gpu())
        });
        self.with_viewer(|viewer| viewer.show(scene));
        if !self.0.draw_is_due.replace(true) {
            let draw = self.callback(|stage| {
                stage.0.draw_is_due.set(false);
                if !stage.0.drawn_since_frame.replace(true) {
                    stage.draw();
                }
            });
            wasm_bindgen_futures::spawn_local(async move { draw() });
        }
    }

    /// In the pixels that pictures are drawn in. These are the device's own, unless it has very
    /// many.
    pub fn size(&self) -> Size {
        self.0.size.get()
    }

    /// Where a zoom is heading.
    pub fn set_focus(&self, pixel: Option<Pixel>) {
        self.0.viewer.borrow_mut().iter_mut().for_each(|viewer| viewer.set_focus(pixel));
    }

    pub fn status(&self) -> Status {
        let (status, shown) = (
            self.0.viewer.borrow().as_ref().map(|viewer| viewer.status().clone()),
            self.0.shown.borrow(),
        );
        Status {
            settled: self.is_settled(),
            frames: shown.frames,
            frame_times: shown.frame_times.iter().rev().copied().collect(),
            ..status.unwrap_or_default()
        }
    }

    /// Why its picture is made on the CPU although the screen has a GPU.
    pub(super) fn refusal(&self) -> Option<Refusal> {
        self.0
            .viewer
            .try_borrow()
            .ok()?
            .as_ref()
            .filter(|_| self.0.is_displayed.get())?
            .status()
            .refusal
            .clone()
    }

    fn is_settled(&self) -> bool {
        self.0.shown.borrow().is_final
            || !self.0.is_displayed.get()
            || self.0.viewer.borrow().is_none()
    }

    /// Resolves once the picture on the canvas is final.
    pub async fn settled(&self) -> Result<(), Message> {
        self.measure();
        self.0.viewer.borrow_mut().iter_mut().for_each(|viewer| viewer.resize(self.size()));
        if self.0.viewer.borrow().as_ref().is_some_and(|viewer| !viewer.status().settled) {
            self.with_viewer(|_| {});
        }
        while !self.is_settled() {
            let (sender, receiver) = oneshot::channel();
            self.0.awaiting.borrow_mut().push(sender);
            let _ = receiver.await;
        }
        self.status().error.map_or(Ok(()), |error| Err(error.into()))
    }

    /// Hears of each frame, resize and change of status.
    pub fn on_change(&self, listener: impl Fn() + 'static) {
        self.0.listeners.borrow_mut().push(Rc::new(listener));
    }

    /// Cancels the work in hand, and keeps the picture.
    pub fn stop(&self) {
        self.with_viewer(Viewer::stop);
    }

    pub fn resume(&self) {
        self.with_viewer(Viewer::resume);
    }

    /// A place of rich detail, for an autopilot.
    pub fn detail_near(&self, pixel: Pixel) -> Option<Pixel> {
        self.0.viewer.borrow().as_ref()?.detail_near(pixel)
    }

    pub fn replay_tracing(&self) {
        self.with_viewer(Viewer::replay_tracing);
    }

    fn request_frame(&self) {
        let on_frame = self.callback(|stage| {
            stage.0.frame.take();
            if stage.0.drawn_since_frame.take() { stage.request_frame() } else { stage.draw() }
        });
        self.0
            .frame
            .borrow_mut()
            .get_or_insert_with(|| request_animation_frame(move |_| on_frame()));
    }

    /// Keeps the engine fed between frames.
    pub(super) fn poll(&self) {
        if self.is_settled() {
            return;
        }
        if let Some(viewer) = self.0.viewer.borrow_mut().as_mut() {
            if document().hidden() { viewer.suspend() } else { viewer.tick() }
        }
    }

    fn draw(&self) {
        self.0.host.recover();
        let mut error = None;
        if let Some(viewer) =
            self.0.viewer.borrow_mut().as_mut().filter(|_| self.0.is_displayed.get())
        {
            viewer.tick();
            let mut shown = self.0.shown.borrow_mut();
            self.present(&mut shown, viewer);
            error = viewer.status().error.filter(|_| !shown.is_final);
            shown.is_final = viewer.status().settled;
        }
        self.0.host.help_if_alone();
        error.inspect(|error| self.0.host.announce(&words::refusal(error)));
        if self.is_settled() {
            self.0.awaiting.take().into_iter().for_each(|waiter| _ = waiter.send(()));
        } else {
            self.request_frame();
        }
        let listeners = self.0.listeners.borrow().clone();
        listeners.iter().for_each(|listener| listener());
    }

    fn new_surface(&self) -> Option<(HtmlCanvasElement, Surface)> {
        let (canvas, host) = (new_canvas(), &self.0.host);
        canvas.style().set_css_text("position: absolute; inset: 0; width: 100%; height: 100%");
        canvas.set_attribute("aria-hidden", "true").ok()?;
        let surface = match host.screen_gpu() {
            Some(gpu) => {
                let screen = Screen::new(gpu.clone(), wgpu::SurfaceTarget::Canvas(canvas.clone()));
                Surface::Gpu(Box::new(
                    screen.inspect_err(|cause| gpu.fail(Failure::Error(cause.clone()))).ok()?,
                ))
            }
            None => Surface::Canvas(
                CanvasScreen::new(&canvas, host.0.device.gpu().is_ok_and(|gpu| gpu.is_software))
                    .ok()?,
            ),
        };
        self.0.container.prepend_with_node_1(&canvas).ok()?;
        Some((canvas, surface))
    }

    fn present(&self, shown: &mut Shown, viewer: &Viewer) {
        let (layers, size) = (viewer.placements(), self.size());
        let gpu = self.0.host.screen_gpu();
        let suits = match &shown.surface {
            Some((_, Surface::Gpu(screen))) => {
                gpu.is_some_and(|gpu| Rc::ptr_eq(&gpu, screen.gpu()))
            }
            Some((_, Surface::Canvas(_))) => gpu.is_none(),
            None => false,
        };
        let fits = shown.surface.as_ref().is_some_and(|(canvas, _)| {
            (canvas.width(), canvas.height()) == (size.width, size.height)
        });
        let is_same = |(layer, (known, version)): (&Placement, &(Placement, u64))| {
            layer.same_as(known) && layer.image.version.get() == *version
        };
        // With nothing to draw, the last picture stays.
        if layers.is_empty()
            || (suits
                && fits
                && layers.len() == shown.layers.len()
                && layers.iter().zip(&shown.layers).all(is_same))
        {
            return;
        }
        if !suits && let Some((old, _)) = std::mem::replace(&mut shown.surface, self.new_surface())
        {
            old.remove();
        }
        match &mut shown.surface {
            Some((_, Surface::Gpu(screen))) => screen.present(size, layers),
            Some((_, Surface::Canvas(screen))) => _ = screen.present(size, layers),
            None => return,
        }

        shown.layers =
            layers.iter().map(|layer| (layer.clone(), layer.image.version.get())).collect();
        shown.frames += 1;
        let now = viewer.is_moving().then(js_sys::Date::now);
        if let (Some(before), Some(now)) =
            (std::mem::replace(&mut shown.last_moving_frame, now), now)
        {
            shown.frame_times.truncate(FRAME_TIMES_KEPT - 1);
            shown.frame_times.push_front((now - before) as f32);
        }
    }
}
