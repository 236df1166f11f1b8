milliseconds = { $number } ms
seconds = { $number } s
hours = { $number } h
minutes = { $minutes } min { $seconds } s
julia-set = Ensemble de Julia
    .help = Dessine l’ensemble de Julia du c situé au centre de l’image.
own-solid = Votre solide
caption-deep-solid = 3D à { $distance } · { $subject }
caption-solid = 3D · { $subject }
caption-plane = Zoom { $zoom } · { $subject }

notice-worker = Un thread de calcul s’est arrêté. Fathom continue avec un seul thread.
notice-gpu = Le GPU a échoué : Fathom est passé sur le CPU.
zoom-in = Zoomer
zoom-out = Dézoomer
reset-view = Réinitialiser la vue
main-pane = La fractale
close = Fermer
link-refused = Impossible d’ouvrir ce lien. { $cause }
dismiss = Masquer
copy-refused = Le navigateur a refusé la copie. Sélectionnez le texte et copiez-le vous-même.
cancel = Annuler
starting = Démarrage…
seconds-left = Encore { $number } s
minutes-left = Encore { $number } min
hours-left = Encore { $number } h
log-script = Rendu de { $size } pour un script, en { $time }

status-angles = azimut { $around }, élévation { $above }
status-distance = Distance { $distance }
status-zoom = Zoom { $zoom }
status-iterations =
    { $count ->
        [one] { $count } itération
       *[other] { $count } itérations
    }
status-drawing = Dessin
status-resume = Reprendre
status-stop = Arrêter
log-plane = { $subject } : rendu au zoom { $zoom }, { $size }, en { $time } sur le { $device }.
log-solid = { $subject } : rendu, { $size }, en { $time } sur le { $device }.
precision-lost-gpu = Cette vue perd en précision : certains nombres d’itérations diffèrent de ceux d’un calcul exact. Le calcul sur CPU, sous Moteur, garde plus de chiffres.
precision-lost = Cette vue perd en précision : certains nombres d’itérations diffèrent de ceux d’un calcul exact.

wait-many = Ici, il faut énormément d’itérations pour que les points révèlent leur couleur.
wait-failed = Pas d’image
    .text = Impossible de dessiner cette vue. Celle du fond est une vue précédente.
wait-stopped = Pas encore d’image
    .text = Le calcul a été arrêté. Appuyez sur Reprendre pour continuer.
wait-digits = À cette profondeur, les calculs demandent des nombres d’environ { $count } chiffres.
wait-diving = Plongée vers le zoom { $zoom }
wait-trying-of = Essai avec { $count } itérations sur { $most }
wait-trying = Essai avec { $count } itérations

scale-digits = Le zoom est de { $zoom }, un nombre à { $count } chiffres.
scale-zoom = Le zoom est de { $zoom }.
scale-wider =
    À cette échelle, la fractale entière est plus large { $landmark ->
        [house] qu’une maison
        [pitch] qu’un terrain de football
        [city] qu’une ville
        [earth] que la Terre
        [sun] que le Soleil
        [neptune] que l’orbite de Neptune
        [galaxy] que la Voie lactée
       *[universe] que l’Univers observable
    }.
hint-solid-touch = Glissez pour tourner, pincez pour approcher.
hint-solid = Glissez pour tourner, molette pour approcher. Aide : touche « ? ».
hint-touch = Pincez pour zoomer, glissez pour bouger.
hint-mouse = Molette pour zoomer, glissez pour bouger. Aide : touche « ? ».
scale-shallow = Vous êtes encore près de la surface. Zoomez sur un bord.

share-send = Envoyer à quelqu’un
share-not-sent = Le navigateur a refusé l’envoi. Copiez plutôt le lien.
share = Partager
share-link = Lien vers cette vue
share-copied = Lien copié. Il contient toute la scène, sans compte ni serveur.
share-not-copied = Le navigateur a refusé la copie. Le lien est sélectionné : à vous de le copier.
copy = Copier

gallery = Galerie
gallery-open = Ouvrir un fichier
gallery-not-loaded = Impossible de charger la galerie. Vérifiez la connexion, puis rouvrez-la.

help = Aide
about = À propos de Fathom
help-touch = Écran tactile
help-mouse = Souris et pavé tactile
help-keyboard = Clavier
input-drag = Glisser
input-pinch = Pincer
input-double-tap = Toucher deux fois
input-hold = Maintenir
input-twist = Pivoter
input-tap = Toucher
input-back = Retour
input-scroll = Molette / Pincer
input-double-click = Double-clic
input-shift-drag = Maj + glisser
input-arrows-wasd = Flèches / WASD
input-back-forward = Précédent / Suivant
does-move-or-turn = Se déplacer, ou tourner un solide
does-zoom = Zoomer
does-zoom-spot = Zoomer sur un point
does-dive-finger = Plonger, en guidant du doigt
does-rotate-fingers = Faire pivoter, à deux doigts
does-tap = S’arrêter. En classe, placer c ou lancer une orbite
does-undo = Le bouton du navigateur annule un déplacement
does-coast = Se déplacer. Relâchez en route pour garder l’élan
does-zoom-pointer = Zoomer vers le pointeur
does-zoom-shift = Zoomer. Avec Maj, dézoomer
does-dive = Plonger et se diriger. Avec Alt, remonter
does-zoom-box = Zoomer sur un rectangle
does-move = Se déplacer. Avec Maj, d’un pixel
does-zoom-keys = Zoomer et dézoomer
does-rotate = Faire pivoter
autopilot = Pilote auto
    .help = Plonger sans fin vers les détails
does-palettes = Palette précédente ou suivante
does-stop = S’arrêter
does-undo-redo = Les boutons du navigateur annulent et rétablissent
does-help = Cette aide
input-alt-drag = Alt + glisser
input-arrows = Flèches
does-orbit = Tourner autour de la cible ou, en vol, regarder autour de soi
does-approach = S’approcher de la surface sous le pointeur
does-target = Prendre ce point pour cible
does-slide = Se décaler. Aussi à deux doigts
does-light = Déplacer la lumière
does-fly = Voler (Z, Q, S, D en AZERTY). Avec Maj, plus vite
does-sink = Descendre et monter (A, E en AZERTY)
does-turn = Tourner
does-switch = Passer de l’orbite au vol, et inversement
does-look = Regarder à la souris seule, jusqu’à Esc
auto-rotate = Rotation auto
does-nudge = Décaler c, ou le départ de l’orbite dans le volet Julia. Avec Maj, d’un pixel
does-move-view = Déplacer la vue
does-step-orbit = Reculer ou avancer d’un pas sur l’orbite
input-page = Page préc. / Page suiv.
does-turn-step = Étape précédente ou suivante de la leçon
help-files = Fichiers
input-paste = Ctrl V / ⌘ V
does-paste = Ouvrir ce qui a été copié : lien, coordonnées, paramètres ou image
input-drop = Déposer un fichier
does-drop = Ouvrir un lieu, une palette ou une image exportée

tab-explore = Explorer
tab-classroom = Classe
tab-solid = 3D
tabs = Mode
bar-gallery = Des lieux qui valent le détour
bar-open = Ouvrir
    .help = Ouvrir un lieu ou une palette depuis un fichier
bar-share = Copier le lien vers cette vue
export = Exporter
    .help = Enregistrer une image, une vidéo ou le lieu
present = Projeter
    .help = Gros caractères et traits épais, pour un projecteur
invite = Inviter
    .help = Afficher un code QR pour la classe
bar-help = Gestes, touches et langue
pane-keys = Les flèches déplacent la vue, plus et moins zooment, R réinitialise et le point d’interrogation liste toutes les touches.
controls = Réglages
status-how-deep = À quelle profondeur ?
status-precision = Perte de précision
messages = Messages
log-entries = Rendus, exports et erreurs, du plus récent au plus ancien
about-what = Fathom est un explorateur de fractales qui tient dans un onglet. Zoomez aussi loin que vous voulez, tapez votre propre formule, voyez comment l’ensemble de Mandelbrot dresse la carte des ensembles de Julia, ou volez à travers un solide.
about-privacy = Chaque image est calculée sur votre appareil : par sa carte graphique si le navigateur le permet, sinon par son processeur. Le lien contient toute la scène : il n’y a donc pas de compte, et rien n’est envoyé nulle part.
about-translations = Les traductions de l’anglais ont été faites par un modèle de langage, et aucun locuteur natif ne les a relues. Pour en corriger une, modifiez sa ligne dans le dossier « words » du code source de Fathom, ou envoyez une meilleure formulation à la personne qui gère ce site.
about-version = Version { $version }. Logiciel libre sous licence MIT ou Apache 2.0.
language = Langue
language-automatic = Langue du navigateur
language-unknown = Fathom ne propose pas la langue « { $tag } ». Langues disponibles : { $tags }.
language-not-loaded = Impossible de charger votre langue. Vérifiez la connexion, puis rechargez la page.

failure-start = Fathom n’a pas pu démarrer
failure-stopped = Fathom s’est arrêté
failure-fault = L’erreur vient de Fathom, vous n’y êtes pour rien. Votre vue est conservée dans la barre d’adresse : rechargez la page pour la retrouver.
failure-your-link = Lien vers votre vue
failure-link = Votre lien est toujours dans la barre d’adresse.
failure-retry = Réessayer
server-answered = Le serveur a répondu { $status } pour { $file }.
failure-memory = La mémoire semble épuisée. Fermez des onglets ou réduisez la taille de la fenêtre, puis réessayez.
failure-no-wasm = WebAssembly est désactivé dans ce navigateur. Un mode d’isolement ou de sécurité stricte peut en être la cause.
failure-no-simd = Ce navigateur n’a pas WebAssembly SIMD. Essayez une version récente de Chrome, Edge, Firefox ou Safari.
failure-no-memory = Ce navigateur a refusé la mémoire dont Fathom a besoin pour calculer. Fermez des onglets et réessayez, ou ouvrez ce lien dans un autre navigateur.
failure-damaged = Un fichier WebAssembly de Fathom est endommagé.
