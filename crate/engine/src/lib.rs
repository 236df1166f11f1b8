//! Turns a scene into pixels over time.
