snap-wrong-formula = 特別な点を探せるのは、次数が整数の z^d + c だけです。
snap-none = 近くには見つかりませんでした。集合の縁に移動して、もう一度試してください。

method-shapes = 形状判定
    .help = 主カージオイドと最大の円の中の点は、反復を省きます。
method-periodicity = サイクル検出
    .help = 軌道がサイクルに引き寄せられたら、計算を打ち切ります。
method-symmetry = 対称性
    .help = 実軸について（ジュリア集合では原点について）対称な位置に、サンプルをコピーします。
method-tracing = 境界追跡
    .help = 集合の縁をたどり、囲まれた部分を塗りつぶします。
method-rectangles = 長方形分割
    .help = 辺が集合の内側にある長方形を塗りつぶします。境界追跡がオフのときに使います。
method-bla = 線形スキップ（BLA）
    .help = 深い場所のピクセルが参照軌道の近くにある間、多くのステップをまとめて進めます。
method-series = 級数近似
    .help = 試験点で確かめた級数を使い、近いピクセルの計算をまとめて途中から始めます。
method-tuned = 最適化カーネル
    .help = z² + c には、汎用カーネルではなく専用に調整したカーネルを使います。
method-compiled = カーネルのコンパイル
    .help = 式を逐次解釈せず、プロセッサー向けにコンパイルします。
method-fused = 融合積和演算
    .help = ブラウザが relaxed SIMD に対応していれば、乗算と加算を一度に行います。
method-reuse = サンプルの再利用
    .help = 移動したり、色や上限を変えたりしても、サンプルを引き継ぎます。
method-budget = フレーム時間の管理
    .help = 動いている間は解像度を下げて、フレームレートを保ちます。
method-foveation = ポインター周辺を優先
    .help = ズーム中は、ポインターの近くに多くのサンプルを使います。
method-adaptive = 適応サンプリング
    .help = 必要なピクセルだけをスーパーサンプリングします。
method-marching = 3D の高速化
    .help = 境界ボリューム、粗いコーントレーシング、過緩和を使います。

read-as = { $number } と解釈しました。
which-number = どちらの意味ですか？
two-readings = どちらの意味ですか？1000 のように桁区切りは付けず、2つの数を区切るカンマのあとには空白を入れてください。

without-z = この式には z がないため、何も反復されません。
guess = { $name } を { $meaning }
guesses = { $first }、{ $next }
guessed-both = z も c もないため、{ $guesses } と解釈します。
guessed-one = { $letter } がないため、{ $guesses } と解釈します。
such-as = 例：{ $example }
formula = 式
start-and-stop = 初期値と停止条件
examples = 例
    .help = 式の例
parameter-help = 式のパラメータです。
hybrid-then = 次に
hybrid-add = ステップを追加
    .help = この式と交互に使う式を加えて、ハイブリッドにします
hybrid-step = ステップ{ $number }
remove-step = ステップ{ $number }を削除
formulas = 式の一覧
choose-formula = 式を選択
no-thumbnail = { $name }のサムネイルを作れません：{ $cause }
none-stop =
    { $stop ->
        [converge] どの軌道も収束しないため、図に外側がありません。
        [escape] どの軌道も脱出しないため、図に外側がありません。
       *[other] どの軌道も停止しないため、図に外側がありません。
    }
all-stop =
    { $stop ->
        [converge] すべての軌道が収束するため、図に内側がありません。
        [escape] すべての軌道が脱出するため、図に内側がありません。
       *[other] すべての軌道が停止するため、図に内側がありません。
    }
none-stop-from =
    { $stop ->
        [converge] { $start } から始まる軌道はどれも収束しないため、図に外側がありません。
        [escape] { $start } から始まる軌道はどれも脱出しないため、図に外側がありません。
       *[other] { $start } から始まる軌道はどれも停止しないため、図に外側がありません。
    }
all-stop-from =
    { $stop ->
        [converge] { $start } から始まる軌道はすべて収束するため、図に内側がありません。
        [escape] { $start } から始まる軌道はすべて脱出するため、図に内側がありません。
       *[other] { $start } から始まる軌道はすべて停止するため、図に内側がありません。
    }
offer-start = 初期値を { $start } にする
offer-stop = 式に合う停止条件にする
offer-julia = ジュリア集合を表示
offer-plane = c の平面を表示
starts = 初期値の候補
    .help = 見つかった初期値
misses-set = このビューには集合の縁が入っていません。
offer-whole = 集合全体を表示
start-critical = 臨界点 { $start }
start-asymptotic = 漸近値 { $start }

slider = { $name }のスライダー

section-colour = 色
gradient = グラデーションと循環
cycling = 色を循環
    .help = オフセットを動かし続けます。
gradient-bar = クリックで色を追加
gradient-colour = 選択中のマーカーの色
gradient-simplify = 簡略化して編集
gradient-remove = 選択中の色を削除
gradient-add = 色を追加
gradient-full = 編集できるのは{ $most }色までです。
gradient-stop = 色{ $number }
custom-palette = カスタムパレット
colour-blind-safe = { $name }（色覚の多様性に対応）

section-view = ビュー
rotation-and-more = 回転など
auto = 自動
    .help = 図が変わらなくなるまで上限を上げます
autopilot-dive = 自動操縦で拡大
skew-by-hand = 手動で調整
    .help = 図の上に輪を表示し、引っ張って形を整えます
skew-measuring = ゆがみを計測中
skew-none = このビューにゆがみはありません。
skew-impossible = このビューのゆがみは、スキューでは直せません。
skew-remove = スキューを解除
unstretch = ゆがみを補正
    .help = このビューのゆがみを打ち消すスキューを求めます

stop-minibrot = ミニブロ
stop-doubled = このビューを二重化
stop-twice = 7/8：二重化を2回
stop-once = 3/4：二重化した模様
stop-half = 1/2：半分の深さ
stop-centre = 中央に寄せるだけ
aim = 点をねらう
    .help = 次にクリックした場所でミニブロを探します
morphing-how = 模様を二重化するには、画面いっぱいに拡大し、「停止位置」を「このビューを二重化」にして、模様の中心から離れた部分をねらいます。
minibrot-found = 周期{ $period }のミニブロが見つかりました。
minibrot-facts = <minibrot>ミニブロ</minibrot>：<period>周期</period>{ $period }、大きさ { $size }
misiurewicz-facts = <misiurewicz>ミシュレヴィッチ点</misiurewicz>：<preperiod>前周期</preperiod>{ $preperiod }、<period>周期</period>{ $period }
minibrot-seeking = ミニブロを探索中
misiurewicz-seeking = ミシュレヴィッチ点を探索中
aim-now = 点を選択…
stop-at = 停止位置
    .help = ミニブロに向かってどこまで進むかを決めます。
find-minibrot = ミニブロを探す
    .help = このビューで周期が最も小さい、集合のコピーまで進みます
misiurewicz = ミシュレヴィッチ点
    .help = いくら拡大しても同じに見える先端や渦のうち、最も近いものを中央に寄せます
morphing-terms = 小さなコピー、先端、分かれ目
morphing = ジュリアモーフィング

section-log = ログ
engine-legend = 重ね表示とリプレイでは、緑は反復せずに塗った点、紫は対称性でコピーした点、青は内側と確定した点、赤は上限に達した点です。
frames-a-second = 毎秒{ $count }フレーム
report-copied = レポートをコピーしました。
section-engine = エンジン
automatic = 自動
none = なし
backend = バックエンド
    .help = ピクセルの計算に使う装置です。
threads = スレッド数
    .help = CPU で計算するワーカーの数です。
frame-rate = フレームレート
    .help = ビューが動いている間は、細部を省いてこのレートを保ちます。
quality = 画質
    .help = ビューが止まったあとの、1ピクセルあたりの最大サンプル数です。
quality-draft = 簡易：1サンプル
quality-good = 標準：最大4
quality-fine = 高：最大16
quality-best = 最高：最大64
overlay = 重ね表示
    .help = エンジンの処理の様子を図に重ねて表示します。
overlay-work = 反復か塗りつぶしか
overlay-samples = 各ピクセルのサンプル数
easing = なめらかな動きと慣性
    .help = ズームやジャンプをなめらかにし、ドラッグに慣性を付けます。
replay = 境界追跡をリプレイ
methods = 手法
checkup = この端末を診断
checkup-copy = レポートをコピー
checkup-running = この端末を診断中
checkup-done = 端末の診断が終わりました。
timing-graph = 最近のフレーム時間のグラフ
timing-stage = 段階
timing-time = 時間
timing-steps = ステップ数
timing-summary = { $reason }手法：{ $method }。
timing-frames = 動いている間のフレームです。線は{ $time }を示します。

plain-words = やさしい説明

steps-number = ステップ{ $number }（{ $name }）の{ $label }
steps-text = ステップ{ $number }（{ $name }）のテキスト
steps-raise = ステップ{ $number }（{ $name }）を上へ移動
steps-remove = ステップ{ $number }（{ $name }）を削除
steps-add = ステップを追加…
steps-new = 新しいステップ
steps-undo = 元の形に戻す
steps-about = 印の付いたステップは、各階層で繰り返されます。
mouse-captured = マウスで見回し、W、A、S、D で飛行します。Esc でポインターが戻ります。
mouse-kept = ブラウザがポインターの固定を許可しませんでした。ドラッグで見回してください。
camera-nearest = カメラはこれ以上近づけません（1e-300）。
camera-farthest = カメラはこれ以上離れられません。
camera-orbit = 周回
camera-fly = 飛行
mouse-look = マウス視点
camera-reset = リセット
section-camera = カメラ
fly-mouse = ドラッグで見回します。W、A、S、D で飛行、Q と E で下降・上昇します。
fly-touch = ドラッグで見回し、ピンチで飛行します。
orbit-mouse = ドラッグで回転、スクロールで接近します。ダブルクリックした場所が注視点になります。
orbit-touch = ドラッグ、ピンチ、ダブルタップで操作します。
levels-and-cutting = 階層と切断
section-solid = 立体
lens = レンズと位置
section-light = 光
sun = 太陽と影
surface = 表面
air = 空気と露出
solids = 立体の一覧
own-steps = 自作のステップ
solid = 形
    .help = 描く立体の種類です。
solid-pictures = 画像から選ぶ
surprise = おまかせ
