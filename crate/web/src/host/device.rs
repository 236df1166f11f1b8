//! The page's GPU: which back end is used and why, and what is done when the device fails.

use super::{Backend, Host, Stage, notify};
use crate::dom::property;
use crate::words::t;
use fathom_engine::Gpu;
use fathom_engine::gpu::{Failure, Refusal};
use fathom_message::{Describe, Message, message};
use gloo::timers::future::TimeoutFuture;
use gloo::utils::window;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// Browsers block a site that keeps losing its device, so it is rebuilt at once only so often. A
/// loss is forgiven after this long, and a device that was given up for its losses is then tried
/// again.
const MOST_LOSSES: usize = 2;
const FORGIVEN_MS: u32 = 300_000;

pub(super) struct Device {
    /// Or why there is none, as a clause after "because".
    gpu: RefCell<Result<Rc<Gpu>, Message>>,
    /// The times of the losses that have not been forgiven.
    losses: RefCell<Vec<f64>>,
    /// The shortages of memory that the screens have been fitted to.
    shortages: Cell<u32>,
}

async fn request_gpu() -> Result<Rc<Gpu>, Message> {
    // wgpu may panic where there is no WebGPU at all, and throws where adapters are too old to have
    // an `info`.
    if property(&window().navigator(), "gpu").is_truthy() {
        let adapters = property(&property(&window(), "GPUAdapter"), "prototype");
        if js_sys::Reflect::has(&adapters, &"info".into()) != Ok(true) {
            return Err(message!("gpu-too-old"));
        }
        Gpu::request(notify).await
    } else if window().is_secure_context() {
        Err(message!("gpu-absent"))
    } else {
        Err(message!("gpu-needs-https"))
    }
}

impl Device {
    pub async fn request() -> Device {
        Device {
            gpu: RefCell::new(request_gpu().await),
            losses: RefCell::default(),
            shortages: Cell::new(0),
        }
    }

    pub fn gpu(&self) -> Result<Rc<Gpu>, Message> {
        self.gpu.borrow().clone()
    }

    /// Returns whether it is one too many.
    fn note_loss(&self) -> bool {
        let (now, mut losses) = (js_sys::Date::now(), self.losses.borrow_mut());
        losses.retain(|time| now - time < FORGIVEN_MS.into());
        losses.push(now);
        losses.len() > MOST_LOSSES
    }
}

impl Host {
    /// The GPU for a back end that was asked for, or for the screen's. A missing one is an error
    /// only if asked for.
    pub fn gpu_for(&self, asked: Option<Backend>) -> Result<Option<Rc<Gpu>>, Message> {
        let gpu = self.0.device.gpu();
        match (asked, self.0.options.borrow().backend) {
            (Some(Backend::Gpu), _) => gpu.map(Some).map_err(|cause| {
                Message::keyed("backend", message!("gpu-unusable", cause = cause))
            }),
            (Some(Backend::Cpu), _) | (None, Some(Backend::Cpu)) => Ok(None),
            (None, forced) => Ok(gpu.ok().filter(|gpu| forced.is_some() || !gpu.is_software)),
        }
    }

    pub(super) fn screen_gpu(&self) -> Option<Rc<Gpu>> {
        self.gpu_for(None).ok().flatten()
    }

    fn refusal(&self) -> Option<Refusal> {
        self.stages().iter().find_map(Stage::refusal)
    }

    /// What makes the picture on the screen.
    pub fn backend(&self) -> Backend {
        if self.screen_gpu().is_some() && self.refusal().is_none() {
            Backend::Gpu
        } else {
            Backend::Cpu
        }
    }

    pub(super) fn backend_reason(&self) -> Message {
        match (self.0.device.gpu(), self.options().backend, self.refusal()) {
            (_, Some(Backend::Cpu), _) => message!("reason-cpu-chosen"),
            (Err(cause), ..) => message!("reason-cpu", cause = cause),
            (_, _, Some(refusal)) => message!("reason-cpu", cause = refusal),
            (Ok(gpu), Some(Backend::Gpu), _) if gpu.is_software => {
                message!("reason-software-chosen")
            }
            (Ok(gpu), ..) if gpu.is_software => {
                message!("reason-software")
            }
            (Ok(gpu), ..) if gpu.shortages() > 0 => {
                message!("reason-gpu-short")
            }
            (Ok(_), ..) => message!("reason-gpu"),
        }
    }

    pub(super) fn recover_device(&self) {
        let device = &self.0.device;
        let Ok(gpu) = device.gpu() else { return };
        gpu.poll();
        let Some(failure) = gpu.failure() else {
            if device.shortages.replace(gpu.shortages()) != gpu.shortages() {
                self.reconfigure();
            }
            return;
        };
        let was_drawing = self.screen_gpu().is_some();
        *device.gpu.borrow_mut() = Err(failure.message());
        self.reconfigure();
        let is_given_up = failure != Failure::Lost || device.note_loss();
        if is_given_up {
            web_sys::console::warn_1(&format!("{failure:?}").into());
            if was_drawing {
                self.announce(t("notice-gpu"));
            }
        }
        if failure == Failure::Lost {
            let host = self.clone();
            wasm_bindgen_futures::spawn_local(async move {
                if is_given_up {
                    TimeoutFuture::new(FORGIVEN_MS).await;
                }
                host.0.device.gpu.replace(request_gpu().await).ok();
                host.reconfigure();
            });
        }
    }
}
