file-needs-decoding = dieses Bild enthält keine Fraktalparameter; um es als Palette zu nutzen, speichere es als PNG ohne Interlacing
file-no-entries = die Datei hat keine Einträge
file-empty-file = die Datei ist leer
file-unknown-format = das Format ist unbekannt. Fathom liest .kfr, .kfp, .toml, .par, .frm, .xpf, .fct, .fdn, .map, .ugr, .gpl, .ggr, PNG, JPEG, Links und Koordinaten
file-text-too-large = eine importierte Textdatei darf höchstens 16 MB groß sein
file-binary-file = diese Art von Binärdatei liest Fathom nicht
file-no-closing-brace = die schließende geschweifte Klammer fehlt, die Datei ist wohl abgeschnitten
file-unsupported = { $key }: { $text } wird nicht unterstützt
file-missing-key = { $key }: fehlt
file-formula-too-long = die Formel ist zu lang: in Fathoms Sprache darf jeder Teil höchstens 2 000 Zeichen haben
file-stretch-out-of-range = die Ansicht ist um mehr als den Faktor 1 000 000 gestreckt
file-number-too-long = { $key }: eine Zahl darf höchstens 200 000 Stellen haben
file-ambiguous-comma = { $key }: das Komma in { $text } ist mehrdeutig; nimm einen Punkt oder lass es weg
file-ambiguous-point = { $key }: der Punkt in { $text } ist mehrdeutig; schreib nur Ziffern
file-number-too-large = { $key }: { $text } ist zu groß
file-size-not-positive = { $key }: die Größe der Ansicht muss über null liegen
file-point-too-long = ein eingegebener Punkt darf höchstens 1 MB lang sein
file-no-imaginary-part = im: der Imaginärteil fehlt
file-no-real-part = re: der Realteil fehlt
file-point-out-of-range = re und im müssen zwischen -1 000 000 und 1 000 000 liegen
file-zoom-not-number = zoom: muss eine Zahl sein
file-misplaced-i = das i steht an der falschen Stelle
file-not-point = { $text } ist kein Punkt wie -0.75+0.1i oder (-0.75, 0.1)
file-more-than-a-point = dieser Text ist nicht nur ein Punkt: { $text } ist unverständlich
file-link-without-view = dieser Link enthält keine Ansicht, die Fathom lesen kann
file-link-out-of-range = der Zoom (z) oder das Seitenverhältnis (a) im Link liegt außerhalb des erlaubten Bereichs
file-link-damaged = params: der Link ist beschädigt oder abgeschnitten
file-library-too-large = eine Sammlung darf höchstens 16 MB groß sein
file-library-damaged = das ist keine Fathom-Sammlung, oder sie ist beschädigt: { $cause }
file-not-library = diese JSON-Datei ist keine Fathom-Sammlung
file-newer-library = die Sammlung stammt aus einem neueren Fathom (Version { $version }); zum Öffnen brauchst du ein Update
file-no-library-version = version: die Sammlung hat keine gültige Version
file-not-list = { $key }: muss eine Liste sein
file-jpeg-cut-short = dieses JPEG ist abgeschnitten
file-jpeg-damaged = dieses JPEG ist beschädigt oder abgeschnitten
file-jpeg-text-too-large = der Text in einem Bild darf höchstens 16 MB in 1 024 Kommentaren umfassen
file-newer-image = das Bild stammt aus einem neueren Fathom (Version { $text }); zum Öffnen brauchst du ein Update
file-image-scene-incomplete = in diesem Bild fehlt ein Teil der Szene
file-png-parameters-damaged = die Parameter in diesem PNG sind beschädigt
file-png-text-too-large = der Text in einem Bild darf höchstens 16 MB umfassen
file-png-unreadable = dieses PNG lässt sich nicht lesen: { $cause }
file-png-empty = dieses PNG hat keine Pixel
file-segment-count = ein Verlauf braucht 1 bis 1 024 Segmente
file-gradient-cut-short = der Verlauf ist abgeschnitten
file-not-segment = Zeile { $line } ist kein Segment eines Verlaufs
file-segments-overlap = die Segmente des Verlaufs überlappen sich
file-not-colour = Zeile { $line }: { $text } besteht nicht aus drei Zahlen von 0 bis 255
file-no-gradient = es ist kein Verlauf enthalten
file-not-whole-value = { $key }: { $text } ist keine ganze Zahl
file-no-colour-index = eine Farbe hat keinen Index
file-needs-frm = die Formel { $formula } steht in der Datei { $file }; öffne beide Dateien zusammen
file-not-in-frm = die Datei { $file } enthält keine Formel { $formula }
file-unknown-fractint-type = Fathom zeichnet den Fractint-Typ { $text } nicht
file-needs-screen = die Formel verwendet „{ $name }“, was vom Bildschirm oder vom Zufall abhängt und nicht vom Punkt
file-no-pixel = die Formel hängt nicht von „pixel“ ab
file-unknown-function = die Funktion { $text } wird nicht unterstützt
file-par-number-too-long = { $key }: eine Zahl in einer .par-Datei darf höchstens 4 000 Stellen haben
file-no-fractint-view = es fehlt ein Fractint-Typ oder eine Ansicht
file-corners-incomplete = corners: braucht vier oder sechs Zahlen
file-center-mag-incomplete = center-mag: braucht mindestens drei Zahlen
file-corners-empty = corners: die Ansicht hat keine Fläche
file-xaos-julia-start = usrformInit: ein Startwert in einer Julia-Menge wird nicht unterstützt
file-xaos-no-formula = usrform: die Formel fehlt
file-unknown-xaos-formula = die XaoS-Formel { $text } wird nicht unterstützt
file-unknown-xaos-word = usrform: { $text } wird nicht unterstützt
file-unclosed-command = einem Befehl fehlt die schließende Klammer
file-unclosed-text = einem Text fehlt das schließende Anführungszeichen
file-xaos-too-large = eine XaoS-Datei darf höchstens 100 000 Befehle mit je 256 Wörtern haben
file-unclosed-last-command = dem letzten Befehl fehlt die schließende Klammer
file-xaos-arguments = { $command }: braucht { $count } Zahlen
file-kalles-colour = Colors: { $text } liegt nicht zwischen 0 und 255
file-kalles-colours-cut-short = Colors: die letzte Farbe ist abgeschnitten
file-kalles-hybrid = HybridFormula: ist beschädigt oder abgeschnitten
file-kalles-type = FractalType { $kind } wird nicht unterstützt, nur die Typen 0 bis 102
file-gnofract-compressed = compressed: ist beschädigt oder enthält mehr als 16 MB
file-toml-too-large = die Einstellungen einer TOML-Datei dürfen höchstens 1 MB umfassen
file-foreign-toml = diese TOML-Datei stammt aus { $text }, dessen Dateien Fathom nicht liest
file-formula-not-table = formula: muss als [[formula]] geschrieben werden
file-unknown-opcodes = formula: die Opcodes { $text } werden nicht unterstützt
file-not-toml = Zeile { $line } ist kein gültiges TOML: { $cause }
file-power-out-of-range = power: muss eine ganze Zahl zwischen 2 und 64 sein
file-cannot-hold-solid = eine { $format }-Datei kann keine 3D-Szene speichern
file-cannot-hold-key = eine { $format }-Datei kann keine Formel mit „{ $key }“ speichern
file-cannot-hold-julia = eine { $format }-Datei kann keine Julia-Menge speichern
file-cannot-hold-formula = eine { $format }-Datei kann diese Formel nicht speichern (f={ $name })
file-none-opens = keiner der { $count } Einträge der Datei lässt sich öffnen. { $causes }
file-causes = { $first }. { $next }
file-foreign = Fathom liest keine { $format }
file-formula-ends = die Formel endet, wo sie { $expected } braucht
file-formula-needs = die Formel braucht bei { $text } { $expected }

foreign-upr = Parametersätze von Ultra Fractal (.upr)
foreign-ufm = Formeln in der Sprache von Ultra Fractal und Gnofract 4D
foreign-l = L-Systeme von Fractint (.l)
foreign-ifs = iterierten Funktionensysteme von Fractint (.ifs)
foreign-flame = Flammenfraktale (.flame)
foreign-chaos = Welten von Chaotica (.chaos)
foreign-fract = Einstellungen von Mandelbulber (.fract)
foreign-m3p = Parameter von Mandelbulb 3D
foreign-frag = Shader von Fragmentarium (.frag)
foreign-kfb = Iterationskarten von Kalles Fraktaler (.kfb)
foreign-kfs = Einstellungen von Kalles Fraktaler (.kfs)
foreign-fct = Dateien im ältesten Format von Gnofract 4D, ohne Kopfzeile
foreign-exr = OpenEXR-Bilder
foreign-mmf = Dateien von Mandel Machine (.mmf)
foreign-im = Orte von Imagina (.im)
foreign-fx = Dateien von Fractal eXtreme (.fx)
foreign-fzs = Einstellungen von Fractal Zoomer (.fzs)
foreign-pot = Potentialkarten von Fractint (.pot)

needs-if = zuerst ein „if“
needs-less-nesting = eine Verschachtelung von höchstens 64 Stufen
needs-operator = einen Operator oder ein Komma
needs-endif = ein „endif“
needs-closing-bracket = eine schließende Klammer
needs-statement = ihre Zuweisung als eigene Anweisung
needs-closing-bar = einen schließenden Betragsstrich
needs-value = einen Wert
needs-bracket = eine Klammer

warn-iterations = Das Iterationslimit { $text } wurde auf 4 000 000 000 begrenzt.
warn-radius = Der Fluchtradius liegt nicht zwischen 1 und 1 000 000 000 und wurde nicht übernommen.
setting-more = und weitere
warn-unread = Diese Einstellungen wurden nicht übernommen: { $settings }.
setting-excess = alle nach den ersten 1 000
setting-earlier = ein früheres { $key }
warn-entry = Ein Eintrag wurde ausgelassen, { $name }: { $cause }.
warn-more-entries =
    { $count ->
        [one] Ein weiterer Eintrag wurde ausgelassen.
       *[other] { $count } weitere Einträge wurden ausgelassen.
    }
warn-first-entries = Nur die ersten 2 000 Einträge der Datei wurden gelesen.
warn-cycle = Die Länge des Farbzyklus liegt außerhalb des erlaubten Bereichs und wurde nicht übernommen.
warn-colours-elsewhere = Die Farben stehen in der Datei { $file }. Öffne sie, um sie zu nutzen.
warn-stand-in = { $setting } wird nicht unterstützt. Fathom nimmt dafür { $key }={ $value }.
setting-outer = Die Außenfärbung { $name }
warn-symmetry = Die Formel gibt die Symmetrie { $kind } an, hat sie aber nicht. Fractint erzwingt ein Spiegelbild, Fathom nicht.
warn-parameters = Stehen ihre Parameter auf 0, zeigt diese Formel fast nichts. Deshalb ist jeder { $value }.
warn-blank = Ohne die Einstellungen eines .par-Eintrags zeigt diese Formel offenbar nichts.
warn-other-file = Die Formel wurde aus { $other } statt aus { $file } genommen.
warn-orbits = passes=o zeichnet Orbits. Fathom zeigt die Menge, aus der sie stammen.
warn-colors = Die Einstellung colors ist beschädigt und wurde nicht übernommen.
warn-palette = Die Palette { $name } ist beschädigt und wurde nicht übernommen.
warn-inside = Die Farbe von { $setting } wurde nicht übernommen: Das Innere ist dunkel.
warn-logmap-start = Anders als in Fractint wurde der Anfang von logmap nicht an die Ansicht angepasst.
warn-biomorph = Die Farbe von biomorph wurde nicht übernommen.
warn-logmap = logmap wurde bei dieser Färbung nicht übernommen.
warn-exponential-map = Die Exponentialabbildung (transform.exponential_map) wurde nicht übernommen.
warn-toml-colours = Eine .f3.toml-Datei enthält den Ort und die Formel, aber keine Farben.
warn-missing = In der Datei fehlt { $key }. Vielleicht war eine andere Ansicht gemeint.
warn-pixel-size = Die Datei nennt nur die Größe eines Pixels, daher ist die Ansicht 1 024 solche Pixel hoch.
warn-color-method = ColorMethod { $method } wird nicht unterstützt, daher verteilt Fathom die Farben auf seine Weise.
warn-kfr-colouring = Eine .kfr-Datei enthält die Palette, aber nicht diese Färbung oder ihre Beleuchtung.
warn-automatic = Das Iterationslimit ist automatisch, daher wurde { $limit } eingetragen. Erhöhe es, wenn Details fehlen.
warn-item =
    { $key ->
        [bookmarks] Lesezeichen { $number }, { $name }, ist beschädigt und wurde ausgelassen.
       *[palettes] Palette { $number }, { $name }, ist beschädigt und wurde ausgelassen.
    }
warn-items =
    { $key ->
        [bookmarks] Insgesamt wurden { $count } Lesezeichen ausgelassen.
       *[palettes] Insgesamt wurden { $count } Paletten ausgelassen.
    }
warn-scheme = Das Farbschema des Links wurde nicht übernommen.
warn-path = Der Link ist ein Pfad aus mehreren Ansichten. Gezeigt wird die Mitte der letzten mit dem Zoom der ersten.
warn-first-row = Das Bild enthält keine Fraktalparameter, daher dient seine erste Zeile als Palette.
warn-words = Diese Wörter wurden übergangen: { $words }.
warn-thinned = Die Palette wurde auf 4 096 Farben ausgedünnt.
warn-animation = Das ist eine Animation. Gezeigt wird nur ihre letzte Ansicht.
warn-few-iterations = Bei so wenigen Iterationen bestimmt das Innere das Bild, daher hat es Fathoms Farben.
