//! What is written reads back, with every digit.

use crate::*;
use fathom_formats::{NpyWriter, parse_point, write_f3_toml, write_kfr};
use fathom_message::Message;
use fathom_scene::Size;
use proptest::prelude::*;

const FORMULAS: [&str; 9] = [
    "f=mandelbrot",
    "power=7",
    "f=burning-ship&power=3",
    "f=tricorn",
    "f=buffalo&power=9",
    "f=celtic",
    "f=perpendicular-buffalo",
    "f=custom&expr=(re(z) + i abs(im(z)))^3 + c",
    "f=custom&expr=z^2 + c&expr2=z^2 + c&expr3=abs(z)^3 + c",
];

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn locations_keep_every_digit(
        re in "-?[01]\\.[0-9]{1,400}",
        im in "-?0\\.0{0,30}[0-9]{1,400}",
        zoom in "[1-9]\\.[0-9]{1,30}e[0-9]{1,4}",
        degrees in -179.0..180.0,
        mirror in 0..2,
        limit in 1..=4_000_000_000u32,
        formula in prop::sample::select(&FORMULAS[..]),
    ) {
        let place = scene(&format!("{formula}&re={re}&im={im}&zoom={zoom}&rot={degrees}&mirror={mirror}&iter={limit}"));
        prop_assert_eq!(only(write_f3_toml(&place).unwrap().text).scene.link(), place.link());

        let colours = [("colouring", "linear"), ("relief", "0"), ("palette", "010203-a0b0c0"), ("density", "4")];
        let coloured = place.with_pairs(colours).unwrap();
        let written = write_kfr(&coloured).unwrap();
        prop_assert!(written.warnings.is_empty());
        prop_assert_eq!(only(written.text).scene.link(), coloured.link());

        for typed in [format!("{re}+{im}i"), format!("({re}, {im})"), format!("Re: {re} Im: {im}")] {
            prop_assert_eq!(&parse_point(&typed).unwrap().centre, &place.view().centre);
        }
    }
}

#[test]
fn writers_name_what_they_cannot_hold() {
    for write in [write_kfr, write_f3_toml] {
        for (link, cause) in [
            ("julia=0,1", "Julia"),
            ("f=newton", "newton"),
            ("power=2.5", "whole"),
            ("plane=1/pixel", "plane"),
            ("while=re(z)<2", "while"),
            ("f=custom&expr=z^2+c&init=z=1", "init"),
            ("f=custom&expr=z^2+c&start=0.1", "custom"),
            ("f=custom&expr=z^2+c+0.001z", "custom"),
            ("f=custom&expr=z^2+c&expr2=sin(z)+c", "custom"),
            ("f=phoenix", "phoenix"),
        ] {
            assert!(write(&scene(link)).unwrap_err().to_string().contains(cause), "{link}");
        }
        let warnings = Message::sentences(write(&Scene::default()).unwrap().warnings).to_string();
        assert!(warnings.contains("automatic") && warnings.contains("colour"), "{warnings}");
    }
}

#[test]
fn a_skewed_view_keeps_its_corners() {
    for write in [write_kfr, write_f3_toml] {
        for view in
            ["skew=2,0.5,0.1,3&rot=20", "skew=1,2,3,1&mirror=1", "skew=0.5,0,0,2&rot=-70&mirror=1"]
        {
            let (written, read) = (scene(view), only(write(&scene(view)).unwrap().text).scene);
            for x in [0.0, 400.0] {
                assert!(
                    (point_at(&read, x, 0.0) - point_at(&written, x, 0.0)).norm() < 1e-3,
                    "{view}"
                );
            }
        }
    }
}

#[test]
fn formulas_are_written_back_however_they_are_spelled() {
    let typed = scene("f=custom&expr=w=abs(z);c+w*w*w&iter=9");
    assert!(write_kfr(&typed).unwrap().text.contains("FractalType: 1\r\nPower: 3"));
    let opcodes = "opcodes = \"absx store sqr negy mul rot{22.5} absy add\"";
    let read = only(format!("[[formula]]\n{opcodes}\n[[formula]]\npower = 3")).scene;
    assert!(write_f3_toml(&read).unwrap().text.contains(opcodes));
    for kind in 0..97 {
        let read = only(format!("Re: 1\nFractalType: {kind}")).scene;
        let again = only(write_kfr(&read).unwrap().text).scene;
        let [again, read] = [again, read].map(|scene| {
            let formula = &scene.plane().unwrap().formula;
            formula.image(number(-0.4, 0.7), number(0.1, 0.2), &formula.constants())
        });
        assert!((again - read).norm() < 1e-12, "{kind}");
    }
}

#[test]
fn counts_as_npy() {
    let mut writer = NpyWriter::new(Vec::new(), Size::new(3, 1)).unwrap();
    writer.write_counts(&[1, 258]).unwrap();
    assert!(writer.write_counts(&[0, 0]).is_err());
    writer.write_counts(&[u32::MAX]).unwrap();
    let bytes = writer.finish().unwrap();
    assert!(bytes.starts_with(
        b"\x93NUMPY\x01\0\x76\0{'descr': '<u4', 'fortran_order': False, 'shape': (1, 3), } "
    ));
    assert_eq!(bytes[127..], [b'\n', 1, 0, 0, 0, 2, 1, 0, 0, 255, 255, 255, 255]);
    assert!(NpyWriter::new(Vec::new(), Size::new(1, 1)).unwrap().finish().is_err());
}
