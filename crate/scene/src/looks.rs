//! Named sets of defaults for a solid's light and surface. Like all defaults, they never change.

/// What a new scene starts in, by what its device can afford.
pub const QUICK_LOOK: &str = "clear";
/// The same where paths can be traced within a second.
pub const TRACED_LOOK: &str = "daylight";

pub(crate) const LOOKS: [&str; 6] = ["classic", QUICK_LOOK, TRACED_LOOK, "metal", "embers", "mist"];

/// As in a link.
pub(crate) fn defaults(look: &str) -> &'static str {
    match look {
        QUICK_LOOK => "metered=1&headlight=0.45&fog=0.2",
        TRACED_LOOK => "metered=1&headlight=0.25&fog=0.2&bounces=2",
        "metal" => "metered=1&headlight=0.25&fog=0.2&bounces=3&metal=0.9&roughness=0.3",
        "embers" => "metered=1&headlight=0.15&fog=0.3&bounces=2&glow=0.6&metal=0.4&sky=night",
        "mist" => {
            "metered=1&headlight=0.2&fog=0.25&bounces=2&shafts=0.5&softness=0.1&lightyaw=-140&lightpitch=35"
        }
        _ => "",
    }
}
