### Model-made translation of words/en, where the comments say what each message is for.

verbatim = { $text }
quoted = “{ $text }”
list = { $first }、{ $next }
sentences = { $first }{ $next }
sentence = { $clause }。
keyed = { $key }：{ $problem }
at-line = 第 { $line } 行：{ $problem }
at-column = { $problem }（第 { $column } 列）
at-step = 第 { $step } 步：{ $problem }
at-stop = 第 { $stop } 站：{ $problem }

not-a-number = { $text }不是数字
link-too-long = 长度不能超过 1 MB
link-version = 此 Fathom 只能读取版本 { $own } 的链接，无法读取版本{ $other }
no-such-key = 没有这个键
no-value = 缺少值
out-of-range = 必须在 { $min } 到 { $max } 之间
not-whole = 必须是整数
not-a-flag = 必须是 0 或 1
not-one-of = { $text }不是 { $choices } 之一
not-a-point = 必须是用英文逗号隔开的两个数，如 -0.8,0.156
not-a-palette = { $text }既不是调色板名称，也不是 001133-ffaa00 这样的颜色
colour-count = 调色板需要 1 到 { $most } 种颜色
colour-position = 颜色的位置必须是数字
start-uses-z = 初值可以含 c，但不能含 z
needs-custom = 不适用于 f={ $name }；请使用 f=custom
missing-phase = 混合公式需要先有 { $key }
not-a-skew = 必须是用英文逗号隔开的四个数，如 2,0,0,0.5
skew-too-strong = 任一方向的伸缩不能超过 { $most } 倍
not-a-target = 必须是 -100 到 100 之间的三个数，如 0,0.5,0
too-many-numbers = 最多接受 { $most } 个数
nothing-repeats = 需要一个重复执行的步骤，如 box 或 scale(2)
degenerate = 缩放比例不能为 0，镜像方向的各分量也不能全为 0
too-long = 不能超过 { $most } 个字符
mandelbox-scale = 对于曼德盒，必须不大于 { $below } 或不小于 { $above }
tetrahedron-scale = 对于四面体，必须在 { $min } 到 { $max } 之间
ratio-too-small = 绝对值不能小于 { $least }
not-a-pin = 每一项必须是 c:RE,IM 或 z:RE,IM
too-many-entries = 不能超过 { $most } 项
too-many-rays = 不能超过 { $most } 个分数
not-a-fraction = { $text }不是 1/7 这样的分数
zero-denominator = { $text }的分母为零
large-denominator = 分母不能超过 1e15
not-a-lesson = 课程的第一行应为{ $line }
lesson-version = 此 Fathom 只能读取版本 1 或 2 的课程，无法读取版本{ $other }
lesson-too-long = 课程不能超过 200 kB
lesson-empty = 课程至少需要一步
lesson-too-many-steps = 课程不能超过 { $most } 步
lesson-unknown-field = 此处应为 title:，或 step: 及其后的 link:、text:、try:、goal: 和 hint:
lesson-goal-number = 此目标需要一个数，如 period 4
lesson-nested = 步骤的链接中不能再包含课程
lesson-solid = 步骤必须显示平面，不能是立体
link-cut-short = 链接似乎不完整，显示的可能不是原本的视图。
link-unknown-key = 无法识别链接中的键{ $key }，已忽略。
zoom-widest = 已缩小到极限。
zoom-deepest = 已放大到极限：{ $zoom }。

formula-too-long = 公式不能超过 2,000 个字符
formula-too-deep = 公式的嵌套不能超过 64 层
formula-stray-sign = “{ $sign }”在公式中没有意义
formula-large-number = 公式中的数不能超过 1e15
formula-unknown-function = 没有名为{ $name }的函数
formula-bare-function = 函数需要括号，如 sin(z)
formula-unopened = 此括号没有对应的左括号
formula-unclosed = 缺少用于闭合的“{ $sign }”
formula-no-value = 缺少数字、名称或括号
formula-no-comparison = 条件中需要有 <、<=、> 或 >=
formula-incomplete-if = “if”需要三个部分，如 if(re(z) > 0, z, -z)
formula-stray-condition = 条件只能作为 if( , , ) 的第一部分，或写在“while”中
formula-stray-equals = “=”应写在要赋值的名称之后
formula-misplaced = “{ $sign }”不应出现在这里
formula-reserved = { $name }是内置名称，不能赋值
formula-unset = { $name }还没有值；请在“init”中给它一个初值
formula-variables = “init”最多可设置 16 个变量
formula-not-of-pixel = 平面可以使用“pixel”，但不能使用 z 或 c
formula-not-of-space = 步骤只能使用 x、y、z 和它自己赋值的名称
formula-moves-nothing = 步骤需要给 x、y 或 z 赋值，如 x = abs(x) - 1
formula-operations = 公式每步的运算不能超过 6,000 次
formula-unknown-command = 命令{ $name }在公式中没有意义
formula-subscript = 下标只能表示当前的 z 或前一个 z，如 z_n
formula-head = 左边必须表示下一个 z，如 z、{ "z_{n+1}" } 或 f(z)

picture-side = 必须在 1 到 { $most } 像素之间
reference-too-long = 内存容纳不下此视图的参考轨道。请将迭代上限降至 { $most } 或更低
film-size = size：影片的边长必须在 1 到 8,192 像素之间
film-length = length：影片必须有 2 到 1,000,000 帧
film-no-julia-sets = 此公式不含 c，因此没有可供演变的朱利亚集
film-needs-solid = 转台或飞入需要 3D 场景
film-needs-turntable = 3D 场景只能以转台、飞入或逐站游览的方式拍摄
film-version = film：只能读取版本 1
film-stops = film：必须有 1 到 200 站，且不超过 1 MB
film-times = 需要行进时间和停留时间，均为 0 到 10,000 秒
film-blocked = 找不到能避开表面到达此处的路线。请在途中添加一站
mesh-empty = 该方框内没有立体的任何部分，或各部分都薄于一格

no-reason = 浏览器未说明原因
no-canvas = 浏览器没有多余的画布可用

nucleus-wrong-plane = 只能在参数平面中查找迷你曼集。
nucleus-wrong-formula = 只有从临界点出发、且不含 prev 或持久变量的公式，才能查找迷你曼集。
nucleus-none = 此视图中没有找到迷你曼集。请移向集合的边缘，或缩小视图。

not-loaded = Fathom 的一部分未能加载。请检查网络连接后重试
too-large-to-hold = width、height：图片太大，无法一次放入内存；请以海报形式导出
worker-stopped = 一个工作线程已停止。请重试
work-trapped = 任务已中止，可能是内存不足

file-unreadable = 无法读取文件：{ $cause }
image-undecodable = 此图片已损坏或太大
