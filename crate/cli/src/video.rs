//! `fathom video`. A film is made in pieces: single PNG frames, or seconds of video that are joined
//! at the end. A piece that exists is whole, so resuming and sharding are both a matter of which
//! pieces to make.

use crate::arguments::{self, Length, Video};
use crate::draft::{self, Draft, cannot_write};
use crate::ffmpeg::Container;
use crate::source::{self, Footage};
use crate::{Failure, terminal};
use fathom_engine::{bytes_of, pool};
use fathom_film::{Film, Frame, Motion, Path as MorphPath, Settings, Storyboard, Tour};
use fathom_formats::PngWriter;
use fathom_scene::{Mode, Scene};
use std::collections::{HashSet, VecDeque};
use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::thread::{self, JoinHandle};

/// Says which film a folder's pieces belong to.
const MANIFEST: &str = ".fathom-film";
const USUAL_SECONDS: f64 = 10.0;
const MOST_PNG_WRITERS: usize = 16;

struct Pieces {
    folder: PathBuf,
    extension: String,
    frames_each: u32,
    frames: u32,
}

impl Pieces {
    fn count(&self) -> u32 {
        self.frames.div_ceil(self.frames_each)
    }

    fn name(&self, piece: u32) -> String {
        format!(
            "{}-{piece:06}.{}",
            if self.extension == "png" { "frame" } else { "second" },
            self.extension
        )
    }

    fn path(&self, piece: u32) -> PathBuf {
        self.folder.join(self.name(piece))
    }

    fn frames_of(&self, piece: u32) -> Range<u32> {
        piece * self.frames_each..((piece + 1) * self.frames_each).min(self.frames)
    }

    /// Makes the folder, or checks that what it holds is of the same film.
    fn claim(&self, description: &str) -> Result<(), Failure> {
        fs::create_dir_all(&self.folder).map_err(|error| cannot_write(&self.folder, error))?;
        let manifest = self.folder.join(MANIFEST);
        let is_begun = (0..self.count()).any(|piece| self.path(piece).exists());
        match fs::read_to_string(&manifest) {
            Ok(known) if known == description => Ok(()),
            _ if !is_begun => Ok(Draft::write(&manifest, description.as_bytes())?),
            _ => Err(Failure::Input(format!(
                "{} holds frames of another film. Use the same options to resume it, or choose another output",
                self.folder.display()
            ))),
        }
    }
}

fn motion(arguments: &Video, scene: &Scene) -> Result<Motion, String> {
    use arguments::Motion::*;
    let usual = match (scene.mode(), &arguments.to) {
        (Mode::Solid, _) => Turntable,
        (Mode::Plane, Some(_)) => Morph,
        (Mode::Plane, None) => Zoom,
    };
    match (arguments.motion.unwrap_or(usual), arguments.from.clone(), arguments.to.clone()) {
        (Zoom, from, None) => Ok(Motion::Zoom { from }),
        (Morph, None, to) => Ok(Motion::Morph(to.map_or(MorphPath::Loop, MorphPath::Line))),
        (Circle, None, None) => Ok(Motion::Morph(MorphPath::Circle)),
        (Turntable, None, None) => Ok(Motion::Turntable),
        (Fly, None, None) => Ok(Motion::Tour(Tour::flying_in(scene)?)),
        _ => Err("--from belongs to a zoom, and --to to a morph".into()),
    }
}

fn storyboard(arguments: &Video, footage: Footage) -> Result<Storyboard, String> {
    let Video { samples, fps, every_frame, ease: eased, motion_blur, .. } = *arguments;
    let (motion, scene) = match footage {
        Footage::Scene(scene) => (motion(arguments, &scene)?, scene),
        _ if arguments.motion.is_some() || arguments.from.is_some() || arguments.to.is_some() => {
            return Err("--motion, --from and --to do not apply to a timeline".into());
        }
        Footage::Timeline(tour) => (Motion::Tour(tour), Scene::default()),
    };
    let seconds = match (arguments.seconds, &motion) {
        (Some(Length::Seconds(seconds)), _) => seconds,
        (Some(Length::Auto), _) | (None, Motion::Tour(_)) => motion.seconds(&scene),
        (None, _) => USUAL_SECONDS,
    };
    let frames = arguments.frames.unwrap_or((seconds * f64::from(fps)).round() as u32);
    let size = arguments.common.size;
    let settings = Settings { motion, size, frames, fps, samples, every_frame, eased, motion_blur };
    Ok(Storyboard::new(&scene, settings)?)
}

fn pieces(arguments: &Video, frames: u32) -> Result<Pieces, String> {
    let (output, size) = (&arguments.output, arguments.common.size);
    let extension = draft::extension(output);
    if Container::of(output).is_some() {
        if !size.width.is_multiple_of(2) || !size.height.is_multiple_of(2) {
            return Err("size: a video's width and height must be even".into());
        }
        let mut folder = output.clone().into_os_string();
        folder.push(".parts");
        Ok(Pieces { folder: folder.into(), extension, frames_each: arguments.fps, frames })
    } else if ["gif", "avi", "png", "jpg"].contains(&extension.as_str()) && !output.is_dir() {
        Err("output: must be a folder, or end in .mp4, .mov, .mkv or .webm".into())
    } else {
        Ok(Pieces { folder: output.clone(), extension: "png".into(), frames_each: 1, frames })
    }
}

/// All that decides the frames, in a form that does not change between releases.
fn describe(arguments: &Video, storyboard: &Storyboard) -> Result<String, String> {
    let Settings { motion, size, frames, samples, every_frame, eased, motion_blur, .. } =
        storyboard.settings();
    let moments = [0.0, 0.5, 1.0].iter().map(|time| Ok(storyboard.scene_at(*time)?.link() + "\n"));
    let mut description = format!(
        "size={}x{} frames={frames} fps={} samples={samples} every-frame={every_frame}\n{}",
        size.width,
        size.height,
        arguments.fps,
        moments.collect::<Result<String, String>>()?
    );
    if *eased {
        description += "eased\n";
    }
    if storyboard.mapped_frames() > 0 {
        description += &format!("map=1 motion-blur={motion_blur}\n");
    }
    if let Motion::Tour(tour) = motion {
        description += &(tour.link() + "\n");
    }
    Ok(description)
}

pub fn run(arguments: &Video) -> Result<(), Failure> {
    let common = &arguments.common;
    let storyboard = storyboard(arguments, source::footage(common)?).map_err(Failure::Input)?;
    let pieces = pieces(arguments, storyboard.settings().frames).map_err(Failure::Input)?;
    let gpu = common.backend.gpu()?;
    pieces.claim(&describe(arguments, &storyboard)?)?;

    let share = arguments.shard.of(pieces.count());
    let names: HashSet<String> = share.clone().map(|piece| pieces.name(piece)).collect();
    draft::sweep(&pieces.folder, |name| names.contains(name));
    let missing: Vec<u32> = share.filter(|piece| !pieces.path(*piece).exists()).collect();
    let numbers: Vec<u32> = missing.iter().flat_map(|piece| pieces.frames_of(*piece)).collect();

    let bar = terminal::progress_bar(common, numbers.len() as u64, "{pos}/{len} frames");
    let mut film = Film::new(&storyboard, numbers, gpu, common.threads.map(usize::from));
    let mut next_frame = || {
        let frame = film.next_frame()?.expect("the film has a frame for each number");
        terminal::warn_of_fallback(&bar, film.refusal());
        bar.inc(1);
        Ok(frame)
    };
    let Some(container) = Container::of(&arguments.output) else {
        return Ok(write_frames(&pieces, missing.len(), next_frame)?);
    };
    for piece in missing {
        let mut encoder = container.encode(&pieces.path(piece), common.size, arguments.fps)?;
        pieces
            .frames_of(piece)
            .try_for_each(|_| encoder.write(bytes_of(&next_frame()?.colours)))?;
        encoder.finish()?;
    }
    bar.finish_and_clear();
    Ok(join(&pieces, container, &arguments.output)?)
}

/// Compressing a frame takes longer than resampling it, so several are compressed at once.
fn write_frames(
    pieces: &Pieces,
    count: usize,
    mut next_frame: impl FnMut() -> Result<Frame, String>,
) -> Result<(), String> {
    let mut writers = VecDeque::new();
    let finish = |writer: JoinHandle<_>| writer.join().expect("a writer does not panic");
    let made: Result<(), String> = (0..count).try_for_each(|_| {
        let frame = next_frame()?;
        let path = pieces.path(frame.number);
        writers.push_back(thread::spawn(move || write_frame(&frame, &path)));
        let surplus = writers.len().saturating_sub(pool::threads().min(MOST_PNG_WRITERS));
        writers.drain(..surplus).try_for_each(finish)
    });
    writers.into_iter().map(finish).fold(made, Result::and)
}

fn write_frame(frame: &Frame, path: &Path) -> Result<(), String> {
    let draft = Draft::new(path);
    let written = draft.create().and_then(|file| {
        let mut png = PngWriter::new(file, frame.size, None)?;
        png.write_rows(bytes_of(&frame.colours))?;
        png.finish().map(drop)
    });
    written.map_err(|error| cannot_write(path, error))?;
    draft.publish()
}

/// Whichever shard finishes last finds every piece there.
fn join(pieces: &Pieces, container: Container, output: &Path) -> Result<(), String> {
    let paths: Vec<PathBuf> = (0..pieces.count()).map(|piece| pieces.path(piece)).collect();
    let is_complete = || paths.iter().all(|path| path.exists());
    if !is_complete() {
        return Ok(());
    }
    match container.join(&paths, output) {
        // Another shard finished at the same moment, joined the pieces and took them away.
        Err(_) if output.exists() && !is_complete() => return Ok(()),
        joined => joined?,
    }
    paths
        .iter()
        .chain([&pieces.folder.join(MANIFEST)])
        .for_each(|path| drop(fs::remove_file(path)));
    let _ = fs::remove_dir(&pieces.folder);
    // Not before now, when a shard that is also joining takes the loss of its draft for what it is.
    draft::sweep_for(output);
    Ok(())
}
