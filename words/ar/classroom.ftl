julia-pane = مجموعة جوليا للنقطة c
mandelbrot-set = مجموعة ماندلبروت
parameter-plane = مستوى الوسيط
export-pane = تصدير هذه الصورة
draw-path-now = ارسم مسارًا للنقطة c
drag-c = اسحب c
pick-point = اختر أي نقطة لترى مدارها
grid-step = البعد بين الخطوط { $step }
draw-path-how = ارسم مسارًا في مستوى الوسيط. اضغط Esc للإلغاء.
orbit-start = البداية
pin-nothing = اختر نقطة من الصورة أولًا.
pins-full = لديك ثمانية مدارات مثبّتة. أزل أحدها من قسم «المدار» في أدوات التحكم.
too-deep-for-curves = تُرسم المنحنيات والمخططات حتى التكبير 1e12
attracting = جاذبة
repelling = طاردة
numbers-are-periods = الأعداد هي الأدوار
cobweb-real = المخطط العنكبوتي يستخدم الأجزاء الحقيقية فقط
preview-caption = مجموعة جوليا عند المؤشر
preview-switch = إظهارها في الزاوية
    .help = صورة صغيرة لمجموعة جوليا للنقطة c الواقعة تحت المؤشر.
section-preview = معاينة جوليا
worksheet = ورقة عمل

following = جارٍ تتبّع المدار…
pick-orbit = اختر نقطة من الصورة لترى إلى أين يمضي مدارها.
orbit-play = تشغيل المدار
section-orbit = المدار
orbit-back = خطوة إلى الخلف
orbit-on = خطوة إلى الأمام
orbit-pin = تثبيت هذا المدار
lessons = الدروس
dock = الدرس والنتيجة

section-c = النقطة c
start-example = اختر، أو اكتب 0.3 + 0.2i
orbit-remove = إزالة مدارك الخاص
section-overlays = التوضيحات
overlay-terms = ماذا تبيّن هذه؟
julia-view = منظر نافذة جوليا
snap-seeking = جارٍ البحث قرب c
snap-bulb = مركز برعم
snap-nucleus = النواة
snap-tip = طرف أو تفرّع
snap-misiurewicz = ميشوريفيتش
snap-alike = المتشابهان
snap-compare = ميشوريفيتش، مع المقارنة
snap = الانتقال إلى
cardioid = المنحنى القلبي
draw-path = رسم مسار
your-path = مسارك
remove-path = إزالة المسار
move-along = التحرك على
snapped-nucleus = النقطة c في المركز: إنها <nucleus>نواة</nucleus> برعم <period>دوره</period> { $period }.
snapped-misiurewicz = النقطة c عند طرف أو تفرّع: إنها <misiurewicz>نقطة ميشوريفيتش</misiurewicz>، <preperiod>دورها التمهيدي</preperiod> { $preperiod } و<period>دورها</period> { $period }.
pin-c = المثبَّت { $number }: c = { $point }
pin-start = المثبَّت { $number }: من { $point }
pin-remove = إزالة المدار المثبَّت { $number }
plot-steps = |z| في الخطوات من 0 إلى { $last }
plot = مقياس z في كل خطوة، كما في الجدول
table-more = في الملف الخطوات اللاحقة أيضًا.
table = قيم المدار
table-download = تنزيل CSV
table-and-plot = الجدول والمخطط

code-too-fine = هذا الرمز دقيق، فيلزم تقريب الهواتف منه.
code-only-here = هذا العنوان يعمل على هذا الحاسوب فقط، لا على الهواتف.
code-scan = امسح الرمز لفتح هذا المنظر
code-view-only = المنظر فقط، دون الدرس
print-lesson = طباعة هذا الدرس
code-too-long = هذا الرابط أطول من أن يسعه رمز QR. أرسله، أو أرسل ملف الدرس، بطريقة أخرى.
code = رمز QR للرابط
embed = تضمين في صفحة مقرر
embed-copy = نسخ الشفرة
embed-copied = نُسخت شفرة التضمين.

lesson-refused = تعذّر فتح هذا الدرس: { $cause }.
lessons-not-loaded = تعذّر تحميل الدروس. تحقق من الاتصال، ثم افتحها من جديد.
lesson-steps =
    { $count ->
        [one] خطوة واحدة
        [two] خطوتان
        [few] { $count } خطوات
        [many] { $count } خطوة
       *[other] { $count } خطوة
    }
try-it = جرّب
lesson-position = { $number } من { $count }
lesson-build = أنشئ درسك، أو افتح ملفًا
lesson-previous = الخطوة السابقة
lesson-next = التالي
lesson-leave = مغادرة الدرس
lesson-print = طباعة مذكرة
lesson-finish = إنهاء
goal-period = ابحث عن نقطة c دورها { $number }.
goal-dust = اجعل مجموعة جوليا غبارًا.
goal-connected = اجعل مجموعة جوليا قطعة واحدة.
goal-slow = ابحث عن نقطة c يفلت مدارها بعد الخطوة { $number }.
goal-misiurewicz = ابحث عن طرف أو تفرّع.
goal-orbit-escapes = ابدأ مدارًا يفلت.
goal-orbit-period = ابدأ مدارًا يستقر على الدور { $number }.
goal-depth = كبّر حتى { $zoom }.
goal = الهدف
goal-found = ✓ أحسنت!
goal-hint = تلميح
lesson-copied = نُسخ رابط الدرس.
section-builder = إنشاء درس
