### The classroom.

## The panes

julia-pane = The Julia set of c
mandelbrot-set = Mandelbrot set
parameter-plane = Parameter plane
export-pane = Export this picture
draw-path-now = draw a path for c
drag-c = drag c
pick-point = pick any point to see its orbit
grid-step = Lines are { $step } apart
draw-path-how = Draw a path on the parameter plane. Escape cancels.
orbit-start = start
pin-nothing = Pick a point of the picture first.
pins-full = Eight orbits are pinned already. Remove one under Orbit in the controls.
too-deep-for-curves = Curves and plots are drawn down to zoom 1e12
attracting = attracting
repelling = repelling
numbers-are-periods = Numbers are periods
cobweb-real = The cobweb uses real parts only
preview-caption = Julia set at the pointer
preview-switch = Show it in the corner
    .help = A small Julia set for the c under the mouse.
section-preview = Julia preview
worksheet = Worksheet

## The dock

following = Following the orbit…
pick-orbit = Pick a point of the picture to see where its orbit goes.
orbit-play = Play the orbit
section-orbit = Orbit
orbit-back = One step back
orbit-on = One step on
orbit-pin = Pin this orbit
lessons = Lessons
dock = Lesson and verdict

## The panel

section-c = The point c
start-example = Pick, or type 0.3 + 0.2i
orbit-remove = Remove your orbit
section-overlays = Overlays
overlay-terms = What do these show?
julia-view = View of the Julia pane
snap-seeking = Looking near c
snap-bulb = Centre of a bulb
snap-nucleus = Nucleus
snap-tip = Tip or branch
snap-misiurewicz = Misiurewicz
snap-alike = Look-alikes
snap-compare = Misiurewicz, and compare
snap = Snap to
cardioid = Cardioid
draw-path = Draw a path
your-path = Your path
remove-path = Remove the path
move-along = Move along
snapped-nucleus = c is at the centre: the <nucleus>nucleus</nucleus> of a bulb of <period>period</period> { $period }.
snapped-misiurewicz = c is at a tip or a branch: a <misiurewicz>Misiurewicz point</misiurewicz> of <preperiod>preperiod</preperiod> { $preperiod } and <period>period</period> { $period }.
pin-c = Pin { $number }: c = { $point }
pin-start = Pin { $number }: from { $point }
pin-remove = Remove pin { $number }
plot-steps = |z| at steps 0 to { $last }
plot = The size of z at each step, as in the table
table-more = The file has the later steps too.
table = The orbit's values
table-download = Download CSV
table-and-plot = Table and plot

## Presenting and sharing

code-too-fine = This code is fine-grained, so phones must come close.
code-only-here = This address works only on this computer, not on phones.
code-scan = Scan to open this view
code-view-only = Only the view, without the lesson
print-lesson = Print this lesson
code-too-long = This link is too long for a QR code. Send it, or the lesson's file, in another way.
code = QR code of the link
embed = Embed in a course page
embed-copy = Copy code
embed-copied = Embed code copied.

## Lessons

lesson-refused = This lesson cannot be opened: { $cause }.
lessons-not-loaded = The lessons could not be loaded. Check the connection, and open this again.
lesson-steps =
    { $count ->
        [one] { $count } step
       *[other] { $count } steps
    }
try-it = Try it
lesson-position = { $number } of { $count }
lesson-build = Build your own, or open a file
lesson-previous = Previous step
lesson-next = Next
lesson-leave = Leave the lesson
lesson-print = Print a handout
lesson-finish = Finish
goal-period = Find a c of period { $number }.
goal-dust = Make the Julia set dust.
goal-connected = Make the Julia set one piece.
goal-slow = Find a c that escapes after step { $number }.
goal-misiurewicz = Find a tip or a branch.
goal-orbit-escapes = Start an orbit that escapes.
goal-orbit-period = Start an orbit that settles with period { $number }.
goal-depth = Zoom in to { $zoom }.
goal = Goal
goal-found = ✓ You found it!
goal-hint = Hint
lesson-copied = Lesson link copied.
section-builder = Build a lesson
