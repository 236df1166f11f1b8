//! Enums whose variants are the choices of a link key.

/// Declares an enum, and a table of its variants' link values.
macro_rules! choices {
    ($(#[$about:meta])* $name:ident, $table:ident: $($(#[$doc:meta])* $variant:ident $key:literal,)*) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name {
            $($(#[$doc])* $variant,)*
        }

        /// Each choice's value in a link.
        pub const $table: [&str; [$($key,)*].len()] = [$($key,)*];

        impl $name {
            pub(crate) fn named(key: &str) -> $name {
                match key {
                    $($key => $name::$variant,)*
                    _ => unreachable!("a scene holds only declared choices"),
                }
            }
        }
    };
}
pub(crate) use choices;
