// z² + c as an offset from a reference orbit, in f32 with one exponent for each pixel. The twin of cpu/group.rs.

// A row with this first part is too small for f32, or the last. Its second part is the index of a skip that holds it.
const UNUSUAL = 1e30;
const NOTHING = -0x4000000;
const STEPS_IN_BURST = 16u;
// No skip holds for an offset whose square is above this.
const SKIPPABLE = 1e-12;

struct State {
    // The offset is z times 2^scale, and that of c is c times 2^spacing_exponent.
    z: vec2<f32>,
    c: vec2<f32>,
    scale: i32,
    count: u32,
    row: u32,
    track: u32,
    // |dz/dz_1|², as a mantissa and an exponent.
    gain: f32,
    gain_exponent: i32,
}

fn start(offset: vec2<f32>) -> State {
    let is_julia = job.is_julia != 0u;
    let none = vec2(0.0);
    return State(select(none, offset, is_julia), select(offset, none, is_julia), job.spacing_exponent, 0u, 0u, job.is_julia, 1.0, 0);
}

fn extent_exponent(z: vec2<f32>) -> i32 {
    return exponent_of(max(abs(z.x), abs(z.y)));
}

// Sets the offset to a z 2^z_exponent + b c 2^c_exponent, scaled by the larger term.
fn combine(state: ptr<function, State>, a: vec2<f32>, z_exponent: i32, b: vec2<f32>, c_exponent: i32) {
    let of_z = max(z_exponent + (*state).scale, NOTHING);
    let of_c = select(c_exponent + job.spacing_exponent, NOTHING, job.is_julia != 0u);
    let scale = max(of_z, of_c);
    (*state).z = product(a, (*state).z) * power_of_two(of_z - scale) + product(b, (*state).c) * power_of_two(of_c - scale);
    (*state).scale = scale;
}

// One step in full range. Returns |Z + z|² from before it.
fn careful_step(state: ptr<function, State>, point: vec2<f32>, exponent: i32, ends: bool) -> f32 {
    let unit = max((*state).scale, exponent);
    var reference = point * power_of_two(exponent - unit);
    let near = (*state).z * power_of_two((*state).scale - unit);
    let full = reference + near;
    let norm = dot(full, full);
    if ends || norm < dot(near, near) {
        reference = vec2(0.0);
        (*state).z = full;
        (*state).scale = unit;
        (*state).row = 0u;
        (*state).track = 0u;
    }
    combine(state, reference + full, unit, vec2(1.0, 0.0), 0);
    if (*state).count > 0u {
        (*state).gain *= max(norm, 1e-30);
        (*state).gain_exponent += 2 * unit + 2;
    }
    (*state).row += 1u;
    (*state).count += 1u;
    return norm * power_of_two(min(2 * unit, 120));
}

// Plain steps, until the row is unusual, a skip may hold or the pixel escapes. Returns the last |Z + z|².
fn burst(state: ptr<function, State>) -> f32 {
    let unit = power_of_two((*state).scale);
    let per_unit = power_of_two(-(*state).scale);
    let c = (*state).c * power_of_two(job.spacing_exponent - (*state).scale);
    let last = (*state).count + min(STEPS_IN_BURST, job.limit + 1u - (*state).count);
    var z = (*state).z;
    var count = (*state).count;
    var row = (*state).row;
    var first_row = job.tracks[(*state).track].x;
    var gain = (*state).gain;
    var norm = 0.0;
    while count < last {
        let reference = orbit[first_row + row];
        if reference.x == UNUSUAL {
            break;
        }
        let offset = z * unit;
        let full = reference + offset;
        let size = dot(offset, offset);
        norm = dot(full, full);
        count += 1u;
        if norm > job.bailout_squared {
            break;
        }
        let rebases = norm < size;
        z = product(select(reference + full, full, rebases), select(z, full * per_unit, rebases)) + c;
        row = select(row + 1u, 1u, rebases);
        first_row = select(first_row, 0u, rebases);
        gain = clamp(gain * 4.0 * norm, 1e-36, 1e18);
        // Near the bailout the square of z would overflow before the next renormalisation.
        if ((row % SHORTEST_SKIP == 1u) & (min(size, norm) < SKIPPABLE)) | (norm > 1e4) {
            break;
        }
    }
    (*state).z = z;
    (*state).count = count;
    (*state).row = row;
    (*state).track = u32(first_row != 0u);
    (*state).gain = gain;
    return norm;
}

// `count` is of the z that is about to be tested, so a pixel is finished once it is past the limit.
fn run(state: ptr<function, State>, sample: ptr<function, Sample>) -> u32 {
    var steps = 0u;
    for (var turn = 0u; turn < job.turns && (*sample).count == PENDING; turn += 8u) {
        let own = extent_exponent((*state).z);
        let size = select(max(own + (*state).scale, NOTHING), NOTHING, own == -127);
        let scale = select(max(size, job.spacing_exponent), size, job.is_julia != 0u);
        (*state).z *= power_of_two((*state).scale - scale);
        (*state).scale = scale;
        let gained = exponent_of((*state).gain);
        (*state).gain *= power_of_two(-gained);
        (*state).gain_exponent = clamp((*state).gain_exponent + gained, NOTHING, -NOTHING);

        // Squeezing past a parabolic point for n steps shrinks the derivative by n², and then the orbit still escapes.
        let attracted = (*state).gain_exponent < -24 - 4 * exponent_of(f32((*state).count | 1u)) && job.finds_inside != 0u;
        let count = (*state).count;
        if attracted || count > job.limit {
            *sample = Sample(select(UNFINISHED, INSIDE, attracted), 0.0, 0.0, 0.0);
            break;
        }

        let track = job.tracks[(*state).track];
        let found = find_skip(track, (*state).row, size, job.limit - count);
        let point = orbit[track.x + (*state).row];
        var norm = 0.0;
        if found.y > 0u {
            let skip = skips[found.x];
            combine(state, skip.by_z.xz, skip.z_exponent, skip.by_c.xz, skip.c_exponent);
            (*state).gain *= dot(skip.by_z.xz, skip.by_z.xz);
            (*state).gain_exponent += 2 * skip.z_exponent;
            (*state).row += found.y;
            (*state).count += found.y;
        } else if point.x == UNUSUAL {
            let held = skips[u32(point.y)];
            norm = careful_step(state, held.by_z.xz, held.z_exponent, (*state).row == track.y);
        } else {
            norm = burst(state);
        }
        steps += select((*state).count - count, 1u, found.y > 0u);
        if norm > job.bailout_squared && (*state).count > 1u {
            *sample = Sample((*state).count - 1u, smooth_fraction(norm), 0.0, 1.0);
        }
    }
    return steps;
}
