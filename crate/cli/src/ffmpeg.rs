//! Encodes pieces of a film with ffmpeg, and joins them.

use crate::draft::{self, Draft};
use fathom_scene::Size;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

/// Players take BT.709 for granted, and ffmpeg would convert with BT.601. From 7.1 on it drops the
/// tags unless the frames carry them too.
const COLOUR: &str = "-vf scale=out_color_matrix=bt709,format=yuv420p,\
    setparams=range=tv:colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1 \
    -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1";
const H264: &str = "-c:v libx264 -crf 16";
const VP9: &str = "-c:v libvpx-vp9 -crf 20 -b:v 0";

/// A kind of video file.
#[derive(Clone, Copy)]
pub struct Container {
    /// A draft's name has no extension to tell ffmpeg this.
    format: &'static str,
    codec: &'static str,
}

/// A running ffmpeg. Dropping it unfinished stops it, and leaves no file.
pub struct Encoder {
    child: Child,
    draft: Option<Draft>,
}

impl Container {
    pub fn of(path: &Path) -> Option<Container> {
        let (format, codec) = match draft::extension(path).as_str() {
            "mp4" => ("mp4 -movflags +faststart", H264),
            "mov" => ("mov -movflags +faststart", H264),
            "mkv" => ("matroska", H264),
            "webm" => ("webm", VP9),
            _ => return None,
        };
        Some(Container { format, codec })
    }

    /// It takes frames as RGBA.
    pub fn encode(
        self,
        target: &Path,
        Size { width, height }: Size,
        fps: u32,
    ) -> Result<Encoder, String> {
        let input = format!(
            "-f rawvideo -pix_fmt rgba -video_size {width}x{height} -framerate {fps} -i pipe:0"
        );
        self.start(&format!("{input} {COLOUR} {}", self.codec), target)
    }

    /// Copies the pieces into one file, without encoding them again.
    pub fn join(self, pieces: &[PathBuf], target: &Path) -> Result<(), String> {
        let mut encoder = self
            .start("-f concat -safe 0 -protocol_whitelist file,pipe -i pipe:0 -c copy", target)?;
        for piece in pieces {
            encoder.write(
                format!("file 'file:{}'\n", piece.to_string_lossy().replace('\'', r"'\''"))
                    .as_bytes(),
            )?;
        }
        encoder.finish()
    }

    fn start(self, options: &str, target: &Path) -> Result<Encoder, String> {
        let (draft, mut ffmpeg) = (Draft::new(target), Command::new("ffmpeg"));
        ffmpeg.args(format!("-loglevel error {options} -f {}", self.format).split(' '));
        // With `./` before it, no name can be taken for an option or a protocol.
        let child = ffmpeg.arg(Path::new(".").join(&draft.path)).stdin(Stdio::piped()).spawn();
        let child = child.map_err(|error| match error.kind() {
            io::ErrorKind::NotFound => {
                "ffmpeg is not installed. Install it, or name a folder for PNG frames".into()
            }
            _ => format!("cannot start ffmpeg: {error}"),
        })?;
        Ok(Encoder { child, draft: Some(draft) })
    }
}

impl Encoder {
    pub fn write(&mut self, bytes: &[u8]) -> Result<(), String> {
        let pipe = self.child.stdin.as_mut().expect("the input is piped");
        pipe.write_all(bytes).map_err(|error| format!("ffmpeg stopped early: {error}"))
    }

    pub fn finish(mut self) -> Result<(), String> {
        // Waiting closes the pipe first.
        match self.child.wait().map_err(|error| format!("ffmpeg was lost: {error}"))? {
            status if status.success() => self.draft.take().map_or(Ok(()), Draft::publish),
            status => Err(format!("ffmpeg failed ({status})")),
        }
    }
}

impl Drop for Encoder {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}
