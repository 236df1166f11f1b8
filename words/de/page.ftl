milliseconds = { $number } ms
seconds = { $number } s
hours = { $number } h
minutes = { $minutes } min { $seconds } s
julia-set = Julia-Menge
    .help = Zeichnet die Julia-Menge für das c in der Bildmitte.
own-solid = Eigener Körper
caption-deep-solid = 3D bei { $distance } · { $subject }
caption-solid = 3D · { $subject }
caption-plane = Zoom { $zoom } · { $subject }

notice-worker = Ein Worker-Thread ist ausgefallen. Fathom macht mit einem Thread weiter.
notice-gpu = Die GPU ist ausgefallen, deshalb rechnet Fathom jetzt auf der CPU.
zoom-in = Hineinzoomen
zoom-out = Herauszoomen
reset-view = Ansicht zurücksetzen
main-pane = Das Fraktal
close = Schließen
link-refused = Dieser Link lässt sich nicht öffnen. { $cause }
dismiss = Ausblenden
copy-refused = Der Browser hat das Kopieren nicht erlaubt. Markiere den Text und kopiere ihn selbst.
cancel = Abbrechen
starting = Startet…
seconds-left = noch { $number } s
minutes-left = noch { $number } min
hours-left = noch { $number } h
log-script = { $size } für ein Skript in { $time } berechnet

status-angles = Richtung { $around }, Höhe { $above }
status-distance = Abstand { $distance }
status-zoom = Zoom { $zoom }
status-iterations =
    { $count ->
        [one] { $count } Iteration
       *[other] { $count } Iterationen
    }
status-drawing = Zeichnet
status-resume = Weiter
status-stop = Stopp
log-plane = { $subject } bei Zoom { $zoom } gezeichnet, { $size }, in { $time } auf der { $device }.
log-solid = { $subject } gezeichnet, { $size }, in { $time } auf der { $device }.
precision-lost-gpu = In dieser Ansicht geht Genauigkeit verloren: Manche Schrittzahlen weichen von der exakten Rechnung ab. Das Backend CPU unter „Engine“ behält mehr Stellen.
precision-lost = In dieser Ansicht geht Genauigkeit verloren: Manche Schrittzahlen weichen von der exakten Rechnung ab.

wait-many = Die Punkte hier brauchen sehr viele Iterationen, bis sie ihre Farbe zeigen.
wait-failed = Kein Bild
    .text = Diese Ansicht lässt sich nicht zeichnen. Dahinter siehst du eine frühere.
wait-stopped = Noch kein Bild
    .text = Die Berechnung wurde gestoppt. Drücke „Weiter“, um sie fortzusetzen.
wait-digits = In dieser Tiefe braucht die Rechnung Zahlen mit etwa { $count } Stellen.
wait-diving = Tauchgang bis Zoom { $zoom }
wait-trying-of = Versuch mit { $count } von { $most } Iterationen
wait-trying = Versuch mit { $count } Iterationen

scale-digits = Der Zoom ist { $zoom }, eine Zahl mit { $count } Stellen.
scale-zoom = Der Zoom ist { $zoom }.
scale-wider =
    In diesem Maßstab ist das ganze Fraktal breiter als { $landmark ->
        [house] ein Haus
        [pitch] ein Fußballfeld
        [city] eine Stadt
        [earth] die Erde
        [sun] die Sonne
        [neptune] die Bahn des Neptun
        [galaxy] die Milchstraße
       *[universe] das beobachtbare Universum
    }.
hint-solid-touch = Ziehen dreht, mit zwei Fingern kommst du näher.
hint-solid = Ziehen dreht, Scrollen bringt dich näher. Mehr mit der Taste ?
hint-touch = Zwei Finger zoomen, Ziehen verschiebt.
hint-mouse = Scrollen zoomt, Ziehen verschiebt. Mehr mit der Taste ?
scale-shallow = Du bist noch nah an der Oberfläche. Zoome in einen Rand hinein.

share-send = An jemanden senden
share-not-sent = Der Browser hat das Senden nicht erlaubt. Kopiere stattdessen den Link.
share = Teilen
share-link = Link zu dieser Ansicht
share-copied = Link kopiert. Er enthält die ganze Szene und braucht weder Konto noch Server.
share-not-copied = Der Browser hat das Kopieren nicht erlaubt. Der Link ist markiert, damit du ihn kopieren kannst.
copy = Kopieren

gallery = Galerie
gallery-open = Datei öffnen
gallery-not-loaded = Die Galerie konnte nicht geladen werden. Prüfe die Verbindung und öffne sie noch einmal.

help = Hilfe
about = Über Fathom
help-touch = Touchscreen
help-mouse = Maus und Trackpad
help-keyboard = Tastatur
input-drag = Ziehen
input-pinch = Spreizen
input-double-tap = Doppeltippen
input-hold = Halten
input-twist = Drehen
input-tap = Tippen
input-back = Zurück
input-scroll = Scrollen / Spreizen
input-double-click = Doppelklick
input-shift-drag = Shift + Ziehen
input-arrows-wasd = Pfeile / WASD
input-back-forward = Zurück / Vor
does-move-or-turn = Verschieben oder einen Körper drehen
does-zoom = Zoomen
does-zoom-spot = In eine Stelle hineinzoomen
does-dive-finger = Tauchen und mit dem Finger lenken
does-rotate-fingers = Mit zwei Fingern das Bild drehen
does-tap = Anhalten. Im Unterricht c setzen oder einen Orbit starten
does-undo = Die Browser-Taste nimmt eine Bewegung zurück
does-coast = Verschieben. Mit Schwung loslassen, um zu gleiten
does-zoom-pointer = Zum Zeiger hin zoomen
does-zoom-shift = Hineinzoomen. Mit Shift heraus
does-dive = Tauchen und lenken. Mit Alt auftauchen
does-zoom-box = In ein Rechteck zoomen
does-move = Verschieben. Mit Shift um ein Pixel
does-zoom-keys = Hinein- und herauszoomen
does-rotate = Drehen
autopilot = Autopilot
    .help = Immer weiter zu den Details tauchen
does-palettes = Vorige und nächste Palette
does-stop = Anhalten
does-undo-redo = Rückgängig und Wiederholen mit den Browser-Tasten
does-help = Diese Hilfe
input-alt-drag = Alt + Ziehen
input-arrows = Pfeile
does-orbit = Das Ziel umkreisen oder sich im Flug umsehen
does-approach = Näher an die Oberfläche unter dem Zeiger
does-target = Diesen Punkt zum Ziel machen
does-slide = Verschieben. Geht auch mit zwei Fingern
does-light = Das Licht bewegen
does-fly = Fliegen. Mit Shift schneller
does-sink = Sinken und steigen
does-turn = Drehen
does-switch = Zwischen Umkreisen und Fliegen wechseln
does-look = Nur mit der Maus umsehen, bis Esc
auto-rotate = Autodrehung
does-nudge = c verschieben, im Julia-Bild den Start des Orbits. Mit Shift um ein Pixel
does-move-view = Die Ansicht verschieben
does-step-orbit = Im Orbit einen Schritt zurück oder weiter
input-page = Bild auf / Bild ab
does-turn-step = Voriger oder nächster Schritt der Lektion
help-files = Dateien
input-paste = Strg V / ⌘ V
does-paste = Kopiertes öffnen: Link, Koordinaten, Parameter oder Bild
input-drop = Datei ablegen
does-drop = Einen Ort, eine Palette oder ein exportiertes Bild öffnen

tab-explore = Erkunden
tab-classroom = Unterricht
tab-solid = 3D
tabs = Modus
bar-gallery = Sehenswerte Orte
bar-open = Öffnen
    .help = Einen Ort oder eine Palette aus einer Datei öffnen
bar-share = Link zu dieser Ansicht kopieren
export = Export
    .help = Ein Bild, ein Video oder den Ort speichern
present = Vorführen
    .help = Große Schrift und dicke Linien, für den Beamer
invite = Einladen
    .help = Einen QR-Code für die Klasse zeigen
bar-help = Gesten, Tasten und Sprache
pane-keys = Die Pfeiltasten verschieben, Plus und Minus zoomen, R setzt zurück, und das Fragezeichen zeigt alle Tasten.
controls = Einstellungen
status-how-deep = Wie tief ist das?
status-precision = Ungenau
messages = Meldungen
log-entries = Bilder, Exporte und Fehler, die neuesten zuerst
about-what = Mit Fathom erkundest du Fraktale in einem einzigen Tab. Zoome, so lange du magst, tippe eine eigene Formel ein, entdecke die Mandelbrot-Menge als Karte der Julia-Mengen oder flieg durch einen Körper.
about-privacy = Jedes Bild wird auf deinem Gerät berechnet: auf der Grafikkarte, wenn der Browser es erlaubt, sonst auf dem Prozessor. Der Link enthält die ganze Szene. Es gibt also kein Konto, und nichts wird irgendwohin gesendet.
about-translations = Die Übersetzungen aus dem Englischen stammen von einem Sprachmodell und wurden nicht muttersprachlich geprüft. Um eine zu korrigieren, ändere ihre Zeile im Ordner „words“ von Fathoms Quellcode oder schick deinen Vorschlag an die Betreiber dieser Seite.
about-version = Version { $version }. Freie Software unter der Lizenz MIT oder Apache 2.0.
language = Sprache
language-automatic = Wie im Browser
language-unknown = Fathom kennt die Sprache „{ $tag }“ nicht. Zur Wahl stehen { $tags }.
language-not-loaded = Deine Sprache konnte nicht geladen werden. Prüfe die Verbindung und lade die Seite neu.

failure-start = Fathom konnte nicht starten
failure-stopped = Fathom ist abgestürzt
failure-fault = Der Fehler liegt bei Fathom, nicht bei dir. Deine Ansicht steht noch in der Adressleiste: Lade die Seite neu, um dort weiterzumachen.
failure-your-link = Link zu deiner Ansicht
failure-link = Dein Link steht noch in der Adressleiste.
failure-retry = Neuer Versuch
server-answered = Der Server hat für { $file } mit { $status } geantwortet.
failure-memory = Offenbar ist der Speicher ausgegangen. Schließe ein paar Tabs oder verkleinere das Fenster und versuch es noch einmal.
failure-no-wasm = WebAssembly ist in diesem Browser abgeschaltet. Das kann an einem Blockierungsmodus oder strengen Sicherheitseinstellungen liegen.
failure-no-simd = Dieser Browser hat kein WebAssembly SIMD. Bitte nimm eine aktuelle Version von Chrome, Edge, Firefox oder Safari.
failure-no-memory = Dieser Browser hat den Speicher verweigert, in dem Fathom rechnet. Schließe ein paar Tabs und versuch es noch einmal, oder öffne diesen Link in einem anderen Browser.
failure-damaged = Eine WebAssembly-Datei von Fathom ist beschädigt.
