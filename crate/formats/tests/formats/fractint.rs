//! Fractint's parameter sets and formulas.

use crate::*;
use fathom_formats::{Companion, import_with};

const ONE: Number = Complex { re: 1.0, im: 0.0 };

#[track_caller]
fn formula(body: &str, settings: &str) -> Scene {
    only(format!("a {{ type=formula formulaname=F {settings} }}\nfrm:f {{ {body} }}")).scene
}

#[test]
fn parameter_sets() {
    let [first, second] = entries(PAR).try_into().unwrap();
    assert_eq!(
        (&*first.name, first.scene),
        ("First", scene("re=-0.75001&im=0.1&zoom=100&rot=-30&iter=500"))
    );
    assert_eq!(second.scene, scene("julia=-0.8,0.156&re=0&im=0&zoom=1.33333333333&iter=150"));
    assert_eq!(only("a { type=julia params=-0.8 }").scene.julia().unwrap().to_string(), "-0.8,0");
    assert_opens("a { type=manzpower }", "re=0&im=0&zoom=1.33333333333&iter=150");
    assert_warns(&only("a { type=cellular }\nb { type=mandel }"), "“cellular”");
    assert_refused("a { type=bif=sinpi }", "“bif=sinpi”");
    assert_refused("a { type=mandel corners=-2/2", "cut short");
}

#[test]
fn corners_land_on_the_corners_of_the_picture() {
    let mut views: Vec<(String, [[f64; 2]; 3])> = [
        // Top left, bottom right and bottom left: turned, mirrored, and sheared both ways.
        [[-9.0, 12.0], [16.0, 12.0], [0.0, 0.0]],
        [[4.0, 3.0], [0.0, 0.0], [4.0, 0.0]],
        [[1.0, 3.0], [9.0, 1.0], [0.0, 0.0]],
        [[9.0, 1.0], [1.0, 3.0], [0.0, 0.0]],
    ]
    .map(|all @ [[left, top], [right, bottom], [re, im]]| {
        (format!("corners={left}/{right}/{bottom}/{top}/{re}/{im}"), all)
    })
    .into();
    let (short, long) = (1.0 / 3.0, 5.0 / 3.0);
    views.push(("center-mag=0/0/1/2/0/45".into(), [[short, 1.0], [-short, -1.0], [-long, -1.0]]));
    views.push(("center-mag=0/0/1/-2/0/45".into(), [[long, 1.0], [-long, -1.0], [-short, -1.0]]));
    for (view, corners) in views {
        let entry = only(format!("a {{ {view} }}"));
        assert_eq!(entry.warnings, []);
        for ((x, y), [re, im]) in
            [(0.0, 0.0), (400.0, 300.0), (0.0, 300.0)].into_iter().zip(corners)
        {
            let point = point_at(&entry.scene, x, y);
            assert!((point - number(re, im)).norm() < 1e-4, "{view}: {point:?} is not {re}, {im}");
        }
    }
}

#[test]
fn built_in_types() {
    let of = |settings: &str| only(format!("a {{ {settings} }}")).scene;
    assert_counts(&of("type=phoenix params=0.3/-0.4/3"), |z| {
        let mut before = Complex::zero();
        escape(z, 2.0, |z| {
            z * z * (z + number(0.3, 0.0)) - std::mem::replace(&mut before, z).scaled(0.4)
        })
    });
    assert_counts(&of("type=barnsleym2 params=0.1"), |c| {
        escape(c + number(0.1, 0.0), 2.0, |z| if (z * c).im >= 0.0 { z - ONE } else { z + ONE } * c)
    });
    assert_counts(&of("type=julia(fn||fn) function=cos/sqr params=-0.5/0.3/0.7"), |z| {
        escape(z, 8.0, |z| if z.norm_squared() < 0.7 { z.cos() } else { z * z } + number(-0.5, 0.3))
    });
    assert_counts(&of("type=mandel invert=0.5/0.1/0 bailoutest=imag bailout=9"), |pixel| {
        let c = number(0.1, 0.0) + number(0.5, 0.0) / (pixel - number(0.1, 0.0)).conj();
        let mut z = c;
        count(|| {
            z = z * z + c;
            z.im.abs() < 3.0
        })
    });
    for (version, across, up) in [("reset", 640.0, 1e8), ("reset=2004", 8.0, 1e3)] {
        assert_counts(
            &of(&format!("{version} type=lambdafn function=exp params=1.5/0.3")),
            |mut z| {
                count(|| {
                    z = number(1.5, 0.3) * z.exp();
                    z.re.abs() < across && z.im.abs() < up && (z.re < 64.0 || z.im.cos() < 0.0)
                })
            },
        );
    }
    // These orbits creep toward 1, and never get there.
    assert_counts(&of("type=magnet1j"), |z| escape(z, 10.0, |z| (z + ONE).square().scaled(0.25)));
}

#[test]
fn a_plain_formula_becomes_a_plain_step() {
    let view = "re=0&im=0&zoom=1.33333333333&iter=150";
    let mine = only("Mine {\n x = 1, y = 2, z = pixel:\n z = z*z + x\n |z| < 4\n}");
    assert_eq!(
        (&*mine.name, mine.scene),
        ("Mine", scene(&format!("f=custom&expr=z^2+1&start=c&bailout=2&{view}")))
    );
    assert_eq!(
        formula("c = pixel, z = 0 : z = z^p1 + c, |z| <= p2", "params=3/0/16").multibrot(),
        Some(3)
    );
    let slid = formula("z = pixel : z = z*z + p1, |z| <= 4", "params=0.25/0.5");
    assert!(slid.link().contains("p.ax=0.25&p.ay=0.5"));
}

#[test]
fn the_language() {
    // A minus binds as a power does, both from the left, and bars square.
    assert_counts(&formula("z = pixel : z = -z^2 + pixel/2/2*4, |z| < 9", ""), |c| {
        escape(c, 3.0, |z| z * z + c)
    });
    assert_counts(
        &formula("z = pixel : z = z^2^3 + flip(pixel), lastsqr = 1, cabs(z) < 3", ""),
        |c| escape(c, 3.0, |z| z.powi(6) + number(c.im, c.re)),
    );
    assert_counts(
        &formula("z = pixel : z = fn2(z) + fn1(pixel), lastsqr < 4", "function=cosxx"),
        |c| {
            let mut z = c;
            count(|| {
                let small = z.norm() < 2.0;
                z = z * z + c.cos().conj();
                small
            })
        },
    );
    assert_counts(&formula("z = pixel : z = z*z + pixel", ""), |c| escape(c, 1e9, |z| z * z + c));
    // Before there was an `if`.
    let old = "z = pixel : (z = z*z + pixel) * (z < 0) + (z*z*z + pixel) * (0 <= z), |z| < 4";
    let new = "z = pixel :\nif (z < 0)\nz = z*z\nelseif (1 == 2 || 1)\nz = z*z*z\nelse\nz = 9\nendif\nz = z + \\\npixel\n|z| < 4";
    for body in [old, new] {
        assert_counts(&formula(body, ""), |c| {
            escape(c, 2.0, |z| z.powi(if z.re < 0.0 { 2 } else { 3 }) + c)
        });
    }
}

#[test]
fn variables_last_from_step_to_step() {
    let swapped = "a = pixel, b = 0.1, z = 0 : t = a, a = b, b = t*t + z/4, z = z/2 + a + pixel, |z| + |b| < 9";
    assert_counts(&formula(swapped, ""), |c| {
        let (mut a, mut b, mut z) = (c, number(0.1, 0.0), Complex::zero());
        count(|| {
            (a, b) = (b, a * a + z.scaled(0.25));
            z = z.scaled(0.5) + a + c;
            z.norm_squared() + b.norm_squared() < 9.0
        })
    });
    // There is no z here, and the step has no pixel.
    assert_counts(&formula("w = 1/pixel : w = w*w - 1, |w| < 4", ""), |pixel| {
        escape(ONE / pixel, 2.0, |w| w * w - ONE)
    });
    let newton = "z = pixel : o = z, z = (2*z^3 + 1) / (3*z^2), |z - o| > 0.0001";
    assert_counts(&formula(newton, ""), |mut z| {
        count(|| {
            let next = (z.powi(3).scaled(2.0) + ONE) / z.square().scaled(3.0);
            (std::mem::replace(&mut z, next) - next).norm() > 0.01
        })
    });
}

#[test]
fn formulas_that_cannot_be_drawn_say_why() {
    for (body, cause) in [
        ("z = pixel : z = z*z + whitesq, |z| < 4", "whitesq"),
        ("z = pixel : z = gamma(z), |z| < 4", "gamma"),
        ("z = pixel : z = (z*z, |z| < 4", "closing bracket"),
        ("z = pixel : if (z < 1), z = z*z, |z| < 4", "endif"),
        ("c = pixel, z = 1 : z = z*z, |z| < 4", "pixel"),
        (&format!("z = pixel : z = {}z", "(".repeat(5000)), "nesting"),
        (&format!("z = pixel : z = z{}, |z| < 4", "*z+1".repeat(1500)), "too long"),
    ] {
        assert_refused(format!("f {{ {body} }}"), cause);
    }
}

#[test]
fn a_formula_by_itself_is_not_blank_and_owns_up_to_a_false_symmetry() {
    let blank = only("f { z = pixel : z = p1 * z * (1 - z), |z| < 4 }");
    assert_warns(&blank, "(0.3, 0.6)");
    assert_eq!(only("f (xaxis) { z = pixel : z = z*z + pixel, |z| < 4 }").warnings, []);
    assert_warns(&only("f (yaxis) { z = pixel : z = z*z + pixel, |z| < 4 }"), "yaxis");
}

#[test]
fn files_that_come_along() {
    let par = b"a { type=formula formulafile=c:\\old\\Own.frm formulaname=mine map=sea }";
    assert_refused(par, "“Own.frm”");
    assert_eq!(Companion::wanted_by(par), ["own.frm", "sea.map"]);
    let open = |files: &[(&str, &str)]| {
        let file =
            |&(name, text): &(&str, &str)| Companion { name: name.into(), bytes: text.into() };
        let files: Vec<_> = files.iter().map(file).collect();
        import_with("a.par", par, &Scene::default(), &files).map(|mut all| all.remove(0))
    };
    let whole = open(&[("SEA.MAP", MAP), ("own.frm", FRM)]).unwrap();
    assert_eq!(whole.warnings, []);
    assert_eq!(whole.scene.plane().unwrap().formula, only(FRM).scene.plane().unwrap().formula);
    assert_eq!(whole.scene.colouring().palette.to_string(), "000000-ff8001-0a141e");
    let renamed = open(&[("other.frm", FRM)]).unwrap();
    assert_warns(&renamed, "other.frm");
    assert_warns(&renamed, "sea.map");
    assert!(open(&[("own.frm", "")]).unwrap_err().to_string().contains("has no formula"));
}

#[test]
fn colours() {
    let bands = "bailout=2&colouring=bands&palette=000000-550000-aa0000-ff0000&density=4&offset=0.75&relief=0";
    assert_opens(
        "a { center-mag=0/0/1 colors=000<2>z00 }",
        &format!("re=0&im=0&zoom=2&iter=150&{bands}"),
    );
    // Each entry's red is its number.
    let of = |settings: &str| {
        only(format!("a {{ type=barnsleyj1 colors=000<254>z00 maxiter=1000 {settings} }}"))
    };
    let entry_at = |settings: &str, count: f64| {
        let colouring = of(settings).scene.colouring().clone();
        f64::from(colouring.palette.at((count.ln() * colouring.density / 6.0) as f32)[0])
    };
    let logarithmic = 1.0 + 255.0 * 500f64.ln() / 1000f64.ln();
    assert!((entry_at("logmap=yes", 500.5) - logarithmic).abs() < 2.0);
    assert!((entry_at("logmap=yes", 20.5) - 20.0).abs() < 2.0);
    assert!((entry_at("logmap=-100", 325.5) - 128.0).abs() < 2.0);
    let potential = 254.0 - 400.0 * (2.0 * 10f64.ln() / 2f64.powi(6)).sqrt();
    assert!((entry_at("potential=255/400/100", 5.0) - potential).abs() < 2.0);
    assert_eq!(of("decomp=256").scene.colouring().palette.at(0.252)[0], 65);
    assert!(of("outside=summ").scene.link().contains("colouring=plus-sum"));
    assert_warns(&of("outside=tdis"), "tdis");
    assert_warns(&of("inside=200"), "inside=200");
    assert_warns(&only("a { type=mandel colors=@sea.map }"), "sea.map");
}
