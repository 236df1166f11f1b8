//! Structures of vectors and scalars that exist alike in Rust and in WGSL.

/// The parts of a record are those of its vectors, then its scalars.
pub trait Record<T>: Sized {
    const NAME: &'static str;
    const VECTORS: &'static [&'static str];
    const SCALARS: &'static [&'static str];

    fn from_parts(next: &mut dyn FnMut() -> T) -> Self;

    fn parts(&self) -> Vec<T>;
}

/// The same record in another number type.
pub fn converted<T: From<f64>, R: Record<T>>(record: &impl Record<f64>) -> R {
    let mut parts = record.parts().into_iter();
    R::from_parts(&mut || parts.next().unwrap_or_default().into())
}

/// As WGSL lays a record out in a uniform buffer, where a vector starts at a multiple of four words.
pub fn words<R: Record<f64>>(record: &R) -> Vec<f32> {
    let mut words = Vec::new();
    for (index, part) in record.parts().into_iter().enumerate() {
        if index < 3 * R::VECTORS.len() && index % 3 == 0 {
            words.resize(words.len().next_multiple_of(4), 0.0);
        }
        words.push(part as f32);
    }
    words.resize(words.len().next_multiple_of(4), 0.0);
    words
}

macro_rules! record {
    (
        $(#[$about:meta])* $name:ident
        vectors { $($(#[$about_vector:meta])* $vector:ident,)* }
        scalars { $($(#[$about_scalar:meta])* $scalar:ident,)* }
    ) => {
        $(#[$about])*
        #[derive(Clone, Copy)]
        pub struct $name<T> {
            $($(#[$about_vector])* pub $vector: $crate::solid::Vec3<T>,)*
            $($(#[$about_scalar])* pub $scalar: T,)*
        }

        impl<T: Copy> $crate::solid::record::Record<T> for $name<T> {
            const NAME: &'static str = stringify!($name);
            const VECTORS: &'static [&'static str] = &[$(stringify!($vector)),*];
            const SCALARS: &'static [&'static str] = &[$(stringify!($scalar)),*];

            #[inline(always)]
            fn from_parts(next: &mut dyn FnMut() -> T) -> Self {
                $name { $($vector: $crate::solid::Vec3::new(next(), next(), next()),)* $($scalar: next(),)* }
            }

            fn parts(&self) -> Vec<T> {
                vec![$(self.$vector.x, self.$vector.y, self.$vector.z,)* $(self.$scalar,)*]
            }
        }
    };
    // The state of a loop, whose lanes stop at different times.
    (
        state $(#[$about:meta])* $name:ident
        vectors { $($(#[$about_vector:meta])* $vector:ident,)* }
        scalars { $($(#[$about_scalar:meta])* $scalar:ident,)* }
    ) => {
        record! {
            $(#[$about])* $name
            vectors { $($(#[$about_vector])* $vector,)* }
            scalars { $($(#[$about_scalar])* $scalar,)* running, }
        }

        impl<T: $crate::solid::Number> $name<T> {
            #[inline(always)]
            pub fn zero() -> Self {
                let zero = T::from(0.0);
                $name { $($vector: $crate::solid::Vec3::all(zero),)* $($scalar: zero,)* running: zero }
            }

            /// The next state where this one is running, and this one elsewhere.
            #[inline(always)]
            pub fn then(self, next: Self) -> Self {
                let pick = |next: T, own: T| self.running.select(next, own);
                $name {
                    $($vector: next.$vector.zip(self.$vector, pick),)*
                    $($scalar: pick(next.$scalar, self.$scalar),)*
                    running: pick(next.running, self.running),
                }
            }
        }
    };
}
pub(super) use record;
