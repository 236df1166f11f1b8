verdict-orbit =
    { $orbit ->
        [zero] 0 的轨道
        [critical] <critical>临界轨道</critical>
        [own] 从你选的起点 { $start } 出发的轨道
       *[other] 轨道
    }

verdict-starts-on-point = { verdict-orbit }一开始就在<repelling>排斥</repelling><fixed>不动点</fixed> { $point } 上。
verdict-starts-on-cycle = { verdict-orbit }一开始就在<period>周期</period>为 { $period } 的<repelling>排斥</repelling>循环上。
verdict-lands-on-point = { verdict-orbit }在 { $steps } 步后落到<repelling>排斥</repelling><fixed>不动点</fixed> { $point } 上。
verdict-lands-on-cycle = { verdict-orbit }在 { $steps } 步后落到<period>周期</period>为 { $period } 的<repelling>排斥</repelling>循环上。
verdict-near-point = 在 c 的 { $places } 位小数精度内，{ verdict-orbit }在 { $steps } 步后落到<repelling>排斥</repelling><fixed>不动点</fixed> { $point } 上。
verdict-near-cycle = 在 c 的 { $places } 位小数精度内，{ verdict-orbit }在 { $steps } 步后落到<period>周期</period>为 { $period } 的<repelling>排斥</repelling>循环上。
verdict-escapes = { verdict-orbit }在 { $steps } 步后逃逸。
verdict-attracted-to-point = { verdict-orbit }被吸引到<fixed>不动点</fixed> { $point }。
verdict-attracted-to-cycle = { verdict-orbit }被吸引到<period>周期</period>为 { $period } 的循环。
verdict-ends-on-point = { verdict-orbit }最终停在<fixed>不动点</fixed> { $point } 上。
verdict-ends-on-cycle = { verdict-orbit }最终进入<period>周期</period>为 { $period } 的循环。
verdict-undecided = { verdict-orbit }在 { $steps } 步后去向仍不确定。
detail-two-circles = 此时 |z| > { $bound }。它在第 { $step } 步离开半径为 { $radius } 的圆，此后再未返回。
detail-no-return = 此时 |z| > { $radius }，之后会无限增大。
detail-condition = 此时继续条件不再成立。
detail-strip = 此时 z 在增长最快的方向上超过了 { $bound }，视为逃逸。
detail-bailout = 此时 |z| > { $bound }，视为逃逸。
detail-drifts-to-cycle = 若 c 只取到这一位，轨道会逐渐偏离，趋向<period>周期</period>为 { $period } 的循环。
detail-drifts-out = 若 c 只取到这一位，轨道会逐渐偏离，并在 { $steps } 步后逃逸。
detail-drifts = 若 c 只取到这一位，轨道会逐渐偏离，{ $steps } 步后去向仍不确定。
detail-neutral = 未观察到吸引或排斥。
detail-rounding = 它既未逃逸，也未稳定下来。再算下去，舍入误差可能会改变结果。
detail-undecided = 它既未逃逸，也未稳定下来。
julia-if-exact = 若恰好落在上面，朱利亚集就是<connected>连通</connected>的。
julia-real = c 是 [−2, ¼] 内的实数，所以朱利亚集是<connected>连通</connected>的。
julia-connected = 朱利亚集是<connected>连通</connected>的。
julia-dust = 朱利亚集呈<dust>尘埃</dust>状。
julia-open = 朱利亚集是否<connected>连通</connected>，尚无法判定。
detail-multiplier = 每循环一圈，偏差变为原来的 { $size } 倍（<multiplier>乘子</multiplier>为 { $value }）。
