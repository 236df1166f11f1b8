//! Results that are computed on the pool when they are asked for, and kept until they are asked for
//! with another key.

use super::Room;
use crate::dom::{by_id, now};
use fathom_dynamics::SlicedTask;
use fathom_scene::keys::classroom::is_classroom;
use gloo::timers::callback::Timeout;
use std::cell::RefCell;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::task::Poll;
use wasm_bindgen_futures::spawn_local;

/// Work for an outdated key gets this long to finish. During a drag, nothing would finish
/// otherwise.
const GRACE_MS: u32 = 150;

struct Running<K> {
    key: Rc<K>,
    began: f64,
    /// Makes everyone ask again once the grace is over.
    _reminder: Timeout,
}

struct Shared<K, T> {
    latest: Option<(Rc<K>, Rc<T>)>,
    running: Option<Running<K>>,
}

pub(super) struct Derived<K, T>(Rc<RefCell<Shared<K, T>>>);

impl<K, T> Default for Derived<K, T> {
    fn default() -> Self {
        Derived(Rc::new(RefCell::new(Shared { latest: None, running: None })))
    }
}

/// The latest result, which lags behind its key while a newer one is computed.
pub(super) struct Latest<T> {
    pub value: Rc<T>,
    pub is_current: bool,
}

impl<K: Clone + PartialEq + 'static, T: Send + 'static> Derived<K, T> {
    pub fn get(
        &self,
        room: Room,
        key: K,
        job: impl FnOnce(K) -> SlicedTask<T>,
    ) -> Option<Latest<T>> {
        let mut shared = self.0.borrow_mut();
        let latest = shared
            .latest
            .as_ref()
            .map(|(known, value)| Latest { value: value.clone(), is_current: **known == key });
        let may_go_on = |running: &Running<K>| {
            *running.key == key || now() - running.began < f64::from(GRACE_MS) / 1e3
        };
        if latest.as_ref().is_some_and(|latest| latest.is_current) {
            shared.running = None;
        } else if !shared.running.as_ref().is_some_and(may_go_on) {
            let (job, key) = (job(key.clone()), Rc::new(key));
            let reminder =
                Timeout::new(GRACE_MS + 10, move || spawn_local(async move { room.refresh() }));
            shared.running = Some(Running { key: key.clone(), began: now(), _reminder: reminder });
            room.count_job(1);
            spawn_local(Derived(self.0.clone()).run(room, key, job));
        }
        latest
    }

    /// Drops the result and the work in hand, so that neither shows up later.
    pub fn forget(&self) {
        *self.0.borrow_mut() = Shared { latest: None, running: None };
    }

    async fn run(self, room: Room, key: Rc<K>, job: SlicedTask<T>) {
        let is_mine = || {
            self.0.borrow().running.as_ref().is_some_and(|running| Rc::ptr_eq(&running.key, &key))
        };
        let mut work = pin!(room.app().host().finish(job));
        let outcome = poll_fn(|context| match is_mine() && is_classroom(&room.scene()) {
            true => work.as_mut().poll(context).map(Result::ok),
            false => Poll::Ready(None),
        });
        let outcome = outcome.await;
        if is_mine() {
            let latest = outcome.map(|value| (key.clone(), Rc::new(value)));
            *self.0.borrow_mut() = Shared { latest, running: None };
            room.refresh();
        }
        room.count_job(-1);
    }
}

impl Room {
    /// The panes have the attribute `data-computing` while an orbit, a verdict or an overlay is on
    /// its way.
    fn count_job(self, change: i32) {
        self.0.jobs.update(|jobs| jobs.saturating_add_signed(change));
        if self.0.is_on_screen {
            by_id("panes").flag("data-computing", self.0.jobs.get() > 0);
        }
    }
}
