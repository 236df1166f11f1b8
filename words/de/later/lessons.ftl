lesson-orbits = Was ein Orbit ist
lesson-orbits-1 = Quadrieren, plus c
    .text = Wähle einen Punkt c. Beginne bei 0, quadriere und addiere c. Mach mit dem Ergebnis dasselbe, immer wieder. Diese Punktfolge heißt Orbit von 0. Hier sind die ersten drei Schritte.
    .try = Zieh am Ring c. Warum landet der erste Schritt immer auf ihm?
lesson-orbits-2 = Manche Orbits bleiben
    .text = Nach 60 Schritten ist der Orbit spiralförmig auf einen Punkt zugelaufen. Quadrierst du diesen und addierst c, erhältst du ihn selbst: Er ist ein Fixpunkt.
    .try = Drücke unter dem Bild „Orbit abspielen“ und sieh zu. Bewege dann c in der großen Herzform umher.
lesson-orbits-3 = Andere entkommen
    .text = Bei diesem c läuft der Orbit davon. Außerhalb des Kreises mit Radius 2 wirkt das Quadrieren stärker als das Addieren von c, und er kehrt nie zurück. Alle c eines Farbbands brauchen gleich viele Schritte.
    .try = Finde ein c, dessen Orbit erst nach über 30 Schritten entkommt.
    .hint = Je näher c der dunklen Menge ist, desto länger bleibt der Orbit. Geh dicht an den Rand.
lesson-orbits-4 = Die Mandelbrot-Menge
    .text = Zur Mandelbrot-Menge gehört jedes c, für das der Orbit von 0 nie entkommt. Das andere Bild hält c fest und testet alle Startpunkte: Die dunklen entkommen nie, und ihr Rand ist die Julia-Menge.
    .try = Klicke oder tippe ins Julia-Bild, um einen Orbit zu starten. Welcher entkommt, welcher nicht?
    .hint = Setz den Start im Julia-Bild ins Farbige, außerhalb der dunklen Form.

lesson-dust = Ein Stück oder Staub
lesson-dust-1 = Die einfachste Julia-Menge
    .text = Bei c = 0 wird z nur quadriert. Startpunkte im Einheitskreis streben gegen 0, die außerhalb entkommen. Die Grenze dazwischen ist die Julia-Menge: hier der Kreis selbst.
    .try = Zieh c langsam von 0 weg. Der Kreis knittert, aber reißt er auch?
    .hint = Zieh c ganz aus der dunklen Mandelbrot-Menge heraus.
lesson-dust-2 = In der Menge: ein Stück
    .text = Bei c = −1 ist der Orbit 0, −1, 0, −1 und entkommt nie. Fatou und Julia bewiesen: Bleibt der Orbit von 0 beschränkt, ist die Julia-Menge zusammenhängend.
    .try = Teste andere dunkle Teile der Mandelbrot-Menge. Hat die Julia-Menge je eine Lücke?
lesson-dust-3 = Außerhalb: Staub
    .text = Hier entkommt der Orbit von 0. Dann zerfällt die Julia-Menge völlig, zu Staub aus lauter unverbundenen Punkten. Dazwischen gibt es nichts: Sie ist ein Stück, oder sie ist Staub.
    .try = Zoome in einen Teil der Julia-Menge, der massiv aussieht. Zieh c dann über den Rand zurück.
    .hint = Setz c auf eine dunkle Stelle der Mandelbrot-Menge.
lesson-dust-4 = Genau am Rand
    .text = Bei c = i ist der Orbit 0, i, −1 + i, −i, −1 + i usw. Er entkommt nie, also ist die Julia-Menge zusammenhängend, wenn auch nur ein Faden ohne Inneres.
    .try = Stups c mit Pfeiltaste oder Finger an. Wie wenig genügt, damit der Faden zerfällt?
    .hint = Ein Stups genügt, in fast jede Richtung.
lesson-dust-5 = Die Karte gleicht dem Land
    .text = Beide Bilder zeigen nun i aus der Nähe. Tan Lei bewies: Je genauer man bei so einem Punkt hinsieht, desto mehr ähneln sich Mandelbrot- und Julia-Menge.
    .try = Zoome in einem der Bilder. Das andere folgt.

lesson-bulbs = Knospen und Perioden
lesson-bulbs-1 = Jede Knospe hat eine Zahl
    .text = Liegt c in dieser Scheibe, springt der Orbit von 0 am Ende zwischen zwei Punkten: ein Zyklus der Periode 2. Die Periode gilt für die ganze Knospe und steht darauf.
    .try = Zieh c in die Knospen 3, 4 und 5 und zähle die Ecken des Orbits.
    .hint = Such oben rechts an der Herzform oder gleich links der großen Scheibe.
lesson-bulbs-2 = Die Julia-Menge zählt mit
    .text = Bei Periode 3 treffen sich an jedem Knoten der Julia-Menge drei Blätter. Auch die Antenne auf der Knospe hat drei Äste, wenn du den Stiel mitzählst.
    .try = Wähle eine andere Knospe an der Herzform. Lies die Periode an Ästen oder Blättern ab und prüfe nach.
lesson-bulbs-3 = Nachbarn addieren
    .text = An der Herzform hat die größte Knospe zwischen den Perioden 2 und 3 die Periode 5. Die größte zwischen 2 und 5 hat Periode 7.
    .try = Welche Periode hat die größte Knospe zwischen 3 und 5? Und die zwischen dieser und 5? Zoome hin und sieh nach.
    .hint = Addiere die Perioden der Nachbarn. Die Knospe liegt zwischen ihnen, rechts vom Ring.
lesson-bulbs-4 = Strahlen als Adressen
    .text = Quadrieren verdoppelt Winkel. Aus 1/7 des Vollwinkels wird 2/7, dann 4/7, dann wieder 1/7: Periode 3. Die drei Strahlen enden in einem Knoten der Julia-Menge. An der Mandelbrot-Menge enden 1/7 und 2/7 am Ansatz dieser Knospe.
    .try = Gib unter „Einblendungen“ die Strahlen 1/15, 2/15 ein. Auf welche Knospe zeigen sie?

lesson-doubling = Periodenverdopplung
lesson-doubling-1 = Auf der reellen Achse
    .text = Ist c reell, bleibt der Orbit reell. Das Spinnweb-Diagramm zeigt ihn: senkrecht bis zur Parabel y = x² + c, waagerecht bis zur Diagonalen usw. Hier strebt er gegen einen Fixpunkt.
    .try = Zieh c auf der reellen Achse nach links. Was passiert bei −0.75?
    .hint = Zieh c in die große Scheibe links von −0.75.
lesson-doubling-2 = Aus eins wird zwei
    .text = Ab −0.75 stößt der Fixpunkt ab, und ein Zyklus der Periode 2 übernimmt. Das Diagramm unten zeigt für jedes reelle c, auf welche Werte sich der Orbit einpendelt. Es verzweigt sich, wo die Scheibe beginnt.
    .try = Finde die Verzweigung von 2 zu 4. Welche Knospen treffen sich?
    .hint = Sie liegt bei −1.25. Setz c knapp links daneben.
lesson-doubling-3 = Immer schneller
    .text = Die Periode verdoppelt sich bei −0.75, −1.25, −1.3681, −1.3940 usw. bis zur Grenze nahe −1.4012. Der Quotient benachbarter Abstände strebt gegen Feigenbaums Zahl 4.669…
    .try = Teile den Abstand der 2. und 3. Verzweigung durch den der 3. und 4. Verzweigung. Wie nah kommst du?
lesson-doubling-4 = Ordnung im Chaos
    .text = Hinter der Grenze pendeln sich viele Orbits nie ein. Doch es gibt ruhige Fenster, jedes unter einer kleinen Kopie der Mandelbrot-Menge. Das breiteste hier hat Periode 3.
    .try = Zieh c im Fenster nach links. Welche Perioden folgen auf 3?
    .hint = Auch die Kopie hat links eine Scheibe, nahe −1.773.

lesson-pi = π in der Mandelbrot-Menge
lesson-pi-1 = Ein enger Spalt
    .text = Herzform und Scheibe berühren sich bei −0.75. Knapp darüber trennt sie ein Spalt. Bei c = −0.75 + 0.1i verlässt der Orbit von 0 den Kreis mit Radius 2 nach 33 Schritten.
    .try = Rechne Schritte mal Höhe, also mal 0.1. Merk dir das Ergebnis.
lesson-pi-2 = Zehnmal näher
    .text = Bei der Höhe 0.01 schleicht der Orbit lange an einem Fixpunkt vorbei und entkommt nach 315 Schritten. Schritte mal Höhe ist nun 3.15.
    .try = Schätze die Schrittzahl für die Höhe 0.001, bevor du weitergehst.
lesson-pi-3 = Da ist es
    .text = Es sind 3 143 Schritte. Sinkt die Höhe, strebt Schritte mal Höhe gegen π. Das Schleichen am Fixpunkt vorbei folgt einer Tangenskurve, und der Tangens hat die Periode π.
    .try = Gib für c den Wert −0.75 + 0.0001i ein. Wie viele Stellen von π erhältst du?
    .hint = Teile die Höhe noch einmal durch zehn: −0.75 + 0.0001i.
lesson-pi-4 = Noch einmal an der Kerbe
    .text = Knapp rechts von ¼ verfehlt die Parabel die Diagonale nur um ein Haar, und der Orbit muss sich hindurchzwängen. Bei ¼ + 0.01 dauert das 30 Schritte. Hier strebt Schritte mal Wurzel des Abstands gegen π.
    .try = Gib für c erst 0.2501, dann 0.250001 ein.
    .hint = 1/100 des Abstands kostet 10-mal so viele Schritte.

lesson-newton = Newtons Einzugsgebiete
lesson-newton-1 = Nullstellen jagen
    .text = Das Newton-Verfahren löst p(z) = 0 schrittweise: Aus z wird z − p(z)/p′(z). Hier hat p(z) = z³ − 1 drei Nullstellen. Die Farbe zeigt, welche ein Startpunkt erreicht. Jede Farbe ist ein Einzugsgebiet.
    .try = Zieh den Start umher. Gewinnt immer die nächste Nullstelle?
lesson-newton-2 = Keine einfachen Grenzen
    .text = Wo sich zwei Gebiete treffen, ist auch das dritte, bei jedem Zoom. Diese gemeinsame Grenze ist die Julia-Menge des Newton-Verfahrens.
    .try = Zoome in eine Grenze: Ist sie irgendwo zweifarbig? Wie wenig muss der Start wandern, damit die Farbe wechselt?
lesson-newton-3 = Wenn es schiefgeht
    .text = Bei p(z) = z³ − 2z + 2 führt 0 zu 1 und 1 wieder zu 0. Dieser Zyklus zieht an: Ein ganzer Bereich von Startpunkten findet nie eine Nullstelle.
    .try = Wie weit muss der Start von 0 weg, um eine Nullstelle zu finden? Wo hakt es noch?
    .hint = Zieh den Start aus dem Dunkeln. Eine Nullstelle ist ein Zyklus der Periode 1.

lesson-morphing = Julia-Morphing
lesson-morphing-1 = Von Julia-Mengen geliehene Muster
    .text = Tief in der Mandelbrot-Menge liegen Inseln in Form von Julia-Mengen. Die Mitte der Julia-Menge von c hat dieselben Spiralen. Der Ring liegt abseits der Inselmitte.
    .try = Zoome auf den Ring zu und beobachte dabei das Muster.
    .hint = Scrolle am Ring oder spreize dort zwei Finger, bis das Bild 20-mal so groß ist.
lesson-morphing-2 = Eine versteckte Kopie
    .text = Am Ring liegt ein Minibrot: eine kleine Kopie der ganzen Menge. Sein Zoom ist etwa 1e13, es liegt also 13 Stellen tief. Die Insel ist voll von solchen Kopien.
    .try = Zoome langsam heraus. Wie oft wiederholt sich das Muster um die Mitte?
lesson-morphing-3 = Auf dem Weg dorthin
    .text = Bei etwa 3/4 der 13 Stellen kehrt die Insel zurück, mit allem doppelt. Die Orbits kommen hier der 0 nahe, um die das Quadrieren die Ebene zweimal wickelt. Bei 7/8 ist alles vierfach da.
    .try = Zoome bis etwa 5e11 und zähle die Arme.
lesson-morphing-4 = Jetzt du
    .text = Jeder angepeilte Punkt verdoppelt die Insel anders. Das neue Muster kannst du wieder verdoppeln, so oft du magst.
    .try = Öffne unter „Ansicht“ das „Julia-Morphing“. Wähle „Ansicht verdoppelt“, drücke „Punkt anpeilen“ und klicke im Mandelbrot-Bild auf die Insel.
