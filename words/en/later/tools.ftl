### The lesson builder, worksheets, handouts and the timeline.

## The lesson builder

builder-no-way = this formula has no way to check it
builder-already-met = this view meets the goal already, so move to where students should start
builder-update = Update step { $number }
builder-raise = Move step { $number } up
builder-which-number = choose which number you mean
builder-not-opened = “{ $name }” cannot be opened: { $cause }
builder-play = Play
builder-copy = Copy link
builder-add = Add this view as a step
builder-replace = Replace the lesson that you are building with this one?
builder-how = Set up a view, describe it, and add it as a step.
builder-title = Lesson title
builder-heading = Step heading
builder-text = What this view shows
builder-try = Something to try
builder-hint = A hint, shown on request
builder-open = Open a lesson file

## Worksheets and handouts

figure-failed = The figure could not be drawn: { $cause }.
figure-orbit = Orbit of 0, with its verdict
figure-drawing = Drawing the figure…
figure-svg-note = In the SVG, overlays and words stay sharp and can be edited.
figure-no-png = The browser could not make a PNG. Save the SVG instead.
figure-print = Black on white
figure-svg = Save SVG
figure-png = Save PNG
handout-waiting = This figure is still being drawn. Print again in a moment.
handout-name = Name
handout-drawing = Drawing the handout…

## The timeline. A stop is one view of a film.

timeline-go = Go to stop { $number }: { $caption }
timeline-remove = Remove stop { $number }
timeline-earlier = Move stop { $number } earlier
timeline-hold = Hold
    .label = Hold, stop { $number }, in seconds
timeline-travel = Travel
    .label = Travel, stop { $number }, in seconds
timeline-stops = Stops
timeline-time = Time
timeline-play = Play
timeline-pause = Pause
timeline-add = Add this view
timeline-copy = Copy the film's link
timeline-save = Save the film's file
timeline-export = Export video
timeline-close = Close the timeline
timeline-first = Find a first view, and add it.
timeline-next = Move on, and add the next.

## Why a film was not made: clauses

recorder-no-room = there is no room left on the disk for the film
recorder-no-file = no file was chosen
recorder-size = this browser cannot encode video of { $size }. Try another size, or the fathom command
recorder-overshoot = this browser's encoder wrote { $times } times the data that it was asked for. Try another browser, or the fathom command
recorder-undescribed = the browser's encoder did not describe its video
recorder-dropped = the browser's encoder dropped frames
