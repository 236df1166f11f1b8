//! The command line's words, and their help.

use clap::{Args, Parser, ValueEnum, value_parser};
use fathom_engine::Gpu;
use fathom_formats::MAX_SIDE;
use fathom_scene::{Point, Size, Zoom};
use std::ops::Range;
use std::path::PathBuf;
use std::rc::Rc;

/// Images and films of Fathom's links and of other fractal programs' files.
#[derive(Parser)]
#[command(name = "fathom", version)]
pub enum Command {
    /// Draw an image of any size
    Render(Render),
    /// Make a zoom, a Julia morph, a 3D turntable or flight, or the film of a timeline
    Video(Video),
    /// Print a link for each entry of a file
    Link {
        /// A file, or - for the standard input
        file: String,
        /// Follow each link with a tab and the entry's name
        #[arg(long)]
        names: bool,
        #[command(flatten)]
        with: With,
    },
}

#[derive(Args)]
pub struct With {
    /// A .frm or .map file that a .par file needs, if it is not in the same folder
    #[arg(long = "with", value_name = "FILE")]
    pub files: Vec<String>,
}

#[derive(Args)]
pub struct Common {
    /// A link in quotes, a file, or - for the standard input
    #[arg(value_name = "LINK_OR_FILE")]
    pub source: String,
    /// Which entry of a file with many: its name, or its number from 1
    #[arg(long)]
    pub entry: Option<String>,
    #[command(flatten)]
    pub with: With,
    /// Take the colours from this file
    #[arg(long, value_name = "FILE")]
    pub palette: Option<String>,
    /// In pixels
    #[arg(long, value_name = "WIDTHxHEIGHT", default_value = "1920x1080", value_parser = size)]
    pub size: Size,
    #[arg(long, value_enum, default_value_t = Backend::Cpu)]
    pub backend: Backend,
    /// The most threads to draw with [default: all]
    #[arg(long, value_parser = value_parser!(u16).range(1..))]
    pub threads: Option<u16>,
    /// Show no progress
    #[arg(short, long)]
    pub quiet: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Backend {
    Cpu,
    Gpu,
}

impl Backend {
    pub fn gpu(self) -> Result<Option<Rc<Gpu>>, String> {
        let request = || pollster::block_on(Gpu::request(|| ()));
        let gpu = (self == Backend::Gpu).then(request).transpose();
        gpu.map_err(|cause| format!("backend: the GPU cannot be used, because {cause}"))
    }
}

#[derive(Args)]
pub struct Render {
    #[command(flatten)]
    pub common: Common,
    /// A .png or .jpg image, .npy escape counts, an .stl mesh, or a .kfr or .f3.toml location
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    /// The most samples for a pixel
    #[arg(long, default_value_t = 16, value_parser = value_parser!(u32).range(1..=64))]
    pub samples: u32,
    /// Of a JPEG
    #[arg(long, default_value_t = 92, value_parser = value_parser!(u8).range(1..=100))]
    pub quality: u8,
    /// Of a mesh: the cells along its longest side
    #[arg(long, default_value_t = 192, value_parser = value_parser!(u32).range(8..=1024))]
    pub cells: u32,
    /// Of a mesh: the length of that side
    #[arg(long, default_value_t = 100, value_parser = value_parser!(u32).range(1..=10_000))]
    pub millimetres: u32,
    /// Of a mesh: how much of the solid it holds
    #[arg(long, value_enum, default_value_t = Part::Whole)]
    pub part: Part,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Part {
    /// All of it
    Whole,
    /// A cube round the camera's target, as wide as the view is there
    View,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Motion {
    /// Into the view
    Zoom,
    /// Move a Julia set's c round a small loop, or along a line with --to
    Morph,
    /// Move a Julia set's c round the origin
    Circle,
    /// Once round a 3D scene
    Turntable,
    /// From the whole solid in to a 3D scene's camera
    Fly,
}

#[derive(Args)]
pub struct Video {
    #[command(flatten)]
    pub common: Common,
    /// A folder for PNG frames, or an .mp4, .mov, .mkv or .webm file to make with ffmpeg
    #[arg(short, long, value_name = "DIR_OR_FILE")]
    pub output: PathBuf,
    /// Make only the Kth of N equal shares, counted from 1
    #[arg(long, value_name = "K/N", default_value = "1/1", value_parser = shard)]
    pub shard: Shard,
    /// [default: turntable for a 3D scene, morph with --to, and otherwise zoom]
    #[arg(long, value_enum)]
    pub motion: Option<Motion>,
    /// The zoom to start from [default: where the whole set shows]
    #[arg(long, value_name = "ZOOM", conflicts_with = "to")]
    pub from: Option<Zoom>,
    /// The c at which a morph ends
    #[arg(long, value_name = "RE,IM", allow_hyphen_values = true)]
    pub to: Option<Point>,
    /// The film's length, or auto to follow its depth [default: 10; auto for a timeline or a flight]
    #[arg(long, value_parser = length)]
    pub seconds: Option<Length>,
    /// The length in frames, in place of --seconds
    #[arg(long, conflicts_with = "seconds")]
    pub frames: Option<u32>,
    /// Frames a second
    #[arg(long, default_value_t = 60, value_parser = value_parser!(u32).range(1..=240))]
    pub fps: u32,
    /// The most samples for a pixel
    #[arg(long, default_value_t = 4, value_parser = value_parser!(u32).range(1..=64))]
    pub samples: u32,
    /// Draw every frame of a dive, in place of an exponential map
    #[arg(long)]
    pub every_frame: bool,
    /// Start and end a zoom gently, and hold its last view
    #[arg(long)]
    pub ease: bool,
    /// Blur a dive by half of each frame's motion
    #[arg(long, conflicts_with = "every_frame")]
    pub motion_blur: bool,
}

#[derive(Clone, Copy)]
pub enum Length {
    Auto,
    Seconds(f64),
}

#[derive(Clone, Copy)]
pub struct Shard {
    number: u32,
    count: u32,
}

impl Shard {
    /// This shard's run of so many pieces. Neighbouring frames share their samples, so a share is all
    /// in one run.
    pub fn of(self, pieces: u32) -> Range<u32> {
        let border =
            |number: u32| (u64::from(pieces) * u64::from(number) / u64::from(self.count)) as u32;
        border(self.number - 1)..border(self.number)
    }
}

fn pair(text: &str, separators: &[char]) -> Option<[u32; 2]> {
    let (first, second) = text.split_once(separators)?;
    Some([first.trim().parse().ok()?, second.trim().parse().ok()?])
}

fn size(text: &str) -> Result<Size, &'static str> {
    let sides = pair(text, &['x', 'X', '×'])
        .filter(|sides| sides.iter().all(|side| (1..=MAX_SIDE).contains(side)));
    let [width, height] =
        sides.ok_or("must be such as 3840x2160, with each side between 1 and 65,535")?;
    Ok(Size::new(width, height))
}

fn length(text: &str) -> Result<Length, &'static str> {
    match text {
        "auto" => Ok(Length::Auto),
        _ => text.parse().map(Length::Seconds).map_err(|_| "must be a number, or auto"),
    }
}

fn shard(text: &str) -> Result<Shard, &'static str> {
    let numbers = pair(text, &['/']).filter(|[number, count]| (1..=*count).contains(number));
    let [number, count] = numbers.ok_or("must be such as 2/8, with K between 1 and N")?;
    Ok(Shard { number, count })
}
