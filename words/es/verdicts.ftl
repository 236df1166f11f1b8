verdict-orbit =
    { $orbit ->
        [zero] La órbita de 0
        [critical] La <critical>órbita crítica</critical>
        [own] Tu órbita desde { $start }
       *[other] La órbita
    }

verdict-starts-on-point = { verdict-orbit } empieza en el <fixed>punto fijo</fixed> <repelling>repulsor</repelling> { $point }.
verdict-starts-on-cycle = { verdict-orbit } empieza en un ciclo <repelling>repulsor</repelling> de <period>periodo</period> { $period }.
verdict-lands-on-point =
    { verdict-orbit } cae en el <fixed>punto fijo</fixed> <repelling>repulsor</repelling> { $point } { $steps ->
        [one] tras { $steps } paso.
       *[other] tras { $steps } pasos.
    }
verdict-lands-on-cycle =
    { verdict-orbit } cae en un ciclo <repelling>repulsor</repelling> de <period>periodo</period> { $period } { $steps ->
        [one] tras { $steps } paso.
       *[other] tras { $steps } pasos.
    }
verdict-near-point =
    { verdict-orbit } cae en el <fixed>punto fijo</fixed> <repelling>repulsor</repelling> { $point } { $steps ->
        [one] tras { $steps } paso, hasta donde llegan los { $places } decimales de c.
       *[other] tras { $steps } pasos, hasta donde llegan los { $places } decimales de c.
    }
verdict-near-cycle =
    { verdict-orbit } cae en un ciclo <repelling>repulsor</repelling> de <period>periodo</period> { $period } { $steps ->
        [one] tras { $steps } paso, hasta donde llegan los { $places } decimales de c.
       *[other] tras { $steps } pasos, hasta donde llegan los { $places } decimales de c.
    }
verdict-escapes =
    { verdict-orbit } { $steps ->
        [one] escapa tras { $steps } paso.
       *[other] escapa tras { $steps } pasos.
    }
verdict-attracted-to-point = { verdict-orbit } es atraída por el <fixed>punto fijo</fixed> { $point }.
verdict-attracted-to-cycle = { verdict-orbit } es atraída por un ciclo de <period>periodo</period> { $period }.
verdict-ends-on-point = { verdict-orbit } termina en el <fixed>punto fijo</fixed> { $point }.
verdict-ends-on-cycle = { verdict-orbit } termina en un ciclo de <period>periodo</period> { $period }.
verdict-undecided =
    { verdict-orbit } { $steps ->
        [one] sigue sin decidirse tras { $steps } paso.
       *[other] sigue sin decidirse tras { $steps } pasos.
    }
detail-two-circles = Entonces |z| > { $bound }. Salió para siempre del radio { $radius } en el paso { $step }.
detail-no-return = Entonces |z| > { $radius }, y a partir de ahí crece sin fin.
detail-condition = Entonces deja de cumplirse la condición para seguir.
detail-strip = Entonces z supera { $bound } en la dirección de mayor crecimiento, lo que cuenta como escape.
detail-bailout = Entonces |z| > { $bound }, lo que cuenta como escape.
detail-drifts-to-cycle = Con c truncado ahí, se desvía hacia un ciclo de <period>periodo</period> { $period }.
detail-drifts-out =
    { $steps ->
        [one] Con c truncado ahí, se desvía y escapa tras { $steps } paso.
       *[other] Con c truncado ahí, se desvía y escapa tras { $steps } pasos.
    }
detail-drifts =
    { $steps ->
        [one] Con c truncado ahí, se desvía y sigue sin decidirse tras { $steps } paso.
       *[other] Con c truncado ahí, se desvía y sigue sin decidirse tras { $steps } pasos.
    }
detail-neutral = No se observa que atraiga ni que repela.
detail-rounding = No ha escapado ni se ha estabilizado. Más allá, el redondeo podría cambiar la respuesta.
detail-undecided = No ha escapado ni se ha estabilizado.
julia-if-exact = Si cae exactamente ahí, el conjunto de Julia es <connected>conexo</connected>.
julia-real = El conjunto de Julia es <connected>conexo</connected>, pues c es real y está en [−2, ¼].
julia-connected = El conjunto de Julia es <connected>conexo</connected>.
julia-dust = El conjunto de Julia es <dust>polvo</dust>.
julia-open = Queda sin resolver si el conjunto de Julia es <connected>conexo</connected>.
detail-multiplier = Cada vuelta multiplica las distancias por { $size } (<multiplier>multiplicador</multiplier> { $value }).
