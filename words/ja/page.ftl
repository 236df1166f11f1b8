milliseconds = { $number }ミリ秒
seconds = { $number }秒
hours = { $number }時間
minutes = { $minutes }分{ $seconds }秒
julia-set = ジュリア集合
    .help = 図の中心を c とするジュリア集合を描きます。
own-solid = 自作の立体
caption-deep-solid = 3D 距離 { $distance } · { $subject }
caption-solid = 3D · { $subject }
caption-plane = ズーム { $zoom } · { $subject }

notice-worker = ワーカースレッドが停止しました。1スレッドで続行します。
notice-gpu = GPU に問題が起きたため、CPU に切り替えました。
zoom-in = 拡大
zoom-out = 縮小
reset-view = ビューをリセット
main-pane = フラクタル
close = 閉じる
link-refused = このリンクは開けません。{ $cause }
dismiss = 閉じる
copy-refused = ブラウザがコピーを許可しませんでした。テキストを選択してコピーしてください。
cancel = キャンセル
starting = 開始中…
seconds-left = 残り{ $number }秒
minutes-left = 残り{ $number }分
hours-left = 残り{ $number }時間
log-script = スクリプト用に { $size } を{ $time }で描画しました

status-angles = 方位角 { $around }、仰角 { $above }
status-distance = 距離 { $distance }
status-zoom = ズーム { $zoom }
status-iterations = 反復{ $count }回
status-drawing = 描画中
status-resume = 再開
status-stop = 停止
log-plane = { $subject }（ズーム { $zoom }、{ $size }）を { $device } で描画しました。所要時間は{ $time }です。
log-solid = { $subject }（{ $size }）を { $device } で描画しました。所要時間は{ $time }です。
precision-lost-gpu = このビューでは精度が足りず、一部の反復回数が厳密な計算と異なります。「エンジン」でバックエンドを CPU にすると、より多くの桁を保てます。
precision-lost = このビューでは精度が足りず、一部の反復回数が厳密な計算と異なります。

wait-many = このあたりの点は、色が決まるまでに非常に多くの反復が必要です。
wait-failed = 表示できません
    .text = このビューは描画できません。背景は以前のビューです。
wait-stopped = まだ表示できません
    .text = 計算を停止しています。続けるには「再開」を押してください。
wait-digits = この深さでは、約{ $count }桁の数で計算する必要があります。
wait-diving = ズーム { $zoom } まで拡大中
wait-trying-of = 反復{ $count }回で試行中（最大{ $most }回）
wait-trying = 反復{ $count }回で試行中

scale-digits = ズームは { $zoom } で、{ $count }桁の数です。
scale-zoom = ズームは { $zoom } です。
scale-wider =
    この倍率では、フラクタル全体は{ $landmark ->
        [house] 家1軒
        [pitch] サッカー場
        [city] ひとつの都市
        [earth] 地球
        [sun] 太陽
        [neptune] 海王星の軌道
        [galaxy] 天の川銀河
       *[universe] 観測可能な宇宙
    }よりも大きくなります。
hint-solid-touch = ドラッグで回転、ピンチで接近します。
hint-solid = ドラッグで回転、スクロールで接近します。ヘルプは ? キーです。
hint-touch = ピンチでズーム、ドラッグで移動します。
hint-mouse = スクロールでズーム、ドラッグで移動します。ヘルプは ? キーです。
scale-shallow = まだ浅いところにいます。縁を拡大してみましょう。

share-send = ほかの人に送る
share-not-sent = ブラウザが送信を許可しませんでした。代わりにリンクをコピーしてください。
share = 共有
share-link = このビューへのリンク
share-copied = リンクをコピーしました。シーン全体が入っているので、アカウントもサーバーも不要です。
share-not-copied = ブラウザがコピーを許可しませんでした。選択されているリンクをコピーしてください。
copy = コピー

gallery = ギャラリー
gallery-open = ファイルを開く
gallery-not-loaded = ギャラリーを読み込めませんでした。接続を確認して、開き直してください。

help = ヘルプ
about = Fathom について
help-touch = タッチ
help-mouse = マウスとトラックパッド
help-keyboard = キーボード
input-drag = ドラッグ
input-pinch = ピンチ
input-double-tap = ダブルタップ
input-hold = 長押し
input-twist = ひねる
input-tap = タップ
input-back = 戻る
input-scroll = スクロール / ピンチ
input-double-click = ダブルクリック
input-shift-drag = Shift+ドラッグ
input-arrows-wasd = 矢印キー / WASD
input-back-forward = 戻る / 進む
does-move-or-turn = 移動（立体では回転）
does-zoom = ズーム
does-zoom-spot = その場所を拡大
does-dive-finger = 連続で拡大し、指で方向を調整
does-rotate-fingers = 2本指で回転
does-tap = 動きを停止。教室では c や軌道の始点を指定
does-undo = ブラウザのボタンで移動を取り消し
does-coast = 移動。動かしながら離すと慣性で移動
does-zoom-pointer = ポインターに向かってズーム
does-zoom-shift = 拡大。Shift で縮小
does-dive = 連続で拡大し、方向を調整。Alt で縮小
does-zoom-box = 囲んだ範囲を拡大
does-move = 移動。Shift で1ピクセルずつ
does-zoom-keys = 拡大と縮小
does-rotate = 回転
autopilot = 自動操縦
    .help = 細かい模様に向かって拡大を続けます
does-palettes = 前・次のパレット
does-stop = 動きを停止
does-undo-redo = ブラウザのボタンで取り消し・やり直し
does-help = このヘルプ
input-alt-drag = Alt+ドラッグ
input-arrows = 矢印キー
does-orbit = 注視点のまわりを周回（飛行中は見回す）
does-approach = ポインターの先の表面に接近
does-target = その点を注視点に設定
does-slide = 平行移動（2本指でも可）
does-light = 光を移動
does-fly = 飛行。Shift で加速
does-sink = 下降と上昇
does-turn = 旋回
does-switch = 周回と飛行の切り替え
does-look = マウスだけで見回す（Esc で終了）
auto-rotate = 自動回転
does-nudge = c を微調整（ジュリア画面では軌道の始点）。Shift で1ピクセルずつ
does-move-view = ビューを移動
does-step-orbit = 軌道を1ステップ戻す・進める
input-page = Page Up / Page Down
does-turn-step = レッスンの前・次のステップ
help-files = ファイル
input-paste = Ctrl V / ⌘ V
does-paste = コピーしたリンク、座標、パラメータ、画像を開く
input-drop = ファイルをドロップ
does-drop = 位置ファイル、パレット、書き出した画像を開く

tab-explore = 探索
tab-classroom = 教室
tab-solid = 3D
tabs = モード
bar-gallery = おすすめの場所
bar-open = 開く
    .help = 位置やパレットをファイルから開きます
bar-share = このビューへのリンクをコピー
export = 書き出し
    .help = 画像、動画、位置を保存します
present = 発表
    .help = プロジェクター向けに、文字を大きく、線を太くします
invite = 招待
    .help = クラスに見せる QR コードを表示します
bar-help = ジェスチャー、キー操作、言語
pane-keys = 矢印キーで移動、プラスとマイナスでズーム、R でリセットします。疑問符キーでキーの一覧を表示します。
controls = 操作パネル
status-how-deep = どのくらい深い？
status-precision = 精度不足
messages = メッセージ
log-entries = 描画、書き出し、エラー（新しい順）
about-what = Fathom は、タブひとつでフラクタルを探索できるアプリです。好きなだけ拡大したり、自分で式を入力したり、マンデルブロ集合がジュリア集合の地図になっている様子を見たり、立体の中を飛び回ったりできます。
about-privacy = 画像はすべてお使いの端末で計算します。ブラウザが対応していれば GPU を、そうでなければ CPU を使います。シーン全体がリンクに入っているので、アカウントは不要で、どこにも何も送信しません。
about-translations = 英語からの翻訳は言語モデルによるもので、母語話者の確認は受けていません。直したい箇所があれば、Fathom のソースの「words」フォルダーで該当する行を書き換えるか、このサイトの運営者に改善案を送ってください。
about-version = バージョン { $version }。MIT または Apache 2.0 ライセンスの自由ソフトウェアです。
language = 言語
language-automatic = ブラウザの言語
language-unknown = Fathom は言語「{ $tag }」に対応していません。使える言語は { $tags } です。
language-not-loaded = 言語データを読み込めませんでした。接続を確認して、ページを再読み込みしてください。

failure-start = Fathom を起動できませんでした
failure-stopped = Fathom が停止しました
failure-fault = これは Fathom の不具合で、操作のせいではありません。ビューはアドレスバーに残っているので、ページを再読み込みすれば続きから始められます。
failure-your-link = 表示していたビューへのリンク
failure-link = リンクはアドレスバーに残っています。
failure-retry = 再試行
server-answered = { $file } の要求に、サーバーが { $status } を返しました。
failure-memory = メモリが足りなくなったようです。タブをいくつか閉じるか、ウィンドウを小さくして、もう一度試してください。
failure-no-wasm = このブラウザでは WebAssembly が無効になっています。ロックダウンモードや厳しいセキュリティ設定が原因かもしれません。
failure-no-simd = このブラウザは WebAssembly SIMD に対応していません。最新の Chrome、Edge、Firefox、Safari のどれかで試してください。
failure-no-memory = このブラウザでは、Fathom の計算に使うメモリを確保できませんでした。タブをいくつか閉じてもう一度試すか、別のブラウザでこのリンクを開いてください。
failure-damaged = Fathom の WebAssembly ファイルが壊れています。
