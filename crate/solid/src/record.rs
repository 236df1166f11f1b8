//! Structures of numbers that can be laid out flat: as rows of a chunk, as a shader's variables, or
//! as uniform inputs.

use fathom_number::{Mask, Vec3};

pub trait Record<T>: Sized {
    /// From its numbers in order. `next` is told the name of each.
    fn build(name: &str, next: &mut dyn FnMut(&str) -> T) -> Self;

    fn flatten(&self, parts: &mut Vec<T>);

    fn parts(&self) -> Vec<T> {
        let mut parts = Vec::new();
        self.flatten(&mut parts);
        parts
    }

    /// With each number made from its place.
    fn numbered(number: impl Fn(usize) -> T) -> Self {
        let mut places = 0..;
        Self::build("", &mut |_| number(places.next().unwrap_or_default()))
    }
}

impl<T: Copy> Record<T> for T {
    fn build(name: &str, next: &mut dyn FnMut(&str) -> T) -> T {
        next(name)
    }

    fn flatten(&self, parts: &mut Vec<T>) {
        parts.push(*self);
    }
}

impl<T: Copy> Record<T> for Mask<T> {
    fn build(name: &str, next: &mut dyn FnMut(&str) -> T) -> Self {
        Mask::from_number(next(name))
    }

    fn flatten(&self, parts: &mut Vec<T>) {
        parts.push(self.to_number());
    }
}

/// Only the naming of a shader's variables gives a name, and pays for the text.
pub fn joined(outer: &str, inner: &str) -> String {
    if outer.is_empty() { String::new() } else { [outer, "_", inner].concat() }
}

impl<T: Copy> Record<T> for Vec3<T> {
    fn build(name: &str, next: &mut dyn FnMut(&str) -> T) -> Self {
        let [x, y, z] = ["x", "y", "z"].map(|axis| next(&joined(name, axis)));
        Vec3::new(x, y, z)
    }

    fn flatten(&self, parts: &mut Vec<T>) {
        parts.extend([self.x, self.y, self.z]);
    }
}

impl<T: Copy> Record<T> for [T; 4] {
    fn build(name: &str, next: &mut dyn FnMut(&str) -> T) -> Self {
        ["x", "y", "z", "w"].map(|axis| next(&joined(name, axis)))
    }

    fn flatten(&self, parts: &mut Vec<T>) {
        parts.extend(self);
    }
}

/// Kept out of line, as each record has dozens of fields.
#[inline(never)]
pub fn field<T, R: Record<T>>(outer: &str, inner: &str, next: &mut dyn FnMut(&str) -> T) -> R {
    R::build(&joined(outer, inner), next)
}

macro_rules! record {
    ($(#[$about:meta])* $name:ident { $($(#[$doc:meta])* $field:ident: $type:ty,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy)]
        pub struct $name<T = fathom_tape::Var> {
            $($(#[$doc])* pub $field: $type,)*
        }

        impl<T: Copy> $crate::record::Record<T> for $name<T> {
            fn build(name: &str, next: &mut dyn FnMut(&str) -> T) -> Self {
                $name { $($field: $crate::record::field(name, stringify!($field), next),)* }
            }

            fn flatten(&self, parts: &mut Vec<T>) {
                $($crate::record::Record::<T>::flatten(&self.$field, parts);)*
            }
        }
    };
}
pub(crate) use record;
