//! Each shortcut must save work where it applies, and change nothing.

use crate::{render_with, scene};
use fathom_core::scene::Size;
use fathom_engine::{Band, Stats};

/// With every shortcut off but these.
fn render_using(link: &str, size: Size, methods: &[&str]) -> (Band, Stats) {
    render_with(&scene(link), size, None, |request| {
        request.options = request.options.clone().without_shortcuts();
        request.in_order = false;
        methods.iter().for_each(|method| request.options.switch(method, true));
    })
}

fn differing(first: &[u32], second: &[u32]) -> usize {
    first.iter().zip(second).filter(|(a, b)| a != b).count()
}

#[test]
fn each_shortcut_alone_saves_steps_and_keeps_the_counts() {
    let (link, size) = ("#re=-0.6&im=0&zoom=1.6&iter=1000", Size::new(400, 300));
    let (exact, plain) = render_using(link, size, &[]);
    for method in ["shapes", "periodicity", "symmetry"] {
        let (band, stats) = render_using(link, size, &[method]);
        assert_eq!(differing(&band.counts, &exact.counts), 0, "{method}");
        assert!(stats.steps * 10 < plain.steps * 6, "{method}: {} of {}", stats.steps, plain.steps);
    }
}

#[test]
fn filling_behind_proved_walls_saves_steps_and_keeps_the_counts() {
    for (link, most_percent) in [("#re=-0.6&zoom=1.6&iter=3000", 90), ("#re=-0.7453&im=0.1127&zoom=300&iter=600", 110)]
    {
        let size = Size::new(640, 360);
        let (exact, unfilled) = render_using(link, size, &["periodicity"]);
        for method in ["tracing", "rectangles"] {
            let (band, stats) = render_using(link, size, &["periodicity", method]);
            assert_eq!(differing(&band.counts, &exact.counts), 0, "{method} in {link}");
            assert!(
                stats.steps * 100 < unfilled.steps * most_percent,
                "{method}: {} of {}",
                stats.steps,
                unfilled.steps
            );
        }
    }
}

#[test]
fn symmetry_is_used_only_where_samples_map_to_samples() {
    for (link, size, applies) in [
        ("#iter=200", Size::new(301, 201), true),
        ("#iter=200&rot=90", Size::new(300, 200), true),
        ("#iter=200&zoom=2&im=0.25&mirror=1", Size::new(1100, 1000), true),
        ("#iter=200&julia=-0.123,0.745&rot=30", Size::new(301, 200), true),
        ("#iter=200&power=3&julia=0.3,0", Size::new(200, 200), true),
        ("#iter=200&power=3&julia=0.3,0.1", Size::new(200, 200), false),
        ("#iter=200&im=0.001", Size::new(300, 200), false),
        ("#iter=200&rot=10", Size::new(300, 200), false),
    ] {
        let ((exact, plain), (band, stats)) = (render_using(link, size, &[]), render_using(link, size, &["symmetry"]));
        assert_eq!(
            (differing(&band.counts, &exact.counts), differing(&band.colours, &exact.colours)),
            (0, 0),
            "{link}"
        );
        assert_eq!(stats.steps * 10 < plain.steps * 8, applies, "{link}");
    }
}

#[test]
fn disconnected_julia_sets_lose_nothing() {
    for c in ["-0.8,0.156", "0.2501,0", "-0.75,0.02"] {
        let (link, size) = (format!("#julia={c}&iter=120"), Size::new(300, 200));
        let all = render_with(&scene(&link), size, None, |_| {}).0;
        assert_eq!(differing(&all.counts, &render_using(&link, size, &[]).0.counts), 0, "{c}");
    }
}

#[test]
fn skips_and_series_save_steps_at_depth() {
    let render = |off: &[&str]| {
        let scene = scene("#re=0&im=1&zoom=1e100&iter=1000");
        render_with(&scene, Size::new(256, 256), None, |request| {
            off.iter().for_each(|key| request.options.switch(key, false))
        })
    };
    let (exact, plain) = render(&["bla", "series"]);
    for off in ["bla", "series"] {
        let (band, stats) = render(&[off]);
        assert!(
            differing(&band.counts, &exact.counts) < 30 && stats.steps * 3 < plain.steps,
            "without {off}: {stats:?}"
        );
    }
}
