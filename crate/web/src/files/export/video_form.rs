//! The Export dialog's form for films.

use super::forms::{Form, choice, chosen_number, form, sentence, smoothing};
use super::job::{Job, file_size};
use super::size::{SizeFields, number_field, read_number};
use super::video::Video;
use super::{estimate, refresh, with_dialog};
use crate::app::App;
use crate::dom::{button, el};
use crate::files::browser::has_global;
use crate::files::{counted, timeline};
use crate::pane::Pane;
use crate::panel::{fold, switch};
use crate::words::duration;
use fathom_film::{FilmError, Motion, Path, Settings, Storyboard, Tour};
use fathom_scene::{Mode, Scene};
use std::cell::RefCell;

const SIZES: &[(&str, &str)] = &[
    ("1280x720", "HD"),
    ("1920x1080", "Full HD"),
    ("3840x2160", "4K"),
    ("1080x1080", "Square"),
    ("1080x1920", "Upright"),
];
const TIMELINE: (&str, &str) = ("timeline", "The timeline's stops");
const PLANE_MOTIONS: &[(&str, &str)] = &[
    ("zoom", "Zoom in to this view"),
    ("loop", "Julia morph: a small loop"),
    ("circle", "Julia morph: round the origin"),
    TIMELINE,
];
const SOLID_MOTIONS: &[(&str, &str)] =
    &[("turn", "Turntable: once round"), ("fly", "Fly in to this view"), TIMELINE];
const LONGEST_SIDE: u32 = 4096;
const LONGEST_SECONDS: u32 = 14_400;
const CANNOT_ENCODE: &str = "This browser cannot encode video here. That needs WebCodecs and an https address. \
    The fathom command can make the film instead.";

thread_local! {
    /// The scene for which a length has been typed. Any other gets the length that suits it.
    static TYPED_FOR: RefCell<Option<Scene>> = const { RefCell::new(None) };
}

pub fn choose_timeline(form: &Form) {
    TYPED_FOR.take();
    for selector in [".plane select", ".solid select"] {
        form.element.find(selector).inspect(|select| drop(select.set_value(TIMELINE.0)));
    }
}

pub fn video(app: App) -> Form {
    let motions = [("plane", PLANE_MOTIONS), ("solid", SOLID_MOTIONS)].map(|(class, motions)| {
        let field = choice("Motion", "", motions);
        field.element.class(class, true);
        field
    });
    let (sizes, samples) = (SizeFields::new(SIZES, LONGEST_SIDE), smoothing("4"));
    let seconds = number_field(
        "Seconds",
        "The length of the film. It follows the depth, until you type one.",
    );
    seconds.input.on_value("input", move |_| {
        with_dialog(|export| TYPED_FOR.set(Some(export.pane.get().scene())))
    });
    let rate =
        choice("Rate", "Frames a second.", &[("60", "60 fps"), ("30", "30 fps"), ("24", "24 fps")]);
    let [counter, overlays, eased, blur, every_frame] = [
        ("Depth counter", "The zoom, in a corner."),
        ("Include overlays", "Rays, orbits and labels."),
        ("Ease and hold", "Start and end gently, and stay on the last view."),
        ("Motion blur", "Smoother in a fast dive, and softer."),
        ("Draw every frame", "Lights the middle of a dive as the screen does, and is far slower."),
    ]
    .map(|(label, help)| switch(label, help, |_| ()));
    overlays.input.set_checked(true);
    eased.input.set_checked(true);
    let timing = el("div.sides").children([seconds.element.clone(), rate.element.clone()]);
    let more =
        [&counter, &overlays, &eased, &blur, &every_frame].map(|field| field.element.clone());
    let stops = button("Timeline", move || {
        with_dialog(|export| export.dialog.close());
        timeline::open(app, None);
    });
    stops.attr("title", "Collect views, and make a film that flies through them.");
    let [plane, solid] = motions.each_ref().map(|field| &field.element);
    let element = form([
        plane,
        solid,
        &sizes.element,
        &timing,
        &samples.element,
        &stops,
        &fold("More", more),
    ]);

    // Finding a way in takes a while.
    let flight = RefCell::new(None::<(Scene, Result<Tour, FilmError>)>);
    let read = move |pane: Pane| {
        let scene = pane.centred_scene();
        let is_solid = scene.mode() == Mode::Solid;
        motions[0].element.show(!is_solid);
        motions[1].element.show(is_solid);
        let refusal = |error: FilmError| sentence(error.into());
        let motion = match motions[usize::from(is_solid)].input.value().as_str() {
            "turn" => Motion::Turntable,
            "fly" => {
                let mut flight = flight.borrow_mut();
                flight.take_if(|(known, _)| *known != scene);
                let (_, tour) =
                    flight.get_or_insert_with(|| (scene.clone(), Tour::flying_in(&scene)));
                Motion::Tour(tour.clone().map_err(refusal)?)
            }
            "loop" => Motion::Morph(Path::Loop),
            "circle" => Motion::Morph(Path::Circle),
            "zoom" => Motion::Zoom { from: None },
            _ => Motion::Tour(timeline::tour().ok_or("Press Timeline, and add some stops.")?),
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
            return Err(CANNOT_ENCODE.into());
        }
        let (size, fps) = (size?, chosen_number(&rate));
        if !size.width.is_multiple_of(2) || !size.height.is_multiple_of(2) {
            return Err("A video's width and height must be even.".into());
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
        let frames = counted(settings.frames as usize, "frame");
        let video = Video {
            storyboard: Storyboard::new(&scene, settings).map_err(refusal)?,
            overlays: (has_overlay && overlays.input.checked()).then_some(filmed),
            counts_depth: counter.input.checked(),
        };
        let time = match estimate::seconds(app, &video.storyboard, refresh) {
            Some(seconds) => format!("It will take about {}.", duration(1e3 * seconds.max(1.0))),
            None => "Measuring how long it will take…".into(),
        };
        let note = format!("An MP4 of {frames}, up to about {}. {time}", file_size(video.bytes()));
        Ok((Job::Video(video), note))
    };
    Form { element, read: Box::new(read) }
}
