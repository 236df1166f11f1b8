//! Keeps recent reference orbits, and builds or extends them on the pool.

use crate::Request;
use crate::pool::{Priority, Slice, TaskGroup, Work};
use fathom_escape::deep::{Reference, ReferenceBuilder, ReferenceRequest, ReferenceSite};
use fathom_escape::plan::{Float, Plan};
use fathom_scene::Scene;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// The most orbits that are kept, and the memory that those before the latest may take.
const KEPT: usize = 12;
const KEPT_BYTES: usize = 192 << 20;

struct Building {
    builder: Box<ReferenceBuilder>,
    /// Makes it come back unfinished, with what it has so far.
    is_called_back: Arc<AtomicBool>,
}

impl Work for Building {
    fn advance(&mut self, slice: Slice) -> bool {
        self.is_called_back.load(Relaxed)
            || !self.builder.advance(slice.nanoseconds, slice.parallel)
    }

    fn progress(&self) -> f32 {
        self.builder.progress() as f32
    }
}

enum Builder {
    Idle(Box<ReferenceBuilder>),
    Busy(TaskGroup<Building>, Arc<AtomicBool>),
}

struct Entry {
    site: ReferenceSite,
    builder: Builder,
    interest: Interest,
    /// Those of the builder, when it was last idle.
    reach: u32,
    bytes: usize,
    /// Whether it outlasts [`References::rewind`].
    is_held: bool,
}

impl Entry {
    fn collect(&mut self) {
        if let Builder::Busy(tasks, _) = &mut self.builder
            && let Some(Building { builder, .. }) = tasks.collect()
        {
            (self.reach, self.bytes) = (builder.reach(), builder.bytes());
            self.builder = Builder::Idle(builder);
        }
    }

    fn suits(&self, request: &ReferenceRequest) -> bool {
        self.site.suits(request)
            && (self.reach >= request.iterations || !self.site.is_too_fine_for(request))
    }
}

/// Held by whoever waits for a reference. One that nobody waits for is set aside.
#[derive(Clone, Default)]
pub(crate) struct Interest(Rc<()>);

pub(crate) enum Answer {
    Ready(Arc<Reference>),
    /// With the progress so far.
    Waiting(Interest, f64),
}

/// Clones share their orbits.
#[derive(Clone, Default)]
pub struct References(Rc<RefCell<Vec<Entry>>>);

impl References {
    pub(crate) fn get(
        &self,
        request: &ReferenceRequest,
        threads: usize,
        priority: Priority,
    ) -> Answer {
        let mut entries = self.0.borrow_mut();
        let mut entry = match entries.iter().position(|entry| entry.suits(request)) {
            Some(index) => entries.remove(index),
            None => {
                let builder = Box::new(ReferenceBuilder::new(request.clone()));
                Entry {
                    site: builder.site.clone(),
                    builder: Builder::Idle(builder),
                    interest: Interest::default(),
                    reach: 0,
                    bytes: 0,
                    is_held: false,
                }
            }
        };
        entry.collect();

        let served =
            if let Builder::Idle(builder) = &entry.builder { builder.serve(request) } else { None };
        let mut progress = 0.0;
        entry.builder = match entry.builder {
            Builder::Idle(mut builder) if served.is_none() => {
                builder.redirect(request.clone());
                let mut tasks = TaskGroup::new(threads, priority);
                let flag = Arc::<AtomicBool>::default();
                tasks.give(vec![Building { builder, is_called_back: flag.clone() }]);
                Builder::Busy(tasks, flag)
            }
            Builder::Busy(tasks, flag) => {
                progress = tasks.progress();
                Builder::Busy(tasks, flag)
            }
            idle => idle,
        };
        let answer =
            served.map_or_else(|| Answer::Waiting(entry.interest.clone(), progress), Answer::Ready);
        entries.insert(0, entry);
        answer
    }

    /// Computes the whole orbit of a dive's deepest view, which then serves the wider ones too.
    /// Returns whether it is ready.
    pub fn hold(&self, scene: &Scene, request: &Request, limit: u32, on_gpu: bool) -> bool {
        let plan = |float| Plan::new(scene, request.size, float, request.options.methods());
        let plan = on_gpu.then(|| plan(Float::Single)).flatten().or_else(|| plan(Float::Double));
        let Some(plan) = plan.filter(|plan| plan.perturbed) else { return true };
        let wanted = ReferenceRequest { plan: plan.into(), iterations: limit, focus: None };
        let answer = self.get(&wanted, request.options.thread_count(), request.priority);
        self.0.borrow_mut()[0].is_held = true;
        matches!(answer, Answer::Ready(_))
    }

    /// Forgets all but the orbit that is held, so that the next picture's rounding does not depend
    /// on the pictures before it.
    pub fn rewind(&self) {
        self.0.borrow_mut().retain_mut(|entry| {
            if let Builder::Idle(builder) = &mut entry.builder {
                builder.forget_tables();
            }
            entry.is_held
        });
    }

    /// Stops work on the orbits that nobody waits for, and forgets old ones.
    pub(crate) fn tidy(&self) {
        let (mut kept, mut bytes) = (0, 0);
        self.0.borrow_mut().retain_mut(|entry| {
            let is_awaited = Rc::strong_count(&entry.interest.0) > 1;
            if !is_awaited {
                entry.collect();
                if let Builder::Busy(_, is_called_back) = &entry.builder {
                    is_called_back.store(true, Relaxed);
                }
            }
            let own = if kept == 0 { 0 } else { entry.bytes };
            let is_kept = is_awaited || kept < KEPT && bytes + own <= KEPT_BYTES;
            if is_kept {
                (kept, bytes) = (kept + 1, bytes + own);
            }
            is_kept
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;
    use fathom_scene::Size;

    #[test]
    fn a_held_orbit_serves_a_whole_dive() {
        crate::pool::start();
        let view = |zoom: &str| Scene::from_link(&format!("#re=0&im=1&iter=5000&zoom={zoom}"));
        let request = Request::new(Size::new(32, 32));
        while !request.references.hold(&view("1e300").unwrap(), &request, 5000, false) {
            std::thread::yield_now();
        }
        for zoom in ["1e20", "1e100", "1e300"] {
            request.references.rewind();
            crate::Render::whole(&view(zoom).unwrap(), request.clone(), None).unwrap();
            assert_eq!(request.references.0.borrow().len(), 1, "{zoom} has an orbit of its own");
        }
    }

    #[test]
    fn an_orbit_is_kept_for_going_back_for_zooming_out_and_while_nobody_waits() {
        crate::pool::start();
        let references = References::default();
        let ask = |link: &str| {
            let (scene, methods) = (Scene::from_link(link).unwrap(), Options::default().methods());
            let plan = Plan::new(&scene, Size::new(64, 64), Float::Double, methods).unwrap().into();
            references.get(
                &ReferenceRequest { plan, iterations: 600_000, focus: None },
                1,
                Priority::Screen,
            )
        };
        let orbit = |link: &str| loop {
            match ask(link) {
                Answer::Ready(reference) => break reference.tracks[0].orbit.clone(),
                Answer::Waiting(..) => std::thread::yield_now(),
            }
        };
        let neck = |zoom: &str| format!("#re=-0.75&im=0.000001&zoom={zoom}");
        let first = orbit(&neck("1e200"));
        for link in [neck("1e150"), "#re=0&im=1&zoom=1e30".into(), "#re=0&im=-1&zoom=1e30".into()] {
            ask(&link);
            references.tidy();
        }
        for zoom in ["1e200", "1e20"] {
            assert!(Arc::ptr_eq(&orbit(&neck(zoom)), &first), "{zoom}");
        }
    }
}
