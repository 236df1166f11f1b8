### Model-made translation of words/en, where the comments say what each message is for.

verbatim = { $text }
quoted = «{ $text }»
list = { $first }, { $next }
sentences = { $first } { $next }
sentence = { $clause }.
keyed = { $key }: { $problem }
at-line = línea { $line }: { $problem }
at-column = { $problem } (columna { $column })
at-step = paso { $step }: { $problem }
at-stop = parada { $stop }: { $problem }

not-a-number = { $text } no es un número
link-too-long = puede ocupar 1 MB como máximo
link-version = este Fathom lee enlaces de la versión { $own }, no de la { $other }
no-such-key = esa clave no existe
no-value = no tiene valor
out-of-range = debe estar entre { $min } y { $max }
not-whole = debe ser un número entero
not-a-flag = debe ser 0 o 1
not-one-of = { $text } no está entre las opciones: { $choices }
not-a-point = deben ser dos números separados por una coma, como -0.8,0.156
not-a-palette = { $text } no es el nombre de una paleta ni una serie de colores como 001133-ffaa00
colour-count = una paleta necesita entre 1 y { $most } colores
colour-position = la posición de un color debe ser un número
start-uses-z = el valor inicial puede usar c, pero no z
needs-custom = no se aplica a f={ $name }; usa f=custom
missing-phase = un híbrido necesita antes { $key }
not-a-skew = deben ser cuatro números separados por comas, como 2,0,0,0.5
skew-too-strong = puede alargar o acortar una dirección { $most } veces como máximo
not-a-target = deben ser tres números entre -100 y 100, como 0,0.5,0
too-many-numbers =
    { $most ->
        [one] admite { $most } número como máximo
       *[other] admite { $most } números como máximo
    }
nothing-repeats = necesita un paso que se repita, como box o scale(2)
degenerate = ni una escala ni toda la dirección de un espejo pueden ser 0
too-long = puede tener { $most } caracteres como máximo
mandelbox-scale = para el Mandelbox, debe ser como máximo { $below } o como mínimo { $above }
tetrahedron-scale = para el tetraedro, debe estar entre { $min } y { $max }
ratio-too-small = debe ser al menos { $least } en valor absoluto
not-a-pin = cada una debe ser c:RE,IM o z:RE,IM
too-many-entries = puede tener { $most } entradas como máximo
too-many-rays = puede tener { $most } fracciones como máximo
not-a-fraction = { $text } no es una fracción como 1/7
zero-denominator = { $text } divide por cero
large-denominator = los denominadores no pueden pasar de 1e15
not-a-lesson = una lección empieza con la línea { $line }
lesson-version = este Fathom lee lecciones de la versión 1 o 2, no de la { $other }
lesson-too-long = una lección puede ocupar 200 kB como máximo
lesson-empty = una lección necesita al menos un paso
lesson-too-many-steps = una lección puede tener { $most } pasos como máximo
lesson-unknown-field = se esperaba title:, o bien step: seguido de link:, text:, try:, goal: y hint:
lesson-goal-number = este reto necesita un número, como en period 4
lesson-nested = el enlace de un paso no puede contener una lección
lesson-solid = un paso debe mostrar un plano, no un sólido
link-cut-short = El enlace parece incompleto, así que quizá esta no sea la vista prevista.
link-unknown-key = Se ignoró la clave desconocida { $key } del enlace.
zoom-widest = No se puede alejar más.
zoom-deepest = El zoom no llega más hondo: { $zoom }.

formula-too-long = una fórmula puede tener 2000 caracteres como máximo
formula-too-deep = una fórmula puede tener 64 niveles de anidamiento como máximo
formula-stray-sign = «{ $sign }» no significa nada en una fórmula
formula-large-number = los números de una fórmula no pueden pasar de 1e15
formula-unknown-function = no hay ninguna función llamada { $name }
formula-bare-function = una función necesita paréntesis, como en sin(z)
formula-unopened = este paréntesis no cierra nada
formula-unclosed = falta un «{ $sign }» de cierre
formula-no-value = falta un número, un nombre o un paréntesis
formula-no-comparison = una condición necesita <, <=, > o >=
formula-incomplete-if = «if» lleva tres partes, como en if(re(z) > 0, z, -z)
formula-stray-condition = una condición va al principio de if( , , ) o en «while»
formula-stray-equals = «=» va después del nombre al que se asigna un valor
formula-misplaced = «{ $sign }» no puede ir aquí
formula-reserved = { $name } es un nombre reservado y no se le puede asignar un valor
formula-unset = { $name } aún no tiene valor; dale uno inicial en «init»
formula-variables = «init» puede definir 16 variables como máximo
formula-not-of-pixel = el plano puede usar «pixel», pero no z ni c
formula-not-of-space = un paso solo puede usar x, y, z y los nombres que defina
formula-moves-nothing = un paso debe asignar un valor a x, y o z, como en x = abs(x) - 1
formula-operations = una fórmula puede hacer 6000 operaciones por paso como máximo
formula-unknown-command = el comando { $name } no significa nada en una fórmula
formula-subscript = un subíndice solo puede indicar el z actual o el anterior, como en z_n
formula-head = el lado izquierdo debe indicar el siguiente z, como en z, { "z_{n+1}" } o f(z)

picture-side = debe estar entre 1 y { $most } píxeles
reference-too-long = la órbita de referencia de esta vista no cabe en la memoria. Baja el límite a { $most } o menos
film-size = size: una película debe medir entre 1 y 8192 píxeles de lado
film-length = length: una película debe tener entre 2 y 1 000 000 de fotogramas
film-no-julia-sets = esta fórmula no tiene c, así que no hay conjuntos de Julia que animar
film-needs-solid = para una base giratoria o un vuelo de acercamiento hace falta una escena 3D
film-needs-turntable = una escena 3D solo se puede filmar en una base giratoria, en un vuelo de acercamiento o en un recorrido
film-version = film: solo se puede leer la versión 1
film-stops = film: debe tener entre 1 y 200 paradas, en 1 MB como máximo
film-times = necesita un tiempo de viaje y otro de espera, cada uno de 0 a 10 000 segundos
film-blocked = no se encontró cómo llegar sin tocar la superficie. Añade una parada intermedia
mesh-empty = en esa caja no hay ninguna parte del sólido, o ninguna tan gruesa como una celda

no-reason = el navegador no indicó el motivo
no-canvas = al navegador no le queda ningún lienzo libre

nucleus-wrong-plane = Solo se pueden buscar minibrots en un plano de parámetros.
nucleus-wrong-formula = Solo se pueden buscar minibrots si la fórmula empieza en un punto crítico y no usa prev ni variables persistentes.
nucleus-none = No se encontró ningún minibrot en esta vista. Ve hacia el borde del conjunto o aléjate.

not-loaded = no se pudo cargar una parte de Fathom. Revisa la conexión y vuelve a intentarlo
too-large-to-hold = width, height: la imagen no cabe entera en la memoria; expórtala como póster
worker-stopped = un hilo de trabajo se detuvo. Vuelve a intentarlo
work-trapped = el cálculo se detuvo, quizá por falta de memoria

file-unreadable = no se puede leer el archivo: { $cause }
image-undecodable = esta imagen está dañada o es demasiado grande
