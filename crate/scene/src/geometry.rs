//! Places, sizes and rectangles on an image.

/// A place on an image, in pixels from its top left corner. The middle of the first pixel is (0.5,
/// 0.5).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pixel {
    /// To the right.
    pub x: f64,
    /// Downward.
    pub y: f64,
}

impl Pixel {
    /// In pixels.
    pub fn distance(self, other: Pixel) -> f64 {
        (self.x - other.x).hypot(self.y - other.y)
    }
}

/// Of an image.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    /// In pixels.
    pub width: u32,
    /// In pixels.
    pub height: u32,
}

impl Size {
    /// Of any picture that is rendered or exported.
    pub const LONGEST_SIDE: u32 = 65_535;

    /// From a width and a height.
    pub const fn new(width: u32, height: u32) -> Size {
        Size { width, height }
    }

    /// How many pixels it has.
    pub fn area(self) -> usize {
        self.width as usize * self.height as usize
    }

    /// What zooms and line widths are measured against.
    pub fn shorter_side(self) -> f64 {
        f64::from(self.width.min(self.height))
    }

    /// Where the view's centre is shown.
    pub fn middle(self) -> Pixel {
        Pixel { x: f64::from(self.width) / 2.0, y: f64::from(self.height) / 2.0 }
    }

    /// Each side multiplied and rounded up.
    pub fn scaled(self, factor: f64) -> Size {
        let side = |length: u32| (f64::from(length) * factor - 1e-9).ceil().max(1.0) as u32;
        Size::new(side(self.width), side(self.height))
    }
}

/// Whole pixels of a picture. It may reach outside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    /// The first column.
    pub x: i32,
    /// The first row.
    pub y: i32,
    /// In pixels.
    pub width: u32,
    /// In pixels.
    pub height: u32,
}

impl Rect {
    /// From its top left corner and its size.
    #[inline]
    pub const fn new(x: i32, y: i32, width: u32, height: u32) -> Rect {
        Rect { x, y, width, height }
    }

    /// A whole image.
    #[inline]
    pub fn covering(size: Size) -> Rect {
        Rect::new(0, 0, size.width, size.height)
    }

    /// From its edges. It is empty if they are the wrong way round.
    #[inline]
    pub fn between(left: i32, top: i32, right: i32, bottom: i32) -> Rect {
        Rect::new(left, top, (right - left).max(0) as u32, (bottom - top).max(0) as u32)
    }

    /// Its width and height.
    pub fn size(self) -> Size {
        Size::new(self.width, self.height)
    }

    /// Where its diagonals cross.
    pub fn middle(self) -> Pixel {
        let Pixel { x, y } = self.size().middle();
        Pixel { x: x + f64::from(self.x), y: y + f64::from(self.y) }
    }

    /// The column after its last.
    #[inline]
    pub fn right(self) -> i32 {
        self.x + self.width as i32
    }

    /// The row after its last.
    #[inline]
    pub fn bottom(self) -> i32 {
        self.y + self.height as i32
    }

    /// How many pixels it has.
    #[inline]
    pub fn area(self) -> usize {
        self.width as usize * self.height as usize
    }

    /// The pixels that are in both.
    #[inline]
    pub fn intersection(self, other: Rect) -> Rect {
        Rect::between(
            self.x.max(other.x),
            self.y.max(other.y),
            self.right().min(other.right()),
            self.bottom().min(other.bottom()),
        )
    }

    /// Whether all of the other lies within it.
    #[inline]
    pub fn contains(self, other: Rect) -> bool {
        self.intersection(other) == other
    }

    /// Shifted right and down.
    #[inline]
    pub fn moved(self, [x, y]: [i32; 2]) -> Rect {
        Rect { x: self.x + x, y: self.y + y, ..self }
    }

    /// With a margin on every side. A negative one shrinks it.
    #[inline]
    pub fn grown(self, margin: i32) -> Rect {
        Rect::between(
            self.x - margin,
            self.y - margin,
            self.right() + margin,
            self.bottom() + margin,
        )
    }
}
