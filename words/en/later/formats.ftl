### Why a file was not read or written, and what of it was left out. The command and `window.fathom` give these too,
### in English. A word before a colon is a setting of the file, and stays as it is.

## Errors: clauses with no capital and no full stop

file-needs-decoding = this image holds no fractal parameters; to use it as a palette, save it as a non-interlaced PNG
file-no-entries = the file has no entries
file-empty-file = the file is empty
file-unknown-format = the format is not recognised. Fathom reads .kfr, .kfp, .toml, .par, .frm, .xpf, .fct, .fdn, .map, .ugr, .gpl, .ggr, PNG, JPEG, links and coordinates
file-text-too-large = an imported text file may be at most 16 MB
file-binary-file = this is a binary file of a kind that Fathom does not read
file-no-closing-brace = the closing brace is missing, so the file seems to be cut short
file-unsupported = { $key }: { $text } is not supported
file-missing-key = { $key }: is missing
file-formula-too-long = the formula is too long: in Fathom's language, each part may have at most 2,000 characters
file-stretch-out-of-range = the view is stretched by more than 1,000,000
file-number-too-long = { $key }: a number may have at most 200,000 digits
file-ambiguous-comma = { $key }: the comma in { $text } could mean two things; use a point or none
file-ambiguous-point = { $key }: the point in { $text } could mean two things; use digits only
file-number-too-large = { $key }: { $text } is too large
file-size-not-positive = { $key }: the size of the view must be above zero
file-point-too-long = a typed point may be at most 1 MB long
file-no-imaginary-part = im: the imaginary part is missing
file-no-real-part = re: the real part is missing
file-point-out-of-range = re and im must be between -1,000,000 and 1,000,000
file-zoom-not-number = zoom: must be a number
file-misplaced-i = the i is misplaced
file-not-point = { $text } is not a point such as -0.75+0.1i or (-0.75, 0.1)
file-more-than-a-point = this text is not only a point: { $text } is not understood
file-link-without-view = this link holds no view that Fathom can read
file-link-out-of-range = the link's zoom (z) or aspect ratio (a) is out of range
file-link-damaged = params: the link is damaged or cut short
file-library-too-large = a library may be at most 16 MB
file-library-damaged = this is not a Fathom library, or it is damaged: { $cause }
file-not-library = this JSON file is not a Fathom library
file-newer-library = the library is from a newer Fathom (version { $version }); update to open it
file-no-library-version = version: the library has no valid version
file-not-list = { $key }: must be a list
file-jpeg-cut-short = this JPEG is cut short
file-jpeg-damaged = this JPEG is damaged or cut short
file-jpeg-text-too-large = the text in an image may be at most 16 MB, in 1,024 comments
file-newer-image = the image is from a newer Fathom (version { $text }); update to open it
file-image-scene-incomplete = a part of the scene in this image is missing
file-png-parameters-damaged = the parameters in this PNG are damaged
file-png-text-too-large = the text in an image may be at most 16 MB
file-png-unreadable = this PNG cannot be read: { $cause }
file-png-empty = this PNG has no pixels
file-segment-count = a gradient needs 1 to 1,024 segments
file-gradient-cut-short = the gradient is cut short
file-not-segment = line { $line } is not a gradient's segment
file-segments-overlap = the gradient's segments overlap
file-not-colour = line { $line }: { $text } is not three numbers from 0 to 255
file-no-gradient = it has no gradient
file-not-whole-value = { $key }: { $text } is not a whole number
file-no-colour-index = a colour has no index
file-needs-frm = the formula { $formula } is in the file { $file }; open the two files together
file-not-in-frm = the file { $file } has no formula { $formula }
file-unknown-fractint-type = Fathom does not draw the Fractint type { $text }
file-needs-screen = the formula uses “{ $name }”, which depends on the screen or on chance and not on the point
file-no-pixel = the formula does not depend on “pixel”
file-unknown-function = the function { $text } is not supported
file-par-number-too-long = { $key }: a number in a .par file may have at most 4,000 digits
file-no-fractint-view = it has no Fractint type or view
file-corners-incomplete = corners: needs four or six numbers
file-center-mag-incomplete = center-mag: needs at least three numbers
file-corners-empty = corners: the view has no area
file-xaos-julia-start = usrformInit: a start value in a Julia set is not supported
file-xaos-no-formula = usrform: the formula is missing
file-unknown-xaos-formula = the XaoS formula { $text } is not supported
file-unknown-xaos-word = usrform: { $text } is not supported
file-unclosed-command = a command lacks its closing bracket
file-unclosed-text = a text lacks its closing quotation mark
file-xaos-too-large = a XaoS file may have at most 100,000 commands of 256 words
file-unclosed-last-command = the last command lacks its closing bracket
file-xaos-arguments = { $command }: needs { $count } numbers
file-kalles-colour = Colors: { $text } is not between 0 and 255
file-kalles-colours-cut-short = Colors: the last colour is cut short
file-kalles-hybrid = HybridFormula: is damaged or cut short
file-kalles-type = FractalType { $kind } is not supported; types 0 to 102 are
file-gnofract-compressed = compressed: is damaged, or holds more than 16 MB
file-toml-too-large = the settings of a TOML file may be at most 1 MB
file-foreign-toml = this TOML file is from { $text }, which Fathom does not read
file-formula-not-table = formula: must be written as [[formula]]
file-unknown-opcodes = formula: the opcodes { $text } are not supported
file-not-toml = line { $line } is not valid TOML: { $cause }
file-power-out-of-range = power: must be a whole number between 2 and 64
file-cannot-hold-solid = a { $format } file cannot hold a 3D scene
file-cannot-hold-key = a { $format } file cannot hold a formula with “{ $key }”
file-cannot-hold-julia = a { $format } file cannot hold a Julia set
file-cannot-hold-formula = a { $format } file cannot hold this formula (f={ $name })
file-none-opens = none of the file's { $count } entries can be opened. { $causes }
file-causes = { $first }. { $next }
file-foreign = Fathom does not read { $format }
file-formula-ends = the formula ends where it needs { $expected }
file-formula-needs = the formula needs { $expected } at { $text }

## The $format that Fathom does not read

foreign-upr = Ultra Fractal parameter sets (.upr)
foreign-ufm = formulas in the language of Ultra Fractal and Gnofract 4D
foreign-l = Fractint's L-systems (.l)
foreign-ifs = Fractint's iterated function systems (.ifs)
foreign-flame = fractal flames (.flame)
foreign-chaos = Chaotica's worlds (.chaos)
foreign-fract = Mandelbulber's settings (.fract)
foreign-m3p = Mandelbulb 3D's parameters
foreign-frag = Fragmentarium's shaders (.frag)
foreign-kfb = Kalles Fraktaler's iteration maps (.kfb)
foreign-kfs = Kalles Fraktaler's settings (.kfs)
foreign-fct = Gnofract 4D's oldest files, which have no heading
foreign-exr = OpenEXR images
foreign-mmf = Mandel Machine's files (.mmf)
foreign-im = Imagina's locations (.im)
foreign-fx = Fractal eXtreme's files (.fx)
foreign-fzs = Fractal Zoomer's settings (.fzs)
foreign-pot = Fractint's potential maps (.pot)

## What a formula needs: the $expected above

needs-if = an “if” first
needs-less-nesting = at most 64 levels of nesting
needs-operator = an operator or a comma
needs-endif = “endif”
needs-closing-bracket = a closing bracket
needs-statement = its assignment as a statement of its own
needs-closing-bar = a closing bar
needs-value = a value
needs-bracket = a bracket

## Warnings: whole sentences

warn-iterations = The iteration limit { $text } was capped at 4,000,000,000.
warn-radius = The escape radius is outside 1 to 1,000,000,000 and was not applied.
setting-more = and more
warn-unread = These settings were not applied: { $settings }.
setting-excess = all after the first 1,000
setting-earlier = an earlier { $key }
warn-entry = An entry was left out, { $name }: { $cause }.
warn-more-entries =
    { $count ->
        [one] A further entry was left out.
       *[other] A further { $count } entries were left out.
    }
warn-first-entries = Only the first 2,000 entries of the file were read.
warn-cycle = The length of the colour cycle is out of range and was not applied.
warn-colours-elsewhere = The colours are in the file { $file }. Open it to use them.
warn-stand-in = { $setting } is not supported, so Fathom's { $key }={ $value } stands in.
setting-outer = The outer colouring { $name }
warn-symmetry = The formula claims the symmetry { $kind }, which it lacks. Fractint forces a mirror image, and Fathom does not.
warn-parameters = With its parameters at 0 this formula shows next to nothing, so each is { $value }.
warn-blank = This formula seems to show nothing without the settings of a .par entry.
warn-other-file = The formula was taken from { $other }, in the place of { $file }.
warn-orbits = passes=o draws orbits. Fathom shows the set that they come from.
warn-colors = The colors setting is damaged and was not applied.
warn-palette = The palette { $name } is damaged and was not applied.
warn-inside = The colour of { $setting } was not applied: the inside is dark.
warn-logmap-start = The start of logmap was not fitted to the view, as Fractint would.
warn-biomorph = The colour of biomorph was not applied.
warn-logmap = logmap was not applied together with this colouring.
warn-exponential-map = The exponential map (transform.exponential_map) was not applied.
warn-toml-colours = A .f3.toml file holds the place and the formula, but no colours.
warn-missing = The file has no { $key }, so this may not be the view that was meant.
warn-pixel-size = The file has only a pixel's size, so the view is 1,024 such pixels high.
warn-color-method = ColorMethod { $method } is not supported, so the colours are spaced Fathom's way.
warn-kfr-colouring = A .kfr file holds the palette, but not this colouring or its lighting.
warn-automatic = The iteration limit is automatic, so { $limit } was written. Raise it if detail is missing.
warn-item =
    { $key ->
        [bookmarks] Item { $number } of the bookmarks, { $name }, is damaged and was left out.
       *[palettes] Item { $number } of the palettes, { $name }, is damaged and was left out.
    }
warn-items =
    { $key ->
        [bookmarks] In all, { $count } bookmarks were left out.
       *[palettes] In all, { $count } palettes were left out.
    }
warn-scheme = The link's colour scheme was not applied.
warn-path = The link is a path of several views. Its last centre is shown at the zoom of its first.
warn-first-row = The image holds no fractal parameters, so its first row was taken as a palette.
warn-words = These words were passed over: { $words }.
warn-thinned = The palette was thinned out to 4,096 colours.
warn-animation = This is an animation. Only the last view that it sets is shown.
warn-few-iterations = With so few iterations the inside makes the picture, so it has Fathom's colours.
