// The passes over a region of a picture: a cone for each cell, a ray for each pixel, and the colours.

const GROUP = 8u;

// A rectangle of cells or pixels, and the run of its workgroups that one dispatch takes.
struct Sweep {
    corner: vec2<i32>,
    size: vec2<u32>,
    first: u32,
    stride: u32,
    padding: vec2<u32>,
}

struct Sweeps {
    cells: Sweep,
    pixels: Sweep,
    // The region of the image, and how many of its pixels a traced one is wide.
    corner: vec2<i32>,
    size: vec2<u32>,
    enlargement: u32,
}

struct Tally {
    evaluations: atomic<u32>,
    rays: atomic<u32>,
}

@group(0) @binding(0) var<uniform> frame: Frame;
@group(0) @binding(1) var<uniform> form: Form;
@group(0) @binding(2) var<uniform> shot: Shot;
// Mesa 22's software driver crashes on a fourth uniform buffer.
@group(0) @binding(3) var<storage, read> sweeps: Sweeps;
@group(0) @binding(4) var<storage, read> ramp: array<vec4<f32>>;
@group(0) @binding(5) var<storage, read_write> free_depths: array<f32>;
@group(0) @binding(6) var<storage, read_write> films: array<Film>;
@group(0) @binding(7) var<storage, read_write> tally: Tally;
@group(0) @binding(8) var picture: texture_storage_2d<rgba8unorm, write>;

// Workgroups are scattered over the rectangle, so that one dispatch takes about as long as the next.
fn place_in(sweep: Sweep, group: u32, within: vec2<u32>) -> vec2<u32> {
    let groups = (sweep.size + GROUP - 1u) / GROUP;
    let index = (sweep.first + group) * sweep.stride % (groups.x * groups.y);
    return vec2(index % groups.x, index / groups.x) * GROUP + within;
}

@compute @workgroup_size(GROUP, GROUP)
fn send_cones(@builtin(workgroup_id) group: vec3<u32>, @builtin(local_invocation_id) within: vec3<u32>) {
    let cells = sweeps.cells;
    let at = place_in(cells, group.x, within.xy);
    if any(at >= cells.size) { return; }
    free_depths[at.y * cells.size.x + at.x] = free_depth((vec2<f32>(cells.corner + vec2<i32>(at)) + 0.5) * CELL);
    atomicAdd(&tally.evaluations, evaluations);
}

@compute @workgroup_size(GROUP, GROUP)
fn send_rays(@builtin(workgroup_id) group: vec3<u32>, @builtin(local_invocation_id) within: vec3<u32>) {
    let at = place_in(sweeps.pixels, group.x, within.xy);
    if any(at >= sweeps.pixels.size) { return; }
    let index = at.y * sweeps.pixels.size.x + at.x;
    if films[index].spread <= shot.enough { return; }

    let pixel = sweeps.pixels.corner + vec2<i32>(at);
    let cell = vec2<u32>(pixel - sweeps.cells.corner * CELL) / CELL;
    let colour = trace(vec2<f32>(pixel) + 0.5, free_depths[cell.y * sweeps.cells.size.x + cell.x]);
    films[index] = expose(films[index], colour);
    atomicAdd(&tally.evaluations, evaluations);
    atomicAdd(&tally.rays, 1u);
}

fn mean_at(pixel: vec2<i32>) -> vec3<f32> {
    let at = min(vec2<u32>(pixel - sweeps.pixels.corner), sweeps.pixels.size - 1u);
    return films[at.y * sweeps.pixels.size.x + at.x].mean;
}

@compute @workgroup_size(GROUP, GROUP)
fn develop_all(@builtin(global_invocation_id) at: vec3<u32>) {
    if any(at.xy >= sweeps.size) { return; }
    let middle = vec2<f32>(sweeps.corner + vec2<i32>(at.xy)) + 0.5;
    let traced = middle / f32(sweeps.enlargement) - 0.5;
    let first = vec2<i32>(floor(traced));
    let above = mix(mean_at(first), mean_at(first + vec2(1, 0)), fract(traced.x));
    let below = mix(mean_at(first + vec2(0, 1)), mean_at(first + vec2(1, 1)), fract(traced.x));
    textureStore(picture, at.xy, vec4(develop(mix(above, below, fract(traced.y)), middle.x, middle.y), 1.0));
}
