verdict-orbit =
    { $orbit ->
        [zero] 0の軌道
        [critical] <critical>臨界軌道</critical>
        [own] { $start } から始まる軌道
       *[other] 軌道
    }

verdict-starts-on-point = { verdict-orbit }は、最初から<repelling>反発的</repelling>な<fixed>不動点</fixed> { $point } の上にあります。
verdict-starts-on-cycle = { verdict-orbit }は、最初から<period>周期</period>{ $period }の<repelling>反発的</repelling>なサイクルの上にあります。
verdict-lands-on-point = { verdict-orbit }は、{ $steps }ステップで<repelling>反発的</repelling>な<fixed>不動点</fixed> { $point } に到達します。
verdict-lands-on-cycle = { verdict-orbit }は、{ $steps }ステップで<period>周期</period>{ $period }の<repelling>反発的</repelling>なサイクルに到達します。
verdict-near-point = { verdict-orbit }は、c の小数{ $places }桁の精度では、{ $steps }ステップで<repelling>反発的</repelling>な<fixed>不動点</fixed> { $point } に到達します。
verdict-near-cycle = { verdict-orbit }は、c の小数{ $places }桁の精度では、{ $steps }ステップで<period>周期</period>{ $period }の<repelling>反発的</repelling>なサイクルに到達します。
verdict-escapes = { verdict-orbit }は、{ $steps }ステップで脱出します。
verdict-attracted-to-point = { verdict-orbit }は、<fixed>不動点</fixed> { $point } に引き寄せられます。
verdict-attracted-to-cycle = { verdict-orbit }は、<period>周期</period>{ $period }のサイクルに引き寄せられます。
verdict-ends-on-point = { verdict-orbit }は、<fixed>不動点</fixed> { $point } に行き着きます。
verdict-ends-on-cycle = { verdict-orbit }は、<period>周期</period>{ $period }のサイクルに行き着きます。
verdict-undecided = { verdict-orbit }は、{ $steps }ステップでは判定できません。
detail-two-circles = このとき |z| > { $bound } です。ステップ{ $step }で半径{ $radius }の円を出て、それきり戻りません。
detail-no-return = このとき |z| > { $radius } となり、あとは限りなく大きくなります。
detail-condition = このとき、継続条件が成り立たなくなります。
detail-strip = このとき z は、最も速く増える方向で{ $bound }を超えるので、脱出とみなします。
detail-bailout = このとき |z| > { $bound } となるので、脱出とみなします。
detail-drifts-to-cycle = c をその桁で打ち切ると、軌道はしだいに離れて<period>周期</period>{ $period }のサイクルに向かいます。
detail-drifts-out = c をその桁で打ち切ると、軌道はしだいに離れて{ $steps }ステップで脱出します。
detail-drifts = c をその桁で打ち切ると、軌道はしだいに離れ、{ $steps }ステップでは判定できません。
detail-neutral = 吸引も反発も確認できませんでした。
detail-rounding = まだ脱出せず、落ち着いてもいません。この先は、丸め誤差で答えが変わるおそれがあります。
detail-undecided = まだ脱出せず、落ち着いてもいません。
julia-if-exact = ぴったり到達するなら、ジュリア集合は<connected>連結</connected>です。
julia-real = c は [−2, ¼] に含まれる実数なので、ジュリア集合は<connected>連結</connected>です。
julia-connected = ジュリア集合は<connected>連結</connected>です。
julia-dust = ジュリア集合は<dust>ダスト</dust>です。
julia-open = ジュリア集合が<connected>連結</connected>かどうかは判定できません。
detail-multiplier = 1周ごとに、ずれは{ $size }倍になります（<multiplier>乗数</multiplier> { $value }）。
