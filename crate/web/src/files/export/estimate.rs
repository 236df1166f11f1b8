//! How long a film will take, from timing a few of its moments.

use crate::app::App;
use crate::dom::now;
use crate::files::preview::Latest;
use crate::host::Request;
use fathom_film::Storyboard;
use fathom_message::Message;
use std::cell::{Cell, RefCell};

const MOMENTS: [f64; 4] = [0.125, 0.375, 0.625, 0.875];
const FIRST_SIDE: f64 = 32.0;
/// A trial grows until it takes this long. A shorter one would mostly time the waiting.
const TRIAL_SECONDS: f64 = 0.08;
/// The least of these counts, as a try may have found the orbit, or waited behind the preview.
const TRIES: u32 = 3;
/// What resampling and encoding take of one thread, for each pixel of each frame.
const FINISHING_SECONDS: f64 = 60e-9;

#[derive(Default)]
struct Estimate {
    /// Tells the film that is timed from others.
    subject: RefCell<String>,
    /// For each pixel that is drawn.
    seconds: Cell<Option<f64>>,
    timing: Latest,
}

thread_local!(static ESTIMATE: Estimate = Estimate::default());

async fn time_pixel(app: App, storyboard: &Storyboard) -> Result<f64, Message> {
    let (settings, mut sum) = (storyboard.settings(), 0.0);
    for moment in MOMENTS {
        let (scene, threads) = (storyboard.scene_at(moment)?, app.host().options().threads);
        let quality = settings.samples;
        let mut request =
            Request { quality, threads, background: true, ..Request::new(settings.size) }
                .for_engine();
        let mut scale = FIRST_SIDE / settings.size.shorter_side();
        let (mut least, mut tries) = (f64::MAX, 0);
        loop {
            request.size = settings.size.scaled(scale.min(1.0));
            let began = now();
            let render =
                app.host().render_bands(&scene, request.clone(), None, async |_| Ok(()), |_| ());
            request.survey = render.await?.survey();
            (least, tries) = (least.min(now() - began), tries + 1);
            if least < TRIAL_SECONDS && scale < 1.0 {
                (scale, least, tries) = (2.0 * scale, f64::MAX, 0);
            } else if tries == TRIES {
                sum += least / request.size.area() as f64;
                break;
            }
        }
    }
    Ok(sum / MOMENTS.len() as f64)
}

/// `None` until it has been measured, and `on_news` has been called.
pub fn seconds(app: App, storyboard: &Storyboard, on_news: fn()) -> Option<f64> {
    let settings = storyboard.settings();
    let end = storyboard.scene_at(1.0).ok()?.link();
    let kind = std::mem::discriminant(&settings.motion);
    let subject = format!("{end} {kind:?} {}", settings.samples);
    let drawing = ESTIMATE.with(|estimate| {
        if estimate.subject.replace(subject.clone()) != subject {
            let storyboard = storyboard.clone();
            estimate.seconds.take();
            estimate.timing.start(async move {
                let seconds = time_pixel(app, &storyboard).await.ok();
                ESTIMATE.with(|estimate| estimate.seconds.set(seconds));
                on_news();
            });
        }
        estimate.seconds.get()
    })?;
    let finishing =
        FINISHING_SECONDS * f64::from(settings.frames) / app.host().threads().max(1) as f64;
    Some((drawing * storyboard.work() + finishing) * settings.size.area() as f64)
}

pub fn stop() {
    ESTIMATE.with(|estimate| {
        estimate.timing.stop();
        estimate.subject.take();
    });
}
