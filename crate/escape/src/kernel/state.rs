//! The registers of a pixel.

use fathom_number::{Complex, Mask};
use fathom_tape::Var;

type Value = Complex<Var>;

/// Declares the state, and its conversions to and from a flat row of registers.
macro_rules! state {
    (
        complex { $($(#[$point_doc:meta])* $point:ident,)* }
        for_memory { $($(#[$list_doc:meta])* $list:ident,)* }
        real { $($(#[$number_doc:meta])* $number:ident,)* }
        mask { $($(#[$mask_doc:meta])* $mask:ident,)* }
    ) => {
        #[derive(Clone)]
        pub(crate) struct State {
            /// These two and c are offsets from the reference when perturbed.
            pub z: Value,
            pub memory: Vec<Value>,
            $($(#[$point_doc])* pub $point: Value,)*
            $($(#[$list_doc])* pub $list: Vec<Value>,)*
            $($(#[$number_doc])* pub $number: Var,)*
            $($(#[$mask_doc])* pub $mask: Mask<Var>,)*
        }

        impl State {
            /// For a formula with this many values in memory.
            pub fn from_registers(memory: usize, register: impl Fn(usize) -> Var) -> State {
                let mut indices = 0..;
                let mut next = || register(indices.next().unwrap_or_default());
                State {
                    z: Complex::new(next(), next()),
                    memory: (0..memory).map(|_| Complex::new(next(), next())).collect(),
                    $($point: Complex::new(next(), next()),)*
                    $($list: (0..memory).map(|_| Complex::new(next(), next())).collect(),)*
                    $($number: next(),)*
                    $($mask: Mask::from_number(next()),)*
                }
            }

            pub fn registers(&self) -> Vec<Var> {
                let points = [&[self.z][..], &self.memory, &[$(self.$point,)*], $(&self.$list,)*];
                let numbers = [$(self.$number,)* $(self.$mask.to_number(),)*];
                points.concat().into_iter().flat_map(Complex::parts).chain(numbers).collect()
            }
        }
    };
}

state! {
    complex {
        c,
        /// z itself, when perturbed.
        full,
        /// z less the start that pixels rebase to, when perturbed. Near that start, it keeps the
        /// digits that z loses.
        from_restart,
        /// z less the asymptote, if there is one.
        from_asymptote,
        /// The screen's axes, where a map of the plane makes them the pixel's own, or where they are
        /// too small for a float and are rescaled like c.
        right,
        down,
        /// z before the first step.
        first,
        /// The last move of z.
        movement,
        /// ∂z/∂x and ∂z/∂y, for one line width to the right on the screen and one down.
        dz_dx,
        dz_dy,
        /// The same of the previous z.
        dprevious_dx,
        dprevious_dy,
        /// The sum of all ∂z/∂x so far, for derivative bailout.
        derivative_sum,
        /// The point that a cycle would return to.
        saved,
        /// Derivatives since the saved point z₀: ∂z/∂z₀ along 1 and along i, ∂z/∂c, ∂²z/∂z₀² and
        /// ∂²z/∂z₀∂c.
        dz_dz0,
        dz_dz0_im,
        dz_dc,
        d2z_dz0,
        d2z_dz0_dc,
    }
    for_memory {
        /// Its derivatives, as those of z.
        dmemory_dx,
        dmemory_dy,
        /// What it was at the saved point.
        saved_memory,
    }
    real {
        count,
        /// By how much the formula's condition holds, now and one step ago.
        margin,
        last_margin,
        /// The measure that escape is judged by, and the squared move, one step ago.
        last_escape_measure,
        last_movement,
        /// The stripe average, now and one step ago.
        stripe,
        last_stripe,
        /// The least distance to the orbit trap, with old steps faded.
        trap,
        /// The least |z|.
        nearest,
        /// The count at which the sum of derivatives passed its bound, or 0.
        derivative_count,
        /// The size of z at that count.
        derivative_stop_size,
        /// Steps since a point was saved.
        age,
        /// The count at which to look for a new point to save.
        window_end,
        /// The distance of the saved point from the critical one.
        saved_distance,
        /// The phase of the step that led to it.
        saved_phase,
    }
    mask {
        /// Henriksen's test has found a special point nearby.
        boundary,
        /// The orbit has closed, and its true period is being measured.
        measuring,
    }
}

/// What a register is, as far as running a kernel in stages must know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Other,
    /// A part of a complex number that, when perturbed, is in proportion to the pixel's offset.
    Offset,
    /// The same, but it never changes. Steps only add it to offsets.
    Source,
    /// It forgets old steps, so only the end of an orbit need be followed.
    Fading,
}

impl State {
    /// Of each register.
    pub fn roles(memory: usize) -> Vec<Role> {
        const ALL: [Role; 4] = [Role::Other, Role::Offset, Role::Source, Role::Fading];
        let [other, offset, source, fading] = ALL.map(|role| Var::from(f64::from(role as u8)));
        let [offset, source] = [offset, source].map(|role| Complex::new(role, role));
        let marked = State {
            z: offset,
            memory: vec![offset; memory],
            dmemory_dx: vec![offset; memory],
            dmemory_dy: vec![offset; memory],
            dz_dx: offset,
            dz_dy: offset,
            dprevious_dx: offset,
            dprevious_dy: offset,
            c: source,
            right: source,
            down: source,
            stripe: fading,
            last_stripe: fading,
            trap: fading,
            ..State::from_registers(memory, |_| other)
        };
        let role = |mark: Var| mark.literal().map_or(Role::Other, |role| ALL[role as usize]);
        marked.registers().into_iter().map(role).collect()
    }
}
