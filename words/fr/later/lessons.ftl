lesson-orbits = Qu’est-ce qu’une orbite ?
lesson-orbits-1 = Au carré, plus c
    .text = Choisissez un point c. Partez de 0, élevez au carré et ajoutez c. Recommencez avec le résultat, etc. Les points obtenus forment l’orbite de 0. En voici les trois premiers pas.
    .try = Déplacez l’anneau c. Pourquoi le premier pas y mène-t-il toujours ?
lesson-orbits-2 = Des orbites convergent
    .text = En soixante pas, l’orbite s’est enroulée autour d’un point. Si on élève ce point au carré et qu’on ajoute c, on le retrouve : on l’appelle un point fixe.
    .try = Sous l’image, « Animer l’orbite » montre les pas un à un. Essayez, et promenez c dans le grand cœur.
lesson-orbits-3 = D’autres s’échappent
    .text = Pour ce c, l’orbite s’éloigne. Hors du cercle de rayon 2, le carré l’emporte sur l’ajout de c, et elle ne revient jamais. Chaque bande de couleur réunit les points qui mettent le même nombre de pas à sortir.
    .try = Trouvez un c dont l’orbite s’échappe en plus de 30 pas.
    .hint = Plus c est près de la zone sombre, plus l’orbite s’attarde. Essayez au ras du bord.
lesson-orbits-4 = L’ensemble de Mandelbrot
    .text = L’ensemble de Mandelbrot réunit les c dont l’orbite de 0 ne s’échappe jamais. L’autre image fixe c et teste tous les départs : ceux qui ne s’échappent pas sont sombres, et leur bord est l’ensemble de Julia.
    .try = Cliquez sur l’image de Julia pour lancer une orbite. Trouvez-en une qui s’échappe et une qui reste.
    .hint = Dans l’image de Julia, partez d’une zone colorée, hors de la forme sombre.

lesson-dust = Connexe ou poussière
lesson-dust-1 = Le Julia le plus simple
    .text = Avec c = 0, chaque pas élève z au carré. Dans le cercle unité, les orbites tendent vers 0 ; dehors, elles s’échappent. La frontière est l’ensemble de Julia : ici, le cercle lui-même.
    .try = Éloignez doucement c de 0. Le cercle se froisse, mais se rompt-il ?
    .hint = Continuez jusqu’à sortir c de la zone sombre.
lesson-dust-2 = Dedans : d’un seul tenant
    .text = Pour c = −1, l’orbite de 0 fait 0, −1, 0, −1 sans s’échapper. Fatou et Julia ont prouvé que si cette orbite reste bornée, l’ensemble de Julia est connexe.
    .try = Visitez d’autres zones sombres, et cherchez une coupure dans l’ensemble de Julia.
lesson-dust-3 = Dehors : en poussière
    .text = Ici, l’orbite de 0 s’échappe. L’ensemble de Julia éclate alors en une poussière de points, sans aucun lien entre eux. Pas de milieu : il est d’un seul tenant, ou en poussière.
    .try = Zoomez sur un morceau de l’ensemble de Julia qui semble plein. Puis ramenez c de l’autre côté du bord.
    .hint = Posez c sur une zone sombre du Mandelbrot.
lesson-dust-4 = Pile sur le bord
    .text = Pour c = i, l’orbite est 0, i, −1 + i, −i, −1 + i, etc. Elle ne s’échappe pas : l’ensemble de Julia est connexe, même si ce n’est qu’un fil sans intérieur.
    .try = Décalez c au clavier ou du doigt. Quel écart suffit à pulvériser le fil ?
    .hint = Un rien suffit, dans presque toute direction.
lesson-dust-5 = La carte ressemble au pays
    .text = Les deux volets zooment sur i. Tan Lei a prouvé qu’en un tel point, plus on regarde de près, plus les ensembles de Mandelbrot et de Julia se ressemblent.
    .try = Zoomez ou dézoomez dans un volet. L’autre suit.

lesson-bulbs = Bulbes et périodes
lesson-bulbs-1 = À chacun son nombre
    .text = Pour c dans ce disque, l’orbite de 0 finit par osciller entre deux points : un cycle de période 2. La période, inscrite sur le bulbe, y est partout la même.
    .try = Placez c dans les bulbes 3, 4 et 5, et comptez les sommets de l’orbite.
    .hint = Cherchez en haut à droite du cœur, ou juste à gauche du grand disque.
lesson-bulbs-2 = Julia sait compter aussi
    .text = Dans le bulbe de période 3, les lobes de l’ensemble de Julia se rejoignent par trois. L’antenne au sommet du bulbe a aussi trois branches, tige comprise.
    .try = Prenez un autre bulbe du cœur. Devinez sa période grâce aux branches ou aux lobes, puis vérifiez.
lesson-bulbs-3 = Somme des voisins
    .text = Le long du cœur, le plus gros bulbe entre ceux de périodes 2 et 3 est de période 5. Entre 2 et 5, il est de période 7.
    .try = Prévoyez la période du plus gros bulbe entre 3 et 5, puis entre celui-ci et 5. Zoomez pour vérifier.
    .hint = Additionnez les périodes des deux voisins. Le bulbe est entre eux, à droite de l’anneau.
lesson-bulbs-4 = Rayons et adresses
    .text = Élever au carré double les angles. 1/7 de tour donne 2/7, puis 4/7, puis de nouveau 1/7 : période 3. Les trois rayons se rejoignent sur l’ensemble de Julia ; sur celui de Mandelbrot, 1/7 et 2/7 aboutissent à la racine de ce bulbe.
    .try = Dans Réglages, sous Calques, tapez les rayons 1/15, 2/15. Quel bulbe visent-ils ?

lesson-doubling = Doublement de période
lesson-doubling-1 = Sur la droite réelle
    .text = Si c est réel, toute l’orbite l’est. La toile d’araignée la montre : rejoignez la parabole y = x² + c à la verticale, la diagonale à l’horizontale, etc. Ici, elle tend vers un point fixe.
    .try = Déplacez c vers la gauche sur l’axe réel. Que se passe-t-il à −0,75 ?
    .hint = Placez c dans le grand disque, à gauche de −0,75.
lesson-doubling-2 = De un à deux
    .text = Passé −0,75, le point fixe repousse et un cycle de période 2 prend le relais. Sous l’ensemble, le diagramme montre où l’orbite se stabilise pour chaque c réel. Il bifurque là où commence le disque.
    .try = Trouvez la bifurcation de 2 à 4. Quels bulbes s’y touchent ?
    .hint = Elle est en −1,25. Placez c juste à sa gauche.
lesson-doubling-3 = Toujours plus vite
    .text = La période double en −0,75, −1,25, −1,3681, −1,3940, etc., jusqu’à environ −1,4012. Le rapport de chaque écart au suivant tend vers la constante de Feigenbaum, 4,669…
    .try = Divisez l’écart entre les 2e et 3e bifurcations par celui entre les 3e et 4e. En êtes-vous loin ?
lesson-doubling-4 = L’ordre dans le chaos
    .text = Au-delà, bien des orbites ne se stabilisent jamais. Il reste des fenêtres de calme, chacune sous une petite copie de l’ensemble. Voici la plus large : période 3.
    .try = Dans la fenêtre, glissez c à gauche. Quelles périodes suivent 3 ?
    .hint = La copie a aussi son disque, à gauche, vers −1,773.

lesson-pi = π chez Mandelbrot
lesson-pi-1 = Une fente étroite
    .text = Le cœur et le disque se touchent en −0,75. Juste au-dessus, une fente les sépare. Pour c = −0,75 + 0,1i, l’orbite de 0 met 33 pas à sortir du cercle de rayon 2.
    .try = Multipliez le nombre de pas par la hauteur, 0,1. Notez le résultat.
lesson-pi-2 = Dix fois plus près
    .text = À la hauteur 0,01, l’orbite s’attarde près d’un point fixe, puis s’échappe après 315 pas. Multiplié par la hauteur, cela donne 3,15.
    .try = Avant la suite, devinez le nombre de pas à la hauteur 0,001.
lesson-pi-3 = Le voilà
    .text = Il faut 3 143 pas. Quand la hauteur tend vers 0, le produit tend vers π. La lente dérive près du point fixe suit la fonction tangente, dont la période est π.
    .try = Dans Réglages, tapez −0,75 + 0,0001i pour c. Combien de chiffres de π a-t-on ?
    .hint = Divisez encore la hauteur par dix : −0,75 + 0,0001i.
lesson-pi-4 = Et au creux du cœur
    .text = Juste à droite de ¼, la parabole frôle la diagonale, et l’orbite se faufile entre les deux. En ¼ + 0,01, il faut 30 pas. Ici, c’est le nombre de pas fois la racine carrée de la distance qui tend vers π.
    .try = Tapez 0,2501 puis 0,250001 pour c.
    .hint = À une distance 100 fois moindre, il faut 10 fois plus de pas.

lesson-newton = Bassins de Newton
lesson-newton-1 = Chasse aux racines
    .text = La méthode de Newton résout p(z) = 0 en affinant un essai : z devient z − p(z)/p′(z). Ici, p(z) = z³ − 1 a trois racines. Chaque départ prend la couleur de sa racine ; chaque couleur forme un bassin.
    .try = Bougez le départ. Va-t-il toujours à la racine la plus proche ?
lesson-newton-2 = Drôles de frontières
    .text = Où deux bassins se touchent, le troisième est là aussi, à tout zoom. Cette frontière commune est l’ensemble de Julia de la méthode de Newton.
    .try = Zoomez : trouvez-vous une frontière à deux couleurs ? Puis bougez à peine le départ : change-t-il de racine ?
lesson-newton-3 = Quand Newton échoue
    .text = Pour p(z) = z³ − 2z + 2, 0 donne 1, et 1 redonne 0. Ce cycle attire : toute une région de départs ne trouve donc jamais de racine.
    .try = Éloignez le départ de 0 : quand trouve-t-il une racine ? Cherchez d’autres régions qui échouent.
    .hint = Sortez le départ de la zone sombre. Une racine est un cycle de période 1.

lesson-morphing = Morphing de Julia
lesson-morphing-1 = Des motifs empruntés à Julia
    .text = L’ensemble de Mandelbrot cache des îles en forme d’ensembles de Julia. Celui de c a les mêmes spirales en son centre. L’anneau marque un point de cette île, à l’écart de son centre.
    .try = Zoomez vers l’anneau, et regardez défiler le motif.
    .hint = Zoomez sur l’anneau, à la molette ou en pinçant, jusqu’à grossir 20 fois l’image.
lesson-morphing-2 = Une copie s’y cache
    .text = Dans l’anneau se trouve un minibrot : une petite copie de l’ensemble. Son zoom est d’environ 1e13, soit 13 chiffres de profondeur. L’île en cache partout.
    .try = Dézoomez lentement. Comptez les répétitions du motif autour du centre.
lesson-morphing-3 = En chemin
    .text = Vers les 3/4 de ces 13 chiffres, l’île revient, avec tout en double. Ici, les orbites frôlent 0, où le carré enroule deux fois le plan. Aux 7/8, tout est en quatre exemplaires.
    .try = Zoomez jusque vers 5e11, et comptez les bras.
lesson-morphing-4 = À vous de créer
    .text = Chaque point visé double l’île d’une autre façon. Un motif doublé peut l’être à nouveau, autant de fois qu’on veut.
    .try = Dans Réglages, sous Vue, ouvrez Morphing de Julia. Choisissez « Cette vue, doublée », puis Viser un point, et cliquez sur l’île du volet Mandelbrot.
