verdict-orbit =
    { $orbit ->
        [zero] Der Orbit von 0
        [critical] Der <critical>kritische Orbit</critical>
        [own] Dein Orbit ab { $start }
       *[other] Der Orbit
    }

verdict-starts-on-point = { verdict-orbit } beginnt auf dem <repelling>abstoßenden</repelling> <fixed>Fixpunkt</fixed> { $point }.
verdict-starts-on-cycle = { verdict-orbit } beginnt auf einem <repelling>abstoßenden</repelling> Zyklus der <period>Periode</period> { $period }.
verdict-lands-on-point =
    { verdict-orbit } landet { $steps ->
        [one] nach { $steps } Schritt
       *[other] nach { $steps } Schritten
    } auf dem <repelling>abstoßenden</repelling> <fixed>Fixpunkt</fixed> { $point }.
verdict-lands-on-cycle =
    { verdict-orbit } landet { $steps ->
        [one] nach { $steps } Schritt
       *[other] nach { $steps } Schritten
    } auf einem <repelling>abstoßenden</repelling> Zyklus der <period>Periode</period> { $period }.
verdict-near-point =
    { verdict-orbit } landet { $steps ->
        [one] nach { $steps } Schritt
       *[other] nach { $steps } Schritten
    } auf dem <repelling>abstoßenden</repelling> <fixed>Fixpunkt</fixed> { $point }, im Rahmen der { $places } Stellen von c.
verdict-near-cycle =
    { verdict-orbit } landet { $steps ->
        [one] nach { $steps } Schritt
       *[other] nach { $steps } Schritten
    } auf einem <repelling>abstoßenden</repelling> Zyklus der <period>Periode</period> { $period }, im Rahmen der { $places } Stellen von c.
verdict-escapes =
    { verdict-orbit } { $steps ->
        [one] entkommt nach { $steps } Schritt.
       *[other] entkommt nach { $steps } Schritten.
    }
verdict-attracted-to-point = { verdict-orbit } strebt zum <fixed>Fixpunkt</fixed> { $point }.
verdict-attracted-to-cycle = { verdict-orbit } strebt zu einem Zyklus der <period>Periode</period> { $period }.
verdict-ends-on-point = { verdict-orbit } endet auf dem <fixed>Fixpunkt</fixed> { $point }.
verdict-ends-on-cycle = { verdict-orbit } endet auf einem Zyklus der <period>Periode</period> { $period }.
verdict-undecided =
    { verdict-orbit } { $steps ->
        [one] ist nach { $steps } Schritt noch unentschieden.
       *[other] ist nach { $steps } Schritten noch unentschieden.
    }
detail-two-circles = Dann ist |z| > { $bound }. Den Radius { $radius } hat er in Schritt { $step } endgültig überschritten.
detail-no-return = Dann ist |z| > { $radius } und wächst von da an unbeschränkt.
detail-condition = Dann ist die Bedingung zum Weiterrechnen falsch.
detail-strip = Dann liegt z in Richtung des schnellsten Wachstums jenseits von { $bound } und gilt als entkommen.
detail-bailout = Dann ist |z| > { $bound }, und er gilt als entkommen.
detail-drifts-to-cycle = Schneidet man c dort ab, driftet er zu einem Zyklus der <period>Periode</period> { $period }.
detail-drifts-out =
    { $steps ->
        [one] Schneidet man c dort ab, driftet er weg und entkommt nach { $steps } Schritt.
       *[other] Schneidet man c dort ab, driftet er weg und entkommt nach { $steps } Schritten.
    }
detail-drifts =
    { $steps ->
        [one] Schneidet man c dort ab, driftet er weg und ist nach { $steps } Schritt noch unentschieden.
       *[other] Schneidet man c dort ab, driftet er weg und ist nach { $steps } Schritten noch unentschieden.
    }
detail-neutral = Es war weder Anziehung noch Abstoßung zu erkennen.
detail-rounding = Er ist weder entkommen noch hat er sich eingependelt. Danach könnten Rundungsfehler das Ergebnis ändern.
detail-undecided = Er ist weder entkommen noch hat er sich eingependelt.
julia-if-exact = Landet er exakt, ist die Julia-Menge <connected>zusammenhängend</connected>.
julia-real = Die Julia-Menge ist <connected>zusammenhängend</connected>, da c reell ist und in [−2, ¼] liegt.
julia-connected = Die Julia-Menge ist <connected>zusammenhängend</connected>.
julia-dust = Die Julia-Menge ist <dust>Staub</dust>.
julia-open = Ob die Julia-Menge <connected>zusammenhängend</connected> ist, bleibt offen.
detail-multiplier = Je Runde: Abstände mal { $size } (<multiplier>Multiplikator</multiplier> { $value }).
