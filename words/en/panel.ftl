### The panel. Its buttons and labels are narrow, so keep them short.

## Searches

snap-wrong-formula = Special points can be found only for z^d + c with a whole power.
snap-none = None was found nearby. Move to the edge of the set, and try again.

## The engine's switches

method-shapes = Shape tests
    .help = Points in the main cardioid or the largest disc need no iteration.
method-periodicity = Cycle detection
    .help = Stops an orbit once it is attracted to a cycle.
method-symmetry = Symmetry
    .help = Copies samples across the real axis, or round the origin of a Julia set.
method-tracing = Border tracing
    .help = Follows the edge of the set, and fills what it encloses.
method-rectangles = Rectangles
    .help = Fills rectangles whose edges are inside. Used when border tracing is off.
method-bla = Linear skips (BLA)
    .help = Takes many steps at once while a deep pixel stays near the reference.
method-series = Series
    .help = Starts a cell of close pixels from a series that probe points have tested.
method-tuned = Tuned kernels
    .help = Uses the special kernels for z² + c rather than the general one.
method-compiled = Compiled kernels
    .help = Compiles each formula for the processor rather than interpreting it.
method-fused = Fused arithmetic
    .help = Multiplies and adds in one step, if the browser has relaxed SIMD.
method-reuse = Sample reuse
    .help = Keeps samples across pans, new colours and new limits.
method-budget = Frame budget
    .help = Lowers the resolution during motion to hold the frame rate.
method-foveation = Foveation
    .help = Spends more samples near the pointer while zooming.
method-adaptive = Adaptive sampling
    .help = Supersamples only the pixels that need it.
method-marching = 3D shortcuts
    .help = Bounding volumes, a coarse cone pass and over-relaxation.

## Typed numbers

read-as = Read as { $number }.
which-number = Which do you mean?
two-readings = which do you mean? Write thousands with no mark, as in 1000, and put a space after a comma that parts two numbers.

## The formula

without-z = This formula has no z, so nothing is iterated.
guess = { $name } is read as { $meaning }
guesses = { $first } and { $next }
guessed-both = It has no z or c, so { $guesses }.
guessed-one = It has no { $letter }, so { $guesses }.
such-as = such as { $example }
formula = Formula
start-and-stop = Start and stop
examples = Examples
    .help = Example formulas
parameter-help = A parameter of the formula.
hybrid-then = then
hybrid-add = Add a step
    .help = Make a hybrid: add a formula that takes turns with this one
hybrid-step = Step { $number }
remove-step = Remove step { $number }
formulas = Formulas
choose-formula = Choose a formula
no-thumbnail = No thumbnail of { $name }: { $cause }
none-stop =
    { $stop ->
        [converge] No orbit converges, so the picture has no outside.
        [escape] No orbit escapes, so the picture has no outside.
       *[other] No orbit stops, so the picture has no outside.
    }
all-stop =
    { $stop ->
        [converge] Every orbit converges, so the picture has no inside.
        [escape] Every orbit escapes, so the picture has no inside.
       *[other] Every orbit stops, so the picture has no inside.
    }
none-stop-from =
    { $stop ->
        [converge] No orbit from { $start } converges, so the picture has no outside.
        [escape] No orbit from { $start } escapes, so the picture has no outside.
       *[other] No orbit from { $start } stops, so the picture has no outside.
    }
all-stop-from =
    { $stop ->
        [converge] Every orbit from { $start } converges, so the picture has no inside.
        [escape] Every orbit from { $start } escapes, so the picture has no inside.
       *[other] Every orbit from { $start } stops, so the picture has no inside.
    }
offer-start = Start from { $start }
offer-stop = Use a stop that suits it
offer-julia = Show a Julia set
offer-plane = Show the plane of c
starts = Start at
    .help = Starts that were found
misses-set = This view misses the edge of the set.
offer-whole = Show the whole set
start-critical = The critical point { $start }
start-asymptotic = The asymptotic value { $start }

## Controls

slider = { $name } slider

## Colour

section-colour = Colour
gradient = Gradient and cycling
cycling = Cycle the colours
    .help = Keeps turning the offset.
gradient-bar = Click to add a colour
gradient-colour = Colour of the selected stop
gradient-simplify = Simplify to edit
gradient-remove = Remove the selected colour
gradient-add = Add a colour
gradient-full = The editor holds at most { $most } colours.
gradient-stop = Colour { $number }
custom-palette = Custom palette
colour-blind-safe = { $name } (safe for colour blindness)

## The view

section-view = View
rotation-and-more = Rotation and more
auto = Auto
    .help = Raise the limit until the picture stops changing
autopilot-dive = Dive on autopilot
skew-by-hand = Pull by hand
    .help = Show a ring on the picture, and pull it into shape
skew-measuring = Measuring the stretch
skew-none = This view is not stretched.
skew-impossible = No skew can undo the stretch of this view.
skew-remove = Remove the skew
unstretch = Unstretch
    .help = Work out the skew that makes this view round

## Minibrots and Julia morphing

stop-minibrot = The minibrot
stop-doubled = This view, doubled
stop-twice = 7/8: doubled twice
stop-once = 3/4: a doubled pattern
stop-half = 1/2 of its depth
stop-centre = Only centre it
aim = Aim at a point
    .help = Find a minibrot where you next click
morphing-how = To double a pattern, zoom in until it fills the picture, stop at “This view, doubled”, and aim at a part of it away from its middle.
minibrot-found = Found a minibrot of period { $period }.
minibrot-facts = <minibrot>Minibrot</minibrot>: <period>period</period> { $period }, size { $size }
misiurewicz-facts = <misiurewicz>Misiurewicz point</misiurewicz>: <preperiod>preperiod</preperiod> { $preperiod }, <period>period</period> { $period }
minibrot-seeking = Looking for a minibrot
misiurewicz-seeking = Looking for a Misiurewicz point
aim-now = Now choose it…
stop-at = Stop at
    .help = How far to fly toward a minibrot.
find-minibrot = Find minibrot
    .help = Fly to the copy of the set with the lowest period in this view
misiurewicz = Misiurewicz point
    .help = Centre the nearest tip or spiral, which looks the same at every zoom
morphing-terms = Small copies, tips and branches
morphing = Julia morphing

## The engine

section-log = Log
engine-legend = In the overlay and the replay, green is filled without iteration, violet is mirrored, blue is proved inside and red has reached the limit.
frames-a-second = { $count } a second
report-copied = Report copied.
section-engine = Engine
automatic = Automatic
none = None
backend = Back end
    .help = What computes the pixels.
threads = Threads
    .help = How many workers compute on the CPU.
frame-rate = Frame rate
    .help = While the view moves, detail gives way to keep this rate.
quality = Quality
    .help = The most samples that a pixel gets once the view is still.
quality-draft = Draft: 1 sample
quality-good = Good: up to 4
quality-fine = Fine: up to 16
quality-best = Best: up to 64
overlay = Overlay
    .help = Shows the engine's work on the picture.
overlay-work = Iterated or filled
overlay-samples = Samples a pixel
easing = Easing and inertia
    .help = Zooms glide, drags coast and jumps fly.
replay = Replay border tracing
methods = Methods
checkup = Check this device
checkup-copy = Copy the report
checkup-running = Checking this device
checkup-done = Checked this device.
timing-graph = Graph of recent frame times
timing-stage = Stage
timing-time = Time
timing-steps = Steps
timing-summary = { $reason } Method: { $method }.
timing-frames = Frames in motion. The line is { $time }.

## Terms that are explained on a tap

plain-words = In plain words

## Solids

steps-number = { $label } of step { $number }, { $name }
steps-text = Text of step { $number }, { $name }
steps-raise = Move up step { $number }, { $name }
steps-remove = Remove step { $number }, { $name }
steps-add = Add a step…
steps-new = New step
steps-undo = Back to the original
steps-about = The marked steps are repeated at every level.
mouse-captured = Move the mouse to look, and fly with W, A, S and D. Esc gives the pointer back.
mouse-kept = The browser kept the pointer. Drag to look around.
camera-nearest = This is as close as the camera can go: 1e-300.
camera-farthest = This is as far away as the camera can go.
camera-orbit = Orbit
camera-fly = Fly
mouse-look = Mouse look
camera-reset = Reset
section-camera = Camera
fly-mouse = Drag to look. W, A, S and D fly, Q and E sink and rise.
fly-touch = Drag to look, and pinch to fly.
orbit-mouse = Drag to turn and scroll to go nearer. Double-click a spot to focus on it.
orbit-touch = Drag, pinch, or double-tap a spot.
levels-and-cutting = Levels and cutting
section-solid = Solid
lens = Lens and position
section-light = Light
sun = Sun and shadows
surface = Surface
air = Air and exposure
solids = Solids
own-steps = Your own steps
solid = Shape
    .help = Which solid to draw.
solid-pictures = Choose by picture
surprise = Surprise me
