// The passes over a region of a picture: first a cone for each cell, then in each pass a ray for each pixel.
// `fathom-solid` prints the lane's variables and the loops. The twin is its tile.rs.

// An evaluation takes about as long as this many levels, besides its own.
const EVALUATION_EFFORT = 2u;

// A rectangle of cells or pixels.
struct Grid {
    corner: vec2<i32>,
    size: vec2<u32>,
    stride: u32,
}

struct Grids {
    cells: Grid,
    pixels: Grid,
    // The region of the image, and how many of its pixels a traced one is wide.
    corner: vec2<i32>,
    size: vec2<u32>,
    enlargement: u32,
    // Where the table lists the moves of a deep view.
    moves: u32,
    moves_end: u32,
}

@group(0) @binding(2) var<uniform> uniforms: array<vec4<f32>, UNIFORM_VECTORS>;
@group(0) @binding(3) var<storage, read> grids: Grids;
// The palette, the shots, the moves and their rows.
@group(0) @binding(4) var<storage, read> table: array<f32>;
@group(0) @binding(5) var<storage, read_write> free_depths: array<f32>;
// The two halves of each pixel's film.
@group(0) @binding(6) var<storage, read_write> means: array<vec4<f32>>;
@group(0) @binding(7) var<storage, read_write> guides: array<vec4<f32>>;
@group(0) @binding(8) var picture: texture_storage_2d<rgba8unorm, write>;

var<private> evaluations = 0u;
var<private> levels_run = 0u;

fn palette(index: u32) -> vec3<f32> {
    let at = index % RAMP_LENGTH * 4u;
    return vec3(table[at], table[at + 1u], table[at + 2u]);
}

fn paint() {
    let place = lane_ray_hue * RAMP_LENGTH;
    let colour = mix(palette(u32(place)), palette(u32(place) + 1u), fract(place));
    lane_ray_paint_x = colour.x;
    lane_ray_paint_y = colour.y;
    lane_ray_paint_z = colour.z;
}

fn place_lane(middle: vec2<f32>) {
    lane_x = middle.x;
    lane_y = middle.y;
    lane_is_wanted = 1.0;
}

fn load_shot(number: u32) {
    let at = 4u * RAMP_LENGTH + 6u * number;
    lane_shot_x = table[at];
    lane_shot_y = table[at + 1u];
    lane_shot_lens_radius = table[at + 2u];
    lane_shot_lens_turn = table[at + 3u];
    lane_shot_number = table[at + 4u];
    lane_shot_enough = table[at + 5u];
}

fn film_at(index: u32) -> mat2x4<f32> {
    var guide = vec4(0.0);
    if IS_TRACED { guide = guides[index]; }
    return mat2x4(means[index], guide);
}

fn load_film(film: mat2x4<f32>) {
    lane_film_mean_x = film[0].x;
    lane_film_mean_y = film[0].y;
    lane_film_mean_z = film[0].z;
    lane_film_spread = film[0].w;
    lane_film_guide_x = film[1].x;
    lane_film_guide_y = film[1].y;
    lane_film_guide_z = film[1].z;
    lane_film_depth = film[1].w;
}

fn load_tap(film: mat2x4<f32>) {
    lane_tap_mean_x = film[0].x;
    lane_tap_mean_y = film[0].y;
    lane_tap_mean_z = film[0].z;
    lane_tap_guide_x = film[1].x;
    lane_tap_guide_y = film[1].y;
    lane_tap_guide_z = film[1].z;
    lane_tap_depth = film[1].w;
}

// Workgroups are scattered over the rectangle, so that one round takes about as long as the next.
fn place_in(grid: Grid, item: u32) -> vec2<u32> {
    let groups = (grid.size + SIDE - 1u) / SIDE;
    let index = item / LANES * grid.stride % (groups.x * groups.y);
    return vec2(index % groups.x, index / groups.x) * SIDE + vec2(item, item / SIDE) % SIDE;
}

fn send_cone(item: u32) {
    let cells = grids.cells;
    let at = place_in(cells, item);
    if any(at >= cells.size) { return; }
    place_lane((vec2<f32>(cells.corner + vec2<i32>(at)) + 0.5) * CELL);
    cone();
    free_depths[at.y * cells.size.x + at.x] = lane_ray_t;
}

// Returns whether the pixel wanted one.
fn send_ray(item: u32) -> bool {
    let at = place_in(grids.pixels, item);
    let index = at.y * grids.pixels.size.x + at.x;
    if any(at >= grids.pixels.size) || means[index].w <= lane_shot_enough { return false; }

    let pixel = grids.pixels.corner + vec2<i32>(at);
    let cell = vec2<u32>(pixel - grids.cells.corner * CELL) / CELL;
    place_lane(vec2<f32>(pixel) + 0.5);
    lane_free = free_depths[cell.y * grids.cells.size.x + cell.x];
    load_film(film_at(index));
    trace();
    means[index] = vec4(lane_film_mean_x, lane_film_mean_y, lane_film_mean_z, lane_film_spread);
    if IS_TRACED { guides[index] = vec4(lane_film_guide_x, lane_film_guide_y, lane_film_guide_z, lane_film_depth); }
    return true;
}

fn report_lane(lane: u32, has_ray: bool) {
    report(lane, select(0u, HAS_SAMPLE, has_ray), evaluations, levels_run + EVALUATION_EFFORT * (evaluations + u32(has_ray)));
}

// Cones and rays take longer to compile in one entry point than in two.
@compute @workgroup_size(LANES)
fn iterate_first_pass(@builtin(global_invocation_id) id: vec3<u32>) {
    if current.pass_number > 0u { return; }
    send_cone(fresh_item(id.x));
    report_lane(id.x, false);
}

@compute @workgroup_size(LANES)
fn iterate(@builtin(global_invocation_id) id: vec3<u32>) {
    if current.pass_number == 0u { return; }
    load_shot(current.pass_number - 1u);
    let has_ray = send_ray(fresh_item(id.x));
    report_lane(id.x, has_ray);
}

fn film_of(pixel: vec2<i32>) -> mat2x4<f32> {
    let at = min(vec2<u32>(pixel - grids.pixels.corner), grids.pixels.size - 1u);
    return film_at(at.y * grids.pixels.size.x + at.x);
}

// The film at the middle of the lane's pixel, moved by some traced ones.
fn blended(moved: vec2<i32>) -> mat2x4<f32> {
    let traced = vec2(lane_x, lane_y) / f32(grids.enlargement) - 0.5;
    let first = vec2<i32>(floor(traced)) + moved;
    if grids.enlargement == 1u { return film_of(vec2<i32>(round(traced)) + moved); }
    let along = fract(traced);
    let above = film_of(first) * (1.0 - along.x) + film_of(first + vec2(1, 0)) * along.x;
    let below = film_of(first + vec2(0, 1)) * (1.0 - along.x) + film_of(first + vec2(1, 1)) * along.x;
    return above * (1.0 - along.y) + below * along.y;
}

@compute @workgroup_size(SIDE, SIDE)
fn develop_all(@builtin(global_invocation_id) id: vec3<u32>) {
    let at = swept(id);
    if any(at >= grids.size) { return; }
    place_lane(vec2<f32>(grids.corner + vec2<i32>(at)) + 0.5);
    load_film(blended(vec2(0)));
    if IS_TRACED {
        lane_shot_number = max(f32(current.pass_number) - 1.0, 1.0);
        filter_start();
        for (var down = -FILTER_RADIUS; down <= FILTER_RADIUS; down++) {
            for (var right = -FILTER_RADIUS; right <= FILTER_RADIUS; right++) {
                if right * right + down * down > FILTER_RADIUS * (FILTER_RADIUS + 1) { continue; }
                load_tap(blended(vec2(right, down)));
                filter_tap();
            }
        }
    }
    develop();
    textureStore(picture, at, vec4(lane_film_mean_x, lane_film_mean_y, lane_film_mean_z, 1.0));
}
