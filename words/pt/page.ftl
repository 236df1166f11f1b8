milliseconds = { $number } ms
seconds = { $number } s
hours = { $number } h
minutes = { $minutes } min { $seconds } s
julia-set = Conjunto de Julia
    .help = Desenha o conjunto de Julia do c que está no centro da imagem.
own-solid = Seu sólido
caption-deep-solid = 3D a { $distance } · { $subject }
caption-solid = 3D · { $subject }
caption-plane = Zoom { $zoom } · { $subject }

notice-worker = Uma thread de cálculo parou. O Fathom continua com uma só.
notice-gpu = A GPU falhou, e o Fathom passou a usar a CPU.
zoom-in = Ampliar
zoom-out = Reduzir
reset-view = Redefinir a vista
main-pane = O fractal
close = Fechar
link-refused = Não é possível abrir este link. { $cause }
dismiss = Dispensar
copy-refused = O navegador não permitiu copiar. Selecione o texto e copie-o manualmente.
cancel = Cancelar
starting = Iniciando…
seconds-left = Mais { $number } s
minutes-left = Mais { $number } min
hours-left = Mais { $number } h
log-script = Imagem de { $size } gerada para um script em { $time }

status-angles = azimute { $around }, elevação { $above }
status-distance = Distância { $distance }
status-zoom = Zoom { $zoom }
status-iterations =
    { $count ->
        [one] { $count } iteração
       *[other] { $count } iterações
    }
status-drawing = Desenhando
status-resume = Retomar
status-stop = Parar
log-plane = Desenho de { $subject } com zoom { $zoom }, { $size }, em { $time } na { $device }.
log-solid = Desenho de { $subject }, { $size }, em { $time } na { $device }.
precision-lost-gpu = Há perda de precisão nesta vista: algumas contagens diferem das da aritmética exata. Em Motor, o cálculo na CPU conserva mais dígitos.
precision-lost = Há perda de precisão nesta vista: algumas contagens diferem das da aritmética exata.

wait-many = Os pontos daqui levam muitíssimas iterações para mostrar sua cor.
wait-failed = Sem imagem
    .text = Não é possível desenhar esta vista. A que está ao fundo é anterior.
wait-stopped = Ainda sem imagem
    .text = O cálculo foi interrompido. Use Retomar para continuar.
wait-digits = A esta profundidade, as contas exigem números de cerca de { $count } dígitos.
wait-diving = Mergulhando até o zoom { $zoom }
wait-trying-of = Tentando { $count } de { $most } iterações
wait-trying = Tentando { $count } iterações

scale-digits = O zoom é { $zoom }, um número de { $count } dígitos.
scale-zoom = O zoom é { $zoom }.
scale-wider =
    Nesta escala, o fractal inteiro é mais largo do que { $landmark ->
        [house] uma casa
        [pitch] um campo de futebol
        [city] uma cidade
        [earth] a Terra
        [sun] o Sol
        [neptune] a órbita de Netuno
        [galaxy] a Via Láctea
       *[universe] o universo observável
    }.
hint-solid-touch = Arraste para girar; afaste dois dedos para aproximar.
hint-solid = Arraste para girar, role para aproximar. Tecle ? para ver mais.
hint-touch = Amplie com dois dedos, arraste para mover.
hint-mouse = Role para ampliar, arraste para mover. Tecle ? para ver mais.
scale-shallow = Você ainda está perto da superfície. Amplie uma borda.

share-send = Enviar a alguém
share-not-sent = O navegador não permitiu enviar. Em vez disso, copie o link.
share = Compartilhar
share-link = Link desta vista
share-copied = Link copiado. Ele contém a cena inteira e não precisa de conta nem de servidor.
share-not-copied = O navegador não permitiu copiar. O link está selecionado para você copiar.
copy = Copiar

gallery = Galeria
gallery-open = Abrir arquivo
gallery-not-loaded = Não foi possível carregar a galeria. Verifique a conexão e abra-a de novo.

help = Ajuda
about = Sobre o Fathom
help-touch = Toque
help-mouse = Mouse e trackpad
help-keyboard = Teclado
input-drag = Arrastar
input-pinch = Pinça
input-double-tap = Toque duplo
input-hold = Segurar
input-twist = Torcer
input-tap = Toque
input-back = Voltar
input-scroll = Rolar / Pinça
input-double-click = Clique duplo
input-shift-drag = Shift+arrastar
input-arrows-wasd = Setas / WASD
input-back-forward = Voltar / Avançar
does-move-or-turn = Mover, ou girar um sólido
does-zoom = Zoom
does-zoom-spot = Ampliar um ponto
does-dive-finger = Mergulhar, guiando com o dedo
does-rotate-fingers = Girar, com dois dedos
does-tap = Parar o movimento. Na aula, posicionar c ou iniciar uma órbita
does-undo = O botão do navegador desfaz um movimento
does-coast = Mover. Solte em movimento para deslizar
does-zoom-pointer = Ampliar na direção do cursor
does-zoom-shift = Ampliar. Com Shift, reduzir
does-dive = Mergulhar e guiar. Com Alt, recuar
does-zoom-box = Ampliar um retângulo
does-move = Mover. Com Shift, um pixel por vez
does-zoom-keys = Ampliar e reduzir
does-rotate = Girar
autopilot = Piloto automático
    .help = Mergulhar sem parar rumo aos detalhes
does-palettes = Paleta anterior e seguinte
does-stop = Parar o movimento
does-undo-redo = Os botões do navegador desfazem e refazem
does-help = Esta ajuda
input-alt-drag = Alt+arrastar
input-arrows = Setas
does-orbit = Orbitar o alvo ou, em voo, olhar em volta
does-approach = Aproximar-se da superfície sob o cursor
does-target = Fazer desse ponto o alvo
does-slide = Deslocar. Também com dois dedos
does-light = Mover a luz
does-fly = Voar. Com Shift, mais rápido
does-sink = Descer e subir
does-turn = Virar
does-switch = Alternar entre orbitar e voar
does-look = Olhar só com o mouse, até teclar Esc
auto-rotate = Girar sozinho
does-nudge = Mover um pouco c, ou o início da órbita no painel de Julia. Com Shift, um pixel por vez
does-move-view = Mover a vista
does-step-orbit = Voltar ou avançar um passo da órbita
input-page = Page Up / Page Down
does-turn-step = Etapa anterior ou seguinte da lição
help-files = Arquivos
input-paste = Ctrl V / ⌘ V
does-paste = Abrir o que foi copiado: link, coordenadas, parâmetros ou imagem
input-drop = Soltar um arquivo
does-drop = Abrir um local, uma paleta ou uma imagem exportada

tab-explore = Explorar
tab-classroom = Aula
tab-solid = 3D
tabs = Modo
bar-gallery = Lugares que vale a pena ver
bar-open = Abrir
    .help = Abrir um local ou uma paleta de um arquivo
bar-share = Copiar o link desta vista
export = Exportar
    .help = Salvar uma imagem, um vídeo ou o local
present = Projetar
    .help = Letras grandes e linhas grossas, para um projetor
invite = Convidar
    .help = Mostrar um código QR para a turma
bar-help = Gestos, teclas e idioma
pane-keys = As setas movem, mais e menos mudam o zoom, R redefine e o ponto de interrogação lista todas as teclas.
controls = Controles
status-how-deep = Que profundidade é essa?
status-precision = Perda de precisão
messages = Mensagens
log-entries = Desenhos, exportações e erros, a partir do mais recente
about-what = O Fathom é um explorador de fractais numa só aba. Amplie o quanto quiser, digite sua própria fórmula, veja como o conjunto de Mandelbrot é um mapa dos conjuntos de Julia ou voe por dentro de um sólido.
about-privacy = Cada imagem é calculada no seu dispositivo: na placa gráfica, se o navegador permitir, ou então no processador. O link contém a cena inteira, por isso não há conta e nada é enviado a lugar nenhum.
about-translations = As traduções do inglês foram feitas por um modelo de linguagem, e nenhum falante nativo as verificou. Para corrigir alguma, altere a linha na pasta “words” do código-fonte do Fathom ou envie um texto melhor a quem mantém este site.
about-version = Versão { $version }. Software livre sob a licença MIT ou Apache 2.0.
language = Idioma
language-automatic = Idioma do navegador
language-unknown = O Fathom não tem o idioma “{ $tag }”. Tem estes: { $tags }.
language-not-loaded = Não foi possível carregar seu idioma. Verifique a conexão e recarregue a página.

failure-start = O Fathom não conseguiu iniciar
failure-stopped = O Fathom parou
failure-fault = A falha é do Fathom, não de algo que você fez. Sua vista está a salvo na barra de endereço: recarregue a página para continuar dali.
failure-your-link = Link da sua vista
failure-link = Seu link continua na barra de endereço.
failure-retry = Tentar de novo
server-answered = O servidor respondeu { $status } para { $file }.
failure-memory = Parece que faltou memória. Feche algumas abas ou diminua a janela e tente de novo.
failure-no-wasm = O WebAssembly está desativado neste navegador. A causa pode ser um modo de bloqueio ou de segurança reforçada.
failure-no-simd = Este navegador não tem WebAssembly SIMD. Tente uma versão atual do Chrome, Edge, Firefox ou Safari.
failure-no-memory = Este navegador recusou a memória de que o Fathom precisa para calcular. Feche algumas abas e tente de novo, ou abra este link em outro navegador.
failure-damaged = Um arquivo WebAssembly do Fathom está danificado.
