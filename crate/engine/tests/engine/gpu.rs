//! What is peculiar to the GPU: its known answers, its shaders on other platforms, and what it does
//! in trouble.

use crate::{backends, colour_difference, gpu, render, render_with, scene};
use fathom_engine::gpu::{Failure, Kind, Known, Readback, Refusal, sources, wait};
use fathom_engine::{
    Activity, Backend, Content, Gpu, Options, References, Render, Request, Spec, Viewer, pool,
};
use fathom_escape::samples::NEVER;
use fathom_scene::colour::{EXTERIORS, INTERIORS};
use fathom_scene::{SOLIDS, Scene, Size};
use std::collections::BTreeSet;

const SIZE: Size = Size::new(160, 96);

#[test]
fn both_back_ends_give_the_known_answers_and_a_wrong_picture_does_not() {
    for known in Known::ALL {
        for gpu in backends() {
            let backend = if gpu.is_some() { Backend::Gpu } else { Backend::Cpu };
            let (mut band, stats) = render_with(&known.scene(), Known::SIZE, gpu, |request| {
                request.options = known.options()
            });
            let counts: Vec<u32> =
                band.counts.iter().map(|count| if *count == NEVER { 0 } else { *count }).collect();
            let colours: Vec<String> = band
                .colours
                .iter()
                .map(|colour| format!("0x{:06x}", colour.swap_bytes() >> 8))
                .collect();
            assert!(
                known.matches(&band) && stats.backend == backend,
                "{} on the {backend}: {counts:?} {colours:?}",
                known.kind
            );
            assert_eq!(counts, known.counts, "{} on the {backend}", known.kind);

            let mut late = band.clone();
            late.counts.iter_mut().for_each(|count| *count = count.saturating_add(1));
            assert_eq!(known.matches(&late), known.counts.is_empty());
            band.colours
                .iter_mut()
                .for_each(|colour| *colour = colour.swap_bytes() >> 8 | 0xff00_0000);
            assert!(!known.matches(&band), "{} is too plain to tell", known.kind);
        }
    }
    assert!(
        SOLIDS
            .iter()
            .all(|solid| Known::ALL.iter().any(|known| known.kind == Kind::Solid(solid.key)))
    );
}

pub fn translate(source: &str) {
    use naga::back::{hlsl, msl};
    let module = naga::front::wgsl::parse_str(source)
        .unwrap_or_else(|error| panic!("{}", error.emit_to_string(source)));
    let mut validator =
        naga::valid::Validator::new(naga::valid::ValidationFlags::all(), Default::default());
    let info = validator
        .validate(&module)
        .unwrap_or_else(|error| panic!("{}", error.emit_to_string(source)));

    let options = msl::Options { lang_version: (2, 2), ..Default::default() };
    let (_, metal) = msl::write_string(&module, &info, &options, &Default::default()).unwrap();
    let (mut text, options, pipeline) =
        (String::new(), hlsl::Options::default(), Default::default());
    let direct =
        hlsl::Writer::new(&mut text, &options, &pipeline).write(&module, &info, None).unwrap();
    assert!(!module.entry_points.is_empty());
    assert_eq!(metal.entry_point_names.iter().flatten().count(), module.entry_points.len());
    assert_eq!(direct.entry_point_names.iter().flatten().count(), module.entry_points.len());
}

#[test]
fn every_kind_of_shader_translates_to_msl_and_hlsl() {
    let depths = ["zoom=1", "zoom=1e20", "zoom=1e99"];
    let colourings = EXTERIORS.iter().zip(INTERIORS.iter().cycle()).zip(depths.iter().cycle());
    let mut links: Vec<String> = colourings
        .map(|((outside, inside), depth)| format!("colouring={outside}&inside={inside}&{depth}"))
        .collect();
    links.extend(EXTERIORS.iter().map(|outside| format!("colouring={outside}")));
    let formulas = [
        "f=mandelbrot",
        "f=burning-ship",
        "f=newton",
        "f=phoenix",
        "f=custom&expr=sin(z)/exp(c)+tanh(z)^2+c",
    ];
    links.extend(
        formulas.iter().flat_map(|formula| depths.map(|depth| format!("{formula}&{depth}"))),
    );
    links.extend([
        "f=custom&expr=log(z+2)sqrt(z)^1.5+c".into(),
        "julia=0,1&power=3&zoom=1e12".into(),
    ]);
    links.extend(SOLIDS.iter().map(|solid| format!("f={}", solid.key)));
    links.extend(
        ["f=mandelbulb&power=3.5&distance=1e-9&target=0,0,1", "f=menger&bounces=2"].map(Into::into),
    );

    let spec = |link: &String| {
        Spec::new(&scene(link), SIZE, 100, &Options::default(), &References::default())
    };
    let all: BTreeSet<String> = links.iter().flat_map(|link| sources(&spec(link))).collect();
    assert!(all.len() > 40, "only {} shaders", all.len());
    all.iter().for_each(|source| translate(source));
}

/// The steps of the first samples, and the picture.
fn settle(viewer: &mut Viewer, scene: &Scene) -> (u64, Vec<u32>) {
    let gpu = gpu();
    viewer.show(scene);
    while !viewer.status().settled {
        viewer.tick();
        wait(Some(&gpu));
    }
    let Content::Texture(texture) = &viewer.placements().last().unwrap().image.content else {
        panic!("not on the GPU")
    };
    let readback = gpu.read_picture(texture, None);
    let words = std::iter::repeat_with(|| (wait(Some(&gpu)), readback.words(&gpu)).1)
        .flatten()
        .next()
        .unwrap();
    let rows =
        words.chunks(Readback::row_length(SIZE.width)).flat_map(|row| &row[..SIZE.width as usize]);
    let stages = viewer.status().stages.iter().filter(|stage| stage.activity == Activity::Pixels);
    (stages.map(|stage| stage.steps).sum(), rows.copied().collect())
}

#[test]
fn a_raised_limit_continues_the_unfinished_pixels() {
    pool::start();
    let options = Options { quality: 1, backend: Some(Backend::Gpu), ..Options::default() }
        .without_shortcuts();
    let places = [
        ("re=-0.7453&im=0.1127&zoom=300", 120),
        ("re=-0.743643887037158&im=0.131825904205312&zoom=1e8", 1200),
        ("power=3&re=-0.2&im=0.8&zoom=6", 100),
    ];
    for (place, limit) in places {
        let at = |limit: u32| scene(&format!("{place}&iter={limit}"));
        let viewer = |limit| Viewer::new(at(limit), SIZE, options.clone(), Some(gpu()));
        let (mut raised, higher) = (viewer(limit), limit + limit / 5);
        let (first, _) = settle(&mut raised, &at(limit));
        std::thread::sleep(std::time::Duration::from_millis(200));
        let ((more, picture), (whole, expected)) =
            (settle(&mut raised, &at(higher)), settle(&mut viewer(higher), &at(higher)));
        assert!(
            more > 0 && more < 2 * (whole - first),
            "{place}: {first} and {more} steps, of {whole}"
        );
        assert!(colour_difference(&picture, &expected) < 0.5, "{place}");

        // Pixels parked beyond a limit must not be taken up under it.
        for limit in [limit / 2, limit] {
            let (picture, expected) =
                (settle(&mut raised, &at(limit)).1, settle(&mut viewer(limit), &at(limit)).1);
            assert!(colour_difference(&picture, &expected) < 0.5, "{place} at {limit}");
        }
    }
}

#[test]
fn a_device_that_fails_in_the_middle_of_a_render_leaves_it_to_the_cpu() {
    pool::start();
    let own = pollster::block_on(Gpu::request(|| {})).expect("the tests need a GPU adapter");
    let view = scene("re=-0.7453&im=0.1127&zoom=300&iter=900");
    let mut failing = Render::new(&view, Request::new(SIZE), Some(own.clone())).unwrap();
    assert!(failing.poll().unwrap().is_none());
    own.fail(Failure::Lost);
    let mut colours = Vec::new();
    let stats = failing
        .run::<String>(|band| {
            colours.extend_from_slice(&band.colours);
            Ok(())
        })
        .unwrap();
    assert_eq!((stats.backend, colours), (Backend::Cpu, render(&view, SIZE, None).colours));
    assert_eq!(failing.refusal(), Some(Refusal::Failed(Failure::Lost)));
}
