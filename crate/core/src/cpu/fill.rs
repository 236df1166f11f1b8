//! Leaves the inside of the set uniterated.
//!
//! The inside has no holes, so whatever its border encloses belongs to it. Only the inside is ever filled, because the
//! outside is coloured by more than its whole count. Every pixel starts as [`FILLED`], and a filler names those that
//! must be iterated after all, a wave at a time, so that each wave can fill the SIMD lanes.
//!
//! A pixel that merely reached the limit is a poor wall: in a dense spiral such pixels enclose many that escape. So
//! wherever cycle detection can prove a pixel inside, only proved pixels hold the filler back.

use super::samples::{FILLED, Rect, Samples, Spot, UNFINISHED, has_escaped};

/// The distance between the pixels that border tracing looks at first.
const LATTICE: usize = 8;
/// A rectangle this narrow is iterated whole.
const SMALLEST_SIDE: u32 = 6;

pub(super) enum Filler {
    /// Iterates everything.
    Plain,
    Tracing {
        waves: u32,
    },
    /// Mariani-Silver: the rectangles whose edges are being iterated.
    Rectangles(Option<Vec<Rect>>),
}

/// Collects a wave, and marks its pixels so that none is named twice.
struct Wave<'a> {
    samples: &'a mut Samples,
    spots: Vec<Spot>,
    needs_proof: bool,
}

impl Wave<'_> {
    /// Whether a pixel that has been iterated may have neighbours outside the set.
    #[inline]
    fn leaks(&self, count: u32) -> bool {
        has_escaped(count) | (self.needs_proof & (count == UNFINISHED))
    }

    #[inline]
    fn count(&self, column: i32, row: i32) -> u32 {
        self.samples.counts[row as usize * self.samples.stride + column as usize]
    }

    #[inline]
    fn add(&mut self, column: i32, row: i32) {
        let count = &mut self.samples.counts[row as usize * self.samples.stride + column as usize];
        if *count == FILLED {
            *count = UNFINISHED;
            self.spots.push(Spot { column: column as u16, row: row as u16 });
        }
    }

    fn add_all(&mut self, rect: Rect) {
        self.spots.reserve(rect.area());
        for row in rect.y..rect.bottom() {
            let counts =
                &mut self.samples.counts[row as usize * self.samples.stride + rect.x as usize..][..rect.width as usize];
            let spot = |column: usize| Spot { column: (rect.x as usize + column) as u16, row: row as u16 };
            if counts.iter().fold(true, |all, count| all & (*count == FILLED)) {
                counts.fill(UNFINISHED);
                self.spots.extend((0..counts.len()).map(spot));
            } else {
                (rect.x..rect.right()).for_each(|column| self.add(column, row));
            }
        }
    }

    fn add_edges(&mut self, rect: Rect) {
        edges(rect).for_each(|(column, row)| self.add(column, row));
    }
}

fn edges(rect: Rect) -> impl Iterator<Item = (i32, i32)> {
    let across = [rect.y, rect.bottom() - 1]
        .into_iter()
        .flat_map(move |row| (rect.x..rect.right()).map(move |column| (column, row)));
    across.chain(
        [rect.x, rect.right() - 1]
            .into_iter()
            .flat_map(move |column| (rect.y..rect.bottom()).map(move |row| (column, row))),
    )
}

/// The corners of the lattice's cells along one axis.
fn lattice(from: i32, to: i32) -> Vec<i32> {
    (from..to - 1).step_by(LATTICE).chain([to - 1]).collect()
}

impl Filler {
    /// The next pixels to iterate within `area`, given that the last wave is done. Empty when there are no more.
    pub fn next_wave(&mut self, area: Rect, last: &[Spot], needs_proof: bool, samples: &mut Samples) -> Vec<Spot> {
        let mut wave = Wave { samples, spots: Vec::new(), needs_proof };
        match self {
            Filler::Plain => wave.add_all(area),
            Filler::Tracing { waves } => {
                // The first waves may find all their pixels known already.
                while wave.spots.is_empty() && *waves < 3 {
                    match *waves {
                        0 => seed(&mut wave, area),
                        1 => open_cells(&mut wave, area),
                        _ => find_border(&mut wave, area),
                    }
                    *waves += 1;
                    if *waves == 3 {
                        return wave.spots;
                    }
                }
                if wave.spots.is_empty() {
                    follow_border(&mut wave, area, last);
                }
            }
            Filler::Rectangles(rectangles) => loop {
                let next = rectangles
                    .take()
                    .map_or(vec![area], |known| known.into_iter().flat_map(|rect| divide(&mut wave, rect)).collect());
                next.iter().for_each(|rect| wave.add_edges(*rect));
                let finished = next.is_empty() || !wave.spots.is_empty();
                *rectangles = Some(next);
                if finished {
                    break;
                }
            },
        }
        wave.spots
    }
}

fn seed(wave: &mut Wave, area: Rect) {
    let columns = lattice(area.x, area.right());
    for row in lattice(area.y, area.bottom()) {
        columns.iter().for_each(|&column| wave.add(column, row));
    }
}

/// Tracing would only slow down the cells that show no sign of the inside.
fn open_cells(wave: &mut Wave, area: Rect) {
    let (columns, rows) = (lattice(area.x, area.right()), lattice(area.y, area.bottom()));
    let is_open = |wave: &Wave, columns: &[i32], rows: &[i32]| {
        rows.iter().all(|&row| columns.iter().all(|&column| wave.leaks(wave.count(column, row))))
    };
    if is_open(wave, &columns, &rows) {
        return wave.add_all(area);
    }
    for (rows, columns) in rows.windows(2).flat_map(|rows| columns.windows(2).map(move |columns| (rows, columns))) {
        if is_open(wave, columns, rows) {
            wave.add_all(Rect::between(columns[0], rows[0], columns[1] + 1, rows[1] + 1));
        }
    }
    wave.add_edges(area);
}

fn neighbours(column: i32, row: i32, area: Rect) -> impl Iterator<Item = (i32, i32)> {
    let around = Rect::new(column, row, 1, 1).grown(1).intersection(area);
    (around.y..around.bottom()).flat_map(move |row| (around.x..around.right()).map(move |column| (column, row)))
}

/// Finds the filled pixels that touch one that leaks.
fn find_border(wave: &mut Wave, area: Rect) {
    let (stride, inner) = (wave.samples.stride, area.grown(-1));
    let mut border = Vec::new();
    for row in inner.y..inner.bottom() {
        let line = |row: i32| &wave.samples.counts[row as usize * stride + area.x as usize..][..area.width as usize];
        if !line(row).iter().fold(false, |any, count| any | (*count == FILLED)) {
            continue;
        }
        let columns = line(row - 1).iter().zip(line(row)).zip(line(row + 1));
        let leaking: Vec<bool> =
            columns.map(|((above, at), below)| wave.leaks(*above) | wave.leaks(*at) | wave.leaks(*below)).collect();
        for (index, _) in leaking.windows(3).enumerate().filter(|(_, near)| near[0] | near[1] | near[2]) {
            border.extend((line(row)[index + 1] == FILLED).then_some((inner.x + index as i32, row)));
        }
    }
    border.into_iter().for_each(|(column, row)| wave.add(column, row));
}

fn follow_border(wave: &mut Wave, area: Rect, last: &[Spot]) {
    for spot in last {
        let (column, row) = (spot.column.into(), spot.row.into());
        if wave.leaks(wave.count(column, row)) {
            neighbours(column, row, area).for_each(|(column, row)| wave.add(column, row));
        }
    }
}

/// What is left to do of a rectangle whose edges are known.
fn divide(wave: &mut Wave, rect: Rect) -> Vec<Rect> {
    let leaking = edges(rect).filter(|&(column, row)| wave.leaks(wave.count(column, row))).count();
    if leaking == 0 {
        return Vec::new();
    }
    // A whole minibrot may lie within edges that have all escaped, but it is not worth looking for.
    if leaking == edges(rect).count() || rect.width.min(rect.height) <= SMALLEST_SIDE {
        wave.add_all(rect);
        return Vec::new();
    }
    let (x, y) = (rect.x + rect.width as i32 / 2, rect.y + rect.height as i32 / 2);
    match rect.width > rect.height {
        true => vec![
            Rect::between(rect.x, rect.y, x + 1, rect.bottom()),
            Rect::between(x, rect.y, rect.right(), rect.bottom()),
        ],
        false => vec![
            Rect::between(rect.x, rect.y, rect.right(), y + 1),
            Rect::between(rect.x, y, rect.right(), rect.bottom()),
        ],
    }
}
