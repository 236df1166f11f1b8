//! Starts the pool's web workers, and notices when they fail. Their side is `pool-worker.js`.

use super::notify;
use fathom_engine::pool;
use fathom_message::Message;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use js_sys::{ArrayBuffer, Function, Object, Reflect, WebAssembly};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Worker, WorkerOptions, WorkerType};

#[allow(
    unused_imports,
    reason = "the worker script calls it, and it is exported only if it is named"
)]
pub use wasm_bindgen_rayon::init_thread_pool;

/// Each thread has a stack in the shared memory, and little is gained past this many.
const MOST_THREADS: usize = 16;
const START_MILLISECONDS: u32 = 10_000;

/// Makes the calling worker the pool's dispatcher.
#[wasm_bindgen]
pub fn dispatch(tell_page: &Function) {
    pool::serve(|| _ = tell_page.call0(&JsValue::NULL));
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    /// The pool is running, or on its way.
    Hopeful,
    /// With the id of the message that says why.
    Absent(&'static str),
    /// The host has not heard yet.
    Died,
}

pub(super) struct Workers {
    state: Rc<Cell<State>>,
    threads: usize,
}

fn spawn(threads: usize, state: &Rc<Cell<State>>) -> Result<Worker, JsValue> {
    let options = WorkerOptions::new();
    options.set_type(WorkerType::Module);
    let worker = Worker::new_with_options("pool-worker.js", &options)?;
    let message = Object::new();
    for (key, value) in [
        ("module", wasm_bindgen::module()),
        ("memory", wasm_bindgen::memory()),
        ("threads", threads.into()),
    ] {
        Reflect::set(&message, &key.into(), &value)?;
    }
    worker.post_message(&message)?;

    let state = state.clone();
    let options = gloo::events::EventListenerOptions::enable_prevent_default();
    let on_error = move |event: &web_sys::Event| {
        event.prevent_default();
        if state.get() == State::Hopeful {
            state.set(if pool::threads() > 0 { State::Died } else { State::Absent(NOT_STARTED) });
        }
        pool::abandon();
        notify();
    };
    EventListener::new_with_options(&worker, "error", options, on_error).forget();
    Ok(worker)
}

const NOT_STARTED: &str = "threads-not-started";

impl Workers {
    pub fn start() -> Workers {
        let threads = (window().navigator().hardware_concurrency() as usize).clamp(1, MOST_THREADS);
        let state = Rc::new(Cell::new(State::Hopeful));
        if !Reflect::get(&window(), &"crossOriginIsolated".into())
            .is_ok_and(|isolated| isolated.is_truthy())
        {
            state.set(State::Absent("threads-not-isolated"));
        } else if wasm_bindgen::memory()
            .unchecked_into::<WebAssembly::Memory>()
            .buffer()
            .has_type::<ArrayBuffer>()
        {
            state.set(State::Absent("threads-no-memory"));
        } else if let (Ok(starter), Ok(dispatcher)) = (spawn(threads, &state), spawn(0, &state)) {
            EventListener::new(&dispatcher, "message", |_| notify()).forget();
            EventListener::new(&starter, "message", move |_| {
                _ = dispatcher.post_message(&"dispatch".into())
            })
            .forget();
            let late = state.clone();
            let give_up = move || {
                if pool::threads() == 0 && late.get() == State::Hopeful {
                    late.set(State::Absent(NOT_STARTED));
                }
            };
            Timeout::new(START_MILLISECONDS, give_up).forget();
        } else {
            state.set(State::Absent(NOT_STARTED));
        }
        Workers { state, threads }
    }

    /// Why there is no pool, if there is none and none is coming.
    pub fn absence(&self) -> Option<Message> {
        match self.state.get() {
            State::Absent(cause) if pool::threads() == 0 => Some(Message::new(cause)),
            _ => None,
        }
    }

    pub fn is_starting(&self) -> bool {
        self.state.get() == State::Hopeful && pool::threads() == 0
    }

    pub fn threads(&self) -> usize {
        if self.absence().is_some() { 1 } else { self.threads }
    }

    /// Whether a worker has died since this was last asked.
    pub fn take_death(&self) -> bool {
        let died = self.state.get() == State::Died;
        if died {
            self.state.set(State::Absent("threads-stopped"));
        }
        died
    }
}
