//! Says so when a picture has wrong counts because floats have lost its pixels' digits.

use crate::app::App;
use crate::dom::by_id;
use crate::host::Backend;
use crate::words::t;
use fathom_scene::{Scene, keys};
use futures_channel::oneshot;
use gloo::timers::future::TimeoutFuture;
use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::task::Poll;
use wasm_bindgen_futures::spawn_local;

/// A picture is looked at once it has been final for this long.
const REST_MS: u32 = 500;
/// The shorter side of the picture that is checked.
const SIDE: f64 = 48.0;
/// Longer orbits take too long in big numbers.
const LONGEST_ORBIT: u32 = 30_000;

struct Watch {
    app: App,
    /// What was last checked, or is being.
    subject: RefCell<Option<(Scene, Backend)>>,
    /// Dropping it ends the check.
    check: Cell<Option<oneshot::Sender<()>>>,
    /// The plane that the visitor has been told of.
    told: RefCell<Option<Scene>>,
}

pub(super) fn install(app: App) {
    let (subject, check, told) = Default::default();
    let watch = &*Box::leak(Box::new(Watch { app, subject, check, told }));
    app.pane().stage().on_change(move || watch.follow());
}

impl Watch {
    fn follow(&'static self) {
        let (pane, backend) = (self.app.pane(), self.app.host().backend());
        let scene = pane.scene();
        let bailout = |scene: &Scene| scene.plane().map(|plane| plane.bailout);
        let is_known = self.subject.borrow().as_ref().is_some_and(|(known, by)| {
            known.same_plane(&scene)
                && (known.view(), bailout(known), *by) == (scene.view(), bailout(&scene), backend)
        });
        if is_known {
            return;
        }
        if self.subject.take().is_some() {
            self.check.take();
            by_id("status-precision").show(false);
        }
        // Rebasing loses nothing of z^d + c.
        if scene.plane().is_none() || scene.multibrot().is_some() {
            return;
        }
        let status = pane.stage().status();
        let is_in_reach = status.survey.is_some_and(|survey| survey.tone.floor < LONGEST_ORBIT);
        if !status.settled || status.stopped || !is_in_reach {
            return;
        }
        self.subject.replace(Some((scene.clone(), backend)));
        let (sender, mut ended) = oneshot::channel();
        self.check.set(Some(sender));
        spawn_local(async move {
            let mut check = pin!(self.check(scene, status.limit, backend));
            poll_fn(|context| match Pin::new(&mut ended).poll(context) {
                Poll::Pending => check.as_mut().poll(context),
                Poll::Ready(_) => Poll::Ready(()),
            })
            .await;
        });
    }

    async fn check(&self, scene: Scene, limit: u32, backend: Backend) {
        TimeoutFuture::new(REST_MS).await;
        let (app, limit) = (self.app, limit.min(LONGEST_ORBIT).to_string());
        let Ok(scene) = scene.picture().with(keys::ITER.key, &limit) else { return };
        let size = app.pane().size().scaled(SIDE / app.pane().size().shorter_side());
        if app.host().has_wrong_counts(&scene, size).await != Ok(true) {
            return;
        }
        let words = match backend {
            Backend::Gpu => t("precision-lost-gpu"),
            Backend::Cpu => t("precision-lost"),
        };
        by_id("status-precision").show(true).attr("title", words);
        if !self.told.replace(Some(scene.clone())).is_some_and(|told| told.same_plane(&scene)) {
            app.warn(words);
        }
    }
}
