//! All tests of the crate, in one binary.

mod accounts;
mod formulas;
mod fractint;
mod fuzz;
mod images;
mod library;
mod locations;
mod palettes;
mod points;
mod round_trips;
mod skimming;
mod spellings;
mod xaos;

use fathom_formats::{Entry, import};
use fathom_number::Complex;
use fathom_scene::{Pixel, Scene, Size};
use proptest::test_runner::{Config, RngSeed};

const KFR: &str = "Re: -0.75000000000000000000000000001\nIm: 0.125\nZoom: 1.00e014\nIterations: 900\nIterDiv: 2\n\
    ColorOffset: 256\nColors: 100,7,0,1,2,3,\nreal: 1\nimag: 1\nRotateAngle: 30\n";
const F3: &str = "location.real = \"\"\"\n-0.7500\\\n  0001\"\"\"\nlocation.imag = \"0.125\"\nlocation.zoom = \"2e400\"\n\
    transform.rotate = 30.0\n[[formula]]\nabs_x = true\nabs_y = true\npower = 3\n";
const RUST_FRACTAL: &str =
    "real = \"-1.25\"\nimag = \"0.01\"\nzoom = \"1E50\"\niterations = 10000000000\nrotate = 15\n";
const PAR: &str = "; two views {\nFirst { ; a remark\n reset type=mandel center-mag=-0.750\\\n  01/0.1/50/1/30 maxiter=500\n}\n\
    Second {\n type=julia params=-0.8/0.156 corners=-2/2/-1.5/1.5\n}\n";
const XPF: &str = ";A position\n(initstate)\n(formula 'mandel3)\n(juliaseed 0.25 -0.5)\n(angle 30)\n(julia #t)\n\
    (view 0.1 0.2 0.5 0.5)\n";
const MAP: &str = "0 0 0 the first\n255 128 1\n 10  20  30\n";
const GPL: &str =
    "GIMP Palette\nName: Sea\nColumns: 2\n# remark\n0 0 128\tNavy\n255 255 255\tWhite\n";
const GGR: &str = "GIMP Gradient\nName: Ramp\n1\n0 0.25 1 0 0 0 1 1 1 1 1 0 0\n";
const UGR: &str = "one {\ngradient:\n title=\"One\" smooth=no index=0 color=255 index=-100\n color=16711680\nopacity:\n \
    index=7 opacity=255\n}\ntwo {\ngradient:\n index=200 color=65280\n}\n";
const FRM: &str = "Mine (xaxis) { ; a remark\n c = pixel, z = 0:\n if (real(z) >= -0.5)\n z = sqr(z) + c\n else\n \
    z = z*z*z + c\n endif\n |z| <= 4\n}\n";
const FCT: &str = "gnofract4d parameter file\nversion=2.0\nx=-0.75\ny=0.1\nsize=0.01\nmaxiter=500\n[function]\n\
    formulafile=gf4d.frm\nfunction=Burning Ship\n[endsection]\n";
const FDN: &str = "app=Fractadyne\nfractal=Multibrot 3\njulia=0\njulia_c_re=0.3\njulia_c_im=0.5\n\
    center_re=-1.25\ncenter_im=0.02\nzoom=100\n";
const RUST_PALETTE: &str =
    "palette = [0, 0, 0, 9, 8, 7, 0, 0, 0]\npalette_iteration_span = 512.0\n";
const TEXTS: [&str; 13] =
    [KFR, F3, RUST_FRACTAL, PAR, XPF, MAP, GPL, GGR, UGR, FRM, FCT, FDN, RUST_PALETTE];
const LIMIT: usize = 30;

type Number = Complex<f64>;

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(9), failure_persistence: None, ..Config::default() }
}

fn scene(link: &str) -> Scene {
    Scene::from_link(link).unwrap()
}

#[track_caller]
fn entries(bytes: impl AsRef<[u8]>) -> Vec<Entry> {
    import("file", bytes.as_ref(), &Scene::default()).unwrap()
}

#[track_caller]
fn only(bytes: impl AsRef<[u8]>) -> Entry {
    let [entry] = entries(bytes).try_into().unwrap();
    entry
}

#[track_caller]
fn assert_opens(bytes: impl AsRef<[u8]>, link: &str) {
    assert_eq!(only(bytes).scene.link(), scene(link).link());
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, cause: &str) {
    let message = import("file", bytes.as_ref(), &Scene::default()).unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

#[track_caller]
fn assert_warns(entry: &Entry, cause: &str) {
    assert!(
        entry.warnings.iter().any(|warning| warning.to_string().contains(cause)),
        "{:?}",
        entry.warnings
    );
}

fn number(re: f64, im: f64) -> Number {
    Complex::new(re, im)
}

/// Where a corner or another part of a 400 by 300 picture is.
fn point_at(scene: &Scene, x: f64, y: f64) -> Number {
    scene.view().point_at(Pixel { x, y }, Size::new(400, 300)).to_f64()
}

/// The first step after which `goes_on` is false, up to the limit.
fn count(mut goes_on: impl FnMut() -> bool) -> usize {
    (1..LIMIT).find(|_| !goes_on()).unwrap_or(LIMIT)
}

/// Holds the counts of a scene equal to those of a definition, on a grid where they vary.
#[track_caller]
fn assert_counts(scene: &Scene, definition: impl Fn(Number) -> usize) {
    let plane = scene.plane().unwrap();
    let (formula, constants) = (&plane.formula, plane.formula.constants());
    let mut seen = std::collections::BTreeSet::new();
    for index in 0..120 {
        let pixel =
            number(f64::from(index % 12) * 0.31 - 1.83, f64::from(index / 12) * 0.27 - 1.19);
        let point = formula.point(pixel, &constants);
        let c = plane.julia.as_ref().map_or(point, |c| c.to_f64());
        let (mut at, mut phase) =
            (formula.begin(plane.is_dynamical().then_some(point), c, &constants), 0..);
        let found = count(|| {
            at = formula.next(phase.next().unwrap(), &at, &constants);
            let test = formula.goes_on(&at, &constants).map(|(holds, _)| holds.to_number() != 0.0);
            test.unwrap_or(at.z.norm() <= plane.bailout)
        });
        assert_eq!(found, definition(pixel), "at {pixel:?} of {}", scene.link());
        seen.insert(found);
    }
    assert!(seen.len() > 2, "the counts of {} hardly vary", scene.link());
}

/// The count of an orbit that ends outside a circle.
fn escape(mut z: Number, radius: f64, mut step: impl FnMut(Number) -> Number) -> usize {
    count(|| {
        z = step(z);
        z.norm() <= radius
    })
}
