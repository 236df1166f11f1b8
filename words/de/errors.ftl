### Model-made translation of words/en, where the comments say what each message is for.

verbatim = { $text }
quoted = „{ $text }“
list = { $first }, { $next }
sentences = { $first } { $next }
sentence = { $clause }.
keyed = { $key }: { $problem }
at-line = Zeile { $line }: { $problem }
at-column = { $problem } (Spalte { $column })
at-step = Schritt { $step }: { $problem }
at-stop = Station { $stop }: { $problem }

not-a-number = { $text } ist keine Zahl
link-too-long = darf höchstens 1 MB lang sein
link-version = dieses Fathom liest Links der Version { $own }, nicht { $other }
no-such-key = diesen Schlüssel gibt es nicht
no-value = hat keinen Wert
out-of-range = muss zwischen { $min } und { $max } liegen
not-whole = muss eine ganze Zahl sein
not-a-flag = muss 0 oder 1 sein
not-one-of = { $text } ist keiner dieser Werte: { $choices }
not-a-point = braucht zwei Zahlen mit einem Komma dazwischen, etwa -0.8,0.156
not-a-palette = { $text } ist weder der Name einer Palette noch eine Farbfolge wie 001133-ffaa00
colour-count = eine Palette braucht 1 bis { $most } Farben
colour-position = die Position einer Farbe muss eine Zahl sein
start-uses-z = der Startwert darf c enthalten, aber nicht z
needs-custom = gilt nicht für f={ $name }; nimm f=custom
missing-phase = ein Hybrid braucht davor { $key }
not-a-skew = braucht vier Zahlen mit Kommas dazwischen, etwa 2,0,0,0.5
skew-too-strong = darf eine Richtung höchstens um den Faktor { $most } strecken oder stauchen
not-a-target = braucht drei Zahlen zwischen -100 und 100, etwa 0,0.5,0
too-many-numbers =
    { $most ->
        [one] erlaubt höchstens { $most } Zahl
       *[other] erlaubt höchstens { $most } Zahlen
    }
nothing-repeats = braucht einen Schritt, der wiederholt wird, etwa box oder scale(2)
degenerate = eine Skalierung oder die ganze Richtung eines Spiegels darf nicht 0 sein
too-long = darf höchstens { $most } Zeichen haben
mandelbox-scale = muss bei der Mandelbox höchstens { $below } oder mindestens { $above } sein
tetrahedron-scale = muss beim Tetraeder zwischen { $min } und { $max } liegen
ratio-too-small = muss mindestens den Betrag { $least } haben
not-a-pin = jeder Eintrag muss c:RE,IM oder z:RE,IM lauten
too-many-entries = darf höchstens { $most } Einträge haben
too-many-rays = darf höchstens { $most } Brüche enthalten
not-a-fraction = { $text } ist kein Bruch wie 1/7
zero-denominator = { $text } teilt durch null
large-denominator = ein Nenner darf höchstens 1e15 sein
not-a-lesson = eine Lektion beginnt mit der Zeile { $line }
lesson-version = dieses Fathom liest Lektionen der Version 1 oder 2, nicht { $other }
lesson-too-long = eine Lektion darf höchstens 200 kB groß sein
lesson-empty = eine Lektion braucht mindestens einen Schritt
lesson-too-many-steps = eine Lektion darf höchstens { $most } Schritte haben
lesson-unknown-field = erwartet wird title: oder step:, gefolgt von link:, text:, try:, goal: und hint:
lesson-goal-number = dieses Ziel braucht eine Zahl, wie in period 4
lesson-nested = der Link eines Schritts darf keine Lektion enthalten
lesson-solid = ein Schritt muss eine Ebene zeigen, keinen Körper
link-cut-short = Der Link scheint abgeschnitten zu sein. Vielleicht war eine andere Ansicht gemeint.
link-unknown-key = Der Schlüssel { $key } im Link ist unbekannt und wurde ignoriert.
zoom-widest = Weiter hinaus geht der Zoom nicht.
zoom-deepest = Tiefer geht der Zoom nicht: { $zoom }.

formula-too-long = eine Formel darf höchstens 2 000 Zeichen haben
formula-too-deep = eine Formel darf höchstens 64 Stufen tief verschachtelt sein
formula-stray-sign = „{ $sign }“ hat in einer Formel keine Bedeutung
formula-large-number = eine Zahl in einer Formel darf höchstens 1e15 sein
formula-unknown-function = es gibt keine Funktion namens { $name }
formula-bare-function = eine Funktion braucht Klammern, wie in sin(z)
formula-unopened = diese Klammer wurde nie geöffnet
formula-unclosed = ein schließendes „{ $sign }“ fehlt
formula-no-value = es fehlt eine Zahl, ein Name oder eine Klammer
formula-no-comparison = eine Bedingung braucht <, <=, > oder >=
formula-incomplete-if = „if“ braucht drei Teile, wie in if(re(z) > 0, z, -z)
formula-stray-condition = eine Bedingung gehört an die erste Stelle von if( , , ) oder in „while“
formula-stray-equals = „=“ gehört hinter den Namen, den eine Anweisung setzt
formula-misplaced = „{ $sign }“ gehört nicht hierher
formula-reserved = { $name } ist fest eingebaut und lässt sich nicht setzen
formula-unset = { $name } hat noch keinen Wert; gib in „init“ einen Anfangswert an
formula-variables = „init“ darf höchstens 16 Variablen setzen
formula-not-of-pixel = die Ebene darf „pixel“ enthalten, aber weder z noch c
formula-not-of-space = ein Schritt darf nur x, y, z und die Namen verwenden, die er selbst setzt
formula-moves-nothing = ein Schritt setzt x, y oder z, wie in x = abs(x) - 1
formula-operations = eine Formel darf höchstens 6 000 Operationen pro Schritt brauchen
formula-unknown-command = der Befehl { $name } hat in einer Formel keine Bedeutung
formula-subscript = ein Index darf nur dieses z oder das vorige bezeichnen, wie in z_n
formula-head = links muss das nächste z stehen, etwa z, { "z_{n+1}" } oder f(z)

picture-side = muss zwischen 1 und { $most } Pixeln liegen
reference-too-long = der Referenzorbit dieser Ansicht passt nicht in den Speicher. Senke das Limit auf höchstens { $most }
film-size = size: ein Film muss 1 bis 8 192 Pixel breit und hoch sein
film-length = length: ein Film muss 2 bis 1 000 000 Bilder haben
film-no-julia-sets = diese Formel hat kein c und damit keine Julia-Mengen zum Morphen
film-needs-solid = ein Drehteller oder Anflug braucht eine 3D-Szene
film-needs-turntable = eine 3D-Szene lässt sich nur auf dem Drehteller, im Anflug oder als Tour filmen
film-version = film: nur Version 1 ist lesbar
film-stops = film: muss 1 bis 200 Stationen haben, in höchstens 1 MB
film-times = braucht eine Flug- und eine Haltezeit, jeweils von 0 bis 10 000 Sekunden
film-blocked = es wurde kein Weg dorthin gefunden, der die Oberfläche meidet. Füge unterwegs eine Station ein
mesh-empty = in diesem Quader liegt kein Teil des Körpers, oder keiner, der so dick wie eine Zelle ist

no-reason = der Browser hat keinen Grund genannt
no-canvas = der Browser hat keine Zeichenfläche mehr frei

nucleus-wrong-plane = Minibrots lassen sich nur in einer Parameterebene finden.
nucleus-wrong-formula = Minibrots lassen sich nur für Formeln finden, die an einem kritischen Punkt starten und weder prev noch bleibende Variablen haben.
nucleus-none = In dieser Ansicht wurde kein Minibrot gefunden. Geh näher an den Rand der Menge oder zoome heraus.

not-loaded = ein Teil von Fathom konnte nicht geladen werden. Prüfe die Verbindung und versuch es noch einmal
too-large-to-hold = width, height: das Bild passt nicht auf einmal in den Speicher; exportiere es als Poster
worker-stopped = ein Worker-Thread ist ausgefallen. Bitte versuch es noch einmal
work-trapped = die Berechnung ist abgebrochen, vielleicht aus Speichermangel

file-unreadable = die Datei lässt sich nicht lesen: { $cause }
image-undecodable = dieses Bild ist beschädigt oder zu groß
