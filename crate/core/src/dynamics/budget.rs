//! Long computations that are written straight through and run in slices.

use std::future::poll_fn;
use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::task::{Context, Poll, Waker};

/// The nanoseconds that are left of the current slice.
#[derive(Clone, Default)]
pub struct Budget(Arc<AtomicUsize>);

impl Budget {
    /// Pauses here if the slice is used up.
    pub async fn spend(&self, nanoseconds: usize) {
        self.0.store(self.0.load(Relaxed).saturating_sub(nanoseconds), Relaxed);
        poll_fn(|_| if self.0.load(Relaxed) > 0 { Poll::Ready(()) } else { Poll::Pending }).await;
    }
}

pub struct Job<T> {
    work: Pin<Box<dyn Future<Output = T> + Send>>,
    budget: Budget,
}

impl<T> Job<T> {
    pub fn new<F: Future<Output = T> + Send + 'static>(work: impl FnOnce(Budget) -> F) -> Job<T> {
        let budget = Budget::default();
        Job { work: Box::pin(work(budget.clone())), budget }
    }

    /// Works for about this long, and gives the result once there is one.
    pub fn advance(&mut self, nanoseconds: usize) -> Option<T> {
        self.budget.0.store(nanoseconds.max(1), Relaxed);
        match self.work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => Some(result),
            Poll::Pending => None,
        }
    }

    pub fn finish(mut self) -> T {
        loop {
            if let Some(result) = self.advance(usize::MAX) {
                return result;
            }
        }
    }
}
