//! In Explore, a small Julia set of the c under a hovering mouse. It computes nothing at any other
//! time.

use super::storage::{recall, remember};
use crate::app::{App, Tab};
use crate::dom::{el, matches_media};
use crate::host::Stage;
use crate::pane::Input;
use crate::panel::{Section, switch};
use crate::words::t;
use fathom_scene::linked::julia_scene;
use fathom_scene::{Pixel, Scene, View, keys};
use std::cell::{Cell, OnceCell};
use std::rc::Rc;

const SETTING_KEY: &str = "fathom.preview.1";
/// In a smaller window it would be in the way.
const ROOMY: &str = "(min-width: 760px) and (min-height: 540px)";
/// Enough for so few pixels, and quick for any c.
const LIMIT: &str = "400";

fn has_preview(scene: &Scene) -> bool {
    Tab::of(scene) == Tab::Explore && !scene.is_dynamical()
}

fn preview_scene(app: App, at: Pixel) -> Option<Scene> {
    let scene = app.scene();
    let julia = julia_scene(&scene, &scene.view().point_at(at, app.pane().size()))?
        .with(keys::ITER.key, LIMIT)
        .ok()?;
    Some(julia.with_view(View { rotation: 0.0, ..julia.view().clone() }))
}

pub(super) fn install(app: App) {
    let (pane, picture) = (app.pane(), el("div.picture"));
    let card = el("div.julia-preview").attr("aria-hidden", "true").show(false);
    pane.element()
        .child(&card.children([picture.clone(), el("p.muted").text(t("preview-caption"))]));
    let stage = OnceCell::<Stage>::new();
    let show = Rc::new(move |scene: Option<Scene>| {
        let was_shown = !card.hidden();
        card.show(scene.is_some());
        match scene {
            Some(scene) => stage.get_or_init(|| app.host().stage(&picture)).show(&scene),
            None => stage.get().filter(|_| was_shown).into_iter().for_each(Stage::stop),
        }
    });

    let is_on = Rc::new(Cell::new(recall(SETTING_KEY).as_deref() != Some("0")));
    let (switched, hide) = (is_on.clone(), show.clone());
    let field = switch(t("preview-switch"), t("preview-switch.help"), move |on| {
        switched.set(on);
        remember(SETTING_KEY, if on { "1" } else { "0" });
    });
    field.input.set_checked(is_on.get());
    let is_useful = |scene: &Scene| has_preview(scene) && matches_media("(any-hover: hover)");
    Section::new(app, t("section-preview"), 70, is_useful).folded().body.child(&field.element);

    // While the view moves, the main picture has the pool to itself.
    app.subscribe(move |_| hide(None));
    pane.intercept(move |input| {
        match input {
            Input::Move(pointer) if !pointer.is_touch && !pointer.is_down => {
                let is_wanted = is_on.get()
                    && has_preview(&app.scene())
                    && !pane.is_moving()
                    && matches_media(ROOMY);
                show(is_wanted.then(|| preview_scene(app, pointer.at)).flatten());
            }
            Input::Down(_) | Input::Leave | Input::Blur => show(None),
            _ => {}
        }
        false
    });
}
