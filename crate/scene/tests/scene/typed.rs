//! Numbers as they are typed in each kind of locale.

use fathom_scene::typed::Shape::{self, *};
use fathom_scene::typed::{readings, spellings, with_decimal_points, written};

/// The text, and its readings with a decimal point and with a decimal comma.
const TYPED: &[(Shape, &str, &str, &str)] = &[
    (Real, "2,5", "2.5", "2.5"),
    (Real, "2.5", "2.5", "2.5"),
    (Real, "0,125", "0.125", "0.125"),
    (Real, "1,5e10", "1.5e10", "1.5e10"),
    (Real, "1.250", "1.250", "1250 or 1.250"),
    (Real, "1,250", "1250 or 1.250", "1.250"),
    (Real, "10.000", "10.000", "10000"),
    (Real, "1.234,5", "1234.5", "1234.5"),
    (Real, "1,234,567.5", "1234567.5", "1234567.5"),
    (Real, "1\u{202f}234,5", "1234.5", "1234.5"),
    (Real, "−٠٫٧٥", "-0.75", "-0.75"),
    (Real, "２．５", "2.5", "2.5"),
    (Real, "1,2,3", "", ""),
    (Real, "1 2", "", ""),
    (Real, "1,23é", "", ""),
    (Whole, "1.000", "1000 or 1.000", "1000"),
    (Whole, "1,000", "1000", "1000 or 1.000"),
    (Whole, "1,500", "1500", "1500"),
    (Whole, "1,5", "1.5", "1.5"),
    (Whole, "1’000’000", "1000000", "1000000"),
    (Coordinate, "-0,75", "-0.75", "-0.75"),
    (Coordinate, "0,1", "0.1 or 0,1", "0.1"),
    (Coordinate, "-1.000", "-1.000", "-1000 or -1.000"),
    (Coordinate, "-0.75,0.1", "-0.75,0.1", "-0.75,0.1"),
    (Coordinate, "-0,75; 0,1", "-0.75,0.1", "-0.75,0.1"),
    (Point, "0,25", "0.25,0 or 0,25", "0.25,0"),
    (Point, "0,1", "0,1", "0.1,0"),
    (Point, "0, 1", "0,1", "0,1"),
    (Point, "-1.755,0", "-1.755,0", "-1.755,0"),
    (Point, "-0,75,0,1", "-0.75,0.1", "-0.75,0.1"),
    (Point, "1,5,2", "1,5.2 or 1.5,2", "1,5.2 or 1.5,2"),
    (Point, "1+2i", "", ""),
    (List, "0; 0,5; 0", "0,0.5,0", "0,0.5,0"),
    (List, "2,0,0,0.5", "", ""),
];

#[test]
fn each_locale_reads_its_own_numbers_and_never_guesses() {
    for &(shape, text, with_point, with_comma) in TYPED {
        let read = ['.', ','].map(|mark| readings(text, shape, mark).join(" or "));
        assert_eq!(read, [with_point, with_comma], "{text} as {shape:?}");
    }
}

#[test]
fn what_a_field_shows_reads_back_the_same() {
    let long = format!("-1.{}", "123".repeat(200));
    for value in ["1.234", "-12.5", "1000", "1.234e-40", "0", &long] {
        for (shape, mark) in [(Real, '.'), (Real, ','), (Coordinate, '.'), (Coordinate, ',')] {
            assert_eq!(readings(&written(value, mark), shape, mark), [value]);
        }
        let point = format!("{value},{value}");
        assert_eq!(readings(&written(&point, ','), Point, ','), [point]);
    }
}

#[test]
fn formulas_take_decimal_commas_and_keep_their_arguments() {
    for (typed, expected) in [
        ("z^2 + 0,25 - 1,5i", Ok("z^2 + 0.25 - 1.5i")),
        ("z^2 + 1.234", Ok("z^2 + 1.234")),
        ("z^2 + 1, z_0 = 0,5", Ok("z^2 + 1, z_0 = 0.5")),
        ("if(re(z)>0,1,2)", Ok("if(re(z)>0,1,2)")),
        ("if(re(z)>0,5, 1,5, sin(2,5))", Ok("if(re(z)>0.5, 1.5, sin(2.5))")),
        ("pow(z,2,5) + pow(2,5)", Ok("pow(z,2.5) + pow(2,5)")),
        ("sin(0,5", Ok("sin(0.5")),
        (")z,", Ok(")z,")),
        ("if(z>0,1,2,5)", Err(7)),
        ("z + 1.000", Err(6)),
    ] {
        assert_eq!(with_decimal_points(typed, ','), expected.map(String::from), "{typed}");
    }
    assert_eq!(with_decimal_points("z + 1,000", '.'), Err(6));
}

#[test]
fn a_formula_in_doubt_is_offered_in_each_spelling() {
    let offered = |typed: &str, mark| {
        let column = with_decimal_points(typed, mark).unwrap_err();
        spellings(typed, column, mark).into_iter().map(|[_, formula]| formula).collect::<Vec<_>>()
    };
    assert_eq!(offered("z + 1.000c", ','), ["z + 1,000c", "z + 1000c"]);
    assert_eq!(offered("z + 1,250", '.'), ["z + 1.250", "z + 1250", "z + 1, 250"]);
    assert_eq!(offered("pow(2,5,3)", ','), ["pow(2.5,3)", "pow(2, 5,3)"]);
}
