//! The device, and all that is known about it.

use super::answer::Answers;
use super::health::Health;
use super::memory::Spares;
use super::orbit_buffers::OrbitBuffers;
use super::shader::Shaders;
use super::trust::Trust;
use super::{Failure, Refusal, platform};
use fathom_message::{Message, message};
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use web_time::Instant;

/// What the device's callbacks reach. They run on its own thread, but wgpu wants them to be `Send`.
pub(super) struct Signals {
    born: Instant,
    health: Mutex<Health>,
    pub notify: fn(),
}

impl Signals {
    /// In milliseconds.
    pub fn now(&self) -> f64 {
        self.born.elapsed().as_secs_f64() * 1e3
    }

    pub fn health(&self) -> MutexGuard<'_, Health> {
        self.health.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Changes the health, given the time, and tells the host.
    pub fn report(&self, change: impl FnOnce(&mut Health, f64)) {
        change(&mut self.health(), self.now());
        (self.notify)();
    }
}

pub struct Gpu {
    pub instance: wgpu::Instance,
    pub adapter: wgpu::Adapter,
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
    /// Whether the adapter only imitates a GPU on the CPU.
    pub is_software: bool,
    /// Whether the browser offered it only in compatibility mode.
    pub is_compatibility: bool,
    pub(super) longest_side: u32,
    pub(super) signals: Arc<Signals>,
    pub(super) answers: Answers,
    pub(super) shaders: Shaders,
    pub(super) spares: Rc<RefCell<Spares>>,
    pub(super) trust: Trust,
    /// Of the kernel that ran last, in steps of z² + c a millisecond.
    pub(super) rate: Cell<Option<f64>>,
    pub(super) last_orbits: RefCell<Option<Rc<OrbitBuffers>>>,
    #[cfg_attr(
        not(target_arch = "wasm32"),
        expect(dead_code, reason = "only a browser has timers")
    )]
    pub(super) this: Weak<Gpu>,
}

impl Gpu {
    /// `notify` is called, on this thread in a browser, whenever there is news: an answer, a shader
    /// or a failure.
    pub async fn request(notify: fn()) -> Result<Rc<Gpu>, Message> {
        let instance = wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle());
        let wishes = wgpu::RequestAdapterOptions {
            power_preference: wgpu::PowerPreference::HighPerformance,
            ..Default::default()
        };
        let (adapter, is_compatibility) = match instance.request_adapter(&wishes).await {
            Ok(adapter) => (adapter, false),
            Err(_) => (
                platform::lesser_adapter(&instance, &wishes)
                    .await
                    .ok_or(message!("gpu-no-adapter"))?,
                true,
            ),
        };
        let required_features = adapter.features() & wgpu::Features::TIMESTAMP_QUERY;
        let request = adapter
            .request_device(&wgpu::DeviceDescriptor { required_features, ..Default::default() });
        let (device, queue) = request.await.map_err(|_| message!("gpu-refused"))?;

        let signals = Arc::new(Signals { born: Instant::now(), health: Mutex::default(), notify });
        let (on_error, on_loss) = (signals.clone(), signals.clone());
        device.on_uncaptured_error(Arc::new(move |error| {
            on_error.report(|health, now| match error {
                wgpu::Error::OutOfMemory { .. } => health.run_short(health.shortages, now),
                other => health.complain(Failure::Error(other.to_string()), now),
            });
        }));
        device.set_device_lost_callback(move |_, _| {
            on_loss.report(|health, _| health.fail(Failure::Lost))
        });
        Ok(Rc::new_cyclic(|this| Gpu {
            is_software: adapter.get_info().device_type == wgpu::DeviceType::Cpu,
            is_compatibility,
            longest_side: device.limits().max_texture_dimension_2d,
            answers: Answers::new(&device),
            shaders: Shaders::default(),
            spares: Rc::default(),
            trust: Trust::default(),
            rate: Cell::new(None),
            last_orbits: RefCell::default(),
            this: this.clone(),
            instance,
            adapter,
            device,
            queue,
            signals,
        }))
    }

    /// Why this device can no longer be used, if it cannot.
    pub fn failure(&self) -> Option<Failure> {
        self.signals.health().failure.clone()
    }

    pub fn fail(&self, failure: Failure) {
        self.signals.report(|health, _| health.fail(failure));
    }

    /// Gives the device up shortly, unless a shortage of memory turns out to explain the fault.
    pub(super) fn complain(&self, failure: Failure) {
        self.signals.health().complain(failure, self.now());
        platform::keep_nudging(self);
    }

    /// Whether an error is waiting to be judged. No picture is final meanwhile.
    pub(super) fn is_in_doubt(&self) -> bool {
        self.signals.health().has_complaint()
    }

    /// How often memory has run out. Pictures from before the last time must be made again, within
    /// the new limits.
    pub fn shortages(&self) -> u32 {
        self.signals.health().shortages
    }

    /// Whether work that began after this many shortages can go on.
    pub(super) fn check(&self, shortages: u32) -> Result<(), Refusal> {
        self.poll();
        match self.failure() {
            Some(failure) => Err(Refusal::Failed(failure)),
            None if shortages != self.shortages() => Err(Refusal::Memory),
            None => Ok(()),
        }
    }

    /// Does the device's own chores. It never waits.
    pub fn poll(&self) {
        let _ = self.device.poll(wgpu::PollType::Poll);
        if self.signals.health().judge(self.now()) {
            (self.signals.notify)();
        }
        if self.failure().is_some() {
            return self.trust.abandon_checks();
        }
        self.tend_answers();
        self.start_compiles();
    }

    /// Uses a pause in the work: gives memory back, measures the delay, and compiles what may be
    /// needed next.
    pub(crate) fn rest(&self) {
        self.trim_spares();
        self.compile_ahead();
        self.probe();
    }

    pub(super) fn now(&self) -> f64 {
        self.signals.now()
    }

    /// The speed last measured, in steps of z² + c a second.
    pub fn steps_per_second(&self) -> Option<f64> {
        self.rate.get().map(|rate| rate * 1e3)
    }

    pub fn encoder(&self) -> wgpu::CommandEncoder {
        self.device.create_command_encoder(&Default::default())
    }

    /// Keeps errors of these kinds from the device until it is closed.
    pub(super) fn error_scope(&self, kinds: [wgpu::ErrorFilter; 2]) -> ErrorScope {
        ErrorScope(kinds.map(|kind| self.device.push_error_scope(kind)))
    }
}

pub(super) struct ErrorScope([wgpu::ErrorScopeGuard; 2]);

impl ErrorScope {
    /// Ends it at once. What it caught is heard later.
    pub fn close(self) -> impl Future<Output = Option<wgpu::Error>> {
        let [outer, inner] = self.0;
        let (inner, outer) = (inner.pop(), outer.pop());
        async move { inner.await.or(outer.await) }
    }
}
