### Model-made translation of words/en, where the comments say what each message is for.

verbatim = { $text }
quoted = 「{ $text }」
list = { $first }、{ $next }
sentences = { $first }{ $next }
sentence = { $clause }。
keyed = { $key }：{ $problem }
at-line = { $line }行目：{ $problem }
at-column = { $problem }（{ $column }文字目）
at-step = ステップ{ $step }：{ $problem }
at-stop = キーフレーム{ $stop }：{ $problem }

not-a-number = { $text }は数ではありません
link-too-long = 1 MB 以下にしてください
link-version = この Fathom が読めるリンクはバージョン{ $own }です。バージョン{ $other }は読めません
no-such-key = そのようなキーはありません
no-value = 値がありません
out-of-range = { $min }以上{ $max }以下にしてください
not-whole = 整数にしてください
not-a-flag = 0か1にしてください
not-one-of = { $text }は選択肢（{ $choices }）にありません
not-a-point = -0.8,0.156 のように、2つの数をカンマで区切ってください
not-a-palette = { $text }はパレット名でも、001133-ffaa00 のような色の並びでもありません
colour-count = パレットの色は1〜{ $most }色にしてください
colour-position = 色の位置は数で指定してください
start-uses-z = 初期値に c は使えますが、z は使えません
needs-custom = f={ $name } では使えません。f=custom にしてください
missing-phase = ハイブリッドでは、先に { $key } を指定してください
not-a-skew = 2,0,0,0.5 のように、4つの数をカンマで区切ってください
skew-too-strong = どの方向の伸び縮みも{ $most }倍以内にしてください
not-a-target = 0,0.5,0 のように、-100以上100以下の数を3つ指定してください
too-many-numbers = 数は{ $most }個以内にしてください
nothing-repeats = box や scale(2) など、繰り返すステップを入れてください
degenerate = 倍率や、鏡映の方向の全成分を0にはできません
too-long = { $most }文字以内にしてください
mandelbox-scale = マンデルボックスでは{ $below }以下か{ $above }以上にしてください
tetrahedron-scale = 四面体では{ $min }以上{ $max }以下にしてください
ratio-too-small = 絶対値を{ $least }以上にしてください
not-a-pin = それぞれ c:RE,IM か z:RE,IM の形にしてください
too-many-entries = 項目は{ $most }個以内にしてください
too-many-rays = 分数は{ $most }個以内にしてください
not-a-fraction = { $text }は 1/7 のような分数ではありません
zero-denominator = { $text }は分母が0のため使えません
large-denominator = 分母は 1e15 以下にしてください
not-a-lesson = レッスンの1行目は { $line } にしてください
lesson-version = この Fathom が読めるレッスンはバージョン1と2です。バージョン{ $other }は読めません
lesson-too-long = レッスンは 200 kB 以下にしてください
lesson-empty = レッスンにステップを1つ以上入れてください
lesson-too-many-steps = レッスンは{ $most }ステップ以内にしてください
lesson-unknown-field = title: を書くか、step: に続けて link:、text:、try:、goal:、hint: を書いてください
lesson-goal-number = この目標には、period 4 のように数を添えてください
lesson-nested = ステップのリンクにレッスンは含められません
lesson-solid = ステップに使えるのは平面だけで、立体は使えません
link-cut-short = リンクが途中で切れているようです。本来のビューとは違うかもしれません。
link-unknown-key = リンクに不明なキー { $key } があったため、無視しました。
zoom-widest = これ以上は縮小できません。
zoom-deepest = これ以上は拡大できません（ズーム { $zoom }）。

formula-too-long = 式は2,000文字以内にしてください
formula-too-deep = 式の入れ子は64段以内にしてください
formula-stray-sign = 「{ $sign }」は式の中では使えません
formula-large-number = 式の中の数は 1e15 以下にしてください
formula-unknown-function = { $name } という関数はありません
formula-bare-function = 関数には、sin(z) のようにかっこを付けてください
formula-unopened = このかっこに対応する開きかっこがありません
formula-unclosed = 閉じる「{ $sign }」がありません
formula-no-value = 数、名前、かっこのどれかが足りません
formula-no-comparison = 条件には <、<=、>、>= のどれかを使ってください
formula-incomplete-if = 「if」には、if(re(z) > 0, z, -z) のように引数を3つ指定してください
formula-stray-condition = 条件は if( , , ) の最初か、「while」に書いてください
formula-stray-equals = 「=」は、代入先の名前のあとに書いてください
formula-misplaced = 「{ $sign }」はここには書けません
formula-reserved = { $name } は組み込みの名前なので、代入できません
formula-unset = { $name } にはまだ値がありません。「init」で最初の値を決めてください
formula-variables = 「init」で設定する変数は16個以内にしてください
formula-not-of-pixel = 平面の式に「pixel」は使えますが、z と c は使えません
formula-not-of-space = ステップでは、x、y、z と、そこで代入した名前しか使えません
formula-moves-nothing = ステップでは、x = abs(x) - 1 のように x、y、z のどれかに代入してください
formula-operations = 式の演算は1ステップあたり6,000回以内にしてください
formula-unknown-command = コマンド { $name } は式の中では使えません
formula-subscript = 添字は z_n のように書き、今の z か1つ前の z を指すようにしてください
formula-head = 左辺は z、{ "z_{n+1}" }、f(z) のように、次の z を表す形にしてください

picture-side = 1〜{ $most }ピクセルにしてください
reference-too-long = このビューの参照軌道はメモリに収まりません。反復回数を{ $most }以下に下げてください
film-size = size：動画の各辺は1〜8,192ピクセルにしてください
film-length = length：動画は2〜1,000,000フレームにしてください
film-no-julia-sets = この式には c がないため、変形させるジュリア集合がありません
film-needs-solid = ターンテーブルと接近飛行は、3D シーンでしか使えません
film-needs-turntable = 3D シーンは、ターンテーブル、接近飛行、キーフレームの巡回でしか動画にできません
film-version = film：バージョン1しか読めません
film-stops = film：キーフレームは1〜200個、全体で 1 MB 以下にしてください
film-times = 移動時間と静止時間を、それぞれ0〜10,000秒で指定してください
film-blocked = 表面にぶつからずに進める経路が見つかりません。途中にキーフレームを追加してください
mesh-empty = その箱の中には立体がないか、セル1個分の厚みのある部分がありません

no-reason = ブラウザから理由は示されていません
no-canvas = ブラウザで使えるキャンバスが残っていません

nucleus-wrong-plane = ミニブロを探せるのは、パラメータ平面だけです。
nucleus-wrong-formula = ミニブロを探せるのは、臨界点から始まり、prev も値を引き継ぐ変数も使わない式だけです。
nucleus-none = このビューにミニブロは見つかりませんでした。集合の縁に近づくか、縮小してください。

not-loaded = Fathom の一部を読み込めませんでした。接続を確認して、もう一度試してください
too-large-to-hold = width, height：画像が大きすぎて、一度にはメモリに収まりません。ポスターとして書き出してください
worker-stopped = ワーカースレッドが停止しました。もう一度試してください
work-trapped = 処理が止まりました。メモリ不足かもしれません

file-unreadable = ファイルを読み込めません：{ $cause }
image-undecodable = この画像は壊れているか、大きすぎて読み込めません
