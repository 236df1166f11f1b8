//! The numbers and vectors that solids are written in.

use crate::number::Real;
use std::ops::{Add, Mul, Sub};

/// A [`Real`] that takes a literal on its right. A condition is a number that is 1 or 0, so `*` is "and".
pub trait Number: Real + Add<f64, Output = Self> + Sub<f64, Output = Self> + Mul<f64, Output = Self> {
    #[inline(always)]
    fn at_least(self, least: f64) -> Self {
        self.max(least.into())
    }

    #[inline(always)]
    fn at_most(self, most: f64) -> Self {
        self.min(most.into())
    }

    #[inline(always)]
    fn within(self, least: f64, most: f64) -> Self {
        self.at_least(least).at_most(most)
    }

    #[inline(always)]
    fn below(self, bound: f64) -> Self {
        self.less(bound.into())
    }

    /// One minus this, which for a condition is its opposite.
    #[inline(always)]
    fn rest(self) -> Self {
        Self::from(1.0) - self
    }

    #[inline(always)]
    fn inverse(self) -> Self {
        Self::from(1.0) / self
    }

    #[inline(always)]
    fn squared(self) -> Self {
        self * self
    }

    #[inline(always)]
    fn fraction(self) -> Self {
        self - self.floor()
    }
}

impl<T: Real + Add<f64, Output = T> + Sub<f64, Output = T> + Mul<f64, Output = T>> Number for T {}

/// A point, a direction or a colour in linear light. +y is up.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vec3<T> {
    pub x: T,
    pub y: T,
    pub z: T,
}

impl<T: Copy> Vec3<T> {
    #[inline(always)]
    pub const fn new(x: T, y: T, z: T) -> Vec3<T> {
        Vec3 { x, y, z }
    }

    #[inline(always)]
    pub fn all(value: T) -> Vec3<T> {
        Vec3::new(value, value, value)
    }

    #[inline(always)]
    pub fn map<U: Copy>(self, change: impl Fn(T) -> U) -> Vec3<U> {
        Vec3::new(change(self.x), change(self.y), change(self.z))
    }

    #[inline(always)]
    pub fn zip(self, other: Vec3<T>, join: impl Fn(T, T) -> T) -> Vec3<T> {
        Vec3::new(join(self.x, other.x), join(self.y, other.y), join(self.z, other.z))
    }

    pub fn parts(self) -> [T; 3] {
        [self.x, self.y, self.z]
    }
}

impl<T: Number> Vec3<T> {
    #[inline(always)]
    pub fn of(x: f64, y: f64, z: f64) -> Vec3<T> {
        Vec3::new(x.into(), y.into(), z.into())
    }

    #[inline(always)]
    pub fn dot(self, other: Vec3<T>) -> T {
        self.x * other.x + self.y * other.y + self.z * other.z
    }

    #[inline(always)]
    pub fn length(self) -> T {
        self.dot(self).sqrt()
    }

    #[inline(always)]
    pub fn unit(self) -> Vec3<T> {
        self * self.length().at_least(1e-15).inverse()
    }

    #[inline(always)]
    pub fn largest(self) -> T {
        self.x.max(self.y).max(self.z)
    }

    /// The product part by part, as of a light and the colour that it falls on.
    #[inline(always)]
    pub fn tinted(self, other: Vec3<T>) -> Vec3<T> {
        self.zip(other, |a, b| a * b)
    }

    #[inline(always)]
    pub fn toward(self, other: Vec3<T>, share: T) -> Vec3<T> {
        self + (other - self) * share
    }
}

impl<T: Number> Add for Vec3<T> {
    type Output = Vec3<T>;

    #[inline(always)]
    fn add(self, other: Vec3<T>) -> Vec3<T> {
        self.zip(other, |a, b| a + b)
    }
}

impl<T: Number> Sub for Vec3<T> {
    type Output = Vec3<T>;

    #[inline(always)]
    fn sub(self, other: Vec3<T>) -> Vec3<T> {
        self.zip(other, |a, b| a - b)
    }
}

impl<T: Number> Mul<T> for Vec3<T> {
    type Output = Vec3<T>;

    #[inline(always)]
    fn mul(self, factor: T) -> Vec3<T> {
        self.map(|part| part * factor)
    }
}
