//! Runs the command as a user would, at tiny sizes. It needs ffmpeg and GNU parallel.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::{Duration, Instant};

const FATHOM: &str = env!("CARGO_BIN_EXE_fathom");
const LINK: &str = "#v=1&re=-0.75&im=0.1&zoom=20&iter=300";
/// A zoom that passes from plain numbers to perturbed ones.
const FILM: &str = "video #re=0&im=1&zoom=1e15 --from 1e10 --size 48x32 --frames 36 --fps 12";
const PAR: &str = "First {\n type=mandel center-mag=-0.75/0.1/50\n}\nOdd {\n type=plasma\n}\n\
    Second {\n type=julia params=-0.8/0.156 corners=-2/2/-1.5/1.5\n}\n";

/// An empty folder to run commands in.
struct Folder(PathBuf);

impl Folder {
    fn new(name: &str) -> Folder {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let _ = fs::remove_dir_all(&path);
        fs::create_dir_all(&path).unwrap();
        Folder(path)
    }

    fn command(&self, program: &str, words: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.0).args(words.split(' '));
        command
    }

    fn fathom(&self, words: &str) -> String {
        succeed(&mut self.command(FATHOM, words))
    }

    fn in_two_shards(&self, words: &str) {
        let mut parallel = self.command("parallel", "--will-cite --quote --jobs 2");
        succeed(
            parallel.arg(FATHOM).args(words.split(' ')).args(["--shard", "{}/2", ":::", "1", "2"]),
        );
    }

    fn files(&self, folder: &str) -> BTreeMap<String, Vec<u8>> {
        let paths = fs::read_dir(self.0.join(folder)).unwrap().map(|entry| entry.unwrap().path());
        paths
            .map(|path| {
                (path.file_name().unwrap().to_str().unwrap().into(), fs::read(&path).unwrap())
            })
            .collect()
    }
}

fn succeed(command: &mut Command) -> String {
    let Output { status, stdout, stderr } = command.output().unwrap();
    assert!(status.success(), "{command:?}: {}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

fn decode(png: &[u8]) -> Vec<u8> {
    let mut reader = png::Decoder::new(std::io::Cursor::new(png)).read_info().unwrap();
    let mut rgb = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut rgb).unwrap();
    rgb
}

fn mean_difference(first: &[u8], second: &[u8]) -> f64 {
    assert_eq!(first.len(), second.len());
    first.iter().zip(second).map(|(a, b)| f64::from(a.abs_diff(*b))).sum::<f64>()
        / first.len() as f64
}

#[test]
fn what_is_written_reopens_at_the_same_place() {
    let folder = Folder::new("reopens");
    for name in ["a.png", "a.jpg", "a.kfr", "a.f3.toml"] {
        folder.fathom(&format!("render {LINK} -o {name} --size 40x30"));
        let link = folder.fathom(&format!("link {name}"));
        assert!(link.starts_with(LINK), "{name}: {link}");
    }
    assert_eq!(folder.files(".").len(), 4);
}

#[test]
fn counts_are_those_of_plain_iteration() {
    let folder = Folder::new("counts");
    folder.fathom("render re=0&im=0&zoom=1&iter=50 -o counts.npy --size 4x4");
    let count = |index: u32| {
        let (re, im) = (f64::from(index % 4) - 1.5, 1.5 - f64::from(index / 4));
        let mut orbit = std::iter::successors(Some((0f64, 0.0)), |(x, y)| {
            Some((x * x - y * y + re, 2.0 * x * y + im))
        });
        orbit
            .by_ref()
            .take(51)
            .position(|(x, y)| x.hypot(y) > 256.0)
            .map_or(u32::MAX, |count| count as u32)
    };
    let expected: Vec<u8> = (0..16).flat_map(|index| count(index).to_le_bytes()).collect();
    assert_eq!(folder.files(".")["counts.npy"][128..], expected);
}

#[test]
fn the_gpu_draws_what_the_cpu_does() {
    let folder = Folder::new("backends");
    for backend in ["cpu", "gpu"] {
        folder.fathom(&format!(
            "render #iter=100 -o {backend}.png --size 64x48 --samples 1 --backend {backend}"
        ));
    }
    let files = folder.files(".");
    assert!(mean_difference(&decode(&files["cpu.png"]), &decode(&files["gpu.png"])) < 1.0);
}

#[test]
fn a_fallback_to_the_cpu_is_said_once_with_its_cause() {
    let folder = Folder::new("fallback");
    // So strong a skew needs doubles.
    for (skew, command, warnings) in [
        ("1,0,0,1", "render -o a.png", 0),
        ("1000,0,0,0.001", "render -o b.png", 1),
        ("1000,0,0,0.001", "video -o c --frames 3", 1),
    ] {
        let words = format!("{command} #iter=20&zoom=4&skew={skew} --size 16x16 --backend gpu");
        let Output { status, stderr, .. } = folder.command(FATHOM, &words).output().unwrap();
        let said = String::from_utf8_lossy(&stderr);
        let warning = "warning: the CPU draws in place of the GPU, because this view is too fine";
        assert!(status.success() && said.matches(warning).count() == warnings, "{words}: {said}");
    }
}

#[test]
fn a_mesh_is_counted_and_the_same_on_any_threads() {
    let folder = Folder::new("mesh");
    folder.fathom("render #f=mandelbulb -o one.stl --cells 70 --threads 1");
    folder.fathom("render #f=mandelbulb -o two.stl --cells 70 --threads 2");
    for (words, cause) in [
        ("render #f=mandelbrot -o flat.stl", "only a 3D scene has a mesh"),
        ("render #f=menger&target=9,9,9&distance=1 -o far.stl --part view", "no part of the solid"),
    ] {
        let Output { status, stderr, .. } = folder.command(FATHOM, words).output().unwrap();
        assert!(!status.success() && String::from_utf8_lossy(&stderr).contains(cause), "{words}");
    }
    let files = folder.files("");
    let count = u32::from_le_bytes(files["one.stl"][80..84].try_into().unwrap()) as usize;
    assert!(count > 10_000 && files["one.stl"].len() == 84 + 50 * count);
    assert!(files.len() == 2 && files["one.stl"] == files["two.stl"]);
}

#[test]
fn entries_and_palettes_are_chosen() {
    let folder = Folder::new("entries");
    fs::write(folder.0.join("views.par"), PAR).unwrap();
    fs::write(folder.0.join("sea.map"), "0 0 128\n255 255 255\n").unwrap();
    let listed = folder.command(FATHOM, "link views.par").output().unwrap();
    assert_eq!(
        String::from_utf8_lossy(&listed.stdout)
            .lines()
            .filter(|line| line.starts_with("#v=1"))
            .count(),
        2
    );
    assert!(String::from_utf8_lossy(&listed.stderr).contains("Odd"));

    folder.fathom("render views.par --entry second --palette sea.map -o a.png --size 8x8");
    let link = folder.fathom("link a.png");
    assert!(link.contains("julia=-0.8,0.156") && link.contains("palette=000080"), "{link}");
}

#[test]
fn a_par_file_finds_its_formulas_or_names_them() {
    let folder = Folder::new("formulas");
    let formulas = "Cubic { z = pixel : z = z^3 + pixel, |z| <= 4 }";
    fs::write(folder.0.join("a.par"), "a { type=formula formulafile=own formulaname=cubic }")
        .unwrap();
    let refused = folder.command(FATHOM, "link a.par").output().unwrap();
    assert!(String::from_utf8_lossy(&refused.stderr).contains("“own.frm”"));

    fs::write(folder.0.join("renamed.frm"), formulas).unwrap();
    assert!(folder.fathom("link a.par --with renamed.frm").contains("expr=z^3+c"));
    fs::write(folder.0.join("OWN.FRM"), formulas).unwrap();
    assert!(folder.fathom("link a.par").contains("expr=z^3+c"));
}

#[test]
fn failures_name_their_cause_and_leave_nothing_behind() {
    let folder = Folder::new("failures");
    for (words, status, cause) in [
        ("render #zoom=1e999999 -o a.png", 2, "zoom"),
        ("render missing.kfr -o a.png", 2, "missing.kfr"),
        ("render #v=1 -o a.png --size 70000x1", 2, "65,535"),
        ("render #v=1 -o a.tiff", 2, ".png"),
        ("render #julia=0,1 -o a.kfr", 2, "Julia"),
        ("render #v=1 -o nowhere/a.png", 1, "nowhere"),
        ("video #v=1 -o frames --shard 3/2", 2, "between 1 and N"),
        ("video #v=1 -o frames --seconds 0", 2, "length"),
        ("video #v=1 -o a.mp4 --size 33x32", 2, "even"),
    ] {
        let output = folder.command(FATHOM, words).output().unwrap();
        assert_eq!(output.status.code(), Some(status), "{words}");
        assert!(String::from_utf8_lossy(&output.stderr).contains(cause), "{words}: {output:?}");
    }
    assert!(folder.files(".").is_empty());
}

#[test]
fn messages_hold_no_control_characters_of_their_source() {
    let folder = Folder::new("controls");
    for link in ["#v=1&%1B[2J=1", "#re=%1B[2J&im=0", "#f=custom&expr=z%1B+c"] {
        let message = String::from_utf8(
            folder.command(FATHOM, &format!("link {link}")).output().unwrap().stderr,
        )
        .unwrap();
        assert!(message.contains('“') && !message.contains('\x1b'), "{message:?}");
    }
}

#[test]
fn two_shards_under_parallel_give_the_frames_of_one_run() {
    let folder = Folder::new("shards");
    folder.fathom(&format!("{FILM} -o whole"));
    folder.in_two_shards(&format!("{FILM} -o shards"));
    assert_eq!(folder.files("whole").keys().filter(|name| name.ends_with(".png")).count(), 36);
    assert!(folder.files("whole") == folder.files("shards"));
}

#[test]
fn a_timeline_is_filmed_from_its_file_or_its_link_and_in_shards() {
    let folder = Folder::new("timeline");
    let film = "#film=1&stop=0,0.5&re=0&im=1&zoom=1e11&stop=4,0.5&re=0&im=1&zoom=1e14&rot=40\
        &stop=1,0&re=0&im=1&zoom=1e14&rot=40&offset=0.4";
    fs::write(folder.0.join("a.film"), film.replace("&stop", "\n&stop") + "\n").unwrap();
    folder.fathom("video a.film --size 48x32 --fps 12 -o whole");
    folder.in_two_shards(&format!("video {film} --size 48x32 --fps 12 -o shards"));
    let whole = folder.files("whole");
    assert_eq!(whole.keys().filter(|name| name.ends_with(".png")).count(), 72);
    assert!(String::from_utf8_lossy(&whole[".fathom-film"]).contains("map=1"));
    assert!(whole == folder.files("shards"));

    let refused = folder.command(FATHOM, "video a.film --from 2 -o no").output().unwrap();
    assert_eq!(refused.status.code(), Some(2));
}

#[test]
fn a_length_can_follow_the_depth() {
    let folder = Folder::new("auto");
    folder.fathom("video #zoom=64 --from 1 --seconds auto --ease --fps 2 --size 16x16 -o zoom");
    let frames = folder.files("zoom");
    assert_eq!(frames.len(), 1 + 2 * (6 + 4));
    assert!(frames["frame-000017.png"] == frames["frame-000019.png"], "it holds at its end");
}

#[test]
fn a_killed_run_leaves_whole_frames_and_resumes() {
    let (folder, film) =
        (Folder::new("resumes"), format!("video {LINK} --size 64x48 --frames 200"));
    let mut running = folder.command(FATHOM, &format!("{film} -o killed")).spawn().unwrap();
    let (early, started) = (folder.0.join("killed/frame-000003.png"), Instant::now());
    while !early.exists() && started.elapsed() < Duration::from_secs(60) {
        std::thread::sleep(Duration::from_millis(1));
    }
    running.kill().and_then(|()| running.wait()).unwrap();
    assert!(!folder.0.join("killed/frame-000199.png").exists());
    let written = || fs::metadata(&early).unwrap().modified().unwrap();
    let before = written();

    let other = folder.command(FATHOM, &format!("{film} -o killed --samples 1")).output().unwrap();
    assert!(String::from_utf8_lossy(&other.stderr).contains("another film"));
    folder.fathom(&format!("{film} -o killed"));
    folder.fathom(&format!("{film} -o whole"));
    assert!(folder.files("killed") == folder.files("whole"));
    assert_eq!(written(), before);
}

#[test]
fn the_draft_that_a_killed_run_left_is_removed_by_the_next() {
    let folder = Folder::new("drafts");
    for (command, name) in [("render", "a.png"), ("render", "a.kfr"), ("video --frames 2", "a.mp4")]
    {
        fs::write(folder.0.join(format!(".{name}.1-2.part")), "half").unwrap();
        folder.fathom(&format!("{command} {LINK} -o {name} --size 16x16"));
    }
    assert_eq!(folder.files(".").into_keys().collect::<Vec<_>>(), ["a.kfr", "a.mp4", "a.png"]);
}

#[test]
fn a_sharded_video_holds_its_frames_in_order() {
    let folder = Folder::new("video");
    folder.fathom(&format!("{FILM} -o frames"));
    folder.in_two_shards(&format!("{FILM} -o film.mp4"));
    assert!(!folder.0.join("film.mp4.parts").exists());
    let probe = "-v error -show_entries stream=codec_name,width,height,duration,nb_frames -of csv=p=0 film.mp4";
    assert_eq!(succeed(&mut folder.command("ffprobe", probe)).trim(), "h264,48,32,3.000000,36");
    let tags = "-v error -show_entries stream=color_range,color_space,color_transfer,color_primaries -of csv=p=0 film.mp4";
    assert_eq!(succeed(&mut folder.command("ffprobe", tags)).trim(), "tv,bt709,iec61966-2-1,bt709");

    succeed(
        &mut folder
            .command("ffmpeg", "-v error -xerror -i film.mp4 -f rawvideo -pix_fmt rgb24 film.rgb"),
    );
    let files = folder.files("frames");
    let frames: Vec<_> = files
        .iter()
        .filter(|(name, _)| name.ends_with(".png"))
        .map(|(_, png)| decode(png))
        .collect();
    for (number, decoded) in
        fs::read(folder.0.join("film.rgb")).unwrap().chunks(48 * 32 * 3).enumerate()
    {
        let distance = |other: &usize| mean_difference(decoded, &frames[*other]);
        assert_eq!((0..36).min_by(|a, b| distance(a).total_cmp(&distance(b))), Some(number));
    }
}

/// Runs with the text as its standard input, and at most 256 MB of memory and a minute of processor
/// time.
#[cfg(target_os = "linux")]
fn run_capped(folder: &Folder, words: &str, input: &str) -> Output {
    fs::write(folder.0.join("input"), input).unwrap();
    let mut shell = folder.command("sh", "-c");
    shell
        .args([r#"ulimit -d 262144 && ulimit -t 60 && exec "$0" "$@" < input"#, FATHOM])
        .args(words.split(' '));
    // Each thread's stack counts.
    shell.env("RAYON_NUM_THREADS", "2").output().unwrap()
}

#[test]
#[cfg(target_os = "linux")]
fn every_limit_holds_under_a_cap_on_memory_and_time() {
    let folder = Folder::new("limits");
    let view = |pairs: &str| format!("#v=1&re=1&im=1&zoom=100&{pairs}");
    let typed = |formula: String| view(&format!("f=custom&expr={formula}"));
    let long =
        |length: usize| typed(format!("z^2+c{}+{}", "+0".repeat(996), "0".repeat(length - 1998)));
    let nested =
        |levels: usize| typed(format!("{}z*z+c{}", "(".repeat(levels), ")".repeat(levels)));
    let padded = |start: &str, padding: &str, length: usize| {
        format!("{start}{}", padding.repeat(length - start.len()))
    };
    let link = |length: usize| padded(&view("rot=1."), "0", length);
    let text = |length: usize| padded("Re: 1\nIm: 1\nZoom: 100\n", " ", length);
    let of = |key: &str, values: [&str; 3]| values.map(|value| view(&format!("{key}={value}")));

    // At the limit, just past it and far past it.
    for (inputs, key, limit) in [
        (of("zoom", ["1e-3", "0.000999", "1e-999999999999"]), "zoom", "1e-3"),
        (of("zoom", ["1e100000", "1.001e100000", "1e999999999999"]), "zoom", "1e100000"),
        (of("iter", ["4000000000", "4000000001", "1e999999"]), "iter", "4,000,000,000"),
        (of("power", ["2", "1.999", "-1e999999"]), "power", "2 and 64"),
        (of("power", ["64", "65", "1e999999"]), "power", "2 and 64"),
        ([2000, 2001, 900_000].map(long), "expr", "2,000"),
        ([64, 65, 990].map(nested), "expr", "64 levels"),
        ([1 << 20, (1 << 20) + 1, 15 << 20].map(link), "link", "1 MB"),
        ([16 << 20, (16 << 20) + 1, 40 << 20].map(text), "text", "16 MB"),
    ] {
        let [at, past @ ..] =
            inputs.map(|input| run_capped(&folder, "render - -o a.png --size 4x4", &input));
        assert!(at.status.success(), "{key} at {limit}: {at:?}");
        for Output { status, stderr, .. } in past {
            let message = String::from_utf8_lossy(&stderr);
            assert!(
                status.code() == Some(2) && message.contains(key) && message.contains(limit),
                "{key}: {message}"
            );
        }
    }

    let capped = run_capped(&folder, "link -", "Re: 1\nIm: 1\nIterations: 4000000001\n");
    assert!(String::from_utf8_lossy(&capped.stdout).contains("iter=4000000000"), "{capped:?}");
    assert!(String::from_utf8_lossy(&capped.stderr).contains("4,000,000,000"), "{capped:?}");
    let endless = run_capped(&folder, "link /dev/zero", "");
    assert!(String::from_utf8_lossy(&endless.stderr).contains("16 MB"), "{endless:?}");

    for (size, is_allowed) in
        [("65535x2", true), ("2x65535", true), ("65536x2", false), ("2x99999999999", false)]
    {
        let output = run_capped(
            &folder,
            &format!("render - -o a.png --samples 1 --size {size}"),
            &view("iter=9"),
        );
        assert_eq!(output.status.success(), is_allowed, "{size}: {output:?}");
        assert!(
            is_allowed || String::from_utf8_lossy(&output.stderr).contains("65,535"),
            "{size}: {output:?}"
        );
    }
}
