snap-wrong-formula = Besondere Punkte lassen sich nur für z^d + c mit ganzzahligem Exponenten finden.
snap-none = In der Nähe wurde keiner gefunden. Geh an den Rand der Menge und versuch es noch einmal.

method-shapes = Formtests
    .help = Punkte in der Hauptkardioide oder der größten Scheibe brauchen keine Iteration.
method-periodicity = Zyklen erkennen
    .help = Stoppt einen Orbit, sobald ihn ein Zyklus anzieht.
method-symmetry = Symmetrie
    .help = Spiegelt Samples an der reellen Achse oder am Ursprung einer Julia-Menge.
method-tracing = Rand verfolgen
    .help = Folgt dem Rand der Menge und füllt, was er umschließt.
method-rectangles = Rechtecke
    .help = Füllt Rechtecke, deren Kanten innen liegen. Gilt, wenn „Rand verfolgen“ aus ist.
method-bla = Lineare Sprünge (BLA)
    .help = Macht viele Schritte auf einmal, solange ein tiefes Pixel nah an der Referenz bleibt.
method-series = Reihen
    .help = Startet eine Zelle benachbarter Pixel mit einer Reihe, die an Testpunkten geprüft wurde.
method-tuned = Optimierte Kernel
    .help = Nutzt die eigens optimierten Kernel für z² + c statt des allgemeinen.
method-compiled = Kompilierte Kernel
    .help = Kompiliert jede Formel für den Prozessor, statt sie zu interpretieren.
method-fused = FMA-Arithmetik
    .help = Multipliziert und addiert in einem Schritt, wenn der Browser Relaxed SIMD kann.
method-reuse = Samples behalten
    .help = Behält Samples beim Verschieben, bei neuen Farben und neuen Limits.
method-budget = Zeitbudget
    .help = Senkt in Bewegung die Auflösung, um die Bildrate zu halten.
method-foveation = Blickfokus
    .help = Verwendet beim Zoomen mehr Samples nahe am Zeiger.
method-adaptive = Adaptives Sampling
    .help = Glättet nur die Pixel, die es brauchen.
method-marching = 3D-Abkürzungen
    .help = Hüllkörper, ein grober Durchgang mit Kegeln und Überrelaxation.

read-as = Gelesen als { $number }.
which-number = Was meinst du?
two-readings = was meinst du? Schreib Tausender ohne Trennzeichen, wie in 1000, und setz ein Leerzeichen hinter ein Komma, das zwei Zahlen trennt.

without-z = Diese Formel enthält kein z, also wird nichts iteriert.
guess = { $name } wird als { $meaning } gelesen
guesses = { $first } und { $next }
guessed-both = Die Formel hat weder z noch c: { $guesses }.
guessed-one = Die Formel hat kein { $letter }: { $guesses }.
such-as = z. B. { $example }
formula = Formel
start-and-stop = Start und Stopp
examples = Beispiele
    .help = Beispielformeln
parameter-help = Ein Parameter der Formel.
hybrid-then = dann
hybrid-add = Neuer Schritt
    .help = Ein Hybrid: Füge eine Formel hinzu, die sich mit dieser abwechselt
hybrid-step = Schritt { $number }
remove-step = Schritt { $number } entfernen
formulas = Formeln
choose-formula = Formel wählen
no-thumbnail = Kein Vorschaubild für { $name }: { $cause }
none-stop =
    { $stop ->
        [converge] Kein Orbit konvergiert, also hat das Bild kein Äußeres.
        [escape] Kein Orbit entkommt, also hat das Bild kein Äußeres.
       *[other] Kein Orbit stoppt, also hat das Bild kein Äußeres.
    }
all-stop =
    { $stop ->
        [converge] Jeder Orbit konvergiert, also hat das Bild kein Inneres.
        [escape] Jeder Orbit entkommt, also hat das Bild kein Inneres.
       *[other] Jeder Orbit stoppt, also hat das Bild kein Inneres.
    }
none-stop-from =
    { $stop ->
        [converge] Kein Orbit ab { $start } konvergiert, also hat das Bild kein Äußeres.
        [escape] Kein Orbit ab { $start } entkommt, also hat das Bild kein Äußeres.
       *[other] Kein Orbit ab { $start } stoppt, also hat das Bild kein Äußeres.
    }
all-stop-from =
    { $stop ->
        [converge] Jeder Orbit ab { $start } konvergiert, also hat das Bild kein Inneres.
        [escape] Jeder Orbit ab { $start } entkommt, also hat das Bild kein Inneres.
       *[other] Jeder Orbit ab { $start } stoppt, also hat das Bild kein Inneres.
    }
offer-start = Bei { $start } starten
offer-stop = Passenden Stopp nehmen
offer-julia = Julia-Menge zeigen
offer-plane = Ebene von c zeigen
starts = Start bei
    .help = Gefundene Startwerte
misses-set = Diese Ansicht verfehlt den Rand der Menge.
offer-whole = Ganze Menge zeigen
start-critical = Der kritische Punkt { $start }
start-asymptotic = Der asymptotische Wert { $start }

slider = Regler für { $name }

section-colour = Farbe
gradient = Verlauf und Animation
cycling = Farben animieren
    .help = Ändert laufend den Versatz.
gradient-bar = Klicke, um eine Farbe hinzuzufügen
gradient-colour = Farbe der gewählten Marke
gradient-simplify = Vereinfacht bearbeiten
gradient-remove = Gewählte Farbe entfernen
gradient-add = Farbe hinzufügen
gradient-full = Der Editor fasst höchstens { $most } Farben.
gradient-stop = Farbe { $number }
custom-palette = Eigene Palette
colour-blind-safe = { $name } (auch bei Farbsehschwäche)

section-view = Ansicht
rotation-and-more = Drehung und mehr
auto = Auto
    .help = Das Limit erhöhen, bis sich das Bild nicht mehr ändert
autopilot-dive = Mit Autopilot tauchen
skew-by-hand = Von Hand
    .help = Zeigt einen Ring im Bild, den du in Form ziehst
skew-measuring = Verzerrung wird gemessen
skew-none = Diese Ansicht ist nicht verzerrt.
skew-impossible = Keine Scherung kann diese Ansicht entzerren.
skew-remove = Scherung entfernen
unstretch = Entzerren
    .help = Die Scherung berechnen, die diese Ansicht rund macht

stop-minibrot = Minibrot
stop-doubled = Ansicht verdoppelt
stop-twice = 7/8: zweimal verdoppelt
stop-once = 3/4: Muster verdoppelt
stop-half = 1/2 der Tiefe
stop-centre = Nur zentrieren
aim = Punkt anpeilen
    .help = Ein Minibrot dort suchen, wo du als Nächstes klickst
morphing-how = Um ein Muster zu verdoppeln, zoome hinein, bis es das Bild füllt, wähle unter „Halt bei“ den Eintrag „Ansicht verdoppelt“ und peile eine Stelle abseits seiner Mitte an.
minibrot-found = Minibrot der Periode { $period } gefunden.
minibrot-facts = <minibrot>Minibrot</minibrot>: <period>Periode</period> { $period }, Größe { $size }
misiurewicz-facts = <misiurewicz>Misiurewicz-Punkt</misiurewicz>: <preperiod>Vorperiode</preperiod> { $preperiod }, <period>Periode</period> { $period }
minibrot-seeking = Minibrot wird gesucht
misiurewicz-seeking = Misiurewicz-Punkt wird gesucht
aim-now = Jetzt wählen…
stop-at = Halt bei
    .help = Wie weit der Flug zu einem Minibrot geht.
find-minibrot = Minibrot finden
    .help = Zur Kopie der Menge mit der kleinsten Periode in dieser Ansicht fliegen
misiurewicz = Misiurewicz-Punkt
    .help = Die nächste Spitze oder Spirale zentrieren, die bei jedem Zoom gleich aussieht
morphing-terms = Kleine Kopien, Spitzen und Gabelungen
morphing = Julia-Morphing

section-log = Protokoll
engine-legend = In Einblendung und Wiedergabe heißt Grün ohne Iteration gefüllt, Violett gespiegelt, Blau nachweislich innen und Rot Limit erreicht.
frames-a-second = { $count } pro Sekunde
report-copied = Bericht kopiert.
section-engine = Engine
automatic = Automatisch
none = Ohne
backend = Backend
    .help = Was die Pixel berechnet.
threads = Threads
    .help = Wie viele Worker auf der CPU rechnen.
frame-rate = Bildrate
    .help = Solange sich die Ansicht bewegt, entfallen Details, um diese Rate zu halten.
quality = Qualität
    .help = Höchstzahl der Samples pro Pixel, sobald die Ansicht ruht.
quality-draft = Entwurf: 1 Sample
quality-good = Gut: bis 4
quality-fine = Fein: bis 16
quality-best = Sehr fein: bis 64
overlay = Einblendung
    .help = Zeigt die Arbeit der Engine im Bild.
overlay-work = Iteriert oder gefüllt
overlay-samples = Samples pro Pixel
easing = Gleiten und Schwung
    .help = Zooms gleiten, Ziehen hat Schwung, und Sprünge werden zu Flügen.
replay = Randverfolgung zeigen
methods = Verfahren
checkup = Gerät prüfen
checkup-copy = Bericht kopieren
checkup-running = Gerät wird geprüft
checkup-done = Gerät geprüft.
timing-graph = Diagramm der letzten Zeiten pro Bild
timing-stage = Phase
timing-time = Zeit
timing-steps = Schritte
timing-summary = { $reason } Verfahren: { $method }.
timing-frames = Bilder in Bewegung. Die Linie liegt bei { $time }.

plain-words = Einfach erklärt

steps-number = { $label } von Schritt { $number }, { $name }
steps-text = Text von Schritt { $number }, { $name }
steps-raise = Schritt { $number } nach oben, { $name }
steps-remove = Schritt { $number } entfernen, { $name }
steps-add = Schritt hinzufügen…
steps-new = Neuer Schritt
steps-undo = Zurück zum Original
steps-about = Die markierten Schritte werden auf jeder Stufe wiederholt.
mouse-captured = Sieh dich mit der Maus um und flieg mit W, A, S und D. Esc gibt den Zeiger wieder frei.
mouse-kept = Der Browser hat den Zeiger behalten. Zieh, um dich umzusehen.
camera-nearest = Näher kommt die Kamera nicht heran: 1e-300.
camera-farthest = Weiter weg kommt die Kamera nicht.
camera-orbit = Umkreisen
camera-fly = Fliegen
mouse-look = Mausblick
camera-reset = Reset
section-camera = Kamera
fly-mouse = Zieh, um dich umzusehen. Flieg mit W, A, S und D, sinke und steige mit Q und E.
fly-touch = Zieh, um dich umzusehen, und flieg mit zwei Fingern.
orbit-mouse = Ziehen dreht, Scrollen bringt dich näher. Ein Doppelklick stellt auf eine Stelle scharf.
orbit-touch = Zieh, spreize zwei Finger oder tippe doppelt auf eine Stelle.
levels-and-cutting = Stufen und Schnitt
section-solid = Körper
lens = Objektiv und Position
section-light = Licht
sun = Sonne und Schatten
surface = Oberfläche
air = Luft und Belichtung
solids = Körper
own-steps = Eigene Schritte
solid = Form
    .help = Welcher Körper gezeichnet wird.
solid-pictures = Nach Bild wählen
surprise = Überrasch mich
