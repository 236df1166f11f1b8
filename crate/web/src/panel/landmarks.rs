//! Going to the special points of a parameter plane: minibrots, the patterns on the way to them,
//! and Misiurewicz points.
//!
//! On the way into a minibrot, the pattern that was left comes back doubled at 3/4 of the depth in
//! digits, and doubled again at 7/8. That is Julia morphing. More exactly, a copy of size s acts on
//! offsets as δ ↦ δ² / s, so a view of radius r comes back at √(r s), and s is often about r².

use super::control::one_at_a_time;
use super::{Field, fold, select, set_explained, term};
use crate::app::{Action, App};
use crate::dom::{El, button, button_with_icon, el};
use crate::pane::Input;
use crate::words::{no_nucleus, no_snap, say, sentence, t};
use fathom_dynamics::{SlicedTask, Snapped, Target, snap};
use fathom_escape::deep::{NoNucleus, Nucleus};
use fathom_message::digits;
use fathom_number::{Decimal, Ext, Real};
use fathom_scene::{Pixel, Scene, Size, View, Zoom, keys};
use std::cell::{Cell, RefCell};
use wasm_bindgen_futures::spawn_local;

const DOUBLED: &str = "doubled";
/// The squares that are searched round a click, in turn, as parts of the picture's shorter side.
const AIMED_SIDES: [f64; 3] = [1.0 / 32.0, 1.0 / 12.0, 1.0 / 4.0];

struct Landmarks {
    app: App,
    stop: El,
    aim: El,
    is_aiming: Cell<bool>,
    /// What was found last, and of which plane.
    readout: El,
    plane: RefCell<Option<Scene>>,
    minibrot: RefCell<Option<Nucleus>>,
    /// Of the view that it was found from.
    zoom_left: Cell<Ext>,
}

impl Landmarks {
    fn report(&self, scene: &Scene, text: &str) {
        self.plane.replace(Some(scene.clone()));
        set_explained(&self.readout.show(true), text);
    }

    /// The scene at a view's own zoom, with its centre in the middle of the visible part.
    fn centred_on(&self, view: View) -> Scene {
        let pane = self.app.pane();
        pane.scene().with_view(pane.aimed(&view))
    }

    /// Flies as far toward a minibrot as was chosen.
    fn approach(&self, Nucleus { scene: found, .. }: &Nucleus) {
        let (pane, goal) = (self.app.pane(), found.view());
        let here = pane.scene();
        let zoom = match self.stop.value().as_str() {
            DOUBLED => Ok((goal.zoom.value() * self.zoom_left.get()).sqrt()),
            share => share.parse().map(|share: f64| Ext::exp2(share * goal.zoom.value().log2())),
        };
        pane.fly_to(match zoom.map(Zoom::new) {
            Ok(zoom) => {
                let scene = here.with(keys::ITER.key, "").unwrap_or(here);
                pane.framed(&scene.with_view(View { zoom, ..goal.clone() }))
            }
            Err(_) => self.centred_on(View { centre: goal.centre.clone(), ..here.view().clone() }),
        });
    }

    /// Searches parts of the picture in turn, each given by its middle and its size.
    async fn find_minibrot(&self, parts: &[(Pixel, Size)]) {
        let (app, pane) = (self.app, self.app.pane());
        let (scene, size, task) = (pane.scene(), pane.size(), app.task(t("minibrot-seeking")));
        for &(middle, part) in parts {
            let view = scene.view();
            let zoom = Zoom::new(view.zoom.value() * (size.shorter_side() / part.shorter_side()));
            let view = View { centre: view.point_at(middle, size), zoom, ..view.clone() };
            let searched = scene.with_view(view);
            let search = app.host().find_nucleus(&searched, part, |share| task.progress(share));
            match task.unless_cancelled(search).await {
                Some(Ok(Ok(found))) => return self.arrive(&scene, found),
                Some(Ok(Err(NoNucleus::NoneInView))) => {}
                Some(Ok(Err(cause))) => return app.warn(&say(no_nucleus(cause))),
                Some(Err(error)) => return app.warn(&sentence(error)),
                None => return,
            }
        }
        app.warn(&say(no_nucleus(NoNucleus::NoneInView)));
    }

    fn arrive(&self, searched: &Scene, found: Nucleus) {
        let (period, size) = (found.period, Decimal::from_ext_significant(found.size, 2));
        let news = t!("minibrot-found", period = period);
        self.app.toast(&news);
        self.app.log(&news);
        if self.app.pane().scene().same_plane(searched) {
            self.report(searched, &t!("minibrot-facts", period = period, size = digits(size)));
            self.zoom_left.set(searched.view().zoom.value());
            self.approach(&found);
            self.minibrot.replace(Some(found));
        }
    }

    async fn find_misiurewicz(&self) {
        let (app, pane) = (self.app, self.app.pane());
        let (scene, task) = (pane.scene(), app.task(t("misiurewicz-seeking")));
        let (searched, near) = (scene.clone(), pane.subject(scene.view()));
        let job = SlicedTask::new(move |pacer| snap(searched, near, Target::Misiurewicz, pacer));
        match task.unless_cancelled(app.host().finish(job)).await {
            _ if !pane.scene().same_plane(&scene) => {}
            Some(Ok(Ok(Snapped { c, preperiod, period, .. }))) => {
                let text = t!("misiurewicz-facts", preperiod = preperiod, period = period);
                self.report(&scene, &text);
                self.minibrot.take();
                pane.fly_to(self.centred_on(View { centre: c, ..scene.view().clone() }));
            }
            Some(Ok(Err(cause))) => app.warn(no_snap(cause)),
            Some(Err(error)) => app.warn(&sentence(error)),
            None => {}
        }
    }

    fn set_aiming(&self, is_aiming: bool) {
        self.is_aiming.set(is_aiming);
        self.aim.pressed(is_aiming).text(if is_aiming { t("aim-now") } else { t("aim") });
        self.app.pane().surface().class("aiming", is_aiming);
    }

    /// A click or Enter ends the aiming. The classroom would take the press for itself.
    fn take(&'static self, input: &Input) -> bool {
        let pane = self.app.pane();
        let at = match input {
            _ if !self.is_aiming.get() => return false,
            Input::Down(pointer) => pointer.at,
            Input::KeyDown(event) if event.key() == "Enter" => pane.subject_pixel(),
            _ => return false,
        };
        self.set_aiming(false);
        let sides = AIMED_SIDES.map(|share| (share * pane.size().shorter_side()).ceil() as u32);
        spawn_local(async move {
            self.find_minibrot(&sides.map(|side| (at, Size::new(side, side)))).await;
        });
        true
    }

    fn listen(&'static self) {
        let app = self.app;
        // An interceptor that is added last is asked first.
        let intercepts = Cell::new(false);
        self.aim.on_click(move || {
            if !intercepts.replace(true) {
                app.pane().intercept(move |input| self.take(input));
            }
            self.set_aiming(!self.is_aiming.get());
            if self.is_aiming.get() {
                let _ = app.pane().surface().focus();
            }
        });
        app.on_action(Action::Interrupt, move || self.set_aiming(false));
        // Another stop on the way to the same minibrot needs no search.
        self.stop.on_value("change", move |_| {
            let (found, pane) = (self.minibrot.borrow().clone(), app.pane());
            let subject = pane.subject(pane.scene().view());
            found.filter(|it| it.scene.view().centre == subject).inspect(|it| self.approach(it));
        });
        app.watch(move |scene| {
            if self.plane.borrow_mut().take_if(|known| !known.same_plane(scene)).is_some() {
                self.readout.show(false);
                self.minibrot.take();
            }
        });
    }
}

/// Each with its share of the minibrot's depth. With none, the zoom stays.
fn stops() -> [(&'static str, &'static str); 6] {
    [
        ("1", t("stop-minibrot")),
        (DOUBLED, t("stop-doubled")),
        ("0.875", t("stop-twice")),
        ("0.75", t("stop-once")),
        ("0.5", t("stop-half")),
        ("", t("stop-centre")),
    ]
}

/// The button that finds a minibrot, and what goes below its row.
pub(super) fn controls(app: App) -> (El, El) {
    let stop = Field::new(t("stop-at"), t("stop-at.help"), select(stops()));
    let tools = &*Box::leak(Box::new(Landmarks {
        app,
        stop: stop.input,
        aim: button(t("aim"), || ()).attr("title", t("aim.help")).pressed(false),
        is_aiming: Cell::new(false),
        readout: el("p.muted").attr("role", "status").show(false),
        plane: RefCell::default(),
        minibrot: RefCell::default(),
        zoom_left: Cell::new(Ext::ONE),
    }));
    tools.listen();

    let find = button_with_icon("target", t("find-minibrot"), || ())
        .attr("title", t("find-minibrot.help"));
    let find = one_at_a_time(find, move || async move {
        let visible = app.pane().visible();
        tools.find_minibrot(&[(visible.middle(), visible.size())]).await;
    });
    let misiurewicz = button(t("misiurewicz"), || ()).attr("title", t("misiurewicz.help"));
    let misiurewicz = one_at_a_time(misiurewicz, || tools.find_misiurewicz());
    let buttons = el("div.buttons").children([tools.aim.clone(), misiurewicz.clone()]);
    let meanings = term(t("morphing-terms"), "minibrot,misiurewicz");
    let more = fold(
        t("morphing"),
        [stop.element, buttons, el("p.muted").text(t("morphing-how")), meanings],
    );
    let below = el("div.group").children([tools.readout.clone(), more]);
    let shown = [find.clone(), below.clone()];
    app.watch(move |scene| {
        let formula = scene.plane().map(|plane| &plane.formula).filter(|_| !scene.is_dynamical());
        let has_copies = formula.is_some_and(|formula| formula.coupled == 0);
        shown.iter().for_each(|element| drop(element.show(has_copies)));
        misiurewicz.show(formula.is_some_and(|formula| formula.multibrot.is_some()));
    });
    (find, below)
}
