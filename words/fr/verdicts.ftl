verdict-orbit =
    { $orbit ->
        [zero] L’orbite de 0
        [critical] L’<critical>orbite critique</critical>
        [own] Votre orbite partant de { $start }
       *[other] L’orbite
    }

verdict-starts-on-point = { verdict-orbit } commence sur le <fixed>point fixe</fixed> <repelling>répulsif</repelling> { $point }.
verdict-starts-on-cycle = { verdict-orbit } commence sur un cycle <repelling>répulsif</repelling> de <period>période</period> { $period }.
verdict-lands-on-point = { verdict-orbit } tombe sur le <fixed>point fixe</fixed> <repelling>répulsif</repelling> { $point } après { $steps } pas.
verdict-lands-on-cycle = { verdict-orbit } tombe sur un cycle <repelling>répulsif</repelling> de <period>période</period> { $period } après { $steps } pas.
verdict-near-point =
    { verdict-orbit } tombe sur le <fixed>point fixe</fixed> <repelling>répulsif</repelling> { $point } après { $steps } pas, { $places ->
        [one] à la précision de c ({ $places } décimale).
       *[other] à la précision de c ({ $places } décimales).
    }
verdict-near-cycle =
    { verdict-orbit } tombe sur un cycle <repelling>répulsif</repelling> de <period>période</period> { $period } après { $steps } pas, { $places ->
        [one] à la précision de c ({ $places } décimale).
       *[other] à la précision de c ({ $places } décimales).
    }
verdict-escapes = { verdict-orbit } s’échappe après { $steps } pas.
verdict-attracted-to-point = { verdict-orbit } est attirée par le <fixed>point fixe</fixed> { $point }.
verdict-attracted-to-cycle = { verdict-orbit } est attirée par un cycle de <period>période</period> { $period }.
verdict-ends-on-point = { verdict-orbit } finit sur le <fixed>point fixe</fixed> { $point }.
verdict-ends-on-cycle = { verdict-orbit } finit sur un cycle de <period>période</period> { $period }.
verdict-undecided = { verdict-orbit } reste indécise après { $steps } pas.
detail-two-circles = On a alors |z| > { $bound }. Elle a quitté pour de bon le disque de rayon { $radius } au pas { $step }.
detail-no-return = On a alors |z| > { $radius }, et ce module ne cesse plus de croître.
detail-condition = La condition pour continuer est alors fausse.
detail-strip = z dépasse alors { $bound } dans la direction de plus forte croissance, ce qui compte comme un échappement.
detail-bailout = On a alors |z| > { $bound }, ce qui compte comme un échappement.
detail-drifts-to-cycle = Avec c ainsi tronqué, elle dérive vers un cycle de <period>période</period> { $period }.
detail-drifts-out = Avec c ainsi tronqué, elle dérive et s’échappe après { $steps } pas.
detail-drifts = Avec c ainsi tronqué, elle dérive et reste indécise après { $steps } pas.
detail-neutral = Ni attraction ni répulsion n’a été observée.
detail-rounding = Elle ne s’est ni échappée ni stabilisée. Au-delà, les arrondis pourraient changer la réponse.
detail-undecided = Elle ne s’est ni échappée ni stabilisée.
julia-if-exact = Si elle y tombe exactement, l’ensemble de Julia est <connected>connexe</connected>.
julia-real = L’ensemble de Julia est <connected>connexe</connected>, car c est un réel de [−2 ; ¼].
julia-connected = L’ensemble de Julia est <connected>connexe</connected>.
julia-dust = L’ensemble de Julia est une <dust>poussière</dust>.
julia-open = On ne peut pas dire si l’ensemble de Julia est <connected>connexe</connected>.
detail-multiplier = Chaque tour multiplie les écarts par { $size } (<multiplier>multiplicateur</multiplier> { $value }).
