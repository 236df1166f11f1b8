// The passes that go over a whole picture, and what they share.
// Samples have an apron: one column and row before the picture, and two after.

struct Sheet {
    // Of the picture, without the apron.
    size: vec2<u32>,
    // How far a pan has moved the earlier samples.
    shift: vec2<i32>,
    limit: u32,
    restarts_unfinished: u32,
    // The number of the sample that supersampling is taking.
    round: u32,
    quality: u32,
    samples_per_spread: f32,
    overlay: u32,
}

@group(0) @binding(0) var<uniform> sheet: Sheet;
@group(0) @binding(1) var<storage, read_write> counters: Counters;
@group(0) @binding(2) var<storage, read_write> listed: array<u32>;
// The first sample of each pixel, or while supersampling the latest.
@group(0) @binding(3) var<storage, read_write> samples: array<Sample>;
@group(0) @binding(7) var picture: texture_storage_2d<rgba8unorm, write>;

fn stride() -> u32 {
    return sheet.size.x + 3u;
}

fn sample_index(pixel: vec2<u32>) -> u32 {
    return (pixel.y + 1u) * stride() + pixel.x + 1u;
}
