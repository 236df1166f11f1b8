file-needs-decoding = cette image ne contient pas de paramètres de fractale ; pour en faire une palette, enregistrez-la en PNG non entrelacé
file-no-entries = le fichier n’a aucune entrée
file-empty-file = le fichier est vide
file-unknown-format = le format n’est pas reconnu. Fathom lit les fichiers .kfr, .kfp, .toml, .par, .frm, .xpf, .fct, .fdn, .map, .ugr, .gpl, .ggr, PNG et JPEG, les liens et les coordonnées
file-text-too-large = un fichier texte importé ne peut pas dépasser 16 Mo
file-binary-file = c’est un fichier binaire d’un type que Fathom ne lit pas
file-no-closing-brace = il manque l’accolade fermante, le fichier semble donc tronqué
file-unsupported = { $key } : { $text } n’est pas pris en charge
file-missing-key = { $key } : ce réglage manque
file-formula-too-long = la formule est trop longue : dans le langage de Fathom, chaque partie est limitée à 2 000 caractères
file-stretch-out-of-range = la vue est étirée d’un facteur supérieur à 1 000 000
file-number-too-long = { $key } : un nombre ne peut pas dépasser 200 000 chiffres
file-ambiguous-comma = { $key } : la virgule de { $text } est ambiguë ; mettez un point, ou rien
file-ambiguous-point = { $key } : le point de { $text } est ambigu ; n’utilisez que des chiffres
file-number-too-large = { $key } : { $text } est trop grand
file-size-not-positive = { $key } : la taille de la vue doit être strictement positive
file-point-too-long = un point saisi ne peut pas dépasser 1 Mo
file-no-imaginary-part = im : il manque la partie imaginaire
file-no-real-part = re : il manque la partie réelle
file-point-out-of-range = re et im doivent se situer entre -1 000 000 et 1 000 000
file-zoom-not-number = zoom : doit être un nombre
file-misplaced-i = le i est mal placé
file-not-point = { $text } n’est pas un point comme -0.75+0.1i ou (-0.75, 0.1)
file-more-than-a-point = ce texte contient plus qu’un point : { $text } n’est pas compris
file-link-without-view = ce lien ne contient aucune vue que Fathom sache lire
file-link-out-of-range = le zoom (z) ou le rapport d’aspect (a) du lien est hors limites
file-link-damaged = params : le lien est endommagé ou tronqué
file-library-too-large = une bibliothèque ne peut pas dépasser 16 Mo
file-library-damaged = ce n’est pas une bibliothèque Fathom, ou elle est endommagée : { $cause }
file-not-library = ce fichier JSON n’est pas une bibliothèque Fathom
file-newer-library = la bibliothèque vient d’un Fathom plus récent (version { $version }) ; faites la mise à jour pour l’ouvrir
file-no-library-version = version : la bibliothèque n’a pas de version valide
file-not-list = { $key } : doit être une liste
file-jpeg-cut-short = ce JPEG est tronqué
file-jpeg-damaged = ce JPEG est endommagé ou tronqué
file-jpeg-text-too-large = le texte d’une image ne peut pas dépasser 16 Mo, en 1 024 commentaires
file-newer-image = l’image vient d’un Fathom plus récent (version { $text }) ; faites la mise à jour pour l’ouvrir
file-image-scene-incomplete = il manque une partie de la scène dans cette image
file-png-parameters-damaged = les paramètres de ce PNG sont endommagés
file-png-text-too-large = le texte d’une image ne peut pas dépasser 16 Mo
file-png-unreadable = ce PNG est illisible : { $cause }
file-png-empty = ce PNG n’a aucun pixel
file-segment-count = un dégradé doit avoir de 1 à 1 024 segments
file-gradient-cut-short = le dégradé est tronqué
file-not-segment = la ligne { $line } n’est pas un segment de dégradé
file-segments-overlap = les segments du dégradé se chevauchent
file-not-colour = ligne { $line } : { $text } n’est pas une suite de trois nombres de 0 à 255
file-no-gradient = aucun dégradé n’y figure
file-not-whole-value = { $key } : { $text } n’est pas un nombre entier
file-no-colour-index = une couleur n’a pas d’indice
file-needs-frm = la formule { $formula } est dans le fichier { $file } ; ouvrez les deux fichiers ensemble
file-not-in-frm = le fichier { $file } ne contient pas de formule { $formula }
file-unknown-fractint-type = Fathom ne dessine pas le type Fractint { $text }
file-needs-screen = la formule utilise « { $name } », qui dépend de l’écran ou du hasard, et non du point
file-no-pixel = la formule ne dépend pas de « pixel »
file-unknown-function = la fonction { $text } n’est pas prise en charge
file-par-number-too-long = { $key } : dans un fichier .par, un nombre ne peut pas dépasser 4 000 chiffres
file-no-fractint-view = aucun type ni aucune vue Fractint n’y figure
file-corners-incomplete = corners : il faut quatre ou six nombres
file-center-mag-incomplete = center-mag : il faut au moins trois nombres
file-corners-empty = corners : la vue a une aire nulle
file-xaos-julia-start = usrformInit : une valeur de départ n’est pas prise en charge dans un ensemble de Julia
file-xaos-no-formula = usrform : il manque la formule
file-unknown-xaos-formula = la formule XaoS { $text } n’est pas prise en charge
file-unknown-xaos-word = usrform : { $text } n’est pas pris en charge
file-unclosed-command = il manque la parenthèse fermante d’une commande
file-unclosed-text = il manque le guillemet fermant d’un texte
file-xaos-too-large = un fichier XaoS ne peut pas dépasser 100 000 commandes de 256 mots
file-unclosed-last-command = il manque la parenthèse fermante de la dernière commande
file-xaos-arguments =
    { $count ->
        [one] { $command } : il faut { $count } nombre
       *[other] { $command } : il faut { $count } nombres
    }
file-kalles-colour = Colors : { $text } n’est pas entre 0 et 255
file-kalles-colours-cut-short = Colors : la dernière couleur est tronquée
file-kalles-hybrid = HybridFormula : ce réglage est endommagé ou tronqué
file-kalles-type = FractalType { $kind } n’est pas pris en charge ; seuls les types 0 à 102 le sont
file-gnofract-compressed = compressed : le contenu est endommagé ou dépasse 16 Mo
file-toml-too-large = les réglages d’un fichier TOML ne peuvent pas dépasser 1 Mo
file-foreign-toml = ce fichier TOML vient de { $text }, que Fathom ne lit pas
file-formula-not-table = formula : doit s’écrire [[formula]]
file-unknown-opcodes = formula : les codes d’opération { $text } ne sont pas pris en charge
file-not-toml = la ligne { $line } n’est pas du TOML valide : { $cause }
file-power-out-of-range = power : doit être un nombre entier entre 2 et 64
file-cannot-hold-solid = un fichier { $format } ne peut pas contenir de scène 3D
file-cannot-hold-key = un fichier { $format } ne peut pas contenir de formule avec « { $key } »
file-cannot-hold-julia = un fichier { $format } ne peut pas contenir d’ensemble de Julia
file-cannot-hold-formula = un fichier { $format } ne peut pas contenir cette formule (f={ $name })
file-none-opens = aucune des { $count } entrées du fichier ne peut être ouverte. { $causes }
file-causes = { $first }. { $next }
file-foreign = Fathom ne lit pas { $format }
file-formula-ends = la formule se termine alors qu’elle attend { $expected }
file-formula-needs = la formule attend { $expected } au niveau de { $text }

foreign-upr = les jeux de paramètres d’Ultra Fractal (.upr)
foreign-ufm = les formules écrites dans le langage d’Ultra Fractal et de Gnofract 4D
foreign-l = les L-systèmes de Fractint (.l)
foreign-ifs = les systèmes de fonctions itérées de Fractint (.ifs)
foreign-flame = les flammes fractales (.flame)
foreign-chaos = les mondes de Chaotica (.chaos)
foreign-fract = les réglages de Mandelbulber (.fract)
foreign-m3p = les paramètres de Mandelbulb 3D
foreign-frag = les shaders de Fragmentarium (.frag)
foreign-kfb = les cartes d’itérations de Kalles Fraktaler (.kfb)
foreign-kfs = les réglages de Kalles Fraktaler (.kfs)
foreign-fct = les plus anciens fichiers de Gnofract 4D, qui n’ont pas d’en-tête
foreign-exr = les images OpenEXR
foreign-mmf = les fichiers de Mandel Machine (.mmf)
foreign-im = les lieux d’Imagina (.im)
foreign-fx = les fichiers de Fractal eXtreme (.fx)
foreign-fzs = les réglages de Fractal Zoomer (.fzs)
foreign-pot = les cartes de potentiel de Fractint (.pot)

needs-if = d’abord un « if »
needs-less-nesting = au plus 64 niveaux d’imbrication
needs-operator = un opérateur ou une virgule
needs-endif = « endif »
needs-closing-bracket = une parenthèse fermante
needs-statement = une instruction à part pour son affectation
needs-closing-bar = une barre fermante
needs-value = une valeur
needs-bracket = une parenthèse

warn-iterations = La limite d’itérations { $text } a été ramenée à 4 000 000 000.
warn-radius = Le rayon de fuite n’est pas entre 1 et 1 000 000 000 et n’a pas été appliqué.
setting-more = et d’autres
warn-unread = Ces réglages n’ont pas été appliqués : { $settings }.
setting-excess = tous ceux qui suivent les 1 000 premiers
setting-earlier = un { $key } antérieur
warn-entry = L’entrée { $name } a été écartée : { $cause }.
warn-more-entries =
    { $count ->
        [one] Une autre entrée a été écartée.
       *[other] { $count } autres entrées ont été écartées.
    }
warn-first-entries = Seules les 2 000 premières entrées du fichier ont été lues.
warn-cycle = La longueur du cycle de couleurs est hors limites et n’a pas été appliquée.
warn-colours-elsewhere = Les couleurs sont dans le fichier { $file }. Ouvrez-le pour les utiliser.
warn-stand-in = { $setting } n’existe pas dans Fathom, qui utilise { $key }={ $value } à la place.
setting-outer = La coloration extérieure { $name }
warn-symmetry = La formule annonce la symétrie { $kind }, qu’elle n’a pas. Fractint impose une image en miroir, mais pas Fathom.
warn-parameters = Avec ses paramètres à 0, cette formule ne montre presque rien : chacun vaut donc { $value }.
warn-blank = Cette formule semble ne rien montrer sans les réglages d’une entrée .par.
warn-other-file = La formule a été prise dans { $other }, au lieu de { $file }.
warn-orbits = passes=o dessine des orbites. Fathom montre l’ensemble dont elles proviennent.
warn-colors = Le réglage colors est endommagé et n’a pas été appliqué.
warn-palette = La palette { $name } est endommagée et n’a pas été appliquée.
warn-inside = La couleur de { $setting } n’a pas été appliquée : l’intérieur est sombre.
warn-logmap-start = Le début de logmap n’a pas été ajusté à la vue, comme l’aurait fait Fractint.
warn-biomorph = La couleur de biomorph n’a pas été appliquée.
warn-logmap = logmap n’a pas été appliqué avec cette coloration.
warn-exponential-map = La projection exponentielle (transform.exponential_map) n’a pas été appliquée.
warn-toml-colours = Un fichier .f3.toml contient le lieu et la formule, mais pas les couleurs.
warn-missing = Il manque { $key } dans le fichier : cette vue n’est peut-être pas celle qui était prévue.
warn-pixel-size = Le fichier ne donne que la taille d’un pixel : la vue fait donc 1 024 de ces pixels de haut.
warn-color-method = ColorMethod { $method } n’est pas pris en charge : les couleurs sont réparties à la manière de Fathom.
warn-kfr-colouring = Un fichier .kfr contient la palette, mais ni cette coloration ni son éclairage.
warn-automatic = La limite d’itérations étant automatique, la valeur { $limit } a été inscrite. Augmentez-la s’il manque des détails.
warn-item =
    { $key ->
        [bookmarks] Le favori nº { $number }, { $name }, est endommagé et a été écarté.
       *[palettes] La palette nº { $number }, { $name }, est endommagée et a été écartée.
    }
warn-items =
    { $key ->
        [bookmarks] En tout, { $count } favoris ont été écartés.
       *[palettes] En tout, { $count } palettes ont été écartées.
    }
warn-scheme = Le jeu de couleurs du lien n’a pas été appliqué.
warn-path = Le lien est un parcours de plusieurs vues. Le centre de la dernière est affiché au zoom de la première.
warn-first-row = L’image ne contient pas de paramètres de fractale : sa première ligne a servi de palette.
warn-words = Ces mots ont été ignorés : { $words }.
warn-thinned = La palette a été réduite à 4 096 couleurs.
warn-animation = C’est une animation. Seule la dernière vue qu’elle définit est affichée.
warn-few-iterations = Avec si peu d’itérations, c’est l’intérieur qui fait l’image : il prend donc les couleurs de Fathom.
