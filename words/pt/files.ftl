not-opened = { $name } não abriu: { $cause }.
files =
    { $count ->
        [one] { $count } arquivo
       *[other] { $count } arquivos
    }
drop-here = Solte aqui um local, uma paleta ou uma imagem
dropped-text = Texto arrastado
pasted-text = Texto colado
opened-with-palette = Aberto com a própria paleta: { $name }.
opened = Aberto: { $name }.
choices =
    { $count ->
        [one] { $source }: { $count } opção.
       *[other] { $source }: { $count } opções.
    }
choose-entry = Escolha uma entrada
find-by-name = Procurar por nome
show-more = Mostrar mais
entries-left-out = Não foi possível abrir algumas entradas

storage-full = O armazenamento do navegador está cheio. Exporte seus favoritos e apague alguns para liberar espaço.
storage-blocked = Este navegador bloqueou o armazenamento da página, por isso não é possível guardar favoritos nem paletas.
shelf = Seus favoritos e paletas
bookmark = Adicionar aos favoritos
shelf-import = Importar
    .label = Importar favoritos e paletas
shelf-export = Exportar
    .label = Exportar favoritos e paletas
save-palette = Salvar paleta
places = Lugares para visitar
shelf-empty = Nada ainda. Eles ficam neste navegador; exporte-os para ter uma cópia ou levá-los a outro.
item-name = Nome
item-rename = Renomear
undo = Desfazer
bookmarked = Favorito adicionado.
bookmarked-elsewhere = Favorito adicionado. Está na galeria.
shelf-nothing = Ainda não há favoritos nem paletas para exportar.
shelf-unreadable =
    { $count ->
        [one] Não aparece { $count } item, danificado ou de um Fathom mais recente.
       *[other] Não aparecem { $count } itens, danificados ou de um Fathom mais recente.
    }
item-open = Abrir { $name }
item-delete = Apagar { $name }
bookmark-refused = Não é possível abrir o favorito: { $cause }.
item-deleted = Item apagado: { $name }.
my-palette = Minha paleta { $number }
saved-palette = Paleta salva como { $name }. Pode renomeá-la ou apagá-la na galeria.
not-imported = Não foi possível importar { $name }: { $cause }.
added-some =
    { $count ->
        [one] { $cause } Adicionado: { $done } de { $count } item.
       *[other] { $cause } Adicionados: { $done } de { $count } itens.
    }
added =
    { $count ->
        [0] Nenhum item novo adicionado.
        [one] { $count } item novo adicionado.
       *[other] { $count } itens novos adicionados.
    }

export-image = Imagem
export-video = Vídeo
export-data = Dados
export-mesh = Malha
export-picture = Imagem
export-preview = Prévia
export-worksheet = Ficha: para imprimir, com camadas
save = Salvar
export-kind = Tipo de arquivo
choose-number = Escolha o número que você quis dizer.
size-custom = Personalizado
width = Largura
height = Altura
in-pixels = Em pixels.
size = Tamanho
    .help = No lado menor, todos os tamanhos abrangem o mesmo que a tela.
whole-number = Um número inteiro de 1 a { $most }.
size-screen = Como na tela
size-twice = Tela × 2
size-four = Tela × 4
size-eight = Tela × 8
size-phone = Fundo de celular
size-a3 = Papel A3, 300 dpi
size-a1 = Papel A1, 300 dpi
size-poster = Pôster, 16:9
smoothing-good = Boa: 4 amostras
smoothing-fine = Alta: 16 amostras
smoothing-finest = Máxima: 64 amostras
smoothing = Suavização
    .help = O máximo de amostras por pixel. Quanto mais, mais demora.
format = Formato
format-png = PNG: sem perdas
format-jpeg = JPEG: arquivo menor
with-overlays = Incluir camadas
    .help = Raios, órbitas e rótulos.
jpeg-too-large = Um JPEG pode ter até 64 megapixels. Escolha PNG para uma imagem tão grande.
format-counts = Tempos de escape (.npy)
no-counts = Esta cena não tem tempos de escape.
counts-note = Um array NumPy de uint32. Um ponto que não escapa vale 4.294.967.295.
image-note = { $number } megapixels. Abra o arquivo no Fathom para voltar a esta vista.
location-note = O local conserva todos os dígitos.
kilobytes = { $number } kB
gigabytes = { $number } GB
megabytes = { $number } MB
making-video = Criando o vídeo
making-mesh = Criando a malha
making-picture = Desenhando a imagem
image-copied = Imagem copiada.
image-not-copied = O navegador não permitiu copiar a imagem. Em vez disso, salve-a.
log-export = Exportação de { $name }, { $size }, em { $time }
export-failed = A exportação falhou: { $cause }.
log-cancelled = Exportação de { $name } cancelada
saved = Arquivo salvo: { $name } ({ $size }).
mesh-whole = O sólido inteiro
mesh-box = Caixa em volta do alvo
mesh-part = Parte
    .help = A caixa tem a largura da vista no alvo da câmera.
mesh-detail = Detalhe
    .help = Células no lado maior. Com o dobro, o arquivo fica de quatro a oito vezes maior.
mesh-draft = Rascunho: 96 células
mesh-fine = Alto: 192 células
mesh-finest = Máximo: 256 células
mesh-size = Tamanho em mm
    .help = O comprimento do lado maior.
mesh-note = Um STL fechado para impressão 3D, em células de { $number } mm.

fps = { $number } fps
no-encoder = Este navegador não consegue codificar vídeo aqui. Isso exige WebCodecs e um endereço https. O comando fathom pode fazer o filme.
film-time = Vai levar cerca de { $time }.
film-measuring = Medindo quanto tempo vai levar…
film-note =
    { $count ->
        [one] Um MP4 de { $count } quadro, com até cerca de { $size }.
       *[other] Um MP4 de { $count } quadros, com até cerca de { $size }.
    }
motion = Movimento
motion-stops = Paradas da linha do tempo
motion-zoom = Ampliar até esta vista
motion-loop = Julia animado: volta curta
motion-circle = Julia animado: circular a origem
motion-turn = Mesa giratória: uma volta
fly-in = Voar até esta vista
size-square = Quadrado
size-upright = Vertical
film-seconds = Segundos
    .help = A duração do filme. Acompanha a profundidade até você digitar um valor.
rate = Taxa
    .help = Quadros por segundo.
counter = Contador de zoom
    .help = O zoom, num canto.
eased = Suavizar e esperar
    .help = Começa e termina devagar, e espera na última vista.
blur = Desfoque de movimento
    .help = Mais fluido num mergulho rápido, e menos nítido.
every-frame = Desenhar cada quadro
    .help = Ilumina o meio de um mergulho como na tela, e é bem mais lento.
timeline = Linha do tempo
    .help = Reúna vistas e faça um filme que voa por elas.
more = Mais
no-stops = Abra a Linha do tempo e adicione algumas paradas.
odd-size = A largura e a altura de um vídeo devem ser pares.
stop-julia = Julia ×{ $zoom }
stop-zoom = Zoom ×{ $zoom }
link-copied = Link copiado.
film-refused = Não é possível abrir este filme. { $cause }
no-way-in = Não foi encontrado um trajeto livre. Adicione paradas no meio, em Exportar, Vídeo, Linha do tempo.
