file-needs-decoding = esta imagen no contiene parámetros de un fractal; para usarla como paleta, guárdala como PNG no entrelazado
file-no-entries = el archivo no tiene entradas
file-empty-file = el archivo está vacío
file-unknown-format = no se reconoce el formato. Fathom lee .kfr, .kfp, .toml, .par, .frm, .xpf, .fct, .fdn, .map, .ugr, .gpl, .ggr, PNG, JPEG, enlaces y coordenadas
file-text-too-large = un archivo de texto importado puede ocupar 16 MB como máximo
file-binary-file = es un archivo binario de un tipo que Fathom no lee
file-no-closing-brace = falta la llave de cierre, así que el archivo parece incompleto
file-unsupported = { $key }: no se admite { $text }
file-missing-key = { $key }: falta
file-formula-too-long = la fórmula es demasiado larga: en el lenguaje de Fathom, cada parte puede tener 2000 caracteres como máximo
file-stretch-out-of-range = la vista está estirada por un factor mayor que 1 000 000
file-number-too-long = { $key }: un número puede tener 200 000 cifras como máximo
file-ambiguous-comma = { $key }: la coma de { $text } puede significar dos cosas; usa un punto o quítala
file-ambiguous-point = { $key }: el punto de { $text } puede significar dos cosas; usa solo cifras
file-number-too-large = { $key }: { $text } es demasiado grande
file-size-not-positive = { $key }: el tamaño de la vista debe ser mayor que cero
file-point-too-long = un punto escrito puede ocupar 1 MB como máximo
file-no-imaginary-part = im: falta la parte imaginaria
file-no-real-part = re: falta la parte real
file-point-out-of-range = re e im deben estar entre -1 000 000 y 1 000 000
file-zoom-not-number = zoom: debe ser un número
file-misplaced-i = la i está mal colocada
file-not-point = { $text } no es un punto como -0.75+0.1i o (-0.75, 0.1)
file-more-than-a-point = este texto tiene algo más que un punto: no se entiende { $text }
file-link-without-view = este enlace no contiene ninguna vista que Fathom pueda leer
file-link-out-of-range = el zoom (z) o la relación de aspecto (a) del enlace está fuera de rango
file-link-damaged = params: el enlace está dañado o incompleto
file-library-too-large = una biblioteca puede ocupar 16 MB como máximo
file-library-damaged = no es una biblioteca de Fathom, o está dañada: { $cause }
file-not-library = este archivo JSON no es una biblioteca de Fathom
file-newer-library = la biblioteca es de un Fathom más reciente (versión { $version }); actualiza para abrirla
file-no-library-version = version: la biblioteca no tiene una versión válida
file-not-list = { $key }: debe ser una lista
file-jpeg-cut-short = este JPEG está incompleto
file-jpeg-damaged = este JPEG está dañado o incompleto
file-jpeg-text-too-large = el texto de una imagen puede ocupar 16 MB como máximo, en 1024 comentarios
file-newer-image = la imagen es de un Fathom más reciente (versión { $text }); actualiza para abrirla
file-image-scene-incomplete = falta una parte de la escena de esta imagen
file-png-parameters-damaged = los parámetros de este PNG están dañados
file-png-text-too-large = el texto de una imagen puede ocupar 16 MB como máximo
file-png-unreadable = no se puede leer este PNG: { $cause }
file-png-empty = este PNG no tiene píxeles
file-segment-count = un degradado necesita de 1 a 1024 segmentos
file-gradient-cut-short = el degradado está incompleto
file-not-segment = la línea { $line } no es un segmento de degradado
file-segments-overlap = los segmentos del degradado se superponen
file-not-colour = línea { $line }: { $text } no son tres números de 0 a 255
file-no-gradient = no tiene ningún degradado
file-not-whole-value = { $key }: { $text } no es un número entero
file-no-colour-index = hay un color sin índice
file-needs-frm = la fórmula { $formula } está en el archivo { $file }; abre los dos archivos a la vez
file-not-in-frm = el archivo { $file } no tiene la fórmula { $formula }
file-unknown-fractint-type = Fathom no dibuja el tipo { $text } de Fractint
file-needs-screen = la fórmula usa «{ $name }», que depende de la pantalla o del azar, y no del punto
file-no-pixel = la fórmula no depende de «pixel»
file-unknown-function = no se admite la función { $text }
file-par-number-too-long = { $key }: un número de un archivo .par puede tener 4000 cifras como máximo
file-no-fractint-view = no tiene tipo ni vista de Fractint
file-corners-incomplete = corners: necesita cuatro o seis números
file-center-mag-incomplete = center-mag: necesita al menos tres números
file-corners-empty = corners: la vista no tiene área
file-xaos-julia-start = usrformInit: no se admite un valor inicial en un conjunto de Julia
file-xaos-no-formula = usrform: falta la fórmula
file-unknown-xaos-formula = no se admite la fórmula { $text } de XaoS
file-unknown-xaos-word = usrform: no se admite { $text }
file-unclosed-command = a un comando le falta el paréntesis de cierre
file-unclosed-text = a un texto le faltan las comillas de cierre
file-xaos-too-large = un archivo de XaoS puede tener como máximo 100 000 comandos de 256 palabras
file-unclosed-last-command = al último comando le falta el paréntesis de cierre
file-xaos-arguments =
    { $count ->
        [one] { $command }: necesita { $count } número
       *[other] { $command }: necesita { $count } números
    }
file-kalles-colour = Colors: { $text } no está entre 0 y 255
file-kalles-colours-cut-short = Colors: el último color está incompleto
file-kalles-hybrid = HybridFormula: está dañada o incompleta
file-kalles-type = no se admite FractalType { $kind }; solo los tipos 0 a 102
file-gnofract-compressed = compressed: está dañado o contiene más de 16 MB
file-toml-too-large = los ajustes de un archivo TOML pueden ocupar 1 MB como máximo
file-foreign-toml = este archivo TOML es de { $text }, que Fathom no lee
file-formula-not-table = formula: debe escribirse como [[formula]]
file-unknown-opcodes = formula: no se admiten los códigos de operación { $text }
file-not-toml = la línea { $line } no es TOML válido: { $cause }
file-power-out-of-range = power: debe ser un número entero entre 2 y 64
file-cannot-hold-solid = un archivo { $format } no puede contener una escena 3D
file-cannot-hold-key = un archivo { $format } no puede contener una fórmula con «{ $key }»
file-cannot-hold-julia = un archivo { $format } no puede contener un conjunto de Julia
file-cannot-hold-formula = un archivo { $format } no puede contener esta fórmula (f={ $name })
file-none-opens = no se puede abrir ninguna de las { $count } entradas del archivo. { $causes }
file-causes = { $first }. { $next }
file-foreign = Fathom no lee { $format }
file-formula-ends = la fórmula termina donde necesita { $expected }
file-formula-needs = la fórmula necesita { $expected } en { $text }

foreign-upr = conjuntos de parámetros de Ultra Fractal (.upr)
foreign-ufm = fórmulas en el lenguaje de Ultra Fractal y Gnofract 4D
foreign-l = sistemas L de Fractint (.l)
foreign-ifs = sistemas de funciones iteradas de Fractint (.ifs)
foreign-flame = llamas fractales (.flame)
foreign-chaos = mundos de Chaotica (.chaos)
foreign-fract = ajustes de Mandelbulber (.fract)
foreign-m3p = parámetros de Mandelbulb 3D
foreign-frag = sombreadores de Fragmentarium (.frag)
foreign-kfb = mapas de iteraciones de Kalles Fraktaler (.kfb)
foreign-kfs = ajustes de Kalles Fraktaler (.kfs)
foreign-fct = los archivos más antiguos de Gnofract 4D, que no tienen encabezado
foreign-exr = imágenes OpenEXR
foreign-mmf = archivos de Mandel Machine (.mmf)
foreign-im = ubicaciones de Imagina (.im)
foreign-fx = archivos de Fractal eXtreme (.fx)
foreign-fzs = ajustes de Fractal Zoomer (.fzs)
foreign-pot = mapas de potencial de Fractint (.pot)

needs-if = un «if» previo
needs-less-nesting = como máximo 64 niveles de anidamiento
needs-operator = un operador o una coma
needs-endif = «endif»
needs-closing-bracket = un paréntesis de cierre
needs-statement = su asignación como instrucción aparte
needs-closing-bar = una barra de cierre
needs-value = un valor
needs-bracket = un paréntesis

warn-iterations = El límite de iteraciones { $text } se redujo a 4 000 000 000.
warn-radius = El radio de escape no está entre 1 y 1 000 000 000, y no se aplicó.
setting-more = entre otros
warn-unread = No se aplicaron estos ajustes: { $settings }.
setting-excess = todos los que siguen a los primeros 1000
setting-earlier = un { $key } anterior
warn-entry = Se omitió una entrada, { $name }: { $cause }.
warn-more-entries =
    { $count ->
        [one] Se omitió una entrada más.
       *[other] Se omitieron { $count } entradas más.
    }
warn-first-entries = Solo se leyeron las primeras 2000 entradas del archivo.
warn-cycle = La longitud del ciclo de colores está fuera de rango y no se aplicó.
warn-colours-elsewhere = Los colores están en el archivo { $file }. Ábrelo para usarlos.
warn-stand-in = { $setting } no se admite; en su lugar, Fathom usa { $key }={ $value }.
setting-outer = El coloreado exterior { $name }
warn-symmetry = La fórmula declara la simetría { $kind }, pero no la tiene. Fractint fuerza un reflejo; Fathom, no.
warn-parameters = Con sus parámetros en 0, esta fórmula apenas muestra nada, así que cada uno vale { $value }.
warn-blank = Esta fórmula no parece mostrar nada sin los ajustes de una entrada .par.
warn-other-file = La fórmula se tomó de { $other }, en lugar de { $file }.
warn-orbits = passes=o dibuja órbitas. Fathom muestra el conjunto del que proceden.
warn-colors = El ajuste colors está dañado y no se aplicó.
warn-palette = La paleta { $name } está dañada y no se aplicó.
warn-inside = No se aplicó el color de { $setting }: el interior es oscuro.
warn-logmap-start = El inicio de logmap no se ajustó a la vista, como haría Fractint.
warn-biomorph = No se aplicó el color de biomorph.
warn-logmap = No se aplicó logmap junto con este coloreado.
warn-exponential-map = No se aplicó la transformación exponencial (transform.exponential_map).
warn-toml-colours = Un archivo .f3.toml contiene la ubicación y la fórmula, pero no los colores.
warn-missing = El archivo no tiene { $key }, así que quizá esta no sea la vista prevista.
warn-pixel-size = El archivo solo da el tamaño de un píxel, así que la vista mide 1024 de esos píxeles de alto.
warn-color-method = No se admite ColorMethod { $method }, así que los colores se reparten al modo de Fathom.
warn-kfr-colouring = Un archivo .kfr contiene la paleta, pero no este coloreado ni su iluminación.
warn-automatic = El límite de iteraciones es automático, así que se escribió { $limit }. Súbelo si falta detalle.
warn-item =
    { $key ->
        [bookmarks] El marcador { $number }, { $name }, está dañado y se omitió.
       *[palettes] La paleta { $number }, { $name }, está dañada y se omitió.
    }
warn-items =
    { $key ->
        [bookmarks] En total, se omitieron { $count } marcadores.
       *[palettes] En total, se omitieron { $count } paletas.
    }
warn-scheme = No se aplicó el esquema de colores del enlace.
warn-path = El enlace es un recorrido de varias vistas. Se muestra el centro de la última con el zoom de la primera.
warn-first-row = La imagen no contiene parámetros de un fractal, así que su primera fila se tomó como paleta.
warn-words = Se ignoraron estas palabras: { $words }.
warn-thinned = La paleta se redujo a 4096 colores.
warn-animation = Es una animación. Solo se muestra la última vista que define.
warn-few-iterations = Con tan pocas iteraciones, es el interior el que forma la imagen, así que lleva los colores de Fathom.
