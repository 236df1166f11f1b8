//! Long work, with its progress and a way to cancel it.

use super::App;
use crate::dom::{El, button, by_id, el, now};
use crate::words::t;
use fathom_message::fixed;
use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Poll, Waker};

/// An estimate from less work than this would only jump about.
const SECONDS_BEFORE_ESTIMATE: f64 = 2.0;

/// A progress card with a Cancel button, on screen until this is dropped.
///
/// ```ignore
/// let task = app.task("Exporting");
/// let Some(result) = task.unless_cancelled(work(|share| task.progress(share))).await else { return };
/// ```
pub struct Task {
    card: El,
    bar: El,
    time_left: El,
    /// The time and the share when there first was progress. What came before is no guide to the
    /// rest.
    began: Cell<Option<(f64, f64)>>,
    cancel: Rc<Cancel>,
}

#[derive(Default)]
struct Cancel {
    requested: Cell<bool>,
    waiting: Cell<Option<Waker>>,
}

impl App {
    pub fn task(self, label: &str) -> Task {
        let cancel = Rc::new(Cancel::default());
        let request = cancel.clone();
        let button = button(t("cancel"), move || {
            request.requested.set(true);
            request.waiting.take().into_iter().for_each(Waker::wake);
        });
        let bar = el("progress").attr("aria-label", label);
        let time_left = el("span.muted").attr("aria-hidden", "true");
        let words = el("p").children([el("span").text(label), time_left.clone()]);
        let card =
            el("div.toast.task").children([el("div").children([words, bar.clone()]), button]);
        by_id("tasks").child(&card);
        Task { card, bar, time_left, began: Cell::new(None), cancel }
    }
}

impl Task {
    /// `share` runs from 0 to 1.
    pub fn progress(&self, share: f64) {
        self.bar.attr("value", &format!("{share:.3}"));
        self.began.set(self.began.get().or((share > 0.0).then(|| (now(), share))));
        let Some((elapsed, done)) =
            self.began.get().map(|(time, first)| (now() - time, share - first))
        else {
            return drop(self.time_left.text(t("starting")));
        };
        if elapsed <= SECONDS_BEFORE_ESTIMATE || done <= 0.0 {
            self.time_left.clear();
        } else {
            self.time_left.text(&match (elapsed * (1.0 - share) / done).max(1.0) {
                seconds if seconds < 90.0 => t!("seconds-left", number = seconds.round()),
                seconds if seconds < 5400.0 => {
                    t!("minutes-left", number = (seconds / 60.0).round())
                }
                seconds => t!("hours-left", number = fixed(seconds / 3600.0, 1)),
            });
        }
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancel.requested.get()
    }

    /// Runs the work, or drops it and gives `None` once Cancel is pressed.
    pub async fn unless_cancelled<T>(&self, work: impl Future<Output = T>) -> Option<T> {
        let mut work = pin!(work);
        poll_fn(|context| {
            if self.is_cancelled() {
                return Poll::Ready(None);
            }
            self.cancel.waiting.set(Some(context.waker().clone()));
            work.as_mut().poll(context).map(Some)
        })
        .await
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.card.remove();
    }
}
