not-opened = No se abrió { $name }: { $cause }.
files =
    { $count ->
        [one] { $count } archivo
       *[other] { $count } archivos
    }
drop-here = Suelta una ubicación, una paleta o una imagen
dropped-text = el texto arrastrado
pasted-text = el texto pegado
opened-with-palette = Se abrió { $name }, con su propia paleta.
opened = Se abrió { $name }.
choices =
    { $count ->
        [one] { $count } opción en { $source }.
       *[other] { $count } opciones en { $source }.
    }
choose-entry = Elige una entrada
find-by-name = Buscar por nombre
show-more = Mostrar más
entries-left-out = No se pudieron abrir algunas entradas

storage-full = El almacenamiento del navegador está lleno. Exporta tus marcadores y elimina algunos para liberar espacio.
storage-blocked = Este navegador bloquea el almacenamiento de la página, así que no se pueden guardar marcadores ni paletas.
shelf = Tus marcadores y paletas
bookmark = Guardar en marcadores
shelf-import = Importar
    .label = Importar marcadores y paletas
shelf-export = Exportar
    .label = Exportar marcadores y paletas
save-palette = Guardar paleta
places = Lugares para visitar
shelf-empty = Aún no hay ninguno. Se guardan en este navegador; expórtalos para tener una copia o llevarlos a otro.
item-name = Nombre
item-rename = Renombrar
undo = Deshacer
bookmarked = Marcador guardado.
bookmarked-elsewhere = Marcador guardado. Está en la galería.
shelf-nothing = Aún no hay marcadores ni paletas que exportar.
shelf-unreadable =
    { $count ->
        [one] No se muestra { $count } elemento, dañado o de un Fathom más reciente.
       *[other] No se muestran { $count } elementos, dañados o de un Fathom más reciente.
    }
item-open = Abrir { $name }
item-delete = Eliminar { $name }
bookmark-refused = No se puede abrir el marcador: { $cause }.
item-deleted = Se eliminó { $name }.
my-palette = Mi paleta { $number }
saved-palette = Se guardó como { $name }. Puedes renombrarla o eliminarla en la galería.
not-imported = No se importó { $name }: { $cause }.
added-some = { $cause } Elementos añadidos: { $done } de { $count }.
added =
    { $count ->
        [one] Se añadió { $count } elemento nuevo.
       *[other] Se añadieron { $count } elementos nuevos.
    }

export-image = Imagen
export-video = Video
export-data = Datos
export-mesh = Malla
export-picture = Imagen
export-preview = Vista previa
export-worksheet = Ficha: para imprimir, con capas
save = Guardar
export-kind = Tipo de archivo
choose-number = Elige a qué número te refieres.
size-custom = A medida
width = Ancho
height = Alto
in-pixels = En píxeles.
size = Tamaño
    .help = En su lado más corto, todos los tamaños abarcan lo mismo que la pantalla.
whole-number = Un número entero de 1 a { $most }.
size-screen = Como en pantalla
size-twice = Pantalla × 2
size-four = Pantalla × 4
size-eight = Pantalla × 8
size-phone = Fondo de teléfono
size-a3 = Papel A3, 300 ppp
size-a1 = Papel A1, 300 ppp
size-poster = Póster, 16:9
smoothing-good = Bueno: 4 muestras
smoothing-fine = Fino: 16 muestras
smoothing-finest = Máximo: 64 muestras
smoothing = Suavizado
    .help = El máximo de muestras por píxel. Con más, tarda más.
format = Formato
format-png = PNG: sin pérdida ni límite
format-jpeg = JPEG: ocupa menos
with-overlays = Incluir las capas
    .help = Rayos, órbitas y etiquetas.
jpeg-too-large = Un JPEG admite hasta 64 megapíxeles. Para una imagen tan grande, elige PNG.
format-counts = Tiempos de escape (.npy)
no-counts = Esta escena no tiene tiempos de escape.
counts-note = Una matriz NumPy de uint32. Un punto que no escapa vale 4 294 967 295.
image-note = { $number } megapíxeles. Abre el archivo en Fathom para volver a esta vista.
location-note = La ubicación conserva todas sus cifras.
kilobytes = { $number } kB
gigabytes = { $number } GB
megabytes = { $number } MB
making-video = Creando el video
making-mesh = Creando la malla
making-picture = Dibujando la imagen
image-copied = Imagen copiada.
image-not-copied = El navegador no permitió copiar la imagen. Prueba a guardarla.
log-export = Se exportó { $name }, { $size }, en { $time }
export-failed = La exportación falló: { $cause }.
log-cancelled = Se canceló la exportación de { $name }
saved = Se guardó { $name } ({ $size }).
mesh-whole = Todo el sólido
mesh-box = Caja en el punto de mira
mesh-part = Parte
    .help = La caja es tan ancha como la vista en el punto de mira de la cámara.
mesh-detail = Detalle
    .help = Celdas en el lado más largo. Con el doble, el archivo ocupa de cuatro a ocho veces más.
mesh-draft = Borrador: 96 celdas
mesh-fine = Fino: 192 celdas
mesh-finest = Máximo: 256 celdas
mesh-size = Tamaño en mm
    .help = La longitud del lado más largo.
mesh-note = Un STL cerrado para imprimir en 3D, con celdas de { $number } mm.

fps = { $number } fps
no-encoder = Este navegador no puede codificar video aquí: hacen falta WebCodecs y una dirección https. Puedes crear la película con el comando fathom.
film-time = Tardará alrededor de { $time }.
film-measuring = Calculando cuánto tardará…
film-note =
    { $count ->
        [one] Un MP4 de { $count } fotograma, de hasta unos { $size }.
       *[other] Un MP4 de { $count } fotogramas, de hasta unos { $size }.
    }
motion = Movimiento
motion-stops = Las paradas de la secuencia
motion-zoom = Zoom hasta esta vista
motion-loop = Julia animado: bucle pequeño
motion-circle = Julia animado: rodea el origen
motion-turn = Base giratoria: una vuelta
fly-in = Volar hasta esta vista
size-square = Cuadrado
size-upright = Vertical
film-seconds = Segundos
    .help = La duración de la película. Depende de la profundidad, salvo que escribas una.
rate = Cadencia
    .help = Fotogramas por segundo.
counter = Contador de zoom
    .help = El zoom, en una esquina.
eased = Suavizar y esperar
    .help = Empieza y termina con suavidad, y se queda en la última vista.
blur = Desenfoque de movimiento
    .help = Más fluido en una inmersión rápida, y menos nítido.
every-frame = Dibujar cada fotograma
    .help = Ilumina el tramo central de una inmersión igual que en pantalla, y es mucho más lento.
timeline = Secuencia
    .help = Reúne vistas y crea una película que las recorra.
more = Más
no-stops = Pulsa Secuencia y añade algunas paradas.
odd-size = El ancho y el alto de un video deben ser pares.
stop-julia = Julia ×{ $zoom }
stop-zoom = Zoom ×{ $zoom }
link-copied = Enlace copiado.
film-refused = No se puede abrir esta película. { $cause }
no-way-in = No se encontró un camino despejado. Añade paradas intermedias en Exportar, Video, Secuencia.
