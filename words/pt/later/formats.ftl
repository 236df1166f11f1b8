file-needs-decoding = esta imagem não contém parâmetros de fractal; para usá-la como paleta, salve-a como PNG não entrelaçado
file-no-entries = o arquivo não tem entradas
file-empty-file = o arquivo está vazio
file-unknown-format = o formato não foi reconhecido. O Fathom lê .kfr, .kfp, .toml, .par, .frm, .xpf, .fct, .fdn, .map, .ugr, .gpl, .ggr, PNG, JPEG, links e coordenadas
file-text-too-large = um arquivo de texto importado pode ter no máximo 16 MB
file-binary-file = este é um arquivo binário de um tipo que o Fathom não lê
file-no-closing-brace = falta a chave final, por isso o arquivo parece incompleto
file-unsupported = { $key }: não há suporte para { $text }
file-missing-key = { $key }: está ausente
file-formula-too-long = a fórmula é longa demais: na linguagem do Fathom, cada parte pode ter no máximo 2.000 caracteres
file-stretch-out-of-range = a vista está esticada mais de 1.000.000 de vezes
file-number-too-long = { $key }: um número pode ter no máximo 200.000 dígitos
file-ambiguous-comma = { $key }: a vírgula em { $text } pode ter dois sentidos; use um ponto ou nada
file-ambiguous-point = { $key }: o ponto em { $text } pode ter dois sentidos; use só dígitos
file-number-too-large = { $key }: { $text } é grande demais
file-size-not-positive = { $key }: o tamanho da vista deve ser maior que zero
file-point-too-long = um ponto digitado pode ter no máximo 1 MB
file-no-imaginary-part = im: falta a parte imaginária
file-no-real-part = re: falta a parte real
file-point-out-of-range = re e im devem estar entre -1.000.000 e 1.000.000
file-zoom-not-number = zoom: deve ser um número
file-misplaced-i = o i está fora do lugar
file-not-point = { $text } não é um ponto como -0.75+0.1i ou (-0.75, 0.1)
file-more-than-a-point = este texto não é só um ponto: não foi possível entender { $text }
file-link-without-view = este link não contém uma vista que o Fathom possa ler
file-link-out-of-range = o zoom (z) ou a proporção (a) do link está fora dos limites
file-link-damaged = params: o link está danificado ou incompleto
file-library-too-large = uma biblioteca pode ter no máximo 16 MB
file-library-damaged = isto não é uma biblioteca do Fathom, ou ela está danificada: { $cause }
file-not-library = este arquivo JSON não é uma biblioteca do Fathom
file-newer-library = a biblioteca é de um Fathom mais recente (versão { $version }); atualize para abri-la
file-no-library-version = version: a biblioteca não tem uma versão válida
file-not-list = { $key }: deve ser uma lista
file-jpeg-cut-short = este JPEG está incompleto
file-jpeg-damaged = este JPEG está danificado ou incompleto
file-jpeg-text-too-large = o texto de uma imagem pode ter no máximo 16 MB, em 1.024 comentários
file-newer-image = a imagem é de um Fathom mais recente (versão { $text }); atualize para abri-la
file-image-scene-incomplete = falta uma parte da cena nesta imagem
file-png-parameters-damaged = os parâmetros deste PNG estão danificados
file-png-text-too-large = o texto de uma imagem pode ter no máximo 16 MB
file-png-unreadable = não é possível ler este PNG: { $cause }
file-png-empty = este PNG não tem pixels
file-segment-count = um gradiente precisa de 1 a 1.024 segmentos
file-gradient-cut-short = o gradiente está incompleto
file-not-segment = a linha { $line } não é um segmento de gradiente
file-segments-overlap = os segmentos do gradiente se sobrepõem
file-not-colour = linha { $line }: { $text } não é um trio de números de 0 a 255
file-no-gradient = não tem gradiente
file-not-whole-value = { $key }: { $text } não é um número inteiro
file-no-colour-index = uma cor não tem índice
file-needs-frm = a fórmula { $formula } está no arquivo { $file }; abra os dois arquivos juntos
file-not-in-frm = o arquivo { $file } não tem a fórmula { $formula }
file-unknown-fractint-type = o Fathom não desenha o tipo { $text } do Fractint
file-needs-screen = a fórmula usa “{ $name }”, que depende da tela ou do acaso, e não do ponto
file-no-pixel = a fórmula não depende de “pixel”
file-unknown-function = não há suporte para a função { $text }
file-par-number-too-long = { $key }: um número num arquivo .par pode ter no máximo 4.000 dígitos
file-no-fractint-view = não tem tipo nem vista do Fractint
file-corners-incomplete = corners: precisa de quatro ou seis números
file-center-mag-incomplete = center-mag: precisa de pelo menos três números
file-corners-empty = corners: a vista não tem área
file-xaos-julia-start = usrformInit: não há suporte para um valor inicial num conjunto de Julia
file-xaos-no-formula = usrform: falta a fórmula
file-unknown-xaos-formula = não há suporte para a fórmula { $text } do XaoS
file-unknown-xaos-word = usrform: não há suporte para { $text }
file-unclosed-command = falta fechar o parêntese de um comando
file-unclosed-text = falta fechar as aspas de um texto
file-xaos-too-large = um arquivo do XaoS pode ter no máximo 100.000 comandos de 256 palavras
file-unclosed-last-command = falta fechar o parêntese do último comando
file-xaos-arguments =
    { $count ->
        [one] { $command }: precisa de { $count } número
       *[other] { $command }: precisa de { $count } números
    }
file-kalles-colour = Colors: { $text } não está entre 0 e 255
file-kalles-colours-cut-short = Colors: a última cor está incompleta
file-kalles-hybrid = HybridFormula: está danificada ou incompleta
file-kalles-type = não há suporte para FractalType { $kind }, só para os tipos 0 a 102
file-gnofract-compressed = compressed: está danificado ou contém mais de 16 MB
file-toml-too-large = as configurações de um arquivo TOML podem ter no máximo 1 MB
file-foreign-toml = este arquivo TOML é de { $text }, que o Fathom não lê
file-formula-not-table = formula: deve ser escrita como [[formula]]
file-unknown-opcodes = formula: não há suporte para os opcodes { $text }
file-not-toml = a linha { $line } não é TOML válido: { $cause }
file-power-out-of-range = power: deve ser um número inteiro entre 2 e 64
file-cannot-hold-solid = um arquivo { $format } não pode conter uma cena 3D
file-cannot-hold-key = um arquivo { $format } não pode conter uma fórmula com “{ $key }”
file-cannot-hold-julia = um arquivo { $format } não pode conter um conjunto de Julia
file-cannot-hold-formula = um arquivo { $format } não pode conter esta fórmula (f={ $name })
file-none-opens = não é possível abrir nenhuma das { $count } entradas do arquivo. { $causes }
file-causes = { $first }. { $next }
file-foreign = o Fathom não lê { $format }
file-formula-ends = a fórmula termina onde deveria ter { $expected }
file-formula-needs = a fórmula deveria ter { $expected } em { $text }

foreign-upr = conjuntos de parâmetros do Ultra Fractal (.upr)
foreign-ufm = fórmulas na linguagem do Ultra Fractal e do Gnofract 4D
foreign-l = sistemas L do Fractint (.l)
foreign-ifs = sistemas de funções iteradas do Fractint (.ifs)
foreign-flame = chamas fractais (.flame)
foreign-chaos = mundos do Chaotica (.chaos)
foreign-fract = configurações do Mandelbulber (.fract)
foreign-m3p = parâmetros do Mandelbulb 3D
foreign-frag = shaders do Fragmentarium (.frag)
foreign-kfb = mapas de iterações do Kalles Fraktaler (.kfb)
foreign-kfs = configurações do Kalles Fraktaler (.kfs)
foreign-fct = os arquivos mais antigos do Gnofract 4D, que não têm cabeçalho
foreign-exr = imagens OpenEXR
foreign-mmf = arquivos do Mandel Machine (.mmf)
foreign-im = locais do Imagina (.im)
foreign-fx = arquivos do Fractal eXtreme (.fx)
foreign-fzs = configurações do Fractal Zoomer (.fzs)
foreign-pot = mapas de potencial do Fractint (.pot)

needs-if = antes um “if”
needs-less-nesting = no máximo 64 níveis de aninhamento
needs-operator = um operador ou uma vírgula
needs-endif = “endif”
needs-closing-bracket = um parêntese final
needs-statement = a atribuição como instrução separada
needs-closing-bar = uma barra final
needs-value = um valor
needs-bracket = um parêntese

warn-iterations = O limite de iterações { $text } foi reduzido para 4.000.000.000.
warn-radius = O raio de escape não está entre 1 e 1.000.000.000 e não foi aplicado.
setting-more = e outras
warn-unread = Estas configurações não foram aplicadas: { $settings }.
setting-excess = todas após as primeiras 1.000
setting-earlier = um valor anterior de { $key }
warn-entry = Uma entrada ficou de fora, { $name }: { $cause }.
warn-more-entries =
    { $count ->
        [one] Mais uma entrada ficou de fora.
       *[other] Mais { $count } entradas ficaram de fora.
    }
warn-first-entries = Só foram lidas as primeiras 2.000 entradas do arquivo.
warn-cycle = O comprimento do ciclo de cores está fora dos limites e não foi aplicado.
warn-colours-elsewhere = As cores estão no arquivo { $file }. Abra-o para usá-las.
warn-stand-in = { $setting } não tem suporte, por isso o Fathom usa { $key }={ $value } no lugar.
setting-outer = A coloração externa { $name }
warn-symmetry = A fórmula declara a simetria { $kind }, mas não a tem. O Fractint força uma imagem espelhada, e o Fathom não.
warn-parameters = Com os parâmetros em 0, esta fórmula não mostra quase nada, por isso cada um vale { $value }.
warn-blank = Esta fórmula parece não mostrar nada sem as configurações de uma entrada .par.
warn-other-file = A fórmula foi tirada de { $other }, em vez de { $file }.
warn-orbits = passes=o desenha órbitas. O Fathom mostra o conjunto de onde elas vêm.
warn-colors = A configuração colors está danificada e não foi aplicada.
warn-palette = A paleta { $name } está danificada e não foi aplicada.
warn-inside = A cor de { $setting } não foi aplicada: o interior fica escuro.
warn-logmap-start = O início de logmap não foi ajustado à vista, como o Fractint faria.
warn-biomorph = A cor de biomorph não foi aplicada.
warn-logmap = logmap não foi aplicado junto com esta coloração.
warn-exponential-map = O mapa exponencial (transform.exponential_map) não foi aplicado.
warn-toml-colours = Um arquivo .f3.toml contém o local e a fórmula, mas não as cores.
warn-missing = O arquivo não tem { $key }, por isso esta pode não ser a vista pretendida.
warn-pixel-size = O arquivo só tem o tamanho de um pixel, por isso a vista tem 1.024 desses pixels de altura.
warn-color-method = Não há suporte para ColorMethod { $method }, por isso as cores são distribuídas à maneira do Fathom.
warn-kfr-colouring = Um arquivo .kfr contém a paleta, mas não esta coloração nem sua iluminação.
warn-automatic = O limite de iterações é automático, por isso foi gravado { $limit }. Aumente-o se faltar detalhe.
warn-item =
    { $key ->
        [bookmarks] O item { $number } dos favoritos, { $name }, está danificado e ficou de fora.
       *[palettes] O item { $number } das paletas, { $name }, está danificado e ficou de fora.
    }
warn-items =
    { $key ->
        [bookmarks] Ao todo, { $count } favoritos ficaram de fora.
       *[palettes] Ao todo, { $count } paletas ficaram de fora.
    }
warn-scheme = O esquema de cores do link não foi aplicado.
warn-path = O link é um percurso de várias vistas. É mostrado o centro da última com o zoom da primeira.
warn-first-row = A imagem não contém parâmetros de fractal, por isso sua primeira linha foi usada como paleta.
warn-words = Estas palavras foram ignoradas: { $words }.
warn-thinned = A paleta foi reduzida a 4.096 cores.
warn-animation = Isto é uma animação. Só é mostrada a última vista que ela define.
warn-few-iterations = Com tão poucas iterações, é o interior que forma a imagem, por isso ele tem as cores do Fathom.
