### Model-made translation of words/en, where the comments say what each message is for.

verbatim = { $text }
quoted = « { $text } »
list = { $first }, { $next }
sentences = { $first } { $next }
sentence = { $clause }.
keyed = { $key } : { $problem }
at-line = ligne { $line } : { $problem }
at-column = { $problem } (colonne { $column })
at-step = étape { $step } : { $problem }
at-stop = escale { $stop } : { $problem }

not-a-number = { $text } n’est pas un nombre
link-too-long = ne peut pas dépasser 1 Mo
link-version = ce Fathom lit les liens de version { $own }, pas { $other }
no-such-key = cette clé n’existe pas
no-value = n’a pas de valeur
out-of-range = doit se situer entre { $min } et { $max }
not-whole = doit être un nombre entier
not-a-flag = doit valoir 0 ou 1
not-one-of = { $text } ne figure pas parmi { $choices }
not-a-point = il faut deux nombres séparés par une virgule, comme -0.8,0.156
not-a-palette = { $text } n’est ni un nom de palette ni une suite de couleurs comme 001133-ffaa00
colour-count = une palette doit avoir entre 1 et { $most } couleurs
colour-position = la position d’une couleur doit être un nombre
start-uses-z = la valeur de départ peut utiliser c, mais pas z
needs-custom = ne s’applique pas à f={ $name } ; utilisez f=custom
missing-phase = dans un hybride, il faut d’abord { $key }
not-a-skew = il faut quatre nombres séparés par des virgules, comme 2,0,0,0.5
skew-too-strong = peut étirer ou comprimer une direction { $most } fois au plus
not-a-target = il faut trois nombres entre -100 et 100, comme 0,0.5,0
too-many-numbers =
    { $most ->
        [one] accepte au plus { $most } nombre
       *[other] accepte au plus { $most } nombres
    }
nothing-repeats = il faut une étape répétée, comme box ou scale(2)
degenerate = ni une échelle ni le vecteur d’un miroir ne peuvent être nuls
too-long = ne peut pas dépasser { $most } caractères
mandelbox-scale = doit valoir au plus { $below } ou au moins { $above } pour la Mandelbox
tetrahedron-scale = doit se situer entre { $min } et { $max } pour le tétraèdre
ratio-too-small = doit valoir au moins { $least } en valeur absolue
not-a-pin = chaque entrée doit s’écrire c:RE,IM ou z:RE,IM
too-many-entries = accepte au plus { $most } entrées
too-many-rays = accepte au plus { $most } fractions
not-a-fraction = { $text } n’est pas une fraction comme 1/7
zero-denominator = { $text } est une division par zéro
large-denominator = un dénominateur ne peut pas dépasser 1e15
not-a-lesson = une leçon commence par la ligne { $line }
lesson-version = ce Fathom lit les leçons de version 1 ou 2, pas { $other }
lesson-too-long = une leçon ne peut pas dépasser 200 ko
lesson-empty = une leçon doit avoir au moins une étape
lesson-too-many-steps = une leçon ne peut pas dépasser { $most } étapes
lesson-unknown-field = il faut title:, ou bien step: suivi de link:, text:, try:, goal: et hint:
lesson-goal-number = cet objectif demande un nombre, comme dans period 4
lesson-nested = le lien d’une étape ne peut pas contenir de leçon
lesson-solid = une étape doit montrer un plan, pas un solide
link-cut-short = Le lien semble tronqué : cette vue n’est peut-être pas celle qui était prévue.
link-unknown-key = La clé { $key } du lien est inconnue et a été ignorée.
zoom-widest = Impossible de dézoomer davantage.
zoom-deepest = Le zoom ne va pas plus loin : { $zoom }.

formula-too-long = une formule ne peut pas dépasser 2 000 caractères
formula-too-deep = une formule ne peut pas dépasser 64 niveaux d’imbrication
formula-stray-sign = « { $sign } » n’a pas de sens dans une formule
formula-large-number = dans une formule, un nombre ne peut pas dépasser 1e15
formula-unknown-function = aucune fonction ne s’appelle { $name }
formula-bare-function = une fonction demande des parenthèses, comme dans sin(z)
formula-unopened = cette parenthèse ne ferme rien
formula-unclosed = il manque un « { $sign } » fermant
formula-no-value = il manque un nombre, un nom ou une parenthèse
formula-no-comparison = une condition doit contenir <, <=, > ou >=
formula-incomplete-if = « if » prend trois arguments, comme dans if(re(z) > 0, z, -z)
formula-stray-condition = une condition se place au début de if( , , ), ou dans « while »
formula-stray-equals = « = » se place après le nom que définit une instruction
formula-misplaced = « { $sign } » n’a pas sa place ici
formula-reserved = { $name } est un nom prédéfini, impossible à modifier
formula-unset = { $name } n’a pas encore de valeur ; donnez-lui-en une dans « init »
formula-variables = « init » peut définir au plus 16 variables
formula-not-of-pixel = le plan peut utiliser « pixel », mais ni z ni c
formula-not-of-space = une étape ne peut utiliser que x, y, z et les noms qu’elle définit
formula-moves-nothing = une étape modifie x, y ou z, comme dans x = abs(x) - 1
formula-operations = une formule ne peut pas dépasser 6 000 opérations par pas
formula-unknown-command = la commande { $name } n’a pas de sens dans une formule
formula-subscript = un indice ne peut désigner que le z actuel ou le précédent, comme dans z_n
formula-head = le membre de gauche doit désigner le z suivant, comme z, { "z_{n+1}" } ou f(z)

picture-side = doit mesurer entre 1 et { $most } pixels
reference-too-long = l’orbite de référence de cette vue ne tient pas en mémoire. Abaissez la limite à { $most } ou moins
film-size = taille : un film doit mesurer entre 1 et 8 192 pixels de côté
film-length = durée : un film doit compter entre 2 et 1 000 000 d’images
film-no-julia-sets = cette formule n’a pas de c, donc pas d’ensembles de Julia pour un morphing
film-needs-solid = un plateau tournant ou un vol d’approche demande une scène 3D
film-needs-turntable = une scène 3D ne se filme que sur un plateau tournant, en vol d’approche ou d’escale en escale
film-version = film : seule la version 1 peut être lue
film-stops = film : il faut entre 1 et 200 escales, en 1 Mo au plus
film-times = il faut une durée de trajet et une durée d’arrêt, chacune de 0 à 10 000 secondes
film-blocked = aucun chemin n’a été trouvé pour y arriver sans toucher la surface. Ajoutez une escale en route
mesh-empty = cette boîte ne contient aucune partie du solide, ou aucune de l’épaisseur d’une cellule

no-reason = le navigateur n’a donné aucune raison
no-canvas = le navigateur n’a plus de canevas disponible

nucleus-wrong-plane = Les minibrots ne se trouvent que dans un plan des paramètres.
nucleus-wrong-formula = La recherche de minibrots demande une formule qui part d’un point critique, sans prev ni variables persistantes.
nucleus-none = Aucun minibrot trouvé dans cette vue. Rapprochez-vous du bord de l’ensemble, ou dézoomez.

not-loaded = une partie de Fathom n’a pas pu être chargée. Vérifiez la connexion, puis réessayez
too-large-to-hold = largeur, hauteur : l’image est trop grande pour tenir entière en mémoire ; exportez-la en affiche
worker-stopped = un thread de calcul s’est arrêté. Veuillez réessayer
work-trapped = le calcul s’est arrêté, peut-être faute de mémoire

file-unreadable = le fichier est illisible : { $cause }
image-undecodable = cette image est endommagée ou trop grande
