snap-wrong-formula = Solo se pueden buscar puntos especiales en z^d + c con potencia entera.
snap-none = No se encontró ninguno cerca. Ve al borde del conjunto y vuelve a intentarlo.

method-shapes = Formas conocidas
    .help = Los puntos de la cardioide principal y del disco mayor no necesitan iterarse.
method-periodicity = Detección de ciclos
    .help = Detiene una órbita en cuanto la atrae un ciclo.
method-symmetry = Simetría
    .help = Copia muestras al otro lado del eje real, o del origen en un conjunto de Julia.
method-tracing = Trazado de bordes
    .help = Sigue el borde del conjunto y rellena lo que encierra.
method-rectangles = Rectángulos
    .help = Rellena los rectángulos cuyos lados quedan dentro. Se usa si el trazado de bordes está desactivado.
method-bla = Saltos lineales (BLA)
    .help = Da muchos pasos de una vez mientras un píxel profundo sigue cerca de la referencia.
method-series = Series
    .help = Inicia una celda de píxeles cercanos a partir de una serie comprobada en puntos de prueba.
method-tuned = Rutinas optimizadas
    .help = Usa las rutinas optimizadas para z² + c en lugar de la general.
method-compiled = Rutinas compiladas
    .help = Compila cada fórmula para el procesador en lugar de interpretarla.
method-fused = Aritmética fusionada
    .help = Multiplica y suma en un solo paso, si el navegador admite SIMD relajado.
method-reuse = Reutilizar muestras
    .help = Conserva las muestras al mover la vista o cambiar los colores o el límite.
method-budget = Tiempo por fotograma
    .help = Baja la resolución durante el movimiento para mantener la cadencia.
method-foveation = Foveación
    .help = Toma más muestras cerca del puntero al hacer zoom.
method-adaptive = Muestreo adaptativo
    .help = Toma más muestras solo en los píxeles que las necesitan.
method-marching = Atajos 3D
    .help = Volúmenes envolventes, una primera pasada con conos y sobrerrelajación.

read-as = Se lee como { $number }.
which-number = ¿A cuál te refieres?
two-readings = ¿a cuál te refieres? Escribe los miles sin separador, como 1000, y deja un espacio tras la coma que separe dos números.

without-z = Esta fórmula no tiene z, así que no se itera nada.
guess = { $name } se lee como { $meaning }
guesses = { $first } y { $next }
guessed-both = No tiene z ni c, así que { $guesses }.
guessed-one = No tiene { $letter }, así que { $guesses }.
such-as = por ejemplo, { $example }
formula = Fórmula
start-and-stop = Inicio y parada
examples = Ejemplos
    .help = Fórmulas de ejemplo
parameter-help = Un parámetro de la fórmula.
hybrid-then = luego
hybrid-add = Añadir un paso
    .help = Crea un híbrido: añade una fórmula que se turne con esta
hybrid-step = Paso { $number }
remove-step = Quitar el paso { $number }
formulas = Fórmulas
choose-formula = Elige una fórmula
no-thumbnail = No hay miniatura de { $name }: { $cause }
none-stop =
    { $stop ->
        [converge] Ninguna órbita converge, así que la imagen no tiene exterior.
        [escape] Ninguna órbita escapa, así que la imagen no tiene exterior.
       *[other] Ninguna órbita se detiene, así que la imagen no tiene exterior.
    }
all-stop =
    { $stop ->
        [converge] Todas las órbitas convergen, así que la imagen no tiene interior.
        [escape] Todas las órbitas escapan, así que la imagen no tiene interior.
       *[other] Todas las órbitas se detienen, así que la imagen no tiene interior.
    }
none-stop-from =
    { $stop ->
        [converge] Ninguna órbita desde { $start } converge, así que la imagen no tiene exterior.
        [escape] Ninguna órbita desde { $start } escapa, así que la imagen no tiene exterior.
       *[other] Ninguna órbita desde { $start } se detiene, así que la imagen no tiene exterior.
    }
all-stop-from =
    { $stop ->
        [converge] Todas las órbitas desde { $start } convergen, así que la imagen no tiene interior.
        [escape] Todas las órbitas desde { $start } escapan, así que la imagen no tiene interior.
       *[other] Todas las órbitas desde { $start } se detienen, así que la imagen no tiene interior.
    }
offer-start = Empezar en { $start }
offer-stop = Usar una parada adecuada
offer-julia = Ver un conjunto de Julia
offer-plane = Ver el plano de c
starts = Empezar en
    .help = Valores iniciales encontrados
misses-set = En esta vista no aparece el borde del conjunto.
offer-whole = Ver todo el conjunto
start-critical = El punto crítico { $start }
start-asymptotic = El valor asintótico { $start }

slider = Deslizador de { $name }

section-colour = Color
gradient = Degradado y animación
cycling = Animar los colores
    .help = Cambia el desfase sin parar.
gradient-bar = Haz clic para añadir un color
gradient-colour = Color del punto seleccionado
gradient-simplify = Simplificar y editar
gradient-remove = Quitar el color seleccionado
gradient-add = Añadir un color
gradient-full = El editor admite { $most } colores como máximo.
gradient-stop = Color { $number }
custom-palette = Paleta propia
colour-blind-safe = { $name } (apta para daltonismo)

section-view = Vista
rotation-and-more = Rotación y más
auto = Auto
    .help = Sube el límite hasta que la imagen deja de cambiar
autopilot-dive = Piloto automático
skew-by-hand = Ajustar a mano
    .help = Muestra un anillo en la imagen; arrástralo para darle forma
skew-measuring = Midiendo el estiramiento
skew-none = Esta vista no está estirada.
skew-impossible = Ninguna deformación puede compensar el estiramiento de esta vista.
skew-remove = Quitar la deformación
unstretch = Compensar
    .help = Calcula la deformación que devuelve la redondez a esta vista

stop-minibrot = El minibrot
stop-doubled = Esta vista, duplicada
stop-twice = 7/8: duplicado dos veces
stop-once = 3/4: patrón duplicado
stop-half = 1/2 de su profundidad
stop-centre = Solo centrarlo
aim = Apuntar
    .help = Busca un minibrot donde hagas el próximo clic
morphing-how = Para duplicar un patrón, acércate hasta que llene la imagen, elige parar en «Esta vista, duplicada» y apunta a una parte alejada de su centro.
minibrot-found = Se encontró un minibrot de periodo { $period }.
minibrot-facts = <minibrot>Minibrot</minibrot>: <period>periodo</period> { $period }, tamaño { $size }
misiurewicz-facts = <misiurewicz>Punto de Misiurewicz</misiurewicz>: <preperiod>preperiodo</preperiod> { $preperiod }, <period>periodo</period> { $period }
minibrot-seeking = Buscando un minibrot
misiurewicz-seeking = Buscando un punto de Misiurewicz
aim-now = Elige el punto…
stop-at = Parar en
    .help = Hasta dónde volar hacia un minibrot.
find-minibrot = Buscar minibrot
    .help = Vuela a la copia del conjunto de menor periodo que haya en esta vista
misiurewicz = Punto de Misiurewicz
    .help = Centra la punta o espiral más cercana, que se ve igual con cualquier zoom
morphing-terms = Copias pequeñas, puntas y ramificaciones
morphing = Metamorfosis de Julia

section-log = Registro
engine-legend = En la capa y en la repetición, lo verde se rellenó sin iterar, lo violeta se reflejó, lo azul es interior demostrado y lo rojo llegó al límite.
frames-a-second = { $count } por segundo
report-copied = Informe copiado.
section-engine = Motor
automatic = Automático
none = Ninguno
backend = Cálculo
    .help = Con qué se calculan los píxeles.
threads = Hilos
    .help = Cuántos hilos calculan en la CPU.
frame-rate = Cadencia
    .help = Mientras la vista se mueve, se sacrifica detalle para mantener estos fotogramas por segundo.
quality = Calidad
    .help = El máximo de muestras por píxel con la vista quieta.
quality-draft = Borrador: 1 muestra
quality-good = Buena: hasta 4
quality-fine = Alta: hasta 16
quality-best = Máxima: hasta 64
overlay = Capa
    .help = Muestra el trabajo del motor sobre la imagen.
overlay-work = Iterado o rellenado
overlay-samples = Muestras por píxel
easing = Suavidad e inercia
    .help = El zoom se desliza, el arrastre tiene inercia y los saltos son vuelos.
replay = Repetir trazado de bordes
methods = Métodos
checkup = Probar el dispositivo
checkup-copy = Copiar el informe
checkup-running = Probando el dispositivo
checkup-done = Prueba del dispositivo terminada.
timing-graph = Gráfica de los tiempos de los últimos fotogramas
timing-stage = Etapa
timing-time = Tiempo
timing-steps = Pasos
timing-summary = { $reason } Método: { $method }.
timing-frames = Fotogramas en movimiento. La línea marca { $time }.

plain-words = En palabras sencillas

steps-number = { $label } del paso { $number }, { $name }
steps-text = Texto del paso { $number }, { $name }
steps-raise = Subir el paso { $number }, { $name }
steps-remove = Quitar el paso { $number }, { $name }
steps-add = Añadir un paso…
steps-new = Nuevo paso
steps-undo = Volver al original
steps-about = Los pasos marcados se repiten en cada nivel.
mouse-captured = Mueve el ratón para mirar y vuela con W, A, S y D. Esc te devuelve el puntero.
mouse-kept = El navegador no cedió el puntero. Arrastra para mirar alrededor.
camera-nearest = La cámara no puede acercarse más: 1e-300.
camera-farthest = La cámara no puede alejarse más.
camera-orbit = Orbitar
camera-fly = Volar
mouse-look = Mirar con ratón
camera-reset = Reiniciar
section-camera = Cámara
fly-mouse = Arrastra para mirar. Vuela con W, A, S y D; baja y sube con Q y E.
fly-touch = Arrastra para mirar y pellizca para volar.
orbit-mouse = Arrastra para girar y acércate con la rueda. Haz doble clic en un punto para enfocarlo.
orbit-touch = Arrastra, pellizca o toca dos veces un punto.
levels-and-cutting = Niveles y corte
section-solid = Sólido
lens = Lente y posición
section-light = Luz
sun = Sol y sombras
surface = Superficie
air = Aire y exposición
solids = Sólidos
own-steps = Tus propios pasos
solid = Forma
    .help = Qué sólido se dibuja.
solid-pictures = Elegir por imagen
surprise = Sorpréndeme
