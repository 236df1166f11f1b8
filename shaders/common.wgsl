// What every 2D pass shares: the samples, and where they lie.

// Counts that are not counts, as in cpu/samples.rs.
const PENDING = 0u;
const FILLED = 0xfffffffdu;
const UNFINISHED = 0xfffffffeu;
const INSIDE = 0xffffffffu;

struct Sample {
    count: u32,
    fraction: f32,
    position: f32,
    brightness: f32,
}

// The queue of pixels to iterate.
struct Counters {
    listed: atomic<u32>,
    // How many of the listed pixels have started.
    started: u32,
    // Pixels left unfinished by the last round, and by this one.
    running: u32,
    surviving: atomic<u32>,
    // Which half of the state buffer holds the running pixels.
    side: u32,
    at_limit: atomic<u32>,
    steps: atomic<u32>,
}

// 2 to a power, flushed to 0 below the range of f32 and held within it above. `ldexp` promises neither.
fn power_of_two(exponent: i32) -> f32 {
    return bitcast<f32>(u32(clamp(exponent + 127, 0, 253)) << 23u);
}

fn exponent_of(value: f32) -> i32 {
    return i32((bitcast<u32>(value) >> 23u) & 255u) - 127;
}
