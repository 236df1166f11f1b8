milliseconds = { $number } 毫秒
seconds = { $number } 秒
hours = { $number } 小时
minutes = { $minutes } 分 { $seconds } 秒
julia-set = 朱利亚集
    .help = 以画面中心为 c，绘制它的朱利亚集。
own-solid = 自定义立体
caption-deep-solid = 3D，距离 { $distance } · { $subject }
caption-solid = 3D · { $subject }
caption-plane = 放大 { $zoom } 倍 · { $subject }

notice-worker = 一个工作线程已停止。Fathom 将以单线程继续运行。
notice-gpu = GPU 出现故障，Fathom 已改用 CPU。
zoom-in = 放大
zoom-out = 缩小
reset-view = 重置视图
main-pane = 分形图
close = 关闭
link-refused = 无法打开此链接。{ $cause }
dismiss = 知道了
copy-refused = 浏览器不允许复制。请选中文本后手动复制。
cancel = 取消
starting = 正在启动…
seconds-left = 还剩 { $number } 秒
minutes-left = 还剩 { $number } 分钟
hours-left = 还剩 { $number } 小时
log-script = 已为脚本渲染 { $size }，用时 { $time }

status-angles = 方位角 { $around }，高度角 { $above }
status-distance = 距离 { $distance }
status-zoom = 放大 { $zoom } 倍
status-iterations = 迭代 { $count } 次
status-drawing = 正在绘制
status-resume = 继续
status-stop = 停止
log-plane = 已用 { $device } 绘制“{ $subject }”，放大 { $zoom } 倍，{ $size }，用时 { $time }。
log-solid = 已用 { $device } 绘制“{ $subject }”，{ $size }，用时 { $time }。
precision-lost-gpu = 此视图有精度损失：部分迭代次数与精确计算的结果不同。在“引擎”中改用 CPU 后端，可保留更多位数。
precision-lost = 此视图有精度损失：部分迭代次数与精确计算的结果不同。

wait-many = 这里的点要迭代很多次才能显出颜色。
wait-failed = 没有画面
    .text = 无法绘制此视图。背后显示的是之前的视图。
wait-stopped = 还没有画面
    .text = 计算已停止。点击“继续”即可恢复。
wait-digits = 在这个深度，计算要用到约 { $count } 位的数。
wait-diving = 正在下潜到 { $zoom } 倍
wait-trying-of = 正在尝试迭代 { $count } 次，上限 { $most } 次
wait-trying = 正在尝试迭代 { $count } 次

scale-digits = 放大倍数为 { $zoom }，这是一个 { $count } 位数。
scale-zoom = 放大倍数为 { $zoom }。
scale-wider =
    按这个比例，整个分形比{ $landmark ->
        [house] 一栋房子
        [pitch] 一个足球场
        [city] 一座城市
        [earth] 地球
        [sun] 太阳
        [neptune] 海王星的轨道
        [galaxy] 银河系
       *[universe] 可观测宇宙
    }还宽。
hint-solid-touch = 拖动可旋转，双指张开可靠近。
hint-solid = 拖动可旋转，滚动可靠近。按 ? 查看更多。
hint-touch = 双指开合可缩放，拖动可平移。
hint-mouse = 滚动可缩放，拖动可平移。按 ? 查看更多。
scale-shallow = 你还在浅处。找一处边缘放大看看吧。

share-send = 发送给他人
share-not-sent = 浏览器不允许发送。请改为复制链接。
share = 分享
share-link = 此视图的链接
share-copied = 已复制链接。它包含整个场景，无需账号或服务器。
share-not-copied = 浏览器不允许复制。链接已选中，请手动复制。
copy = 复制

gallery = 图库
gallery-open = 打开文件
gallery-not-loaded = 无法加载图库。请检查网络连接后重新打开。

help = 帮助
about = 关于 Fathom
help-touch = 触摸屏
help-mouse = 鼠标和触控板
help-keyboard = 键盘
input-drag = 拖动
input-pinch = 双指开合
input-double-tap = 点按两下
input-hold = 长按
input-twist = 双指转动
input-tap = 点按
input-back = 后退
input-scroll = 滚动 / 双指开合
input-double-click = 双击
input-shift-drag = Shift + 拖动
input-arrows-wasd = 方向键 / WASD
input-back-forward = 后退 / 前进
does-move-or-turn = 平移，或转动立体
does-zoom = 缩放
does-zoom-spot = 放大某一处
does-dive-finger = 下潜，并用手指控制方向
does-rotate-fingers = 用两根手指旋转
does-tap = 停止移动。在课堂中可放置 c 或选定轨道起点
does-undo = 用浏览器的按钮撤销一次移动
does-coast = 平移。移动中松开可继续滑行
does-zoom-pointer = 朝指针处缩放
does-zoom-shift = 放大。按住 Shift 则缩小
does-dive = 下潜并控制方向。按住 Alt 则后退
does-zoom-box = 框选放大
does-move = 平移。按住 Shift 则每次一个像素
does-zoom-keys = 放大和缩小
does-rotate = 旋转
autopilot = 自动驾驶
    .help = 不断朝细节丰富处下潜
does-palettes = 上一个和下一个调色板
does-stop = 停止移动
does-undo-redo = 用浏览器的按钮撤销和重做
does-help = 显示本帮助
input-alt-drag = Alt + 拖动
input-arrows = 方向键
does-orbit = 环绕目标点；飞行时则环顾四周
does-approach = 靠近指针所指的表面
does-target = 将该点设为目标点
does-slide = 平移。也可用双指
does-light = 移动光源
does-fly = 飞行。按住 Shift 可加速
does-sink = 下降和上升
does-turn = 转向
does-switch = 在环绕与飞行之间切换
does-look = 只用鼠标环顾，按 Esc 退出
auto-rotate = 自动旋转
does-nudge = 微调 c，在朱利亚窗格中则微调轨道起点。按住 Shift 则每次一个像素
does-move-view = 平移视图
does-step-orbit = 轨道后退或前进一步
input-page = Page Up / Page Down
does-turn-step = 课程的上一步或下一步
help-files = 文件
input-paste = Ctrl V / ⌘ V
does-paste = 打开复制的链接、坐标、参数或图片
input-drop = 拖入文件
does-drop = 打开位置文件、调色板或导出的图片

tab-explore = 探索
tab-classroom = 课堂
tab-solid = 3D
tabs = 模式
bar-gallery = 值得一看的景点
bar-open = 打开
    .help = 从文件打开位置或调色板
bar-share = 复制此视图的链接
export = 导出
    .help = 保存图片、视频或位置
present = 演示
    .help = 大字粗线，适合投影
invite = 邀请
    .help = 向全班显示二维码
bar-help = 手势、按键和语言
pane-keys = 方向键平移，加号和减号缩放，R 重置，问号列出所有按键。
controls = 控制面板
status-how-deep = 这有多深？
status-precision = 精度损失
messages = 消息
log-entries = 渲染、导出和错误记录，最新的在前
about-what = Fathom 是一款在浏览器标签页里运行的分形探索工具。你可以尽情放大，输入自己的公式，看曼德勃罗集如何成为朱利亚集的地图，或在立体分形中飞行。
about-privacy = 每幅图都在你的设备上计算：浏览器允许时用显卡，否则用处理器。链接包含整个场景，因此无需账号，也不会向任何地方发送数据。
about-translations = 各语言的译文由语言模型译自英文，未经母语者校对。如需更正，请修改 Fathom 源代码“words”文件夹中的相应行，或将更好的译法发给本站的运营者。
about-version = 版本 { $version }。自由软件，采用 MIT 或 Apache 2.0 许可证。
language = 语言
language-automatic = 跟随浏览器
language-unknown = Fathom 不支持语言“{ $tag }”。支持的语言有：{ $tags }。
language-not-loaded = 无法加载你的语言。请检查网络连接后刷新页面。

failure-start = Fathom 无法启动
failure-stopped = Fathom 已停止运行
failure-fault = 这是 Fathom 的故障，与你的操作无关。你的视图仍保存在地址栏中，刷新页面即可继续。
failure-your-link = 你的视图链接
failure-link = 你的链接仍在地址栏中。
failure-retry = 重试
server-answered = 请求 { $file } 时，服务器返回了 { $status }。
failure-memory = 内存似乎已耗尽。请关闭一些标签页或缩小窗口，然后重试。
failure-no-wasm = 此浏览器已禁用 WebAssembly，可能是开启了锁定模式或严格安全模式。
failure-no-simd = 此浏览器不支持 WebAssembly SIMD。请使用新版 Chrome、Edge、Firefox 或 Safari。
failure-no-memory = 此浏览器拒绝分配 Fathom 计算所需的内存。请关闭一些标签页后重试，或用其他浏览器打开此链接。
failure-damaged = Fathom 的一个 WebAssembly 文件已损坏。
