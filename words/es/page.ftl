milliseconds = { $number } ms
seconds = { $number } s
hours = { $number } h
minutes = { $minutes } min { $seconds } s
julia-set = Conjunto de Julia
    .help = Dibuja el conjunto de Julia del c que está en el centro de la imagen.
own-solid = Sólido propio
caption-deep-solid = 3D a { $distance } · { $subject }
caption-solid = 3D · { $subject }
caption-plane = Zoom { $zoom } · { $subject }

notice-worker = Un hilo de trabajo se detuvo. Fathom sigue con un solo hilo.
notice-gpu = La GPU falló, así que Fathom ahora usa la CPU.
zoom-in = Acercar
zoom-out = Alejar
reset-view = Restablecer la vista
main-pane = El fractal
close = Cerrar
link-refused = No se puede abrir este enlace. { $cause }
dismiss = Descartar
copy-refused = El navegador no permitió copiar. Selecciona el texto y cópialo tú.
cancel = Cancelar
starting = Iniciando…
seconds-left = { $number } s más
minutes-left = { $number } min más
hours-left = { $number } h más
log-script = Se dibujó { $size } para un script en { $time }

status-angles = giro { $around }, elevación { $above }
status-distance = Distancia { $distance }
status-zoom = Zoom { $zoom }
status-iterations =
    { $count ->
        [one] { $count } iteración
       *[other] { $count } iteraciones
    }
status-drawing = Dibujando
status-resume = Reanudar
status-stop = Parar
log-plane = Se dibujó { $subject } con zoom { $zoom }, { $size }, en { $time } con la { $device }.
log-solid = Se dibujó { $subject }, { $size }, en { $time } con la { $device }.
precision-lost-gpu = En esta vista se pierde precisión: algunos recuentos difieren de los de la aritmética exacta. El cálculo con CPU, en Motor, conserva más cifras.
precision-lost = En esta vista se pierde precisión: algunos recuentos difieren de los de la aritmética exacta.

wait-many = Estos puntos necesitan muchísimas iteraciones para mostrar su color.
wait-failed = No hay imagen
    .text = No se puede dibujar esta vista. La del fondo es una anterior.
wait-stopped = Aún no hay imagen
    .text = El cálculo está detenido. Pulsa Reanudar para seguir.
wait-digits = A esta profundidad hay que calcular con números de unas { $count } cifras.
wait-diving = Bajando hasta el zoom { $zoom }
wait-trying-of = Probando { $count } de { $most } iteraciones
wait-trying = Probando { $count } iteraciones

scale-digits = El zoom es { $zoom }, un número de { $count } cifras.
scale-zoom = El zoom es { $zoom }.
scale-wider =
    A esta escala, el fractal entero es más ancho que { $landmark ->
        [house] una casa
        [pitch] un campo de fútbol
        [city] una ciudad
        [earth] la Tierra
        [sun] el Sol
        [neptune] la órbita de Neptuno
        [galaxy] la Vía Láctea
       *[universe] el universo observable
    }.
hint-solid-touch = Arrastra para girar y pellizca para acercarte.
hint-solid = Arrastra para girar y acércate con la rueda. Pulsa ? para ver más.
hint-touch = Pellizca para hacer zoom y arrastra para moverte.
hint-mouse = Haz zoom con la rueda y arrastra para moverte. Pulsa ? para ver más.
scale-shallow = Aún estás cerca de la superficie. Acércate a un borde.

share-send = Enviar a alguien
share-not-sent = El navegador no permitió el envío. Prueba a copiar el enlace.
share = Compartir
share-link = Enlace a esta vista
share-copied = Enlace copiado. Contiene toda la escena y no necesita cuenta ni servidor.
share-not-copied = El navegador no permitió copiar. El enlace está seleccionado para que lo copies.
copy = Copiar

gallery = Galería
gallery-open = Abrir un archivo
gallery-not-loaded = No se pudo cargar la galería. Revisa la conexión y vuelve a abrirla.

help = Ayuda
about = Acerca de Fathom
help-touch = Pantalla táctil
help-mouse = Ratón y panel táctil
help-keyboard = Teclado
input-drag = Arrastrar
input-pinch = Pellizcar
input-double-tap = Doble toque
input-hold = Mantener
input-twist = Girar
input-tap = Tocar
input-back = Atrás
input-scroll = Rueda / Pellizcar
input-double-click = Doble clic
input-shift-drag = Mayús + arrastrar
input-arrows-wasd = Flechas / WASD
input-back-forward = Atrás / Adelante
does-move-or-turn = Moverse, o girar un sólido
does-zoom = Hacer zoom
does-zoom-spot = Acercarse a un punto
does-dive-finger = Sumergirse y guiar con el dedo
does-rotate-fingers = Rotar, con dos dedos
does-tap = Detenerse. En el aula, colocar c o iniciar una órbita
does-undo = El botón del navegador deshace un movimiento
does-coast = Moverse. Suelta en marcha para seguir por inercia
does-zoom-pointer = Hacer zoom hacia el puntero
does-zoom-shift = Acercarse. Con Mayús, alejarse
does-dive = Sumergirse y guiar. Con Alt, retroceder
does-zoom-box = Ampliar un recuadro
does-move = Moverse. Con Mayús, píxel a píxel
does-zoom-keys = Acercarse y alejarse
does-rotate = Rotar
autopilot = Piloto automático
    .help = Seguir bajando hacia donde hay detalle
does-palettes = Paleta anterior y siguiente
does-stop = Detenerse
does-undo-redo = Los botones del navegador deshacen y rehacen
does-help = Esta ayuda
input-alt-drag = Alt + arrastrar
input-arrows = Flechas
does-orbit = Orbitar el punto de mira o, al volar, mirar alrededor
does-approach = Acercarse a la superficie bajo el puntero
does-target = Poner ahí el punto de mira
does-slide = Desplazarse. También con dos dedos
does-light = Mover la luz
does-fly = Volar. Con Mayús, más rápido
does-sink = Bajar y subir
does-turn = Girar
does-switch = Cambiar entre orbitar y volar
does-look = Mirar solo con el ratón, hasta pulsar Esc
auto-rotate = Giro automático
does-nudge = Mover un poco c o, en el panel de Julia, el inicio de la órbita. Con Mayús, píxel a píxel
does-move-view = Mover la vista
does-step-orbit = Un paso atrás o adelante en la órbita
input-page = Re Pág / Av Pág
does-turn-step = Paso anterior o siguiente de la lección
help-files = Archivos
input-paste = Ctrl V / ⌘ V
does-paste = Abrir lo copiado: enlace, coordenadas, parámetros o imagen
input-drop = Soltar un archivo
does-drop = Abrir una ubicación, una paleta o una imagen exportada

tab-explore = Explorar
tab-classroom = Aula
tab-solid = 3D
tabs = Modo
bar-gallery = Lugares que vale la pena ver
bar-open = Abrir
    .help = Abrir un archivo con una ubicación o una paleta
bar-share = Copiar el enlace a esta vista
export = Exportar
    .help = Guardar una imagen, un video o la ubicación
present = Presentar
    .help = Letra grande y líneas gruesas, para un proyector
invite = Invitar
    .help = Mostrar un código QR a la clase
bar-help = Gestos, teclas e idioma
pane-keys = Las flechas mueven, más y menos hacen zoom, R restablece y el signo de interrogación muestra todas las teclas.
controls = Controles
status-how-deep = ¿Cuánta profundidad es eso?
status-precision = Precisión perdida
messages = Mensajes
log-entries = Imágenes, exportaciones y errores, con lo más reciente primero
about-what = Fathom es un explorador de fractales que cabe en una pestaña. Haz todo el zoom que quieras, escribe tu propia fórmula, descubre por qué el conjunto de Mandelbrot es un mapa de los conjuntos de Julia o vuela a través de un sólido.
about-privacy = Todas las imágenes se calculan en tu dispositivo: en la tarjeta gráfica si el navegador lo permite y, si no, en el procesador. El enlace contiene toda la escena, así que no hay cuentas ni se envía nada a ninguna parte.
about-translations = Las traducciones del inglés las hizo un modelo de lenguaje y ningún hablante nativo las ha revisado. Para corregir una, cambia su línea en la carpeta «words» del código fuente de Fathom, o envía tu propuesta a quien administre este sitio.
about-version = Versión { $version }. Software libre con licencia MIT o Apache 2.0.
language = Idioma
language-automatic = Idioma del navegador
language-unknown = Fathom no está en el idioma «{ $tag }». Está en { $tags }.
language-not-loaded = No se pudo cargar tu idioma. Revisa la conexión y recarga la página.

failure-start = Fathom no pudo iniciarse
failure-stopped = Fathom se ha detenido
failure-fault = Es un error de Fathom, no tuyo. Tu vista está a salvo en la barra de direcciones: recarga la página para seguir desde ahí.
failure-your-link = Enlace a tu vista
failure-link = Tu enlace sigue en la barra de direcciones.
failure-retry = Reintentar
server-answered = El servidor respondió { $status } al pedir { $file }.
failure-memory = Parece que se agotó la memoria. Cierra algunas pestañas o reduce la ventana, y vuelve a intentarlo.
failure-no-wasm = WebAssembly está desactivado en este navegador. Puede deberse a un modo de aislamiento o de seguridad estricta.
failure-no-simd = Este navegador no tiene WebAssembly SIMD. Prueba con una versión actual de Chrome, Edge, Firefox o Safari.
failure-no-memory = Este navegador denegó la memoria que Fathom necesita para calcular. Cierra algunas pestañas y vuelve a intentarlo, o abre este enlace en otro navegador.
failure-damaged = Un archivo WebAssembly de Fathom está dañado.
