//! Writes a PNG band by band, holding two rows and one chunk at a time.

use super::{MARK, PNG_SIGNATURE, check_size, invalid, pieces};
use fathom_core::scene::{Scene, Size};
use flate2::Compression;
use flate2::write::ZlibEncoder;
use std::io::{self, Write};

const CHUNK_BYTES: usize = 1 << 18;
const PAETH_FILTER: u8 = 4;
const CHANNELS: usize = 3;

/// An 8-bit sRGB image without alpha. The bytes do not depend on how the rows are split into bands.
pub struct PngWriter<W: Write> {
    out: W,
    compressor: ZlibEncoder<Vec<u8>>,
    rows_left: usize,
    /// Both rows start with a black pixel, as the left neighbour of the first.
    above: Vec<u8>,
    row: Vec<u8>,
    filtered: Vec<u8>,
}

impl<W: Write> PngWriter<W> {
    /// With a scene, importing the image reopens it.
    pub fn new(mut out: W, size: Size, scene: Option<&Scene>) -> io::Result<PngWriter<W>> {
        check_size(size)?;
        out.write_all(PNG_SIGNATURE)?;
        let eight_bit_rgb = [8, 2, 0, 0, 0];
        chunk(
            &mut out,
            b"IHDR",
            &[&size.width.to_be_bytes()[..], &size.height.to_be_bytes(), &eight_bit_rgb].concat(),
        )?;
        chunk(&mut out, b"sRGB", &[0])?;
        for piece in scene.map(|scene| pieces(scene, usize::MAX)).unwrap_or_default() {
            // Uncompressed, and in no language.
            chunk(&mut out, b"iTXt", &[MARK.as_bytes(), &[0; 5], &piece].concat())?;
        }
        let length = size.width as usize * CHANNELS;
        Ok(PngWriter {
            out,
            compressor: ZlibEncoder::new(Vec::new(), Compression::fast()),
            rows_left: size.height as usize,
            above: vec![0; CHANNELS + length],
            row: vec![0; CHANNELS + length],
            filtered: vec![PAETH_FILTER; 1 + length],
        })
    }

    /// Adds any number of whole RGBA rows, from the top down.
    pub fn write_rows(&mut self, rgba: &[u8]) -> io::Result<()> {
        let row_bytes = (self.row.len() / CHANNELS - 1) * 4;
        if !rgba.len().is_multiple_of(row_bytes) || rgba.len() / row_bytes > self.rows_left {
            return Err(invalid("a band must be whole rows within the image"));
        }
        for pixels in rgba.chunks_exact(row_bytes) {
            for (rgb, &[red, green, blue, _]) in
                self.row[CHANNELS..].as_chunks_mut().0.iter_mut().zip(pixels.as_chunks().0)
            {
                *rgb = [red, green, blue];
            }
            let neighbours = self.row.iter().zip(&self.above[CHANNELS..]).zip(&self.above);
            for ((out, value), ((left, up), corner)) in
                self.filtered[1..].iter_mut().zip(&self.row[CHANNELS..]).zip(neighbours)
            {
                *out = value.wrapping_sub(paeth(*left, *up, *corner));
            }
            self.compressor.write_all(&self.filtered)?;
            std::mem::swap(&mut self.row, &mut self.above);
            self.rows_left -= 1;
            if self.compressor.get_ref().len() >= CHUNK_BYTES {
                chunk(&mut self.out, b"IDAT", self.compressor.get_ref())?;
                self.compressor.get_mut().clear();
            }
        }
        Ok(())
    }

    /// The destination, so that a buffer can be emptied between bands.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.out
    }

    pub fn finish(mut self) -> io::Result<W> {
        if self.rows_left > 0 {
            return Err(invalid("the image lacks some of its rows"));
        }
        chunk(&mut self.out, b"IDAT", &self.compressor.finish()?)?;
        chunk(&mut self.out, b"IEND", &[])?;
        self.out.flush()?;
        Ok(self.out)
    }
}

/// The neighbour nearest to `left + up - corner`.
fn paeth(left: u8, up: u8, corner: u8) -> u8 {
    let (across, down) = (i16::from(up) - i16::from(corner), i16::from(left) - i16::from(corner));
    let (to_left, to_up, to_corner) = (across.abs(), down.abs(), (across + down).abs());
    if to_left <= to_up && to_left <= to_corner {
        left
    } else if to_up <= to_corner {
        up
    } else {
        corner
    }
}

fn chunk(out: &mut impl Write, kind: &[u8; 4], data: &[u8]) -> io::Result<()> {
    let mut checksum = crc32fast::Hasher::new();
    checksum.update(kind);
    checksum.update(data);
    [&(data.len() as u32).to_be_bytes()[..], kind, data, &checksum.finalize().to_be_bytes()]
        .iter()
        .try_for_each(|part| out.write_all(part))
}
