// The Buddhabrot. The twin of cpu/density.rs.
// The formula supplies `traced_start` and `traced_step`, which work on `values`: z, c and the previous z.

const SHORTEST_ORBIT = 8u;
const STRIDES = vec2(3242174889u, 2447445413u);
const RAMP_LENGTH = 2048u;

struct Density {
    to_column: vec3<f32>,
    side: f32,
    to_row: vec3<f32>,
    bailout_squared: f32,
    exposures: vec3<f32>,
    offset: f32,
    limits: vec3<u32>,
    has_three_channels: u32,
    corner: vec2<f32>,
    size: vec2<u32>,
    // Orbits start until this many have.
    starts: u32,
    turns: u32,
}

struct Tally {
    started: atomic<u32>,
    running: atomic<u32>,
    steps: atomic<u32>,
}

// An orbit runs twice: first to learn whether it escapes, then to be counted.
struct Orbit {
    values: array<f32, 7>,
    // One more than its place in the sequence, or 0 if the slot is free.
    number: u32,
    count: u32,
    escape_count: u32,
}

@group(0) @binding(0) var<uniform> density: Density;
@group(0) @binding(1) var<storage, read_write> tally: Tally;
@group(0) @binding(2) var<storage, read_write> orbits: array<Orbit>;
@group(0) @binding(3) var<storage, read_write> visits: array<atomic<u32>>;
@group(0) @binding(4) var<storage, read> uniforms: array<vec2<f32>>;
@group(0) @binding(5) var<storage, read> ramp: array<u32>;
@group(0) @binding(6) var picture: texture_storage_2d<rgba8unorm, write>;

var<private> values: array<f32, 7>;

fn count_visit(z: vec2<f32>, escape_count: u32) {
    let place = vec2(dot(density.to_column, vec3(z, 1.0)), dot(density.to_row, vec3(z, 1.0)));
    if all(place >= vec2(0.0)) && all(place < vec2<f32>(density.size)) {
        let first = 3u * (u32(place.y) * density.size.x + u32(place.x));
        atomicAdd(&visits[first], 1u);
        atomicAdd(&visits[first + 1u], u32(escape_count <= density.limits.y));
        atomicAdd(&visits[first + 2u], u32(escape_count <= density.limits.z));
    }
}

@compute @workgroup_size(64)
fn visit(@builtin(global_invocation_id) id: vec3<u32>) {
    var orbit = orbits[id.x];
    values = orbit.values;
    var turn = 0u;
    for (; turn < density.turns; turn++) {
        if orbit.number == 0u {
            let index = atomicAdd(&tally.started, 1u);
            if index >= density.starts {
                atomicMin(&tally.started, density.starts);
                break;
            }
            orbit = Orbit(values, index + 1u, 0u, 0u);
        }
        if orbit.count == 0u {
            let point = density.corner + vec2<f32>(STRIDES * (orbit.number - 1u)) * (2.3283064e-10 * density.side);
            values[2] = point.x;
            values[3] = point.y;
            traced_start(0u);
        }
        let is_inside = values[6] != 0.0;
        traced_step(0u);
        orbit.count += 1u;
        let z = vec2(values[0], values[1]);
        let escaped = dot(z, z) > density.bailout_squared;
        if orbit.escape_count > 0u && orbit.count > 1u && !escaped {
            count_visit(z, orbit.escape_count);
        }
        if orbit.escape_count == 0u && escaped && orbit.count >= SHORTEST_ORBIT {
            orbit = Orbit(values, orbit.number, 0u, orbit.count);
        } else if escaped || is_inside || orbit.count >= density.limits.x {
            orbit.number = 0u;
        }
    }
    orbit.values = values;
    orbits[id.x] = orbit;
    atomicAdd(&tally.running, u32(orbit.number != 0u));
    atomicAdd(&tally.steps, turn);
}

@compute @workgroup_size(8, 8)
fn colour(@builtin(global_invocation_id) id: vec3<u32>) {
    if any(id.xy >= density.size) {
        return;
    }
    let first = 3u * (id.y * density.size.x + id.x);
    let counts = vec3(atomicLoad(&visits[first]), atomicLoad(&visits[first + 1u]), atomicLoad(&visits[first + 2u]));
    let exposed = min(vec3<f32>(counts) * density.exposures, vec3(1e6));
    let light = exposed / sqrt(1.0 + exposed * exposed);
    let own = unpack4x8unorm(ramp[u32(fract(0.46 * light.x + density.offset) * f32(RAMP_LENGTH)) % RAMP_LENGTH]).rgb;
    textureStore(picture, id.xy, vec4(select(own * min(light.x * 6.0, 1.0), light, density.has_three_channels != 0u), 1.0));
}
