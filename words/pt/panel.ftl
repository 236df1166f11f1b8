snap-wrong-formula = Só é possível encontrar pontos especiais para z^d + c com potência inteira.
snap-none = Nada foi encontrado por perto. Vá para a borda do conjunto e tente de novo.

method-shapes = Testes de forma
    .help = Os pontos da cardioide principal e do disco maior dispensam iteração.
method-periodicity = Detecção de ciclos
    .help = Interrompe uma órbita assim que ela é atraída para um ciclo.
method-symmetry = Simetria
    .help = Copia amostras em relação ao eixo real, ou à origem de um conjunto de Julia.
method-tracing = Traçado de bordas
    .help = Segue a borda do conjunto e preenche o que ela cerca.
method-rectangles = Retângulos
    .help = Preenche retângulos cujos lados estão no interior. Usado quando o traçado de bordas está desligado.
method-bla = Saltos lineares (BLA)
    .help = Dá muitos passos de uma vez enquanto um pixel profundo fica perto da referência.
method-series = Séries
    .help = Inicia uma célula de pixels próximos a partir de uma série testada em pontos de prova.
method-tuned = Kernels otimizados
    .help = Usa os kernels otimizados para z² + c em vez do genérico.
method-compiled = Kernels compilados
    .help = Compila cada fórmula para o processador em vez de interpretá-la.
method-fused = Aritmética fundida
    .help = Multiplica e soma numa só operação, se o navegador tiver relaxed SIMD.
method-reuse = Reutilizar amostras
    .help = Mantém as amostras ao mover a vista e ao mudar as cores ou os limites.
method-budget = Tempo por quadro
    .help = Reduz a resolução durante o movimento para manter a taxa de quadros.
method-foveation = Foveação
    .help = Usa mais amostras perto do cursor durante o zoom.
method-adaptive = Amostragem adaptativa
    .help = Usa amostras extras só nos pixels que precisam.
method-marching = Atalhos 3D
    .help = Volumes envolventes, uma passagem prévia de cones e sobrerrelaxação.

read-as = Lido como { $number }.
which-number = Qual você quis dizer?
two-readings = qual você quis dizer? Escreva os milhares sem separador, como em 1000, e ponha um espaço após a vírgula que separa dois números.

without-z = Esta fórmula não tem z, por isso nada é iterado.
guess = { $name } é lido como { $meaning }
guesses = { $first } e { $next }
guessed-both = Não há z nem c, por isso { $guesses }.
guessed-one = Não há { $letter }, por isso { $guesses }.
such-as = por exemplo, { $example }
formula = Fórmula
start-and-stop = Início e parada
examples = Exemplos
    .help = Exemplos de fórmulas
parameter-help = Um parâmetro da fórmula.
hybrid-then = depois
hybrid-add = Adicionar passo
    .help = Criar um híbrido: adicione uma fórmula que se reveza com esta
hybrid-step = Passo { $number }
remove-step = Remover o nº { $number }
formulas = Fórmulas
choose-formula = Escolha uma fórmula
no-thumbnail = Sem miniatura de { $name }: { $cause }
none-stop =
    { $stop ->
        [converge] Nenhuma órbita converge, por isso a imagem não tem exterior.
        [escape] Nenhuma órbita escapa, por isso a imagem não tem exterior.
       *[other] Nenhuma órbita termina, por isso a imagem não tem exterior.
    }
all-stop =
    { $stop ->
        [converge] Todas as órbitas convergem, por isso a imagem não tem interior.
        [escape] Todas as órbitas escapam, por isso a imagem não tem interior.
       *[other] Todas as órbitas terminam, por isso a imagem não tem interior.
    }
none-stop-from =
    { $stop ->
        [converge] Nenhuma órbita que parte de { $start } converge, por isso a imagem não tem exterior.
        [escape] Nenhuma órbita que parte de { $start } escapa, por isso a imagem não tem exterior.
       *[other] Nenhuma órbita que parte de { $start } termina, por isso a imagem não tem exterior.
    }
all-stop-from =
    { $stop ->
        [converge] Todas as órbitas que partem de { $start } convergem, por isso a imagem não tem interior.
        [escape] Todas as órbitas que partem de { $start } escapam, por isso a imagem não tem interior.
       *[other] Todas as órbitas que partem de { $start } terminam, por isso a imagem não tem interior.
    }
offer-start = Partir de { $start }
offer-stop = Usar a parada adequada
offer-julia = Ver um conjunto de Julia
offer-plane = Ver o plano de c
starts = Partir de
    .help = Valores iniciais encontrados
misses-set = Esta vista não inclui a borda do conjunto.
offer-whole = Ver o conjunto inteiro
start-critical = O ponto crítico { $start }
start-asymptotic = O valor assintótico { $start }

slider = Controle deslizante: { $name }

section-colour = Cor
gradient = Gradiente e animação
cycling = Animar as cores
    .help = Faz a fase girar sem parar.
gradient-bar = Clique para adicionar uma cor
gradient-colour = Cor do marcador selecionado
gradient-simplify = Simplificar e editar
gradient-remove = Remover a cor selecionada
gradient-add = Adicionar cor
gradient-full = O editor aceita no máximo { $most } cores.
gradient-stop = Cor { $number }
custom-palette = Paleta própria
colour-blind-safe = { $name } (adequada para daltonismo)

section-view = Vista
rotation-and-more = Rotação e mais
auto = Auto
    .help = Aumentar o limite até a imagem parar de mudar
autopilot-dive = Mergulho automático
skew-by-hand = Puxar à mão
    .help = Mostra um anel na imagem, para você puxar até dar a forma certa
skew-measuring = Medindo a deformação
skew-none = Esta vista não está deformada.
skew-impossible = Nenhuma distorção compensa a deformação desta vista.
skew-remove = Remover a distorção
unstretch = Compensar
    .help = Calcular a distorção que deixa esta vista redonda

stop-minibrot = O minibrot
stop-doubled = Esta vista, duplicada
stop-twice = 7/8: duplicado 2 vezes
stop-once = 3/4: padrão duplicado
stop-half = 1/2 da profundidade
stop-centre = Só centralizar
aim = Mirar um ponto
    .help = Encontrar um minibrot onde você clicar a seguir
morphing-how = Para duplicar um padrão, amplie até ele encher a imagem, pare em “Esta vista, duplicada” e mire uma parte dele longe do centro.
minibrot-found = Encontrado um minibrot de período { $period }.
minibrot-facts = <minibrot>Minibrot</minibrot>: <period>período</period> { $period }, tamanho { $size }
misiurewicz-facts = <misiurewicz>Ponto de Misiurewicz</misiurewicz>: <preperiod>pré-período</preperiod> { $preperiod }, <period>período</period> { $period }
minibrot-seeking = Procurando um minibrot
misiurewicz-seeking = Procurando um ponto de Misiurewicz
aim-now = Agora escolha…
stop-at = Parar em
    .help = Até onde voar na direção de um minibrot.
find-minibrot = Achar minibrot
    .help = Voar até a cópia do conjunto de menor período nesta vista
misiurewicz = Ponto de Misiurewicz
    .help = Centralizar a ponta ou espiral mais próxima, que parece igual em qualquer zoom
morphing-terms = Pequenas cópias, pontas e ramificações
morphing = Metamorfose de Julia

section-log = Registro
engine-legend = Na camada e na reprodução, o verde é preenchido sem iteração, o violeta é espelhado, o azul é comprovadamente interior e o vermelho atingiu o limite.
frames-a-second = { $count } por segundo
report-copied = Relatório copiado.
section-engine = Motor
automatic = Automático
none = Nenhum
backend = Cálculo
    .help = O que calcula os pixels.
threads = Threads
    .help = Quantas threads calculam na CPU.
frame-rate = Taxa de quadros
    .help = Enquanto a vista se move, o detalhe diminui para manter esta taxa.
quality = Qualidade
    .help = O máximo de amostras por pixel com a vista parada.
quality-draft = Rascunho: 1 amostra
quality-good = Boa: até 4
quality-fine = Alta: até 16
quality-best = Máxima: até 64
overlay = Camada
    .help = Mostra o trabalho do motor sobre a imagem.
overlay-work = Iterado ou preenchido
overlay-samples = Amostras por pixel
easing = Suavidade e inércia
    .help = O zoom é gradual, a vista desliza e os saltos são voos.
replay = Rever traçado de bordas
methods = Métodos
checkup = Testar o dispositivo
checkup-copy = Copiar relatório
checkup-running = Testando este dispositivo
checkup-done = Dispositivo testado.
timing-graph = Gráfico dos tempos dos últimos quadros
timing-stage = Estágio
timing-time = Tempo
timing-steps = Passos
timing-summary = { $reason } Método: { $method }.
timing-frames = Quadros em movimento. A linha marca { $time }.

plain-words = Em palavras simples

steps-number = { $label } da etapa { $number }, { $name }
steps-text = Texto da etapa { $number }, { $name }
steps-raise = Subir a etapa { $number }, { $name }
steps-remove = Remover a etapa { $number }, { $name }
steps-add = Adicionar etapa…
steps-new = Nova etapa
steps-undo = Voltar ao original
steps-about = As etapas marcadas se repetem em cada nível.
mouse-captured = Mova o mouse para olhar e voe com W, A, S e D. Esc devolve o cursor.
mouse-kept = O navegador não cedeu o cursor. Arraste para olhar em volta.
camera-nearest = A câmera não chega mais perto do que isto: 1e-300.
camera-farthest = A câmera não vai mais longe do que isto.
camera-orbit = Orbitar
camera-fly = Voar
mouse-look = Olhar livre
camera-reset = Redefinir
section-camera = Câmera
fly-mouse = Arraste para olhar. Voe com W, A, S e D; desça e suba com Q e E.
fly-touch = Arraste para olhar e afaste dois dedos para voar.
orbit-mouse = Arraste para girar e role para aproximar. Clique duas vezes num ponto para focá-lo.
orbit-touch = Arraste, use dois dedos ou toque duas vezes num ponto.
levels-and-cutting = Níveis e corte
section-solid = Sólido
lens = Lente e posição
section-light = Luz
sun = Sol e sombras
surface = Superfície
air = Ar e exposição
solids = Sólidos
own-steps = Suas etapas
solid = Forma
    .help = O sólido a desenhar.
solid-pictures = Escolher pela imagem
surprise = Surpreenda-me
