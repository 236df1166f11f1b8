//! One suite for the interpreter, WebAssembly, native code and WGSL.

use crate::backends::{Backend, doubles};
use crate::programs::{BINARY, UNARY, choices, exact_program, pixel, program};
use fathom_number::{CEILING, MAX_ANGLE, Real, Unary};
use fathom_tape::{
    CHUNK, Call, Executable, Lanes, Node, Precision, Rate, Repeat, Routine, Tape, Target, Var,
    record,
};

const SHARED: [f64; 2] = [0.25, -1.75];

/// The value of every node, for each pair of pixel inputs.
fn node_values(backend: Backend, tape: &Tape, pairs: &[[f64; 2]]) -> Vec<Vec<f64>> {
    let (nodes, stride) = (tape.nodes.len(), tape.nodes.len() + 2);
    let phases = vec![Tape { outputs: (0..nodes).collect(), ..tape.clone() }];
    let routine = Routine {
        phases,
        targets: (2..stride).collect(),
        repeat: Repeat::Once,
        stride,
        orbit_width: 0,
        precision: Precision::Double,
        unguarded: false,
    };
    let mut rows = vec![[0.0; CHUNK]; pairs.len().div_ceil(CHUNK) * stride];
    let place = |lane: usize, row: usize| (lane / CHUNK * stride + row) * CHUNK + lane % CHUNK;
    for (lane, pair) in pairs.iter().enumerate() {
        (0..2).for_each(|row| rows.as_flattened_mut()[place(lane, row)] = pair[row]);
    }
    backend.run(
        &routine,
        &mut rows,
        Call { uniforms: &SHARED, orbit: &SHARED, count: 0, steps: 1 },
    );
    (0..pairs.len())
        .map(|lane| (2..stride).map(|row| rows.as_flattened()[place(lane, row)]).collect())
        .collect()
}

/// Holds each node to the scalar operation on the back end's own operands, so that no error builds
/// up and no comparison is too close to call.
fn check_nodes(backend: Backend, tape: &Tape, pairs: &[[f64; 2]]) {
    for (pair, values) in pairs.iter().zip(node_values(backend, tape, pairs)) {
        check_lane(backend, tape, backend == Backend::Wgsl, *pair, &values);
    }
}

fn check_lane(backend: Backend, tape: &Tape, is_single: bool, pair: [f64; 2], values: &[f64]) {
    let epsilon = if is_single { f32::EPSILON.into() } else { f64::EPSILON };
    for (&node, &value) in tape.nodes.iter().zip(values) {
        let expected =
            node.evaluate(
                values,
                |rate, index| {
                    if rate == Rate::Pixel { pair[index] } else { SHARED[index] }
                },
            );
        let operands: Vec<f64> = node.operands().map(|operand| values[operand]).collect();
        // Single precision has a ceiling and a floor of its own.
        let is_beyond = |it: &f64| *it != 0.0 && !(1e-17..1e17).contains(&it.abs());
        if is_single && (is_beyond(&expected) || operands.iter().any(is_beyond)) {
            continue;
        }
        let scale = match node {
            // These are as exact as their angle is.
            Node::Unary(Unary::Sin, _) => operands[0].abs().min(MAX_ANGLE),
            Node::Unary(Unary::Cos, _) => operands[0].abs().clamp(1.0, MAX_ANGLE),
            Node::Unary(Unary::Ln, _) if is_single && operands[0] <= 0.0 => continue,
            Node::Unary(Unary::Ln, _) if is_single => expected.abs().max(1.0),
            // The exponential has no subnormal results.
            Node::Unary(Unary::Exp, _) if is_single && backend != Backend::Wgsl => {
                expected.abs() + 1e-30
            }
            _ => expected.abs() + 1e-288,
        };
        let is_exact = !is_single && !node.is_elementary();
        assert!(
            (value - expected).abs() <= if is_exact { 0.0 } else { 4.0 * epsilon * scale },
            "{backend:?}: {node:?} of {operands:?} is {value:e}, not {expected:e}"
        );
    }
}

fn every_operation() -> Tape {
    record(|| {
        let unary = [pixel(0), -pixel(0)].into_iter().flat_map(|x| UNARY.map(|it| x.unary(it)));
        let chosen = pixel(0).less(pixel(1)).select(pixel(1), Var::input(Rate::Uniform, 0));
        unary
            .chain(BINARY.map(|it| pixel(0).binary(it, pixel(1))))
            .chain([chosen, pixel(0) / 3.0])
            .collect()
    })
}

/// Each with each, with both signs, and then seeded ones of ordinary size.
fn arguments(sizes: &[f64]) -> Vec<[f64; 2]> {
    let values = || sizes.iter().flat_map(|size| [*size, -size]);
    let mut below = choices(1);
    let mut seeded =
        || (below(1 << 20) as f64 - f64::from(1 << 19)) / f64::from(1 << (14 + below(10)));
    let pairs = values().flat_map(|a| values().map(move |b| [a, b]));
    pairs.chain((0..600).map(|_| [seeded(), seeded()])).collect()
}

#[test]
fn every_operation_is_right_also_where_its_argument_is_clamped() {
    let sizes =
        [0.0, 1e-305, 1e-9, 0.7, 1.0, 3.0, 41.5, 339.0, 341.0, 800.0, 1e6, 2e12, 1e15, CEILING];
    doubles().into_iter().for_each(|it| check_nodes(it, &every_operation(), &arguments(&sizes)));
    let sizes = [0.0, 1e-9, 0.7, 1.0, 3.0, 30.5, 800.0].map(|size: f32| size.into());
    check_nodes(Backend::Wgsl, &every_operation(), &arguments(&sizes));
}

#[test]
fn random_programs_are_right() {
    let pairs = &arguments(&[])[..24];
    for seed in 0..12 {
        let tape =
            record(|| (0..4).flat_map(|part| program(4 * seed + part, Var::input)).collect());
        doubles().into_iter().chain([Backend::Wgsl]).for_each(|it| check_nodes(it, &tape, pairs));
    }
}

/// The survey relies on this to find the same limit in every browser and on the command line.
#[test]
fn unfused_code_gives_the_same_bits_everywhere() {
    let (tape, pairs) = (every_operation(), arguments(&[0.0, 341.0, 2e12]));
    let expected = node_values(Backend::WebAssembly { fused: false }, &tape, &pairs);
    for target in Target::available().into_iter().filter(|target| !target.fused) {
        assert!(node_values(Backend::Native(target), &tape, &pairs) == expected, "{target:?}");
    }
}

#[test]
fn every_kind_of_loop_does_what_the_interpreter_does() {
    let mut lengths = std::collections::BTreeSet::new();
    for seed in 0..60 {
        let mut below = choices(seed);
        // From a few registers to more than any processor has.
        let (written, length) = [(1, 3), (2, 6), (4, 20), (9, 120)][below(4)];
        let (stride, note) = (written + 3, written + 2);
        let repeat = [
            Repeat::Once,
            Repeat::Blindly,
            Repeat::Noting(note),
            Repeat::UntilAny,
            Repeat::UntilAll,
        ][seed as usize % 5];
        let phase = |phase: u64| {
            record(|| {
                let shared = [Rate::Uniform, Rate::Orbit]
                    .map(|rate| [0, 1].map(|index| Var::input(rate, index)));
                let inputs = (0..note).map(pixel).chain(shared.into_iter().flatten()).collect();
                let mut outputs = exact_program(3 * seed + phase, length, inputs, written);
                let sum = outputs[0] + pixel(written);
                match repeat {
                    Repeat::Once | Repeat::Blindly => {}
                    Repeat::UntilAll => outputs.push(Var::from(2.0).less(sum).to_number()),
                    _ => outputs.push(Var::from(12.0).less(sum).to_number()),
                }
                outputs
            })
        };
        let phases = (0..=below(3) as u64).map(phase).collect();
        let routine = Routine {
            phases,
            targets: (0..written).rev().collect(),
            repeat,
            stride,
            orbit_width: 2 * below(2),
            precision: Precision::Double,
            unguarded: false,
        };
        let mut numbers = |count: usize| (0..count).map(|_| below(8) as f64).collect::<Vec<_>>();
        let (uniforms, orbit) = (numbers(2), numbers(20));
        let start: Vec<Lanes> = numbers(13 * stride * CHUNK).as_chunks().0.to_vec();
        let call = Call { uniforms: &uniforms, orbit: &orbit, count: seed as u32 / 5, steps: 10 };

        let mut expected = start.clone();
        let taken = Backend::Interpreter.run(&routine, &mut expected, call);
        lengths.extend(taken.clone());
        for backend in doubles() {
            let mut rows = start.clone();
            assert_eq!(backend.run(&routine, &mut rows, call), taken, "{backend:?}, seed {seed}");
            assert!(rows == expected, "{backend:?}, seed {seed}");
        }
        let runs_whole = !matches!(repeat, Repeat::UntilAny | Repeat::UntilAll);
        for target in Target::available().into_iter().map(Some).chain([None]).filter(|_| runs_whole)
        {
            let mut rows = start.clone();
            Executable::new(routine.clone(), target).run_all(&mut rows, call);
            assert!(rows == expected, "{target:?}, seed {seed}, several chunks at once");
        }
    }
    assert!(lengths.len() > 8, "loops stopped only after {lengths:?}");
}

#[test]
fn the_interpreter_undoes_a_flagged_step_or_ends_with_it() {
    let count_up = record(|| vec![pixel(0) + 1.0, Var::from(4.0).less(pixel(0)).to_number()]);
    for (repeat, taken, flags) in [
        (Repeat::UntilAny, 2, [9.0; 2]),
        (Repeat::UntilAll, 6, [9.0; 2]),
        (Repeat::Noting(1), 4, [0.0, 1.0]),
    ] {
        let phases = vec![count_up.clone()];
        let routine = Routine {
            phases,
            targets: vec![0],
            repeat,
            stride: 2,
            orbit_width: 0,
            precision: Precision::Double,
            unguarded: false,
        };
        let mut rows = [[0.0, 3.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0], [9.0; CHUNK]];
        let steps = if repeat == Repeat::Noting(1) { 4 } else { 20 };
        assert_eq!(
            Backend::Interpreter.run(&routine, &mut rows, Call { steps, ..Call::default() }),
            [taken]
        );
        assert_eq!((rows[0][0], &rows[1][..2]), (taken.into(), &flags[..]));
    }
}

#[test]
#[should_panic(expected = "assertion failed")]
fn code_is_not_run_past_the_end_of_an_orbit() {
    let phases = vec![record(|| vec![pixel(0) + Var::input(Rate::Orbit, 0)])];
    let routine = Routine {
        phases,
        targets: vec![0],
        repeat: Repeat::Blindly,
        stride: 1,
        orbit_width: 1,
        precision: Precision::Double,
        unguarded: false,
    };
    let call = Call { orbit: &[1.0; 3], steps: 4, ..Call::default() };
    Executable::new(routine, Target::best(true)).run(&mut [[0.0; CHUNK]], call);
}

#[test]
fn unguarded_code_is_right_or_shows_that_it_overflowed() {
    let quotient = record(|| {
        let z = fathom_number::Complex::new(pixel(0), pixel(1));
        (z.powi(3) / z.square()).parts().into()
    });
    let phases = vec![quotient.saturated(CEILING, |_, _| CEILING)];
    let (targets, repeat) = (vec![0, 1], Repeat::Once);
    let routine = Routine {
        phases,
        targets,
        repeat,
        stride: 2,
        orbit_width: 0,
        precision: Precision::Double,
        unguarded: true,
    };
    let start = [[0.3, -7.0, 1e40, 1e-40, 0.0, 1e70, 1e90, -1e140], [0.0; CHUNK]];
    for backend in doubles().into_iter().filter(|backend| *backend != Backend::Interpreter) {
        let mut rows = start;
        backend.run(&routine, &mut rows, Call { steps: 1, ..Call::default() });
        for (lane, (value, expected)) in rows[0].into_iter().zip(start[0]).enumerate() {
            let is_right = (value / expected - 1.0).abs() < 1e-15;
            assert!(if lane < 4 { is_right } else { !value.is_finite() }, "{backend:?}: {value}");
        }
    }
}

#[test]
fn single_precision_is_right_on_every_target() {
    let tape = every_operation();
    let (nodes, shared) = (tape.nodes.len(), SHARED.map(|it| Precision::Single.shared(it)));
    let routine = Routine {
        phases: vec![Tape { outputs: (0..nodes).collect(), ..tape.clone() }],
        targets: (2..nodes + 2).collect(),
        repeat: Repeat::Once,
        stride: nodes + 2,
        orbit_width: 0,
        precision: Precision::Single,
        unguarded: false,
    };
    let pairs = arguments(&[0.0, 1e-9, 0.7, 1.0, 3.0, 30.5, 800.0]);
    for backend in doubles() {
        for pairs in pairs.chunks(16) {
            let mut rows = vec![[0.0; CHUNK]; nodes + 2];
            let singles: &mut [[f32; 16]] = bytemuck::cast_slice_mut(&mut rows);
            for (lane, pair) in pairs.iter().enumerate() {
                (0..2).for_each(|row| singles[row][lane] = pair[row] as f32);
            }
            let call = Call { uniforms: &shared, orbit: &shared, count: 0, steps: 1 };
            backend.run(&routine, &mut rows, call);
            let singles: &[[f32; 16]] = bytemuck::cast_slice(&rows);
            for lane in 0..pairs.len() {
                let values: Vec<f64> = singles.iter().map(|row| row[lane].into()).collect();
                check_lane(backend, &tape, true, [values[0], values[1]], &values[2..]);
            }
        }
    }
}
