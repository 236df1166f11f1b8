lesson-orbits = O que é uma órbita
lesson-orbits-1 = Ao quadrado, mais c
    .text = Escolha um ponto c. Comece em 0, eleve ao quadrado e some c. Repita com o resultado, e assim por diante. Os pontos obtidos formam a órbita de 0. Veja os três primeiros passos.
    .try = Arraste o anel c. Por que o primeiro passo sempre cai nele?
lesson-orbits-2 = Umas se estabilizam
    .text = Após 60 passos, a órbita se fechou em espiral sobre um ponto. Elevar esse ponto ao quadrado e somar c dá o mesmo ponto, por isso ele se chama ponto fixo.
    .try = Use Reproduzir, sob a imagem, para ver os passos um a um. Depois mova c dentro do grande coração.
lesson-orbits-3 = Outras escapam
    .text = Com este c, a órbita vai embora. Fora do círculo de raio 2, elevar ao quadrado pesa mais do que somar c, e ela nunca mais volta. Cada faixa de cor reúne os pontos que levam o mesmo número de passos para sair.
    .try = Ache um c cuja órbita leve mais de 30 passos para escapar.
    .hint = Quanto mais perto c está do conjunto escuro, mais a órbita demora. Tente logo fora da borda.
lesson-orbits-4 = O conjunto de Mandelbrot
    .text = O conjunto de Mandelbrot reúne todo c para o qual a órbita de 0 nunca escapa. A outra imagem fixa c e testa todos os inícios: os pontos escuros são os que nunca escapam, e sua borda é o conjunto de Julia.
    .try = Clique ou toque no conjunto de Julia para iniciar uma órbita. Ache uma que escape e outra que não.
    .hint = Ponha o início numa parte colorida da imagem de Julia, fora da forma escura.

lesson-dust = Conexo ou poeira
lesson-dust-1 = O Julia mais simples
    .text = Com c = 0, cada passo só eleva z ao quadrado. Pontos dentro do círculo unitário tendem a 0; os de fora escapam. A fronteira entre eles é o conjunto de Julia: aqui, a circunferência.
    .try = Afaste c de 0 devagar. A circunferência se enruga, mas se rompe?
    .hint = Continue até c sair do conjunto escuro de Mandelbrot.
lesson-dust-2 = No conjunto: uma só peça
    .text = Com c = −1, a órbita de 0 é 0, −1, 0, −1 e nunca escapa. Fatou e Julia provaram que, sempre que essa órbita é limitada, o conjunto de Julia é conexo.
    .try = Visite outras áreas escuras do conjunto de Mandelbrot e procure uma fenda no de Julia.
lesson-dust-3 = Fora dele: poeira
    .text = Aqui a órbita de 0 escapa. O conjunto de Julia então se desfaz por completo, numa poeira de pontos sem ligação entre si. Não há meio-termo: ou é uma só peça, ou é poeira.
    .try = Amplie o que parece ser um pedaço inteiro do conjunto de Julia. Depois arraste c de volta para dentro.
    .hint = Solte c numa parte escura do conjunto de Mandelbrot.
lesson-dust-4 = Bem na borda
    .text = Com c = i, a órbita é 0, i, −1 + i, −i, −1 + i etc. Ela nunca escapa, logo o conjunto de Julia é conexo, embora seja apenas um fio, sem interior.
    .try = Empurre c com uma seta ou o dedo. Quanto basta para o fio virar poeira?
    .hint = Basta um empurrão, em quase qualquer direção.
lesson-dust-5 = O mapa lembra o território
    .text = Os dois painéis ampliam i. Tan Lei provou que, perto de um ponto assim, quanto maior o zoom, mais os conjuntos de Mandelbrot e de Julia se parecem.
    .try = Mude o zoom num dos painéis. O outro acompanha.

lesson-bulbs = Bulbos e períodos
lesson-bulbs-1 = Cada bulbo tem um número
    .text = Com c neste disco, a órbita de 0 acaba saltando entre dois pontos: um ciclo de período 2. O período é o mesmo em todo o bulbo e está escrito nele.
    .try = Arraste c para os bulbos 3, 4 e 5 e conte os vértices da órbita.
    .hint = Procure no alto do coração, à direita, ou logo à esquerda do disco grande.
lesson-bulbs-2 = Julia também sabe contar
    .text = No bulbo de período 3, três lóbulos do conjunto de Julia se unem em cada junção. A antena no alto do bulbo também tem três ramos, contando a haste.
    .try = Escolha outro bulbo do coração. Adivinhe o período pelos ramos ou pelos lóbulos e depois confira.
lesson-bulbs-3 = Somando vizinhos
    .text = Na borda do coração, o maior bulbo entre os de período 2 e 3 tem período 5. O maior entre 2 e 5 tem período 7.
    .try = Preveja o período do maior bulbo entre 3 e 5, e o do maior entre esse e o 5. Amplie para conferir.
    .hint = Some os períodos dos dois vizinhos. O bulbo fica entre eles, à direita do anel.
lesson-bulbs-4 = Raios: o endereço de cada bulbo
    .text = Elevar ao quadrado duplica os ângulos. O dobro de 1/7 de volta é 2/7, depois 4/7, e de novo 1/7: período 3. Os três raios se unem numa junção do conjunto de Julia; no de Mandelbrot, 1/7 e 2/7 chegam à raiz deste bulbo.
    .try = Nos controles, em Camadas, digite os raios 1/15, 2/15. Para que bulbo eles apontam?

lesson-doubling = Duplicação de período
lesson-doubling-1 = Sem sair da reta real
    .text = Com c real, cada passo é um número real. A teia mostra isso: suba ou desça até a parábola y = x² + c, vá na horizontal até a diagonal e repita. Aqui ela converge para um ponto fixo.
    .try = Leve c para a esquerda no eixo real. O que muda ao passar de −0,75?
    .hint = Leve c ao disco grande, à esquerda de −0,75.
lesson-doubling-2 = De um para dois
    .text = Depois de −0,75, o ponto fixo repele e dá lugar a um ciclo de período 2. O diagrama abaixo mostra, para cada c real, os valores em que a órbita se estabiliza. Ele se bifurca onde o disco começa.
    .try = Ache a próxima bifurcação, de 2 para 4. Que bulbos se tocam ali?
    .hint = Ela fica em −1,25. Ponha c logo à esquerda.
lesson-doubling-3 = Sempre mais rápido
    .text = O período duplica em −0,75; −1,25; −1,3681; −1,3940 etc., até um limite perto de −1,4012. A razão entre intervalos seguidos tende à constante de Feigenbaum, 4,669…
    .try = Divida o intervalo entre a 2ª e a 3ª bifurcações pelo intervalo entre a 3ª e a 4ª. O resultado chega perto?
lesson-doubling-4 = Ordem no caos
    .text = Após o limite, muitas órbitas não se estabilizam. Mas há janelas de calma, cada uma sob uma pequena cópia do conjunto de Mandelbrot. Esta, de período 3, é a maior.
    .try = Mova c para a esquerda na janela. Que períodos vêm após o 3?
    .hint = A cópia também tem um disco à esquerda, perto de −1,773.

lesson-pi = π no conjunto de Mandelbrot
lesson-pi-1 = Uma fenda estreita
    .text = O coração e o disco se tocam em −0,75. Logo acima, há uma fenda fina entre eles. Com c = −0,75 + 0,1i, a órbita de 0 leva 33 passos para sair do círculo de raio 2.
    .try = Multiplique o número de passos pela altura, 0,1. Anote o valor.
lesson-pi-2 = Dez vezes mais perto
    .text = Na altura 0,01, a órbita passa bem devagar por um ponto fixo e escapa após 315 passos. Agora, passos vezes altura dá 3,15.
    .try = Antes de seguir, adivinhe o número de passos na altura 0,001.
lesson-pi-3 = Aí está ele
    .text = São 3143 passos. Quando a altura diminui, passos vezes altura tende a π. A lenta passagem pelo ponto fixo segue a função tangente, que tem período π.
    .try = Nos controles, digite −0.75 + 0.0001i em c. Quantos dígitos de π você obtém?
    .hint = Divida a altura por dez outra vez: −0.75 + 0.0001i.
lesson-pi-4 = E de novo na cúspide
    .text = Logo à direita de ¼, a parábola quase toca a diagonal, e a órbita tem de se espremer entre as duas. Em ¼ + 0,01, isso leva 30 passos. Aqui, o que tende a π é passos vezes a raiz quadrada da distância.
    .try = Digite 0.2501 e depois 0.250001 em c.
    .hint = Distância 100 vezes menor, 10 vezes mais passos.

lesson-newton = As bacias de Newton
lesson-newton-1 = À caça de uma raiz
    .text = O método de Newton resolve p(z) = 0 melhorando um palpite: z passa a z − p(z)/p′(z). Aqui, p(z) = z³ − 1 tem três raízes. Cada início tem a cor da raiz a que chega, e a região de cada cor se chama bacia.
    .try = Arraste o início. Ele vai sempre à raiz mais próxima?
lesson-newton-2 = Sem fronteiras simples
    .text = Onde duas bacias se tocam, a terceira também está, por mais que se amplie. Essa fronteira é o conjunto de Julia do método de Newton.
    .try = Amplie uma fronteira e procure um trecho só com duas cores. Depois veja como um leve toque no início muda a raiz.
lesson-newton-3 = Quando o método falha
    .text = Para p(z) = z³ − 2z + 2, o palpite 0 dá 1, e 1 dá 0 de novo. Esse ciclo atrai, e toda uma região de inícios nunca chega a uma raiz.
    .try = Quanto dá para afastar o início de 0 até ele achar uma raiz? Procure outras regiões que falham.
    .hint = Tire o início da região escura. Uma raiz é um ciclo de período 1.

lesson-morphing = Metamorfose de Julia
lesson-morphing-1 = Padrões emprestados de Julia
    .text = No fundo do conjunto de Mandelbrot há ilhas em forma de conjuntos de Julia. O centro do Julia de c tem as mesmas espirais. O anel marca um ponto da ilha, longe do centro.
    .try = Amplie na direção do anel e observe o padrão passar.
    .hint = Role sobre o anel, ou afaste dois dedos ali, até a imagem ficar 20 vezes maior.
lesson-morphing-2 = Ali se esconde uma cópia
    .text = No anel há um minibrot: uma pequena cópia do conjunto todo. Seu zoom é cerca de 1e13, ou 13 dígitos de profundidade. Há cópias assim por toda a ilha.
    .try = Reduza devagar. Conte quantas vezes o padrão se repete em volta do centro.
lesson-morphing-3 = A caminho
    .text = A cerca de 3/4 desses 13 dígitos, a ilha volta com tudo em dobro. Aqui as órbitas passam perto de 0, onde elevar ao quadrado enrola o plano duas vezes. A 7/8, tudo quadruplica.
    .try = Amplie até uns 5e11 e conte os braços.
lesson-morphing-4 = Crie a sua
    .text = Cada ponto que você mira duplica a ilha de outra forma. Um padrão duplicado pode ser duplicado quantas vezes você quiser.
    .try = Nos controles, em Vista, abra Metamorfose de Julia. Pare em “Esta vista, duplicada”, use Mirar um ponto e clique na ilha no painel de Mandelbrot.
