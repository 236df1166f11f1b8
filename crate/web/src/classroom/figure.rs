//! Draws any scene's panes, overlays and verdict off screen, for `www/later/figure.js`. The overlays
//! are the screen's own, painted on a stand-in for a canvas that keeps them as vectors.

use super::overlays::Overlays;
use super::{Room, dock};
use crate::app::link_argument;
use crate::dom::{property, set_property};
use crate::host::Request;
use crate::pane::Surface;
use crate::words::plain;
use fathom_formula::Stop;
use fathom_message::Message;
use fathom_scene::colour::Exterior;
use fathom_scene::keys::classroom::{self as keys, is_classroom};
use fathom_scene::linked::{self, marked};
use fathom_scene::{Scene, Size};
use gloo::timers::future::TimeoutFuture;
use std::future::poll_fn;
use std::pin::pin;
use std::task::Poll;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::CanvasRenderingContext2d;

/// Of one pane alone and of each of two, in the units of `figure.js`.
const SIZES: [Size; 2] = [Size::new(1128, 520), Size::new(556, 470)];
/// Paper is read from further away than a screen.
const TYPE_SCALE: f64 = 1.35;
const LINE_ART: &str = "line-art";
const SAMPLES: u32 = 4;
const POLL_MS: u32 = 20;

/// How a picture is put in black and white, as `paper.js` names it. Colours that mean something are
/// kept for it.
fn look(picture: &Scene) -> &'static str {
    match picture.plane().map(|plane| plane.formula.stop) {
        Some(Stop::Converge | Stop::Either) => "basins",
        _ if picture.colouring().exterior == Exterior::Bands => "bands",
        _ => LINE_ART,
    }
}

impl Room {
    /// Fills in a `Sheet` of `figure.js`. This room must be one that is not on screen.
    pub(super) async fn draw_sheet(self, sheet: JsValue) -> Result<JsValue, Message> {
        let mut work = pin!(self.fill(&sheet));
        poll_fn(|context| match property(&sheet, "isCancelled").is_truthy() {
            true => Poll::Ready(Ok(())),
            false => work.as_mut().poll(context),
        })
        .await
        .map(|()| JsValue::UNDEFINED)
    }

    async fn fill(self, sheet: &JsValue) -> Result<(), Message> {
        let (app, given) = (self.app(), link_argument(&property(sheet, "link"))?);
        let scene = if is_classroom(&given) { given.clone() } else { linked::enter(&given) };
        let has_point = is_classroom(&given) || scene.flag(&keys::CRITICAL);
        let mut panes = vec![(
            if given.julia().is_some() { self.0.julia } else { app.pane() },
            given.picture(),
        )];
        let julia =
            linked::julia_scene(&scene, &marked(&scene)).filter(|_| keys::is_linked(&given));
        panes.extend(julia.map(|julia| (self.0.julia, julia)));
        let density = property(sheet, "density").as_f64().unwrap_or(1.0);
        let size = SIZES[panes.len() - 1].scaled(density);
        self.0.live.hold(scene.clone());

        let mut verdict = Vec::new();
        for (index, (pane, picture)) in panes.into_iter().enumerate() {
            let paper = property(&property(sheet, "papers"), &index.to_string());
            let context: &CanvasRenderingContext2d = paper.unchecked_ref();
            let overlays = Overlays::new(self, pane, Some((picture.clone(), size)), has_point);
            let scale = density * TYPE_SCALE;
            // Painting asks for what it lacks, so it is whole once it has asked for nothing.
            loop {
                context.clear_rect(0.0, 0.0, size.width.into(), size.height.into());
                overlays.paint(&Surface {
                    context,
                    scene: &picture,
                    size,
                    scale,
                    on_screen: false,
                });
                verdict.clear();
                for latest in [self.critical_verdict(&scene), self.own_verdict(&scene)] {
                    verdict.extend(
                        latest
                            .filter(|_| has_point)
                            .into_iter()
                            .flat_map(|it| dock::sentences(&it.value).into_iter().flatten()),
                    );
                }
                if self.0.jobs.get() == 0 {
                    break;
                }
                TimeoutFuture::new(POLL_MS).await;
            }
            let is_print = property(sheet, "isPrint").is_truthy();
            let outline = picture
                .with("colouring", LINE_ART)
                .ok()
                .filter(|_| is_print && look(&picture) == LINE_ART);
            let background = property(sheet, "isBackground").is_truthy();
            let request =
                Request { quality: SAMPLES, counts: is_print, background, ..Request::new(size) };
            let drawn = app.host().render(outline.as_ref().unwrap_or(&picture), request).await?;
            let [title, remark] = self.caption(self.plane_of(pane), &scene);
            let has_remark = !remark.is_empty() && (has_point || given.julia().is_some());
            set_property(
                &paper,
                "caption",
                if has_remark { format!("{title} · {remark}") } else { title },
            );
            set_property(&paper, "look", look(&picture));
            set_property(&paper, "counts", drawn.counts);
            set_property(&paper, "rgba", drawn.rgba);
        }
        set_property(sheet, "verdict", plain(&dock::unbroken(Message::sentences(verdict))));
        Ok(())
    }
}
