//! Nothing in a file is dropped in silence, and a text is a point only if it is nothing else.

use crate::*;

#[test]
fn every_format_names_a_key_that_it_does_not_know() {
    let link = "https://mandelbrot.site/?re=-0.5&im=0.25&z=13";
    for (text, with_stranger) in [
        (KFR, format!("{KFR}stranger: 3")),
        (KFR, format!("{KFR}a stranger")),
        (F3, format!("stranger = 3\n{F3}")),
        (F3, format!("{F3}stranger = 3")),
        (RUST_PALETTE, format!("{RUST_PALETTE}stranger = 3")),
        (PAR, PAR.replace("reset", "stranger=3")),
        (PAR, PAR.replace("reset", "stranger")),
        (FRM, FRM.replace("(xaxis)", "[stranger=3]")),
        (XPF, format!("{XPF}(stranger 3)")),
        (XPF, format!("{XPF}(filter 'stranger #t)")),
        (FCT, FCT.replace("[endsection]", "@stranger=3")),
        (FDN, format!("{FDN}stranger=3")),
        (UGR, UGR.replace("smooth=no", "stranger=3")),
        (link, format!("{link}&stranger=3")),
        ("Real: 1 Imag: 0", "Real: 1 Imag: 0, says a stranger".into()),
    ] {
        let (plain, strange) = (entries(text).remove(0), entries(&with_stranger).remove(0));
        assert_eq!(plain.warnings, [], "{text}");
        assert_eq!(plain.scene, strange.scene);
        assert_warns(&strange, "stranger");
    }
}

#[test]
fn a_key_is_harmless_only_at_its_idle_value() {
    assert_eq!(only("a { type=mandel symmetry=none }").warnings, []);
    assert_warns(&only("a { type=mandel symmetry=xaxis }"), "symmetry");
    assert_eq!(only("FractalType: 0\nreal: 1.0").warnings, []);
    assert_warns(&only("FractalType: 0\nreal: 0.5"), "real");
}

#[test]
fn a_value_that_is_overridden_is_named() {
    assert_warns(&only("Re: 1\nIm: 0\nRe: 2\nIm: 0"), "an earlier Re");
}

#[test]
fn coordinates_among_other_things_are_no_point() {
    for text in [
        "x=-0.75\ny=0.1\nsize=0.01",
        "shape=ship\nx=1\ny=2",
        "julia_c_re=0.3\njulia_c_im=0.5",
        "seed.re = 0.3\nseed.im = 0.5",
        "let x = 1, y = 2 in the plot",
        "x = 1; y = 2; x = 3",
        "Real: 1 Imag: 2 Power: 3",
        "{\"x\": 1, \"y\": 2, \"width\": 3}",
        "void f() { x = 1; y = 2; }",
        "[image]\nwidth = 3",
    ] {
        assert!(import("file", text.as_bytes(), &Scene::default()).is_err(), "{text}");
    }
    assert_refused("x=1 y=2 size=3", "“size”");
    assert_opens("center_re = 0.25\ncenter_im = 0.5", "re=0.25&im=0.5");
    assert_opens("{\"x\": 0.25, \"y\": 0.5}", "re=0.25&im=0.5");
}
