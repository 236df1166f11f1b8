### Why something is refused. The command and `window.fathom` give these too, in English.
### An error is a clause with no capital and no full stop. It follows a colon, or is made a sentence.

## Punctuation

verbatim = { $text }
quoted = “{ $text }”
list = { $first }, { $next }
sentences = { $first } { $next }
# Makes a sentence of a clause. The page gives it its capital.
sentence = { $clause }.
# $key is a link's key, or the name of a control.
keyed = { $key }: { $problem }
at-line = line { $line }: { $problem }
at-column = { $problem } (column { $column })
# A step of a solid.
at-step = step { $step }: { $problem }
# A stop is one view of a film.
at-stop = stop { $stop }: { $problem }

## Values. A clause with no subject is about the control or the key before it.

not-a-number = { $text } is not a number
link-too-long = may be at most 1 MB long
link-version = this Fathom reads links of version { $own }, not { $other }
no-such-key = there is no such key
no-value = has no value
out-of-range = must be between { $min } and { $max }
not-whole = must be a whole number
not-a-flag = must be 0 or 1
not-one-of = { $text } is not one of { $choices }
not-a-point = must be two numbers with a comma between, such as -0.8,0.156
not-a-palette = { $text } is neither a palette's name nor colours such as 001133-ffaa00
colour-count = a palette needs between 1 and { $most } colours
colour-position = a colour's position must be a number
start-uses-z = the start value may use c, but not z
needs-custom = does not apply to f={ $name }; use f=custom
missing-phase = a hybrid needs { $key } before it
not-a-skew = must be four numbers with commas between, such as 2,0,0,0.5
skew-too-strong = may lengthen or shorten a direction at most { $most } times
not-a-target = must be three numbers between -100 and 100, such as 0,0.5,0
too-many-numbers =
    { $most ->
        [one] takes at most { $most } number
       *[other] takes at most { $most } numbers
    }
nothing-repeats = needs a step that is repeated, such as box or scale(2)
degenerate = a scale, or all of a mirror's direction, cannot be 0
too-long = may have at most { $most } characters
mandelbox-scale = must be at most { $below } or at least { $above } for the Mandelbox
tetrahedron-scale = must be between { $min } and { $max } for the tetrahedron
ratio-too-small = must be at least { $least } in size
not-a-pin = each must be c:RE,IM or z:RE,IM
too-many-entries = may have at most { $most } entries
too-many-rays = may have at most { $most } fractions
not-a-fraction = { $text } is not a fraction such as 1/7
zero-denominator = { $text } divides by zero
large-denominator = denominators may be at most 1e15
not-a-lesson = a lesson begins with the line { $line }
lesson-version = this Fathom reads lessons of version 1 or 2, not { $other }
lesson-too-long = a lesson may be at most 200 kB long
lesson-empty = a lesson needs at least one step
lesson-too-many-steps = a lesson may have at most { $most } steps
lesson-unknown-field = expected title:, or step: followed by link:, text:, try:, goal: and hint:
lesson-goal-number = this goal needs a number, as in period 4
lesson-nested = a step's link cannot hold a lesson
lesson-solid = a step must show a plane, not a solid
link-cut-short = The link seems to be cut short, so this may not be the view that was meant.
link-unknown-key = The link's key { $key } is unknown and was ignored.
zoom-widest = This is as far out as the zoom goes.
zoom-deepest = This is as deep as the zoom goes: { $zoom }.

## Formulas. Words in quotation marks are the formula language's, or link keys, and stay as they are.

formula-too-long = a formula may have at most 2,000 characters
formula-too-deep = a formula may have at most 64 levels of nesting
formula-stray-sign = “{ $sign }” has no meaning in a formula
formula-large-number = a number in a formula may be at most 1e15
formula-unknown-function = there is no function called { $name }
formula-bare-function = a function needs brackets, as in sin(z)
formula-unopened = this bracket closes nothing
formula-unclosed = a closing “{ $sign }” is missing
formula-no-value = a number, a name or a bracket is missing
formula-no-comparison = a condition needs <, <=, > or >=
formula-incomplete-if = “if” takes three parts, as in if(re(z) > 0, z, -z)
formula-stray-condition = a condition belongs first in if( , , ), or in “while”
formula-stray-equals = “=” belongs after the name that a statement sets
formula-misplaced = “{ $sign }” does not belong here
formula-reserved = { $name } is built in, and cannot be set
formula-unset = { $name } has no value yet; give it a first one in “init”
formula-variables = “init” may set at most 16 variables
formula-not-of-pixel = the plane may use “pixel”, but not z or c
formula-not-of-space = a step may use only x, y, z and the names that it sets
formula-moves-nothing = a step sets x, y or z, as in x = abs(x) - 1
formula-operations = a formula may take at most 6,000 operations a step
formula-unknown-command = the command { $name } has no meaning in a formula
formula-subscript = a subscript may only name this z or the one before, as in z_n
formula-head = the left side must name the next z, as in z, { "z_{n+1}" } or f(z)

## Pictures, films and meshes

picture-side = must be between 1 and { $most } pixels
reference-too-long = this view's reference orbit does not fit in memory. Lower the limit to { $most } or less
film-size = size: a film must be between 1 and 8,192 pixels a side
film-length = length: a film must have between 2 and 1,000,000 frames
film-no-julia-sets = this formula has no c, so it has no Julia sets to morph
film-needs-solid = a turntable or a flight in needs a 3D scene
film-needs-turntable = a 3D scene can only be filmed on a turntable, by flying in, or in a tour
film-version = film: only version 1 can be read
film-stops = film: must have between 1 and 200 stops, in at most 1 MB
film-times = needs a travel time and a hold, each from 0 to 10,000 seconds
film-blocked = no way to it was found that keeps clear of the surface. Add a stop on the way
mesh-empty = no part of the solid lies in that box, or none as thick as one of its cells

## The browser

no-reason = the browser gave no reason
no-canvas = the browser has no canvas to spare

## Searches: whole sentences

nucleus-wrong-plane = Minibrots can be found only in a parameter plane.
nucleus-wrong-formula = Minibrots can be found only for a formula that starts at a critical point, and has no prev or lasting variables.
nucleus-none = No minibrot was found in this view. Move toward the edge of the set, or zoom out.

## Work that failed: clauses

not-loaded = a part of Fathom could not be loaded. Check the connection, and try again
too-large-to-hold = width, height: the picture is too large to hold in memory at once; export it as a poster
worker-stopped = a worker thread stopped. Please try again
work-trapped = the work stopped, perhaps for lack of memory

## Reading files: clauses

file-unreadable = the file cannot be read: { $cause }
image-undecodable = this image is damaged, or too large
