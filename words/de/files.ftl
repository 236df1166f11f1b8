not-opened = { $name } wurde nicht geöffnet: { $cause }.
files =
    { $count ->
        [one] { $count } Datei
       *[other] { $count } Dateien
    }
drop-here = Leg einen Ort, eine Palette oder ein Bild hier ab
dropped-text = Der abgelegte Text
pasted-text = Der eingefügte Text
opened-with-palette = { $name } wurde geöffnet, mit eigener Palette.
opened = { $name } wurde geöffnet.
choices =
    { $count ->
        [one] { $source }: { $count } Eintrag zur Wahl.
       *[other] { $source }: { $count } Einträge zur Wahl.
    }
choose-entry = Wähle einen Eintrag
find-by-name = Nach Namen suchen
show-more = Mehr zeigen
entries-left-out = Einige Einträge ließen sich nicht öffnen

storage-full = Der Speicher des Browsers ist voll. Exportiere deine Lesezeichen und lösche einige, um Platz zu schaffen.
storage-blocked = Dieser Browser hat den Speicher für die Seite gesperrt. Lesezeichen und Paletten bleiben daher nicht erhalten.
shelf = Deine Lesezeichen und Paletten
bookmark = Lesezeichen setzen
shelf-import = Import
    .label = Lesezeichen und Paletten importieren
shelf-export = Export
    .label = Lesezeichen und Paletten exportieren
save-palette = Palette sichern
places = Sehenswerte Orte
shelf-empty = Noch keine. Sie bleiben in diesem Browser; exportiere sie, um sie zu sichern oder mitzunehmen.
item-name = Name
item-rename = Umbenennen
undo = Rückgängig
bookmarked = Lesezeichen gesetzt.
bookmarked-elsewhere = Lesezeichen gesetzt. Du findest es in der Galerie.
shelf-nothing = Es gibt noch keine Lesezeichen oder Paletten zum Exportieren.
shelf-unreadable =
    { $count ->
        [one] Nicht angezeigt: { $count } Eintrag, beschädigt oder aus einem neueren Fathom.
       *[other] Nicht angezeigt: { $count } Einträge, beschädigt oder aus einem neueren Fathom.
    }
item-open = { $name } öffnen
item-delete = { $name } löschen
bookmark-refused = Das Lesezeichen lässt sich nicht öffnen: { $cause }.
item-deleted = { $name } wurde gelöscht.
my-palette = Meine Palette { $number }
saved-palette = Als { $name } gesichert. In der Galerie kannst du sie umbenennen oder löschen.
not-imported = { $name } wurde nicht importiert: { $cause }.
added-some =
    { $count ->
        [one] { $cause } { $done } von { $count } Eintrag hinzugefügt.
       *[other] { $cause } { $done } von { $count } Einträgen hinzugefügt.
    }
added =
    { $count ->
        [one] { $count } neuer Eintrag hinzugefügt.
       *[other] { $count } neue Einträge hinzugefügt.
    }

export-image = Bild
export-video = Video
export-data = Daten
export-mesh = Modell
export-picture = Bild
export-preview = Vorschau
export-worksheet = Arbeitsblatt: zum Drucken, mit Einblendungen
save = Speichern
export-kind = Dateityp
choose-number = Wähle, welche Zahl du meinst.
size-custom = Eigene
width = Breite
height = Höhe
in-pixels = In Pixeln.
size = Größe
    .help = Jede Größe zeigt entlang ihrer kürzeren Seite denselben Ausschnitt wie der Bildschirm.
whole-number = Eine ganze Zahl von 1 bis { $most }.
size-screen = Wie Bildschirm
size-twice = Bildschirm × 2
size-four = Bildschirm × 4
size-eight = Bildschirm × 8
size-phone = Handy-Hintergrund
size-a3 = A3-Druck, 300 dpi
size-a1 = A1-Druck, 300 dpi
size-poster = Poster, 16:9
smoothing-good = Gut: 4 Samples
smoothing-fine = Fein: 16 Samples
smoothing-finest = Sehr fein: 64 Samples
smoothing = Glättung
    .help = Höchstzahl der Samples pro Pixel. Mehr dauern länger.
format = Format
format-png = PNG: verlustfrei
format-jpeg = JPEG: kleinere Datei
with-overlays = Mit Einblendungen
    .help = Strahlen, Orbits und Beschriftungen.
jpeg-too-large = Ein JPEG darf bis zu 64 Megapixel haben. Wähle PNG für ein so großes Bild.
format-counts = Fluchtzeiten (.npy)
no-counts = Diese Szene hat keine Fluchtzeiten.
counts-note = Ein NumPy-Array aus uint32. Ein Punkt, der nicht entkommt, hat den Wert 4 294 967 295.
image-note = { $number } Megapixel. Öffne die Datei in Fathom, um zu dieser Ansicht zurückzukehren.
location-note = Der Ort wird mit allen Stellen gespeichert.
kilobytes = { $number } kB
gigabytes = { $number } GB
megabytes = { $number } MB
making-video = Video wird erstellt
making-mesh = Modell wird erstellt
making-picture = Bild wird gezeichnet
image-copied = Bild kopiert.
image-not-copied = Der Browser hat das Kopieren des Bilds nicht erlaubt. Speichere es stattdessen.
log-export = { $name } exportiert, { $size }, in { $time }
export-failed = Der Export ist fehlgeschlagen: { $cause }.
log-cancelled = Export von { $name } abgebrochen
saved = { $name } gespeichert ({ $size }).
mesh-whole = Der ganze Körper
mesh-box = Ein Quader ums Ziel
mesh-part = Teil
    .help = Der Quader ist so breit wie die Ansicht am Ziel der Kamera.
mesh-detail = Details
    .help = Zellen entlang der längsten Seite. Doppelt so viele machen die Datei vier- bis achtmal so groß.
mesh-draft = Entwurf: 96 Zellen
mesh-fine = Fein: 192 Zellen
mesh-finest = Sehr fein: 256 Zellen
mesh-size = Größe in mm
    .help = Die Länge der längsten Seite.
mesh-note = Ein geschlossenes STL-Modell für den 3D-Druck, in Zellen von { $number } mm.

fps = { $number } fps
no-encoder = Dieser Browser kann hier kein Video kodieren. Dazu braucht es WebCodecs und eine https-Adresse. Stattdessen kann der Befehl fathom den Film erstellen.
film-time = Das dauert etwa { $time }.
film-measuring = Die Dauer wird geschätzt…
film-note =
    { $count ->
        [one] Ein MP4 mit { $count } Bild, bis etwa { $size }.
       *[other] Ein MP4 mit { $count } Bildern, bis etwa { $size }.
    }
motion = Bewegung
motion-stops = Stationen der Zeitleiste
motion-zoom = Zoom in diese Ansicht
motion-loop = Julia-Morph: kleine Schleife
motion-circle = Julia-Morph: um den Ursprung
motion-turn = Drehteller: eine Runde
fly-in = Anflug auf diese Ansicht
size-square = Quadrat
size-upright = Hochformat
film-seconds = Sekunden
    .help = Die Länge des Films. Sie richtet sich nach der Tiefe, bis du selbst eine eingibst.
rate = Bildrate
    .help = Bilder pro Sekunde.
counter = Tiefenzähler
    .help = Der Zoom, in einer Ecke.
eased = Sanft, mit Halt
    .help = Sanft beginnen und enden und auf der letzten Ansicht verweilen.
blur = Verwischen
    .help = Bewegungsunschärfe: bei schnellem Tauchen flüssiger, und weicher.
every-frame = Jedes Bild zeichnen
    .help = Beleuchtet die Mitte beim Tauchen wie auf dem Bildschirm, ist aber viel langsamer.
timeline = Zeitleiste
    .help = Sammle Ansichten und mach einen Film, der sie abfliegt.
more = Mehr
no-stops = Drücke „Zeitleiste“ und füge Stationen hinzu.
odd-size = Breite und Höhe eines Videos müssen gerade sein.
stop-julia = Julia ×{ $zoom }
stop-zoom = Zoom ×{ $zoom }
link-copied = Link kopiert.
film-refused = Dieser Film lässt sich nicht öffnen. { $cause }
no-way-in = Es wurde kein freier Weg hinein gefunden. Füge unter Export, Video, Zeitleiste Stationen ein.
