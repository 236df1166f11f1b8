// Draws one layer of the picture on the screen.

struct Placement {
    // The layer's corner and its two edges, in clip space.
    corner: vec2<f32>,
    across: vec2<f32>,
    down: vec2<f32>,
    // The part of its radius over which a foveal layer fades out, or 0.
    feather: f32,
}

struct Vertex {
    @builtin(position) position: vec4<f32>,
    @location(0) within: vec2<f32>,
}

@group(0) @binding(0) var<uniform> placement: Placement;
@group(0) @binding(1) var layer: texture_2d<f32>;
@group(0) @binding(2) var smoothly: sampler;

@vertex
fn place(@builtin(vertex_index) index: u32) -> Vertex {
    let within = vec2(f32(index & 1u), f32(index >> 1u));
    return Vertex(vec4(placement.corner + placement.across * within.x + placement.down * within.y, 0.0, 1.0), within);
}

@fragment
fn shade(vertex: Vertex) -> @location(0) vec4<f32> {
    let from_rim = 1.0 - 2.0 * length(vertex.within - 0.5);
    let opacity = select(saturate(from_rim / max(placement.feather, 1e-6)), 1.0, placement.feather == 0.0);
    return textureSampleLevel(layer, smoothly, vertex.within, 0.0) * opacity;
}
