not-opened = { $name } n’a pas pu s’ouvrir : { $cause }.
files =
    { $count ->
        [one] { $count } fichier
       *[other] { $count } fichiers
    }
drop-here = Déposez un lieu, une palette ou une image
dropped-text = Le texte déposé
pasted-text = Le texte collé
opened-with-palette = Vous avez ouvert { $name }, avec sa propre palette.
opened = Vous avez ouvert { $name }.
choices = { $source } : { $count } choix.
choose-entry = Choisissez une entrée
find-by-name = Chercher par nom
show-more = Voir plus
entries-left-out = Certaines entrées n’ont pas pu être ouvertes

storage-full = Le stockage du navigateur est plein. Exportez vos favoris, puis supprimez-en pour faire de la place.
storage-blocked = Ce navigateur bloque le stockage pour cette page : favoris et palettes ne peuvent pas être conservés.
shelf = Vos favoris et palettes
bookmark = Ajouter aux favoris
shelf-import = Importer
    .label = Importer des favoris et des palettes
shelf-export = Exporter
    .label = Exporter les favoris et les palettes
save-palette = Garder la palette
places = Lieux à visiter
shelf-empty = Rien pour l’instant. Ils sont conservés dans ce navigateur ; exportez-les pour les mettre à l’abri ou les transférer.
item-name = Nom
item-rename = Renommer
undo = Annuler
bookmarked = Favori ajouté.
bookmarked-elsewhere = Favori ajouté. Il est dans la galerie.
shelf-nothing = Il n’y a encore ni favori ni palette à exporter.
shelf-unreadable =
    { $count ->
        [one] Non affiché : { $count } élément endommagé ou issu d’un Fathom plus récent.
       *[other] Non affichés : { $count } éléments endommagés ou issus d’un Fathom plus récent.
    }
item-open = Ouvrir { $name }
item-delete = Supprimer { $name }
bookmark-refused = Impossible d’ouvrir le favori : { $cause }.
item-deleted = Vous avez supprimé { $name }.
my-palette = Ma palette { $number }
saved-palette = Palette enregistrée sous le nom { $name }. Vous pouvez la renommer ou la supprimer dans la galerie.
not-imported = Impossible d’importer { $name } : { $cause }.
added-some =
    { $done ->
        [one] { $cause } { $done } élément ajouté sur { $count }.
       *[other] { $cause } { $done } éléments ajoutés sur { $count }.
    }
added =
    { $count ->
        [one] { $count } nouvel élément ajouté.
       *[other] { $count } nouveaux éléments ajoutés.
    }

export-image = Image
export-video = Vidéo
export-data = Données
export-mesh = Maillage
export-picture = Image
export-preview = Aperçu
export-worksheet = Fiche : à imprimer, avec calques
save = Enregistrer
export-kind = Type de fichier
choose-number = Précisez le nombre voulu.
size-custom = Sur mesure
width = Largeur
height = Hauteur
in-pixels = En pixels.
size = Taille
    .help = Sur son petit côté, chaque taille couvre la même étendue que l’écran.
whole-number = Un nombre entier de 1 à { $most }.
size-screen = Comme à l’écran
size-twice = Écran × 2
size-four = Écran × 4
size-eight = Écran × 8
size-phone = Fond d’écran mobile
size-a3 = Tirage A3, 300 ppp
size-a1 = Tirage A1, 300 ppp
size-poster = Affiche, 16:9
smoothing-good = Bon : 4 échant.
smoothing-fine = Fin : 16 échant.
smoothing-finest = Très fin : 64 échant.
smoothing = Lissage
    .help = Le maximum d’échantillons par pixel. Plus il y en a, plus c’est long.
format = Format
format-png = PNG : sans perte ni limite
format-jpeg = JPEG : fichier plus léger
with-overlays = Inclure les calques
    .help = Rayons, orbites et étiquettes.
jpeg-too-large = Un JPEG est limité à 64 mégapixels. Choisissez PNG pour une image aussi grande.
format-counts = Temps d’échappement (.npy)
no-counts = Cette scène n’a pas de temps d’échappement.
counts-note = Un tableau NumPy de uint32. Un point qui ne s’échappe pas vaut 4 294 967 295.
image-note = { $number } Mpx. Ouvrez le fichier dans Fathom pour retrouver cette vue.
location-note = Le lieu garde tous ses chiffres.
kilobytes = { $number } ko
gigabytes = { $number } Go
megabytes = { $number } Mo
making-video = Création de la vidéo
making-mesh = Création du maillage
making-picture = Dessin de l’image
image-copied = Image copiée.
image-not-copied = Le navigateur a refusé de copier l’image. Enregistrez-la plutôt.
log-export = Export de { $name }, { $size }, en { $time }
export-failed = L’export a échoué : { $cause }.
log-cancelled = Export de { $name } annulé
saved = Fichier { $name } enregistré ({ $size }).
mesh-whole = Le solide entier
mesh-box = Boîte autour de la cible
mesh-part = Partie
    .help = La boîte a la largeur de la vue au niveau de la cible de la caméra.
mesh-detail = Détail
    .help = Nombre de cellules sur le plus grand côté. Le doubler rend le fichier quatre à huit fois plus lourd.
mesh-draft = Ébauche : 96 cellules
mesh-fine = Fin : 192 cellules
mesh-finest = Très fin : 256 cellules
mesh-size = Taille en mm
    .help = La longueur du plus grand côté.
mesh-note = Un STL fermé pour l’impression 3D, en cellules de { $number } mm.

fps = { $number } i/s
no-encoder = Ce navigateur ne peut pas encoder de vidéo ici : il faut WebCodecs et une adresse https. La commande fathom peut créer le film à sa place.
film-time = Comptez environ { $time }.
film-measuring = Estimation du temps nécessaire…
film-note =
    { $count ->
        [one] Un MP4 de { $count } image, d’environ { $size } au plus.
       *[other] Un MP4 de { $count } images, d’environ { $size } au plus.
    }
motion = Mouvement
motion-stops = Les escales du montage
motion-zoom = Zoom jusqu’à cette vue
motion-loop = Morphing : petite boucle
motion-circle = Morphing : autour de l’origine
motion-turn = Plateau tournant : un tour
fly-in = Voler jusqu’à cette vue
size-square = Carré
size-upright = Vertical
film-seconds = Secondes
    .help = La durée du film. Elle dépend de la profondeur, tant que vous n’en tapez pas une.
rate = Cadence
    .help = Images par seconde.
counter = Compteur de zoom
    .help = Le zoom, dans un coin.
eased = Douceur et arrêt
    .help = Commence et finit en douceur, puis reste sur la dernière vue.
blur = Flou de mouvement
    .help = Plus fluide dans une plongée rapide, mais moins net.
every-frame = Dessiner chaque image
    .help = Éclaire le milieu d’une plongée comme à l’écran, mais c’est bien plus lent.
timeline = Montage
    .help = Réunissez des vues, et faites un film qui vole de l’une à l’autre.
more = Plus
no-stops = Appuyez sur Montage, puis ajoutez des escales.
odd-size = La largeur et la hauteur d’une vidéo doivent être paires.
stop-julia = Julia ×{ $zoom }
stop-zoom = Zoom ×{ $zoom }
link-copied = Lien copié.
film-refused = Impossible d’ouvrir ce film. { $cause }
no-way-in = Aucun passage dégagé n’a été trouvé. Ajoutez des escales en route, dans Exporter, Vidéo, Montage.
