lesson-orbits = Qué es una órbita
lesson-orbits-1 = Al cuadrado, más c
    .text = Elige un punto c. Parte de 0, elévalo al cuadrado y suma c. Haz lo mismo con el resultado, una y otra vez. Los puntos que salen son la órbita de 0. Aquí ves sus tres primeros pasos.
    .try = Arrastra el anillo c. ¿Por qué el primer paso siempre cae en él?
lesson-orbits-2 = Unas se estabilizan
    .text = En sesenta pasos, la órbita se ha acercado en espiral a un punto. Al elevarlo al cuadrado y sumarle c, sale el mismo punto: por eso se llama punto fijo.
    .try = Pulsa Reproducir, bajo la imagen, para ver los pasos uno a uno. Luego mueve c por dentro del gran corazón.
lesson-orbits-3 = Otras escapan
    .text = Con este c, la órbita se aleja. Una vez fuera del círculo de radio 2, elevar al cuadrado pesa más que sumar c, y ya nunca vuelve. Cada banda de color reúne los puntos que tardan los mismos pasos en salir.
    .try = Busca un c cuya órbita tarde más de 30 pasos en escapar.
    .hint = Cuanto más cerca está c del conjunto oscuro, más tarda su órbita. Prueba junto al borde.
lesson-orbits-4 = El conjunto de Mandelbrot
    .text = El conjunto de Mandelbrot reúne los c cuya órbita de 0 nunca escapa. La otra imagen deja c fijo y prueba todos los inicios: los puntos oscuros son los que nunca escapan, y su borde es el conjunto de Julia.
    .try = Pulsa en el conjunto de Julia para iniciar ahí una órbita. Busca una que escape y otra que no.
    .hint = Pon el inicio en una zona de color del panel de Julia, fuera de lo oscuro.

lesson-dust = Conexo o polvo
lesson-dust-1 = El Julia más sencillo
    .text = Con c = 0, cada paso solo eleva z al cuadrado. Los puntos de dentro del círculo unidad tienden a 0 y los de fuera escapan. La frontera es el conjunto de Julia: aquí, la circunferencia.
    .try = Aleja c de 0 poco a poco. La circunferencia se arruga, pero ¿se rompe?
    .hint = Sigue hasta sacar c del conjunto oscuro de Mandelbrot.
lesson-dust-2 = Dentro: una sola pieza
    .text = Con c = −1, la órbita de 0 es 0, −1, 0, −1 y nunca escapa. Fatou y Julia demostraron que, siempre que esta órbita está acotada, el conjunto de Julia es conexo.
    .try = Visita otras zonas oscuras del conjunto de Mandelbrot y busca un corte en el de Julia.
lesson-dust-3 = Fuera: polvo
    .text = Aquí la órbita de 0 escapa. Entonces el conjunto de Julia se deshace del todo en un polvo de puntos sueltos. No hay término medio: o es de una pieza o es polvo.
    .try = Amplía algo que parezca un trozo macizo del conjunto de Julia. Luego vuelve a cruzar el borde con c.
    .hint = Deja c en una zona oscura del conjunto de Mandelbrot.
lesson-dust-4 = Justo en el borde
    .text = Con c = i, la órbita es 0, i, −1 + i, −i, −1 + i, etc. Nunca escapa, así que el conjunto de Julia es conexo, aunque solo es un hilo sin interior.
    .try = Mueve un poco c con las flechas o el dedo. ¿Cuánto basta para hacer polvo el hilo?
    .hint = Basta un toque, casi en cualquier dirección.
lesson-dust-5 = El mapa se parece al país
    .text = Ambos paneles amplían el punto i. Tan Lei demostró que, en un punto así, cuanto más te acercas, más se parecen los conjuntos de Mandelbrot y de Julia.
    .try = Haz zoom en un panel. El otro lo sigue.

lesson-bulbs = Bulbos y periodos
lesson-bulbs-1 = Cada bulbo tiene un número
    .text = Con c en este disco, la órbita de 0 acaba saltando entre dos puntos: un ciclo de periodo 2. El periodo es el mismo en todo el bulbo y aparece escrito en él.
    .try = Lleva c a los bulbos 3, 4 y 5, y cuenta los vértices de la órbita.
    .hint = Mira arriba a la derecha del corazón, o justo a la izquierda del disco grande.
lesson-bulbs-2 = Julia también sabe contar
    .text = En el bulbo de periodo 3, el conjunto de Julia junta tres lóbulos en cada unión. La antena del bulbo también tiene tres ramas, si cuentas su tallo.
    .try = Elige otro bulbo del corazón. Deduce su periodo por las ramas o los lóbulos, y compruébalo.
lesson-bulbs-3 = Sumar vecinos
    .text = En el borde del corazón, el mayor bulbo entre los de periodo 2 y 3 tiene periodo 5. El mayor entre el 2 y el 5 tiene periodo 7.
    .try = Predice el periodo del mayor bulbo entre el 3 y el 5, y el del mayor entre ese y el 5. Acércate a verlo.
    .hint = Suma los periodos de los dos vecinos. El bulbo está entre ambos, a la derecha del anillo.
lesson-bulbs-4 = Cada bulbo tiene su dirección
    .text = Elevar al cuadrado duplica los ángulos. 1/7 de vuelta pasa a 2/7, a 4/7 y de nuevo a 1/7: periodo 3. Los tres rayos llegan a una unión del conjunto de Julia; en el de Mandelbrot, 1/7 y 2/7 van a la raíz de este bulbo.
    .try = En los controles, en Capas, escribe los rayos 1/15, 2/15. ¿A qué bulbo apuntan?

lesson-doubling = Duplicación del periodo
lesson-doubling-1 = Sin salir de la recta real
    .text = Si c es real, cada paso da un número real. La telaraña los muestra: sube o baja a la parábola y = x² + c, ve en horizontal a la diagonal y repite. Aquí se acerca a un punto fijo.
    .try = Arrastra c a la izquierda por el eje real. ¿Qué ocurre al pasar de −0.75?
    .hint = Lleva c al disco grande, a la izquierda de −0.75.
lesson-doubling-2 = De uno a dos
    .text = Pasado −0.75, el punto fijo repele y lo releva un ciclo de periodo 2. El diagrama de abajo muestra, para cada c real, dónde se estabiliza la órbita. Se bifurca justo donde empieza el disco.
    .try = Busca la siguiente bifurcación, de 2 a 4. ¿Qué dos bulbos se tocan ahí?
    .hint = La siguiente está en −1.25. Pon c justo a su izquierda.
lesson-doubling-3 = Cada vez más rápido
    .text = El periodo se duplica en −0.75, −1.25, −1.3681, −1.3940… hasta un límite cercano a −1.4012. La razón de cada tramo al siguiente tiende al número de Feigenbaum, 4.669…
    .try = Divide el tramo de la segunda a la tercera bifurcación por el de la tercera a la cuarta. ¿Cuánto se acerca?
lesson-doubling-4 = Orden dentro del caos
    .text = Pasado el límite, muchas órbitas nunca se estabilizan. Pero hay ventanas de calma, cada una bajo una copia pequeña del conjunto. Esta es la más ancha, de periodo 3.
    .try = Mueve c a la izquierda en la ventana. ¿Qué periodos siguen al 3?
    .hint = La copia tiene su propio disco a la izquierda, hacia −1.773.

lesson-pi = π en el conjunto de Mandelbrot
lesson-pi-1 = Una rendija
    .text = El corazón y el disco se tocan en −0.75. Justo encima los separa una fina rendija. Con c = −0.75 + 0.1i, la órbita de 0 tarda 33 pasos en salir del círculo de radio 2.
    .try = Multiplica el número de pasos por la altura, 0.1. Anota el resultado.
lesson-pi-2 = Diez veces más cerca
    .text = A una altura de 0.01, la órbita avanza muy despacio junto a un punto fijo y escapa tras 315 pasos. Ahora, pasos por altura da 3.15.
    .try = Antes de seguir, adivina cuántos pasos serán a una altura de 0.001.
lesson-pi-3 = Ahí está
    .text = Son 3143 pasos. Al bajar la altura, pasos por altura tiende a π. El lento avance junto al punto fijo sigue la función tangente, y la tangente tiene periodo π.
    .try = En los controles, escribe −0.75 + 0.0001i en c. ¿Cuántas cifras de π obtienes?
    .hint = Vuelve a dividir la altura por diez: −0.75 + 0.0001i.
lesson-pi-4 = Y otra vez en la cúspide
    .text = Justo a la derecha de ¼, la parábola casi toca la diagonal, y la órbita debe colarse entre ambas. En ¼ + 0.01 tarda 30 pasos. Aquí, lo que tiende a π es el número de pasos por la raíz cuadrada de la distancia.
    .try = Escribe 0.2501 y luego 0.250001 en c.
    .hint = Una distancia 100 veces menor exige 10 veces más pasos.

lesson-newton = Las cuencas de Newton
lesson-newton-1 = En busca de una raíz
    .text = El método de Newton resuelve p(z) = 0 mejorando una estimación: z pasa a z − p(z)/p′(z). Aquí p(z) = z³ − 1 tiene tres raíces. Cada inicio toma el color de la raíz que alcanza, y cada color es una cuenca.
    .try = Arrastra el inicio. ¿Va siempre a la raíz más cercana?
lesson-newton-2 = Fronteras enredadas
    .text = Donde se tocan dos cuencas está también la tercera, a cualquier zoom. Esta frontera común es el conjunto de Julia del método.
    .try = Amplía una frontera y busca un tramo con solo dos colores. Luego mira qué poco hay que mover el inicio para que cambie de raíz.
lesson-newton-3 = Cuando el método falla
    .text = Con p(z) = z³ − 2z + 2, el 0 lleva al 1, y el 1, de nuevo al 0. Este ciclo atrae, así que toda una región de inicios nunca llega a una raíz.
    .try = ¿Cuánto puedes alejar de 0 el inicio sin que llegue a una raíz? Busca otras regiones que fallen.
    .hint = Saca el inicio de la región oscura. Una raíz es un ciclo de periodo 1.

lesson-morphing = Metamorfosis de Julia
lesson-morphing-1 = Patrones prestados de Julia
    .text = El conjunto de Mandelbrot oculta islas con forma de conjunto de Julia. El de c tiene en su centro las mismas espirales. El anillo marca un punto de esta isla, lejos del centro.
    .try = Acércate al anillo y observa cómo va pasando el patrón.
    .hint = Usa la rueda o pellizca sobre el anillo hasta que la imagen sea 20 veces mayor.
lesson-morphing-2 = Ahí se esconde una copia
    .text = En el anillo hay un minibrot: una copia pequeña de todo el conjunto. Su zoom ronda 1e13: está a 13 cifras de profundidad. Toda la isla esconde copias así.
    .try = Aléjate despacio. Cuenta cuántas veces se repite el patrón en torno al centro.
lesson-morphing-3 = Por el camino
    .text = Hacia los 3/4 de esas 13 cifras, la isla vuelve con todo duplicado. Aquí las órbitas pasan cerca de 0, donde elevar al cuadrado enrolla el plano dos veces. A los 7/8, todo sale cuatro veces.
    .try = Haz zoom hasta 5e11 y cuenta los brazos.
lesson-morphing-4 = Crea la tuya
    .text = Cada punto al que apuntas duplica la isla de otra forma. Puedes volver a duplicar el resultado cuantas veces quieras.
    .try = En los controles, en Vista, abre Metamorfosis de Julia. Elige «Esta vista, duplicada», pulsa Apuntar y haz clic en la isla del panel de Mandelbrot.
