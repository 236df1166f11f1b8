snap-wrong-formula = Les points remarquables ne se cherchent que pour z^d + c, avec une puissance entière.
snap-none = Rien trouvé à proximité. Allez au bord de l’ensemble, puis réessayez.

method-shapes = Tests de forme
    .help = Les points de la cardioïde principale ou du plus grand disque n’ont pas besoin d’être itérés.
method-periodicity = Détection de cycles
    .help = Arrête une orbite dès qu’un cycle l’attire.
method-symmetry = Symétrie
    .help = Copie les échantillons par symétrie d’axe réel, ou autour de l’origine d’un ensemble de Julia.
method-tracing = Suivi de contour
    .help = Suit le bord de l’ensemble, et remplit ce qu’il entoure.
method-rectangles = Rectangles
    .help = Remplit les rectangles dont les côtés sont à l’intérieur. Sert quand le suivi de contour est désactivé.
method-bla = Sauts linéaires (BLA)
    .help = Fait plusieurs pas d’un coup tant qu’un pixel profond reste près de la référence.
method-series = Séries
    .help = Fait partir un bloc de pixels voisins d’une série vérifiée sur des points témoins.
method-tuned = Routines optimisées
    .help = Utilise les routines optimisées pour z² + c plutôt que la routine générale.
method-compiled = Routines compilées
    .help = Compile chaque formule pour le processeur au lieu de l’interpréter.
method-fused = Opérations fusionnées
    .help = Multiplie et additionne en une seule opération, si le navigateur a « relaxed SIMD ».
method-reuse = Réemploi des calculs
    .help = Garde les échantillons quand la vue se déplace ou que les couleurs ou la limite changent.
method-budget = Budget par image
    .help = Baisse la résolution pendant les mouvements pour tenir la cadence.
method-foveation = Rendu fovéal
    .help = Concentre les échantillons près du pointeur pendant le zoom.
method-adaptive = Lissage adaptatif
    .help = Ne suréchantillonne que les pixels qui en ont besoin.
method-marching = Raccourcis 3D
    .help = Volumes englobants, passe grossière par cônes et surrelaxation.

read-as = Lu comme { $number }.
which-number = Que voulez-vous dire ?
two-readings = que voulez-vous dire ? Écrivez les milliers sans séparateur, comme 1000, et mettez une espace après une virgule qui sépare deux nombres.

without-z = Cette formule n’a pas de z : rien n’est donc itéré.
guess = { $name } est lu comme { $meaning }
guesses = { $first } et { $next }
guessed-both = Elle n’a ni z ni c, donc { $guesses }.
guessed-one = Elle n’a pas de { $letter }, donc { $guesses }.
such-as = par ex. { $example }
formula = Formule
start-and-stop = Départ et arrêt
examples = Exemples
    .help = Exemples de formules
parameter-help = Un paramètre de la formule.
hybrid-then = puis
hybrid-add = Ajouter une étape
    .help = Créer un hybride : ajouter une formule qui alterne avec celle-ci
hybrid-step = Étape { $number }
remove-step = Retirer l’étape { $number }
formulas = Formules
choose-formula = Choisir une formule
no-thumbnail = Pas de vignette pour { $name } : { $cause }
none-stop =
    { $stop ->
        [converge] Aucune orbite ne converge : l’image n’a donc pas d’extérieur.
        [escape] Aucune orbite ne s’échappe : l’image n’a donc pas d’extérieur.
       *[other] Aucune orbite ne s’arrête : l’image n’a donc pas d’extérieur.
    }
all-stop =
    { $stop ->
        [converge] Toutes les orbites convergent : l’image n’a donc pas d’intérieur.
        [escape] Toutes les orbites s’échappent : l’image n’a donc pas d’intérieur.
       *[other] Toutes les orbites s’arrêtent : l’image n’a donc pas d’intérieur.
    }
none-stop-from =
    { $stop ->
        [converge] Aucune orbite partant de { $start } ne converge : l’image n’a donc pas d’extérieur.
        [escape] Aucune orbite partant de { $start } ne s’échappe : l’image n’a donc pas d’extérieur.
       *[other] Aucune orbite partant de { $start } ne s’arrête : l’image n’a donc pas d’extérieur.
    }
all-stop-from =
    { $stop ->
        [converge] Toutes les orbites partant de { $start } convergent : l’image n’a donc pas d’intérieur.
        [escape] Toutes les orbites partant de { $start } s’échappent : l’image n’a donc pas d’intérieur.
       *[other] Toutes les orbites partant de { $start } s’arrêtent : l’image n’a donc pas d’intérieur.
    }
offer-start = Partir de { $start }
offer-stop = Choisir un arrêt adapté
offer-julia = Voir un ensemble de Julia
offer-plane = Voir le plan de c
starts = Partir de
    .help = Les départs trouvés
misses-set = Le bord de l’ensemble est hors de cette vue.
offer-whole = Voir tout l’ensemble
start-critical = Le point critique { $start }
start-asymptotic = La valeur asymptotique { $start }

slider = Curseur { $name }

section-colour = Couleur
gradient = Dégradé et défilement
cycling = Faire défiler les couleurs
    .help = Fait tourner le décalage en continu.
gradient-bar = Cliquez pour ajouter une couleur
gradient-colour = Couleur du repère sélectionné
gradient-simplify = Simplifier pour éditer
gradient-remove = Retirer la couleur sélectionnée
gradient-add = Ajouter une couleur
gradient-full = L’éditeur accepte au plus { $most } couleurs.
gradient-stop = Couleur { $number }
custom-palette = Palette sur mesure
colour-blind-safe = { $name } (convient aux daltoniens)

section-view = Vue
rotation-and-more = Rotation et plus
auto = Auto
    .help = Augmenter la limite jusqu’à ce que l’image ne change plus
autopilot-dive = Plonger en pilote auto
skew-by-hand = À la main
    .help = Afficher un anneau sur l’image, à étirer jusqu’à la bonne forme
skew-measuring = Mesure de l’étirement
skew-none = Cette vue n’est pas étirée.
skew-impossible = Aucune déformation ne peut compenser l’étirement de cette vue.
skew-remove = Retirer la déformation
unstretch = Redresser
    .help = Calculer la déformation qui rend à cette vue ses proportions

stop-minibrot = Le minibrot
stop-doubled = Cette vue, doublée
stop-twice = 7/8 : doublé deux fois
stop-once = 3/4 : un motif doublé
stop-half = 1/2 de sa profondeur
stop-centre = Centrer seulement
aim = Viser un point
    .help = Chercher un minibrot à l’endroit de votre prochain clic
morphing-how = Pour doubler un motif, zoomez jusqu’à ce qu’il remplisse l’image, choisissez l’arrêt « Cette vue, doublée », puis visez-en une partie éloignée du centre.
minibrot-found = Minibrot de période { $period } trouvé.
minibrot-facts = <minibrot>Minibrot</minibrot> : <period>période</period> { $period }, taille { $size }
misiurewicz-facts = <misiurewicz>Point de Misiurewicz</misiurewicz> : <preperiod>prépériode</preperiod> { $preperiod }, <period>période</period> { $period }
minibrot-seeking = Recherche d’un minibrot
misiurewicz-seeking = Recherche d’un point de Misiurewicz
aim-now = Choisissez-le…
stop-at = Arrêt
    .help = Jusqu’où voler en direction d’un minibrot.
find-minibrot = Trouver un minibrot
    .help = Voler vers la copie de l’ensemble qui a la plus petite période dans cette vue
misiurewicz = Point de Misiurewicz
    .help = Centrer la pointe ou la spirale la plus proche, qui garde le même aspect à tous les zooms
morphing-terms = Petites copies, pointes et fourches
morphing = Morphing de Julia

section-log = Journal
engine-legend = Dans le calque et l’animation, le vert est rempli sans itération, le violet est obtenu par symétrie, le bleu est prouvé intérieur et le rouge a atteint la limite.
frames-a-second = { $count } par seconde
report-copied = Rapport copié.
section-engine = Moteur
automatic = Automatique
none = Aucun
backend = Calcul sur
    .help = Ce qui calcule les pixels.
threads = Threads
    .help = Le nombre de threads qui calculent sur le CPU.
frame-rate = Cadence
    .help = Quand la vue bouge, le détail diminue pour tenir cette cadence.
quality = Qualité
    .help = Le maximum d’échantillons par pixel une fois la vue immobile.
quality-draft = Ébauche : 1 échant.
quality-good = Bonne : jusqu’à 4
quality-fine = Fine : jusqu’à 16
quality-best = Max. : jusqu’à 64
overlay = Calque
    .help = Montre le travail du moteur sur l’image.
overlay-work = Itéré ou rempli
overlay-samples = Échant. par pixel
easing = Douceur et inertie
    .help = Les zooms sont progressifs, la vue garde son élan et les sauts se font en vol.
replay = Revoir le suivi de contour
methods = Méthodes
checkup = Tester cet appareil
checkup-copy = Copier le rapport
checkup-running = Test de cet appareil
checkup-done = Appareil testé.
timing-graph = Graphique des durées des dernières images
timing-stage = Phase
timing-time = Durée
timing-steps = Pas
timing-summary = { $reason } Méthode : { $method }.
timing-frames = Images en mouvement. La ligne marque { $time }.

plain-words = En termes simples

steps-number = { $label } de l’étape { $number }, { $name }
steps-text = Texte de l’étape { $number }, { $name }
steps-raise = Monter l’étape { $number }, { $name }
steps-remove = Retirer l’étape { $number }, { $name }
steps-add = Ajouter une étape…
steps-new = Nouvelle étape
steps-undo = Revenir à l’original
steps-about = Les étapes marquées se répètent à chaque niveau.
mouse-captured = Bougez la souris pour regarder, et volez avec W, A, S et D (Z, Q, S et D en AZERTY). Esc libère le pointeur.
mouse-kept = Le navigateur a gardé le pointeur. Glissez pour regarder autour de vous.
camera-nearest = La caméra ne peut pas aller plus près : 1e-300.
camera-farthest = La caméra ne peut pas aller plus loin.
camera-orbit = Orbite
camera-fly = Vol
mouse-look = Vue souris
camera-reset = Réinit.
section-camera = Caméra
fly-mouse = Glissez pour regarder. W, A, S et D pour voler, Q et E pour descendre et monter (en AZERTY : Z, Q, S, D, puis A et E).
fly-touch = Glissez pour regarder, pincez pour voler.
orbit-mouse = Glissez pour tourner, molette pour approcher. Double-cliquez sur un point pour le cibler.
orbit-touch = Glissez, pincez ou touchez deux fois un point.
levels-and-cutting = Niveaux et coupe
section-solid = Solide
lens = Objectif et position
section-light = Lumière
sun = Soleil et ombres
surface = Surface
air = Air et exposition
solids = Solides
own-steps = Vos propres étapes
solid = Forme
    .help = Le solide à dessiner.
solid-pictures = Choisir en images
surprise = Au hasard
