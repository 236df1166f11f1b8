### The bar, the status line, help and the messages of the page as a whole.

## Amounts and names

milliseconds = { $number } ms
seconds = { $number } s
hours = { $number } h
minutes = { $minutes } min { $seconds } s
julia-set = Julia set
    .help = Draw the Julia set of the c at the centre of the picture.
own-solid = Solid of your own
caption-deep-solid = 3D at { $distance } · { $subject }
caption-solid = 3D · { $subject }
caption-plane = Zoom { $zoom } · { $subject }

## Notices, buttons and progress

notice-worker = A worker thread stopped. Fathom carries on with one thread.
notice-gpu = The GPU failed, so Fathom has moved to the CPU.
zoom-in = Zoom in
zoom-out = Zoom out
reset-view = Reset the view
main-pane = The fractal
close = Close
link-refused = This link cannot be opened. { $cause }
dismiss = Dismiss
copy-refused = The browser did not allow copying. Select the text and copy it yourself.
cancel = Cancel
starting = Starting…
seconds-left = { $number } s left
minutes-left = { $number } min left
hours-left = { $number } h left
log-script = Rendered { $size } for a script in { $time }

## The status line and the log

status-angles = { $around } around, { $above } above
status-distance = Distance { $distance }
status-zoom = Zoom { $zoom }
status-iterations =
    { $count ->
        [one] { $count } iteration
       *[other] { $count } iterations
    }
status-drawing = Drawing
status-resume = Resume
status-stop = Stop
log-plane = Drew { $subject } at zoom { $zoom }, { $size }, in { $time } on the { $device }.
log-solid = Drew { $subject }, { $size }, in { $time } on the { $device }.
precision-lost-gpu = Precision is lost in this view: some counts differ from those of exact arithmetic. The CPU back end, under Engine, keeps more digits.
precision-lost = Precision is lost in this view: some counts differ from those of exact arithmetic.

## While a picture takes long

wait-many = The points here take a great many iterations to show their colour.
wait-failed = No picture
    .text = This view cannot be drawn. The one behind is an earlier one.
wait-stopped = No picture yet
    .text = The work has been stopped. Press Resume to go on.
wait-digits = This deep, the sums need numbers of about { $count } digits.
wait-diving = Diving to zoom { $zoom }
wait-trying-of = Trying { $count } of { $most } iterations
wait-trying = Trying { $count } iterations

## Hints

scale-digits = The zoom is { $zoom }, a number of { $count } digits.
scale-zoom = The zoom is { $zoom }.
scale-wider =
    At this scale the whole fractal is wider than { $landmark ->
        [house] a house
        [pitch] a football pitch
        [city] a city
        [earth] the Earth
        [sun] the Sun
        [neptune] the orbit of Neptune
        [galaxy] the Milky Way
       *[universe] the observable universe
    }.
hint-solid-touch = Drag to turn, pinch to go nearer.
hint-solid = Drag to turn, scroll to go nearer. Press ? for more.
hint-touch = Pinch to zoom, drag to move.
hint-mouse = Scroll to zoom, drag to move. Press ? for more.
scale-shallow = You are still near the surface. Zoom in on an edge.

## Sharing

share-send = Send to someone
share-not-sent = The browser did not allow sending. Copy the link instead.
share = Share
share-link = Link to this view
share-copied = Link copied. It holds the whole scene, and needs no account or server.
share-not-copied = The browser did not allow copying. The link is selected for you to copy.
copy = Copy

## The gallery

gallery = Gallery
gallery-open = Open a file
gallery-not-loaded = The gallery could not be loaded. Check the connection, and open it again.

## Help. An `input-` message names a gesture or a key, and " / " parts alternatives.

help = Help
about = About Fathom
help-touch = Touch
help-mouse = Mouse and trackpad
help-keyboard = Keyboard
input-drag = Drag
input-pinch = Pinch
input-double-tap = Double-tap
input-hold = Hold
input-twist = Twist
input-tap = Tap
input-back = Back
input-scroll = Scroll / Pinch
input-double-click = Double-click
input-shift-drag = Shift-drag
input-arrows-wasd = Arrows / WASD
input-back-forward = Back / Forward
does-move-or-turn = Move, or turn a solid
does-zoom = Zoom
does-zoom-spot = Zoom in on a spot
does-dive-finger = Dive, and steer with the finger
does-rotate-fingers = Rotate, with two fingers
does-tap = Stop moving. In the classroom, place c or start an orbit
does-undo = The browser's button undoes a move
does-coast = Move. Let go while moving to coast
does-zoom-pointer = Zoom toward the pointer
does-zoom-shift = Zoom in. With Shift, out
does-dive = Dive and steer. With Alt, back out
does-zoom-box = Zoom to a box
does-move = Move. With Shift, by one pixel
does-zoom-keys = Zoom in and out
does-rotate = Rotate
autopilot = Autopilot
    .help = Keep diving toward detail
does-palettes = The previous and the next palette
does-stop = Stop moving
does-undo-redo = The browser's buttons undo and redo
does-help = This help
input-alt-drag = Alt-drag
input-arrows = Arrows
does-orbit = Orbit the target, or look around when flying
does-approach = Go nearer to the surface under the pointer
does-target = Make that point the target
does-slide = Slide. So do two fingers
does-light = Move the light
does-fly = Fly. With Shift, faster
does-sink = Sink and rise
does-turn = Turn
does-switch = Switch between orbiting and flying
does-look = Look with the mouse alone, until Esc
auto-rotate = Auto-rotate
does-nudge = Nudge c, or the orbit's start in the Julia pane. With Shift, by one pixel
does-move-view = Move the view
does-step-orbit = One step of the orbit back or on
input-page = Page Up / Page Down
does-turn-step = The lesson's previous or next step
help-files = Files
input-paste = Ctrl V / ⌘ V
does-paste = Open a copied link, coordinates, parameters or image
input-drop = Drop a file
does-drop = Open a location, a palette or an exported image

## The bar, and the rest of index.html

tab-explore = Explore
tab-classroom = Classroom
tab-solid = 3D
tabs = Mode
bar-gallery = Places worth seeing
bar-open = Open
    .help = Open a location or a palette from a file
bar-share = Copy the link to this view
export = Export
    .help = Save an image, a video or the location
# A verb: show it to a class.
present = Present
    .help = Large type and thick lines, for a projector
invite = Invite
    .help = Show a QR code for the class
bar-help = Gestures, keys and language
pane-keys = Arrow keys move, plus and minus zoom, R resets, and a question mark lists all keys.
controls = Controls
status-how-deep = How deep is that?
status-precision = Precision lost
messages = Messages
log-entries = Renders, exports and errors, newest first
about-what = Fathom is a fractal explorer in one tab. Zoom for as long as you like, type a formula of your own, see how the Mandelbrot set maps the Julia sets, or fly through a solid.
about-privacy = Every picture is computed on your device, on its graphics card where the browser allows that and otherwise on its processor. The link holds the whole scene, so there is no account, and nothing is sent anywhere.
about-translations = The translations from English were made by a language model, and no native speaker has checked them. To correct one, change its line in the folder “words” of Fathom's source, or send the better wording to whoever runs this site.
about-version = Version { $version }. Free software under the MIT or Apache 2.0 licence.
language = Language
language-automatic = Browser's language
language-unknown = Fathom does not have the language “{ $tag }”. It has { $tags }.
language-not-loaded = Your language could not be loaded. Check the connection, and reload the page.

## When Fathom cannot start or go on

failure-start = Fathom could not start
failure-stopped = Fathom has stopped
failure-fault = This is a fault in Fathom, not in anything you did. Your view is safe in the address bar: reload the page to go on from there.
failure-your-link = Link to your view
failure-link = Your link is still in the address bar.
failure-retry = Try again
server-answered = The server answered { $status } for { $file }.
failure-memory = It seems to have run out of memory. Close some tabs or make the window smaller, and try again.
failure-no-wasm = WebAssembly is turned off in this browser. A lockdown or strict security mode can do that.
failure-no-simd = This browser has no WebAssembly SIMD. Please try a current Chrome, Edge, Firefox or Safari.
failure-no-memory = This browser refused the memory that Fathom computes in. Close some tabs and try again, or open this link in another browser.
failure-damaged = A WebAssembly file of Fathom is damaged.
