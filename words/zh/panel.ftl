snap-wrong-formula = 只有次数为整数的 z^d + c 才能查找特殊点。
snap-none = 附近没有找到。请移到集合的边缘再试。

method-shapes = 形状判定
    .help = 主心形线或最大圆盘内的点无需迭代。
method-periodicity = 循环检测
    .help = 轨道一旦被吸引到某个循环，就停止迭代。
method-symmetry = 对称性
    .help = 利用关于实轴的对称，或朱利亚集关于原点的对称来复制采样。
method-tracing = 边界追踪
    .help = 沿集合的边缘追踪，并填充围住的区域。
method-rectangles = 矩形填充
    .help = 填充四边都在集合内的矩形。在关闭边界追踪时使用。
method-bla = 线性跳步（BLA）
    .help = 深处的像素紧随参考轨道时，一次跳过许多步。
method-series = 级数
    .help = 用经探测点检验的级数，为一小块相邻像素算出起始值。
method-tuned = 专用内核
    .help = 对 z² + c 使用专门调优的内核，而不是通用内核。
method-compiled = 编译内核
    .help = 将每个公式编译后交给处理器运行，而不是解释执行。
method-fused = 融合乘加
    .help = 若浏览器支持 relaxed SIMD，则一步完成乘法和加法。
method-reuse = 采样复用
    .help = 平移、更换颜色或改变上限时保留已有的采样。
method-budget = 帧时间预算
    .help = 运动时降低分辨率，以保持帧率。
method-foveation = 注视点渲染
    .help = 缩放时在指针附近多采样。
method-adaptive = 自适应采样
    .help = 只对有需要的像素进行超采样。
method-marching = 3D 加速
    .help = 包围体、粗略的锥体追踪和超松弛。

read-as = 已识别为 { $number }。
which-number = 你指的是哪一个？
two-readings = 你指的是哪一个？千位请勿加分隔符，如 1000；用逗号隔开两个数时，请在逗号后加空格。

without-z = 此公式不含 z，因此没有迭代。
guess = “{ $name }”按 { $meaning } 处理
guesses = { $first }，{ $next }
guessed-both = 公式不含 z 和 c，因此{ $guesses }。
guessed-one = 公式不含 { $letter }，因此{ $guesses }。
such-as = 如 { $example }
formula = 公式
start-and-stop = 起始与停止
examples = 示例
    .help = 公式示例
parameter-help = 公式的一个参数。
hybrid-then = 然后
hybrid-add = 添加一步
    .help = 制作混合公式：添加一个公式，与当前公式轮流迭代
hybrid-step = 第 { $number } 步
remove-step = 移除第 { $number } 步
formulas = 公式
choose-formula = 选择公式
no-thumbnail = 无法生成“{ $name }”的缩略图：{ $cause }
none-stop =
    { $stop ->
        [converge] 没有轨道收敛，因此图中没有外部。
        [escape] 没有轨道逃逸，因此图中没有外部。
       *[other] 没有轨道停止，因此图中没有外部。
    }
all-stop =
    { $stop ->
        [converge] 所有轨道都收敛，因此图中没有内部。
        [escape] 所有轨道都逃逸，因此图中没有内部。
       *[other] 所有轨道都会停止，因此图中没有内部。
    }
none-stop-from =
    { $stop ->
        [converge] 从 { $start } 出发的轨道都不收敛，因此图中没有外部。
        [escape] 从 { $start } 出发的轨道都不逃逸，因此图中没有外部。
       *[other] 从 { $start } 出发的轨道都不停止，因此图中没有外部。
    }
all-stop-from =
    { $stop ->
        [converge] 从 { $start } 出发的轨道都收敛，因此图中没有内部。
        [escape] 从 { $start } 出发的轨道都逃逸，因此图中没有内部。
       *[other] 从 { $start } 出发的轨道都会停止，因此图中没有内部。
    }
offer-start = 从 { $start } 出发
offer-stop = 改用合适的停止条件
offer-julia = 显示朱利亚集
offer-plane = 显示 c 平面
starts = 可选初值
    .help = 找到的初值
misses-set = 此视图中没有集合的边缘。
offer-whole = 显示整个集合
start-critical = 临界点 { $start }
start-asymptotic = 渐近值 { $start }

slider = “{ $name }”滑块

section-colour = 颜色
gradient = 渐变与轮换
cycling = 轮换颜色
    .help = 持续改变偏移。
gradient-bar = 点击添加颜色
gradient-colour = 所选色标的颜色
gradient-simplify = 简化后编辑
gradient-remove = 移除所选颜色
gradient-add = 添加颜色
gradient-full = 编辑器最多容纳 { $most } 种颜色。
gradient-stop = 颜色 { $number }
custom-palette = 自定义调色板
colour-blind-safe = { $name }（色盲友好）

section-view = 视图
rotation-and-more = 旋转及更多
auto = 自动
    .help = 提高迭代上限，直到画面不再变化
autopilot-dive = 自动驾驶下潜
skew-by-hand = 手动拉伸
    .help = 在图上显示一个圆环，拉动它来调整形状
skew-measuring = 正在测量拉伸
skew-none = 此视图没有被拉伸。
skew-impossible = 任何斜变换都无法消除此视图的拉伸。
skew-remove = 移除斜变换
unstretch = 消除拉伸
    .help = 算出能让此视图恢复匀称的斜变换

stop-minibrot = 迷你曼集
stop-doubled = 此视图加倍处
stop-twice = 7/8：加倍两次
stop-once = 3/4：图案加倍
stop-half = 1/2 深度处
stop-centre = 仅居中
aim = 瞄准一点
    .help = 在下次点击的位置查找迷你曼集
morphing-how = 要让图案加倍，先放大到它充满画面，将“停在”设为“此视图加倍处”，再瞄准图案上偏离中心的一处。
minibrot-found = 找到了周期为 { $period } 的迷你曼集。
minibrot-facts = <minibrot>迷你曼集</minibrot>：<period>周期</period> { $period }，大小 { $size }
misiurewicz-facts = <misiurewicz>Misiurewicz 点</misiurewicz>：<preperiod>预周期</preperiod> { $preperiod }，<period>周期</period> { $period }
minibrot-seeking = 正在查找迷你曼集
misiurewicz-seeking = 正在查找 Misiurewicz 点
aim-now = 请点选…
stop-at = 停在
    .help = 朝迷你曼集飞多远。
find-minibrot = 查找迷你曼集
    .help = 飞向此视图中周期最小的集合副本
misiurewicz = Misiurewicz 点
    .help = 将最近的尖端或螺旋居中，它在任何放大倍数下看起来都一样
morphing-terms = 小副本、尖端与分枝点
morphing = 朱利亚变形

section-log = 日志
engine-legend = 在叠加层和回放中，绿色表示未经迭代直接填充，紫色表示由对称得到，蓝色表示已证明在内部，红色表示已达迭代上限。
frames-a-second = 每秒 { $count } 帧
report-copied = 已复制报告。
section-engine = 引擎
automatic = 自动
none = 无
backend = 后端
    .help = 由什么来计算像素。
threads = 线程数
    .help = 在 CPU 上参与计算的工作线程数。
frame-rate = 帧率
    .help = 视图移动时，会减少细节以保持此帧率。
quality = 画质
    .help = 视图静止后，每个像素的最多采样次数。
quality-draft = 草图：1 次采样
quality-good = 良好：最多 4 次
quality-fine = 精细：最多 16 次
quality-best = 最佳：最多 64 次
overlay = 叠加层
    .help = 在图上显示引擎的工作情况。
overlay-work = 迭代或填充
overlay-samples = 每像素采样数
easing = 缓动与惯性
    .help = 缩放平滑过渡，拖动带有惯性，跳转以飞行呈现。
replay = 回放边界追踪
methods = 方法
checkup = 检测此设备
checkup-copy = 复制报告
checkup-running = 正在检测此设备
checkup-done = 设备检测完毕。
timing-graph = 最近各帧的耗时图
timing-stage = 阶段
timing-time = 耗时
timing-steps = 步数
timing-summary = { $reason }方法：{ $method }。
timing-frames = 运动中的各帧。横线表示 { $time }。

plain-words = 通俗解释

steps-number = 第 { $number } 步（{ $name }）：{ $label }
steps-text = 第 { $number } 步（{ $name }）的文本
steps-raise = 上移第 { $number } 步（{ $name }）
steps-remove = 移除第 { $number } 步（{ $name }）
steps-add = 添加一步…
steps-new = 新步骤
steps-undo = 恢复原样
steps-about = 带标记的步骤在每一层都会重复。
mouse-captured = 移动鼠标环顾，用 W、A、S、D 飞行。按 Esc 恢复指针。
mouse-kept = 浏览器不允许锁定指针。请拖动来环顾四周。
camera-nearest = 相机已到最近距离：1e-300。
camera-farthest = 相机已到最远距离。
camera-orbit = 环绕
camera-fly = 飞行
mouse-look = 鼠标环顾
camera-reset = 重置
section-camera = 相机
fly-mouse = 拖动可环顾。W、A、S、D 飞行，Q、E 下降和上升。
fly-touch = 拖动可环顾，双指开合可飞行。
orbit-mouse = 拖动可旋转，滚动可靠近。双击某处可对焦。
orbit-touch = 拖动、双指开合，或在某处点按两下。
levels-and-cutting = 层数与剖切
section-solid = 立体
lens = 镜头与位置
section-light = 光照
sun = 阳光与阴影
surface = 表面
air = 空气与曝光
solids = 立体
own-steps = 自定义步骤
solid = 形状
    .help = 要绘制哪种立体。
solid-pictures = 看图选择
surprise = 随机来一个
