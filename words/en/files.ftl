### Opening files, exporting and bookmarks.

## Opening

not-opened = { $name } was not opened: { $cause }.
files =
    { $count ->
        [one] { $count } file
       *[other] { $count } files
    }
drop-here = Drop a location, a palette or an image
# These stand where a file's name would.
dropped-text = Dropped text
pasted-text = Pasted text
opened-with-palette = Opened { $name }, with its own palette.
opened = Opened { $name }.
choices =
    { $count ->
        [one] { $count } choice from { $source }.
       *[other] { $count } choices from { $source }.
    }
choose-entry = Choose an entry
find-by-name = Find by name
show-more = Show more
entries-left-out = Some entries could not be opened

## Bookmarks and palettes

storage-full = The browser's storage is full. Export your bookmarks, and delete some to make room.
storage-blocked = This browser has blocked storage for the page, so bookmarks and palettes cannot be kept.
shelf = Your bookmarks and palettes
bookmark = Bookmark this view
shelf-import = Import
    .label = Import bookmarks and palettes
shelf-export = Export
    .label = Export bookmarks and palettes
save-palette = Save palette
places = Places to visit
shelf-empty = None yet. They are kept in this browser; export them to keep them safe or to move them.
item-name = Name
item-rename = Rename
undo = Undo
bookmarked = Bookmarked.
bookmarked-elsewhere = Bookmarked. It is in the gallery.
shelf-nothing = There are no bookmarks or palettes to export yet.
shelf-unreadable =
    { $count ->
        [one] Not shown: { $count } item, damaged or from a newer Fathom.
       *[other] Not shown: { $count } items, damaged or from a newer Fathom.
    }
item-open = Open { $name }
item-delete = Delete { $name }
bookmark-refused = The bookmark cannot be opened: { $cause }.
item-deleted = Deleted { $name }.
my-palette = My palette { $number }
saved-palette = Saved as { $name }. Rename or delete it in the gallery.
not-imported = { $name } was not imported: { $cause }.
added-some =
    { $count ->
        [one] { $cause } Added { $done } of { $count } item.
       *[other] { $cause } Added { $done } of { $count } items.
    }
added =
    { $count ->
        [one] Added { $count } new item.
       *[other] Added { $count } new items.
    }

## The Export dialog

export-image = Image
export-video = Video
export-data = Data
export-mesh = Mesh
export-picture = Picture
export-preview = Preview
export-worksheet = Worksheet: for paper, with overlays
save = Save
export-kind = Kind of file
choose-number = Choose which number you mean.
size-custom = Custom
width = Width
height = Height
in-pixels = In pixels.
size = Size
    .help = Every size shows the same span as the screen across its shorter side.
whole-number = A whole number from 1 to { $most }.
size-screen = As on screen
size-twice = Screen × 2
size-four = Screen × 4
size-eight = Screen × 8
size-phone = Phone wallpaper
size-a3 = A3 print, 300 dpi
size-a1 = A1 print, 300 dpi
size-poster = Poster, 16:9
smoothing-good = Good: 4 samples
smoothing-fine = Fine: 16 samples
smoothing-finest = Finest: 64 samples
smoothing = Smoothing
    .help = The most samples for a pixel. More take longer.
format = Format
format-png = PNG: lossless, any size
format-jpeg = JPEG: a smaller file
with-overlays = Include overlays
    .help = Rays, orbits and labels.
jpeg-too-large = A JPEG may have up to 64 megapixels. Choose PNG for a picture this large.
format-counts = Escape counts (.npy)
no-counts = This scene has no escape counts.
counts-note = A NumPy array of uint32. A point that does not escape is 4,294,967,295.
image-note = { $number } megapixels. Open the file in Fathom to come back to this view.
location-note = The place keeps every digit.
kilobytes = { $number } kB
gigabytes = { $number } GB
megabytes = { $number } MB
making-video = Making the video
making-mesh = Making the mesh
making-picture = Drawing the picture
image-copied = Image copied.
image-not-copied = The browser did not allow copying the image. Save it instead.
log-export = Exported { $name }, { $size }, in { $time }
export-failed = The export failed: { $cause }.
log-cancelled = Cancelled the export of { $name }
saved = Saved { $name } ({ $size }).
mesh-whole = The whole solid
mesh-box = A box round the target
mesh-part = Part
    .help = The box is as wide as the view is at the camera's target.
mesh-detail = Detail
    .help = Cells along the longest side. Twice as many make a file four to eight times as large.
mesh-draft = Draft: 96 cells
mesh-fine = Fine: 192 cells
mesh-finest = Finest: 256 cells
mesh-size = Size in mm
    .help = The length of the longest side.
mesh-note = A closed STL for 3D printing, in cells of { $number } mm.

## Films

fps = { $number } fps
no-encoder = This browser cannot encode video here. That needs WebCodecs and an https address. The fathom command can make the film instead.
film-time = It will take about { $time }.
film-measuring = Measuring how long it will take…
film-note =
    { $count ->
        [one] An MP4 of { $count } frame, up to about { $size }.
       *[other] An MP4 of { $count } frames, up to about { $size }.
    }
motion = Motion
motion-stops = The timeline's stops
motion-zoom = Zoom in to this view
motion-loop = Julia morph: a small loop
motion-circle = Julia morph: round the origin
motion-turn = Turntable: once round
fly-in = Fly in to this view
size-square = Square
size-upright = Upright
film-seconds = Seconds
    .help = The length of the film. It follows the depth, until you type one.
rate = Rate
    .help = Frames a second.
counter = Depth counter
    .help = The zoom, in a corner.
eased = Ease and hold
    .help = Start and end gently, and stay on the last view.
blur = Motion blur
    .help = Smoother in a fast dive, and softer.
every-frame = Draw every frame
    .help = Lights the middle of a dive as the screen does, and is far slower.
timeline = Timeline
    .help = Collect views, and make a film that flies through them.
more = More
no-stops = Press Timeline, and add some stops.
odd-size = A video's width and height must be even.
stop-julia = Julia ×{ $zoom }
stop-zoom = Zoom ×{ $zoom }
link-copied = Link copied.
film-refused = This film cannot be opened. { $cause }
no-way-in = No clear way in was found. Add stops on the way, in Export, Video, Timeline.
