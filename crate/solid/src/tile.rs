//! A part of a picture on the CPU, traced in packets of neighbouring rays. The GPU twin is
//! `solid.wgsl`.

use crate::Picture;
use crate::film::{FILTER_RADIUS, Film};
use crate::flow::{CONE, DEVELOP, FILTER_START, FILTER_TAP, TRACE};
use crate::machine::{Machine, WIDTH, Work};
use crate::march::CELL;
use crate::record::Record;
use fathom_scene::Rect;
use fathom_scene::colour::space::to_byte;

/// The numbers of a pixel's [`Film`], of which quick light needs only the first half.
const PLANES: usize = 8;
const SPREAD: usize = 3;

/// A part of an image, with the rays that have been traced for it.
pub struct Tile {
    /// The part of the image.
    pub part: Rect,
    /// The pixels that are traced for it, and their cells.
    rect: Rect,
    cells: Rect,
    /// For each cell so far, how far its rays are free.
    free: Vec<f32>,
    /// Each number of the film for all pixels, with room for a packet to read past the last.
    planes: Vec<Vec<f32>>,
    /// How many rays have been begun for each pixel, and the column and row of those that still wait
    /// for the last of them.
    rays: u32,
    waiting: Vec<[u16; 2]>,
    /// RGBA in sRGB, once [`Tile::advance`] has finished.
    pub colours: Vec<u32>,
}

fn rows_of(film: &Film<usize>) -> [usize; PLANES] {
    std::array::from_fn(|plane| film.mean.x + plane)
}

impl Tile {
    /// Nothing is traced until it is advanced.
    pub fn new(picture: &Picture, part: Rect) -> Tile {
        let ((rect, cells), (free, planes, waiting, colours)) =
            (picture.traced(part), Default::default());
        Tile { part, rect, cells, free, planes, rays: 0, waiting, colours }
    }

    /// Works toward this many rays for each pixel, for about this long. Returns whether it has got
    /// there.
    pub fn advance(
        &mut self,
        picture: &Picture,
        rays: u32,
        adaptive: bool,
        nanoseconds: u64,
        work: &mut Work,
    ) -> bool {
        let machine = &mut Machine::new(&picture.body, &picture.uniforms, &picture.ramp);
        if self.planes.is_empty() {
            let planes = if picture.is_traced() { PLANES } else { PLANES / 2 };
            self.planes = vec![vec![0.0; self.rect.area() + WIDTH]; planes];
        }
        while self.free.len() < self.cells.area() && machine.work.nanoseconds < nanoseconds {
            self.send_cones(picture, machine);
        }
        let mut is_done = false;
        while machine.work.nanoseconds < nanoseconds && !is_done {
            if self.waiting.is_empty() && self.rays >= rays {
                self.develop(picture, machine);
                is_done = true;
            } else if self.waiting.is_empty() {
                self.list_rough(picture.shot(self.rays, adaptive).enough as f32);
                self.rays += 1;
            }
            let shot = Record::<f64>::parts(&picture.shot(self.rays - 1, adaptive));
            for (row, part) in (machine.rows.shot.x..).zip(shot) {
                machine.row(row).fill(part as f32);
            }
            while !self.waiting.is_empty() && machine.work.nanoseconds < nanoseconds {
                self.send_rays(picture, machine);
            }
        }
        work.evaluations += machine.work.evaluations;
        work.rays += machine.work.rays;
        is_done
    }

    fn send_cones(&mut self, picture: &Picture, machine: &mut Machine) {
        if !picture.has_shortcuts() {
            return self.free.resize(self.cells.area(), 0.0);
        }
        let (done, width, rows) = (self.free.len(), self.cells.width as usize, machine.rows);
        let count = WIDTH.min(self.cells.area() - done);
        let middle = |first: i32, cell: usize| ((first + cell as i32) as f32 + 0.5) * CELL as f32;
        for lane in 0..WIDTH {
            machine.row(rows.x)[lane] = middle(self.cells.x, (done + lane) % width);
            machine.row(rows.y)[lane] = middle(self.cells.y, (done + lane) / width);
            machine.row(rows.is_wanted.to_number())[lane] = f32::from(lane < count);
        }
        machine.run(CONE, picture.light);
        self.free.extend(&machine.row(rows.ray.t)[..count]);
    }

    /// Lists four rows at a time, so that a packet is a block and its rays behave alike.
    fn list_rough(&mut self, enough: f32) {
        let (width, height, spreads) =
            (self.rect.width as usize, self.rect.height as usize, &self.planes[SPREAD]);
        for top in (0..height).step_by(4) {
            for column in 0..width {
                for row in top..height.min(top + 4) {
                    if spreads[row * width + column] > enough {
                        self.waiting.push([column as u16, row as u16]);
                    }
                }
            }
        }
    }

    fn send_rays(&mut self, picture: &Picture, machine: &mut Machine) {
        let left = self.waiting.len().saturating_sub(WIDTH);
        let packet = &self.waiting[left..];
        let (mut pixels, mut inputs) = ([0; WIDTH], [[0.0; WIDTH]; 4]);
        for (lane, &[column, row]) in packet.iter().enumerate() {
            let (x, y) = (self.rect.x + i32::from(column), self.rect.y + i32::from(row));
            let cell = (y.div_euclid(CELL as i32) - self.cells.y) * self.cells.width as i32
                + x.div_euclid(CELL as i32)
                - self.cells.x;
            pixels[lane] = usize::from(row) * self.rect.width as usize + usize::from(column);
            (inputs[0][lane], inputs[1][lane]) = (x as f32 + 0.5, y as f32 + 0.5);
            (inputs[2][lane], inputs[3][lane]) = (self.free[cell as usize], 1.0);
        }
        // These are the lane's first rows.
        for (row, input) in inputs.into_iter().enumerate() {
            *machine.row(row) = input;
        }
        let film = rows_of(&machine.rows.film);
        for (plane, row) in self.planes.iter().zip(film) {
            machine
                .row(row)
                .iter_mut()
                .zip(&pixels)
                .for_each(|(lane, pixel)| *lane = plane[*pixel]);
        }
        machine.run(TRACE, picture.light);
        for (plane, row) in self.planes.iter_mut().zip(film) {
            machine
                .row(row)
                .iter()
                .zip(&pixels[..packet.len()])
                .for_each(|(lane, pixel)| plane[*pixel] = *lane);
        }
        machine.work.rays += packet.len() as u64;
        self.waiting.truncate(left);
    }

    /// Loads the films of a run of the image's pixels, moved by some traced ones.
    fn load(
        &self,
        machine: &mut Machine,
        film: Film<usize>,
        [x, y]: [i32; 2],
        [right, down]: [i32; 2],
        enlargement: u32,
    ) {
        let (width, last) = (self.rect.width as i32, self.rect.area() as i32 - 1);
        let index = |x: i32, y: i32| {
            ((y + down - self.rect.y) * width + x + right - self.rect.x).min(last) as usize
        };
        let traced = |at: i32| {
            let at = (at as f32 + 0.5) / enlargement as f32 - 0.5;
            (at.floor() as i32, at - at.floor())
        };
        for (plane, row) in self.planes.iter().zip(rows_of(&film)) {
            if enlargement == 1 {
                machine.row(row).copy_from_slice(&plane[index(x, y)..][..WIDTH]);
                continue;
            }
            let (top, lower) = traced(y);
            for (lane, x) in machine.row(row).iter_mut().zip(x..) {
                let (left, along) = traced(x);
                let mix = |a: f32, b: f32, share: f32| a + (b - a) * share;
                let line = |y: i32| mix(plane[index(left, y)], plane[index(left + 1, y)], along);
                *lane = mix(line(top), line(top + 1), lower);
            }
        }
    }

    fn develop(&mut self, picture: &Picture, machine: &mut Machine) {
        self.waiting = Vec::new();
        let (mut colours, rows) = (Vec::with_capacity(self.part.area()), machine.rows);
        let reach = || -FILTER_RADIUS..=FILTER_RADIUS;
        let taps = reach().flat_map(|down| reach().map(move |right| [right, down]));
        let is_near = |[right, down]: &[i32; 2]| {
            right * right + down * down <= FILTER_RADIUS * (FILTER_RADIUS + 1)
        };
        let taps: Vec<_> = taps.filter(|tap| picture.is_traced() && is_near(tap)).collect();
        machine.row(rows.shot.number).fill(self.rays as f32);
        for y in self.part.y..self.part.bottom() {
            machine.row(rows.y).fill(y as f32 + 0.5);
            for left in (self.part.x..self.part.right()).step_by(WIDTH) {
                machine
                    .row(rows.x)
                    .iter_mut()
                    .zip(left..)
                    .for_each(|(lane, x)| *lane = x as f32 + 0.5);
                self.load(machine, rows.film, [left, y], [0, 0], picture.enlargement);
                machine.run(FILTER_START, picture.light);
                for &tap in &taps {
                    self.load(machine, rows.tap, [left, y], tap, picture.enlargement);
                    machine.run(FILTER_TAP, picture.light);
                }
                machine.run(DEVELOP, picture.light);
                let [red, green, blue] = rows.film.mean.parts().map(|row| *machine.row(row));
                for lane in 0..WIDTH.min((self.part.right() - left) as usize) {
                    let bytes =
                        [to_byte(red[lane]), to_byte(green[lane]), to_byte(blue[lane]), 255];
                    colours.push(u32::from_le_bytes(bytes));
                }
            }
        }
        self.colours = colours;
    }
}
