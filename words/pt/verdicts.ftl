verdict-orbit =
    { $orbit ->
        [zero] A órbita de 0
        [critical] A <critical>órbita crítica</critical>
        [own] A sua órbita, que parte de { $start },
       *[other] A órbita
    }

verdict-starts-on-point = { verdict-orbit } começa no <fixed>ponto fixo</fixed> <repelling>repulsor</repelling> { $point }.
verdict-starts-on-cycle = { verdict-orbit } começa num ciclo <repelling>repulsor</repelling> de <period>período</period> { $period }.
verdict-lands-on-point =
    { verdict-orbit } cai no <fixed>ponto fixo</fixed> <repelling>repulsor</repelling> { $point } { $steps ->
        [one] após { $steps } passo.
       *[other] após { $steps } passos.
    }
verdict-lands-on-cycle =
    { verdict-orbit } cai num ciclo <repelling>repulsor</repelling> de <period>período</period> { $period } { $steps ->
        [one] após { $steps } passo.
       *[other] após { $steps } passos.
    }
verdict-near-point =
    { verdict-orbit } cai no <fixed>ponto fixo</fixed> <repelling>repulsor</repelling> { $point } { $steps ->
        [one] após { $steps } passo, na precisão das { $places } casas de c.
       *[other] após { $steps } passos, na precisão das { $places } casas de c.
    }
verdict-near-cycle =
    { verdict-orbit } cai num ciclo <repelling>repulsor</repelling> de <period>período</period> { $period } { $steps ->
        [one] após { $steps } passo, na precisão das { $places } casas de c.
       *[other] após { $steps } passos, na precisão das { $places } casas de c.
    }
verdict-escapes =
    { verdict-orbit } { $steps ->
        [0] escapa após { $steps } passos.
        [one] escapa após { $steps } passo.
       *[other] escapa após { $steps } passos.
    }
verdict-attracted-to-point = { verdict-orbit } é atraída para o <fixed>ponto fixo</fixed> { $point }.
verdict-attracted-to-cycle = { verdict-orbit } é atraída para um ciclo de <period>período</period> { $period }.
verdict-ends-on-point = { verdict-orbit } termina no <fixed>ponto fixo</fixed> { $point }.
verdict-ends-on-cycle = { verdict-orbit } termina num ciclo de <period>período</period> { $period }.
verdict-undecided =
    { verdict-orbit } { $steps ->
        [one] ainda tem destino incerto após { $steps } passo.
       *[other] ainda tem destino incerto após { $steps } passos.
    }
detail-two-circles = Nesse ponto, |z| > { $bound }. Ela saiu de vez do raio { $radius } no passo { $step }.
detail-no-return = Nesse ponto, |z| > { $radius }, e daí em diante cresce sem parar.
detail-condition = Nesse ponto, a condição para continuar é falsa.
detail-strip = Nesse ponto, z passou de { $bound } na direção de maior crescimento, o que conta como escape.
detail-bailout = Nesse ponto, |z| > { $bound }, o que conta como escape.
detail-drifts-to-cycle = Com c truncado aí, ela se afasta rumo a um ciclo de <period>período</period> { $period }.
detail-drifts-out =
    { $steps ->
        [one] Com c truncado aí, ela se afasta e escapa após { $steps } passo.
       *[other] Com c truncado aí, ela se afasta e escapa após { $steps } passos.
    }
detail-drifts =
    { $steps ->
        [one] Com c truncado aí, ela se afasta e ainda tem destino incerto após { $steps } passo.
       *[other] Com c truncado aí, ela se afasta e ainda tem destino incerto após { $steps } passos.
    }
detail-neutral = Não se observou atração nem repulsão.
detail-rounding = Não escapou nem se estabilizou. Daí em diante, o arredondamento poderia mudar a resposta.
detail-undecided = Não escapou nem se estabilizou.
julia-if-exact = Se cair ali exatamente, o conjunto de Julia é <connected>conexo</connected>.
julia-real = O conjunto de Julia é <connected>conexo</connected>, pois c é real e está em [−2, ¼].
julia-connected = O conjunto de Julia é <connected>conexo</connected>.
julia-dust = O conjunto de Julia é <dust>poeira</dust>.
julia-open = Fica em aberto se o conjunto de Julia é <connected>conexo</connected>.
detail-multiplier = Cada volta multiplica as distâncias por { $size } (<multiplier>multiplicador</multiplier> { $value }).
