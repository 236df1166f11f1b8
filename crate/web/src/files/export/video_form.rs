//! The Export dialog's form for films.

use super::forms::{Form, choice, chosen_number, form, smoothing};
use super::job::{Job, file_size};
use super::size::{SizeFields, number_field, read_number};
use super::video::Video;
use super::{estimate, refresh, with_dialog};
use crate::app::App;
use crate::dom::{button, el};
use crate::files::browser::has_global;
use crate::files::timeline;
use crate::pane::Pane;
use crate::panel::{Field, fold, select, switch};
use crate::words::{duration, say, sentence, t};
use fathom_film::{FilmError, Motion, Path, Settings, Storyboard, Tour};
use fathom_message::{Message, message};
use fathom_scene::{Mode, Scene};
use std::cell::RefCell;

const TIMELINE: &str = "timeline";
const LONGEST_SIDE: u32 = 4096;
const LONGEST_SECONDS: u32 = 14_400;

thread_local! {
    /// The scene for which a length has been typed. Any other gets the length that suits it.
    static TYPED_FOR: RefCell<Option<Scene>> = const { RefCell::new(None) };
}

pub fn choose_timeline(form: &Form) {
    TYPED_FOR.take();
    for selector in [".plane select", ".solid select"] {
        form.element.find(selector).inspect(|select| drop(select.set_value(TIMELINE)));
    }
}

pub fn video(app: App) -> Form {
    let stops = (TIMELINE, t("motion-stops"));
    let of_planes = [
        ("zoom", t("motion-zoom")),
        ("loop", t("motion-loop")),
        ("circle", t("motion-circle")),
        stops,
    ];
    let of_solids = [("turn", t("motion-turn")), ("fly", t("fly-in")), stops];
    let motions = [("plane", &of_planes[..]), ("solid", &of_solids)].map(|(class, motions)| {
        let field = choice(t("motion"), "", motions);
        field.element.class(class, true);
        field
    });
    let presets = [
        ("1280x720", "HD"),
        ("1920x1080", "Full HD"),
        ("3840x2160", "4K"),
        ("1080x1080", t("size-square")),
        ("1080x1920", t("size-upright")),
    ];
    let (sizes, samples) = (SizeFields::new(&presets, LONGEST_SIDE), smoothing("4"));
    let seconds = number_field(t("film-seconds"), t("film-seconds.help"));
    seconds.input.on_value("input", move |_| {
        with_dialog(|export| TYPED_FOR.set(Some(export.pane.get().scene())))
    });
    let rates = ["60", "30", "24"].map(|rate| (rate, t!("fps", number = rate)));
    let rate = Field::new(t("rate"), t("rate.help"), select(rates));
    let [counter, overlays, eased, blur, every_frame] = [
        (t("counter"), t("counter.help")),
        (t("with-overlays"), t("with-overlays.help")),
        (t("eased"), t("eased.help")),
        (t("blur"), t("blur.help")),
        (t("every-frame"), t("every-frame.help")),
    ]
    .map(|(label, help)| switch(label, help, |_| ()));
    overlays.input.set_checked(true);
    eased.input.set_checked(true);
    let timing = el("div.sides").children([seconds.element.clone(), rate.element.clone()]);
    let more =
        [&counter, &overlays, &eased, &blur, &every_frame].map(|field| field.element.clone());
    let stops = button(t("timeline"), move || {
        with_dialog(|export| export.dialog.close());
        timeline::open(app, None);
    });
    stops.attr("title", t("timeline.help"));
    let [plane, solid] = motions.each_ref().map(|field| &field.element);
    let element = form([
        plane,
        solid,
        &sizes.element,
        &timing,
        &samples.element,
        &stops,
        &fold(t("more"), more),
    ]);

    // Finding a way in takes a while.
    let flight = RefCell::new(None::<(Scene, Result<Tour, FilmError>)>);
    let read = move |pane: Pane| {
        let scene = pane.centred_scene();
        let is_solid = scene.mode() == Mode::Solid;
        motions[0].element.show(!is_solid);
        motions[1].element.show(is_solid);

        let motion = match motions[usize::from(is_solid)].input.value().as_str() {
            "turn" => Motion::Turntable,
            "fly" => {
                let mut flight = flight.borrow_mut();
                flight.take_if(|(known, _)| *known != scene);
                let (_, tour) =
                    flight.get_or_insert_with(|| (scene.clone(), Tour::flying_in(&scene)));
                Motion::Tour(tour.clone().map_err(sentence)?)
            }
            "loop" => Motion::Morph(Path::Loop),
            "circle" => Motion::Morph(Path::Circle),
            "zoom" => Motion::Zoom { from: None },
            _ => Motion::Tour(timeline::tour().ok_or(t("no-stops"))?),
        };
        let dives = !is_solid && matches!(motion, Motion::Zoom { .. } | Motion::Tour(_));
        eased.element.show(matches!(motion, Motion::Zoom { .. }));
        every_frame.element.show(dives);
        blur.element.show(dives && !every_frame.input.checked());
        let filmed = if matches!(motion, Motion::Tour(_)) { app.pane() } else { pane };
        let has_overlay = filmed.has_overlay() && !matches!(motion, Motion::Morph(_));
        overlays.element.show(has_overlay);
        if TYPED_FOR.with_borrow(|typed| *typed != Some(pane.scene())) {
            let suited = (motion.seconds(&scene).round() as u32).clamp(1, LONGEST_SECONDS);
            seconds.input.set_value(&suited.to_string());
        }

        let (size, length) = (sizes.read(pane), read_number(&seconds, LONGEST_SECONDS));
        if !has_global("VideoEncoder") {
            return Err(t("no-encoder").into());
        }
        let (size, fps) = (size?, chosen_number(&rate));
        if !size.width.is_multiple_of(2) || !size.height.is_multiple_of(2) {
            return Err(t("odd-size").into());
        }
        let settings = Settings {
            motion,
            size,
            frames: length? * fps,
            fps,
            samples: chosen_number(&samples),
            every_frame: every_frame.input.checked(),
            eased: eased.input.checked(),
            motion_blur: blur.input.checked(),
        };
        let frames = settings.frames;
        let video = Video {
            storyboard: Storyboard::new(&scene, settings).map_err(sentence)?,
            overlays: (has_overlay && overlays.input.checked()).then_some(filmed),
            counts_depth: counter.input.checked(),
        };
        let time = match estimate::seconds(app, &video.storyboard, refresh) {
            Some(seconds) => message!("film-time", time = duration(1e3 * seconds.max(1.0))),
            None => message!("film-measuring"),
        };
        let note = message!("film-note", count = frames, size = file_size(video.bytes()));
        Ok((Job::Video(video), say(Message::sentences([note, time]))))
    };
    Form { element, read: Box::new(read) }
}
