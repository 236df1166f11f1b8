### Model-made translation of words/en, where the comments say what each message is for.

verbatim = { $text }
quoted = “{ $text }”
list = { $first }, { $next }
sentences = { $first } { $next }
sentence = { $clause }.
keyed = { $key }: { $problem }
at-line = linha { $line }: { $problem }
at-column = { $problem } (coluna { $column })
at-step = etapa { $step }: { $problem }
at-stop = parada { $stop }: { $problem }

not-a-number = { $text } não é um número
link-too-long = pode ter no máximo 1 MB
link-version = este Fathom lê links da versão { $own }, não da { $other }
no-such-key = essa chave não existe
no-value = não tem valor
out-of-range = deve estar entre { $min } e { $max }
not-whole = deve ser um número inteiro
not-a-flag = deve ser 0 ou 1
not-one-of = { $text } não está entre as opções { $choices }
not-a-point = deve ter dois números separados por vírgula, como -0.8,0.156
not-a-palette = { $text } não é o nome de uma paleta nem uma lista de cores como 001133-ffaa00
colour-count = uma paleta precisa de 1 a { $most } cores
colour-position = a posição de uma cor deve ser um número
start-uses-z = o valor inicial pode usar c, mas não z
needs-custom = não se aplica a f={ $name }; use f=custom
missing-phase = um híbrido precisa de { $key } antes
not-a-skew = deve ter quatro números separados por vírgulas, como 2,0,0,0.5
skew-too-strong = pode alongar ou encurtar uma direção no máximo { $most } vezes
not-a-target = deve ter três números entre -100 e 100, como 0,0.5,0
too-many-numbers =
    { $most ->
        [0] não aceita números
        [one] aceita no máximo { $most } número
       *[other] aceita no máximo { $most } números
    }
nothing-repeats = precisa de uma etapa que se repita, como box ou scale(2)
degenerate = nem uma escala nem toda a direção de um espelho podem ser 0
too-long = pode ter no máximo { $most } caracteres
mandelbox-scale = deve ser no máximo { $below } ou no mínimo { $above } para o Mandelbox
tetrahedron-scale = deve estar entre { $min } e { $max } para o tetraedro
ratio-too-small = deve ser no mínimo { $least } em módulo
not-a-pin = cada uma deve ser c:RE,IM ou z:RE,IM
too-many-entries = pode ter no máximo { $most } entradas
too-many-rays = pode ter no máximo { $most } frações
not-a-fraction = { $text } não é uma fração como 1/7
zero-denominator = { $text } divide por zero
large-denominator = os denominadores podem ser no máximo 1e15
not-a-lesson = uma lição começa com a linha { $line }
lesson-version = este Fathom lê lições da versão 1 ou 2, não da { $other }
lesson-too-long = uma lição pode ter no máximo 200 kB
lesson-empty = uma lição precisa de pelo menos uma etapa
lesson-too-many-steps = uma lição pode ter no máximo { $most } etapas
lesson-unknown-field = era esperado title:, ou step: seguido de link:, text:, try:, goal: e hint:
lesson-goal-number = este objetivo precisa de um número, como em period 4
lesson-nested = o link de uma etapa não pode conter uma lição
lesson-solid = uma etapa deve mostrar um plano, não um sólido
link-cut-short = O link parece incompleto, por isso esta pode não ser a vista pretendida.
link-unknown-key = A chave { $key } do link é desconhecida e foi ignorada.
zoom-widest = Este é o zoom mínimo.
zoom-deepest = Este é o zoom máximo: { $zoom }.

formula-too-long = uma fórmula pode ter no máximo 2.000 caracteres
formula-too-deep = uma fórmula pode ter no máximo 64 níveis de aninhamento
formula-stray-sign = “{ $sign }” não tem significado numa fórmula
formula-large-number = um número numa fórmula pode ser no máximo 1e15
formula-unknown-function = não existe função chamada { $name }
formula-bare-function = uma função precisa de parênteses, como em sin(z)
formula-unopened = este parêntese não fecha nada
formula-unclosed = falta fechar com “{ $sign }”
formula-no-value = falta um número, um nome ou um parêntese
formula-no-comparison = uma condição precisa de <, <=, > ou >=
formula-incomplete-if = “if” tem três partes, como em if(re(z) > 0, z, -z)
formula-stray-condition = uma condição deve vir no começo de if( , , ) ou em “while”
formula-stray-equals = “=” deve vir depois do nome que a instrução define
formula-misplaced = “{ $sign }” está fora do lugar
formula-reserved = { $name } é um nome reservado e não pode ser definido
formula-unset = { $name } ainda não tem valor; defina o primeiro em “init”
formula-variables = “init” pode definir no máximo 16 variáveis
formula-not-of-pixel = o plano pode usar “pixel”, mas não z nem c
formula-not-of-space = uma etapa só pode usar x, y, z e os nomes que define
formula-moves-nothing = uma etapa define x, y ou z, como em x = abs(x) - 1
formula-operations = uma fórmula pode fazer no máximo 6.000 operações por passo
formula-unknown-command = o comando { $name } não tem significado numa fórmula
formula-subscript = um índice só pode indicar este z ou o anterior, como em z_n
formula-head = o lado esquerdo deve indicar o próximo z, como em z, { "z_{n+1}" } ou f(z)

picture-side = deve ter entre 1 e { $most } pixels
reference-too-long = a órbita de referência desta vista não cabe na memória. Reduza o limite para { $most } ou menos
film-size = size: um filme deve ter entre 1 e 8.192 pixels de lado
film-length = length: um filme deve ter entre 2 e 1.000.000 de quadros
film-no-julia-sets = esta fórmula não tem c, logo não tem conjuntos de Julia para transformar
film-needs-solid = a mesa giratória e o voo de aproximação precisam de uma cena 3D
film-needs-turntable = uma cena 3D só pode ser filmada em mesa giratória, em voo de aproximação ou num percurso
film-version = film: só é possível ler a versão 1
film-stops = film: deve ter entre 1 e 200 paradas, em no máximo 1 MB
film-times = precisa de um tempo de trajeto e um de espera, cada um de 0 a 10.000 segundos
film-blocked = não foi encontrado um trajeto até lá que evite a superfície. Adicione uma parada no meio
mesh-empty = nessa caixa não há parte do sólido, ou nenhuma com a espessura de uma célula

no-reason = o navegador não indicou o motivo
no-canvas = o navegador não tem nenhum canvas livre

nucleus-wrong-plane = Só é possível encontrar minibrots num plano de parâmetros.
nucleus-wrong-formula = Só é possível encontrar minibrots se a fórmula começar num ponto crítico e não tiver prev nem variáveis persistentes.
nucleus-none = Nenhum minibrot foi encontrado nesta vista. Vá para a borda do conjunto ou reduza o zoom.

not-loaded = não foi possível carregar uma parte do Fathom. Verifique a conexão e tente de novo
too-large-to-hold = width, height: a imagem não cabe inteira na memória; exporte-a como pôster
worker-stopped = uma thread de cálculo parou. Tente de novo
work-trapped = o cálculo parou, talvez por falta de memória

file-unreadable = não é possível ler o arquivo: { $cause }
image-undecodable = esta imagem está danificada ou é grande demais
