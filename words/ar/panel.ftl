snap-wrong-formula = لا يمكن البحث عن النقاط الخاصة إلا للصيغة z^d + c بأس صحيح.
snap-none = لم يُعثر على شيء قريب. انتقل إلى حافة المجموعة، ثم حاول من جديد.

method-shapes = اختبارات الشكل
    .help = النقاط داخل المنحنى القلبي الرئيسي أو القرص الأكبر لا تحتاج إلى تكرار.
method-periodicity = كشف الدورات
    .help = يوقف المدار متى انجذب إلى دورة.
method-symmetry = التناظر
    .help = ينسخ العينات عبر المحور الحقيقي، أو حول نقطة الأصل في مجموعة جوليا.
method-tracing = تتبّع الحدود
    .help = يتتبّع حافة المجموعة، ويملأ ما تحيط به.
method-rectangles = المستطيلات
    .help = يملأ المستطيلات التي تقع أضلاعها في الداخل. يُستخدم عند إيقاف تتبّع الحدود.
method-bla = قفزات خطية (BLA)
    .help = يقطع خطوات كثيرة دفعة واحدة ما دام البكسل العميق قريبًا من المدار المرجعي.
method-series = المتسلسلة
    .help = يبدأ خلية من البكسلات المتجاورة من متسلسلة اختُبرت بنقاط فحص.
method-tuned = إجراءات محسّنة
    .help = يستخدم الإجراءات المحسّنة خصيصًا للصيغة z² + c بدل الإجراء العام.
method-compiled = إجراءات مترجَمة
    .help = يترجم كل صيغة إلى لغة المعالج بدل تفسيرها.
method-fused = حساب مدمج
    .help = يضرب ويجمع في خطوة واحدة، إن كان المتصفح يدعم relaxed SIMD.
method-reuse = إعادة استخدام العينات
    .help = يحتفظ بالعينات عند التحريك وتغيير الألوان وحد التكرار.
method-budget = مهلة الإطار
    .help = يخفض الدقة أثناء الحركة للحفاظ على معدل الإطارات.
method-foveation = تركيز العينات
    .help = يأخذ عينات أكثر قرب المؤشر أثناء التكبير.
method-adaptive = عينات تكيفية
    .help = يزيد العينات للبكسلات التي تحتاج إليها فقط.
method-marching = اختصارات المجسمات
    .help = حجوم محيطة، وتمريرة تقريبية بالمخاريط، واسترخاء زائد.

read-as = قُرئ على أنه { $number }.
which-number = أيهما تقصد؟
two-readings = أيهما تقصد؟ اكتب الآلاف بلا فاصل، مثل 1000، وضع مسافة بعد الفاصلة التي تفصل بين عددين.

without-z = ليس في هذه الصيغة z، فلا شيء يتكرر.
guess = يُقرأ { $name } على أنه { $meaning }
guesses = { $first } و{ $next }
guessed-both = ليس فيها z ولا c، لذا { $guesses }.
guessed-one = ليس فيها { $letter }، لذا { $guesses }.
such-as = مثل { $example }
formula = الصيغة
start-and-stop = البداية والتوقف
examples = أمثلة
    .help = أمثلة على الصيغ
parameter-help = أحد وسائط الصيغة.
hybrid-then = ثم
hybrid-add = إضافة خطوة
    .help = أنشئ هجينًا: أضف صيغة تتناوب مع هذه
hybrid-step = الخطوة { $number }
remove-step = إزالة الخطوة { $number }
formulas = الصيغ
choose-formula = اختر صيغة
no-thumbnail = تعذّر رسم صورة مصغرة للعنصر { $name }: { $cause }
none-stop =
    { $stop ->
        [converge] لا يتقارب أي مدار، فليس للصورة خارج.
        [escape] لا يفلت أي مدار، فليس للصورة خارج.
       *[other] لا يتوقف أي مدار، فليس للصورة خارج.
    }
all-stop =
    { $stop ->
        [converge] كل المدارات تتقارب، فليس للصورة داخل.
        [escape] كل المدارات تفلت، فليس للصورة داخل.
       *[other] كل المدارات تتوقف، فليس للصورة داخل.
    }
none-stop-from =
    { $stop ->
        [converge] لا يتقارب أي مدار يبدأ من { $start }، فليس للصورة خارج.
        [escape] لا يفلت أي مدار يبدأ من { $start }، فليس للصورة خارج.
       *[other] لا يتوقف أي مدار يبدأ من { $start }، فليس للصورة خارج.
    }
all-stop-from =
    { $stop ->
        [converge] كل مدار يبدأ من { $start } يتقارب، فليس للصورة داخل.
        [escape] كل مدار يبدأ من { $start } يفلت، فليس للصورة داخل.
       *[other] كل مدار يبدأ من { $start } يتوقف، فليس للصورة داخل.
    }
offer-start = البدء من { $start }
offer-stop = استخدام توقف يناسبها
offer-julia = عرض مجموعة جوليا
offer-plane = عرض مستوى c
starts = البدء عند
    .help = البدايات التي عُثر عليها
misses-set = حافة المجموعة خارج هذا المنظر.
offer-whole = عرض المجموعة كلها
start-critical = النقطة الحرجة { $start }
start-asymptotic = القيمة المقاربة { $start }

slider = شريط تمرير { $name }

section-colour = اللون
gradient = التدرج والتدوير
cycling = تدوير الألوان
    .help = يغيّر الإزاحة باستمرار.
gradient-bar = انقر لإضافة لون
gradient-colour = لون النقطة المحددة
gradient-simplify = تبسيط للتحرير
gradient-remove = إزالة اللون المحدد
gradient-add = إضافة لون
gradient-full =
    لا يتسع المحرر لأكثر من { $most ->
        [one] لون واحد
        [two] لونين
        [few] { $most } ألوان
        [many] { $most } لونًا
       *[other] { $most } لون
    }.
gradient-stop = اللون { $number }
custom-palette = لوحة مخصصة
colour-blind-safe = { $name } (مناسبة لعمى الألوان)

section-view = المنظر
rotation-and-more = الدوران والمزيد
auto = تلقائي
    .help = رفع الحد حتى تكف الصورة عن التغير
autopilot-dive = الغوص بالطيار الآلي
skew-by-hand = شدّ يدوي
    .help = أظهر حلقة على الصورة، وشدّها حتى يعتدل الشكل
skew-measuring = جارٍ قياس التمدد
skew-none = هذا المنظر غير متمدد.
skew-impossible = لا توجد إمالة تلغي تمدد هذا المنظر.
skew-remove = إزالة الإمالة
unstretch = إلغاء التمدد
    .help = حساب الإمالة التي تعيد إلى هذا المنظر استدارته

stop-minibrot = المينيبروت
stop-doubled = هذا المنظر مضاعَفًا
stop-twice = 7/8: مضاعَف مرتين
stop-once = 3/4: نمط مضاعَف
stop-half = 1/2 عمقه
stop-centre = توسيطه فقط
aim = تصويب على نقطة
    .help = البحث عن مينيبروت في موضع نقرتك التالية
morphing-how = لمضاعفة نمط، كبّره حتى يملأ الصورة، واختر التوقف عند «هذا المنظر مضاعَفًا»، ثم صوّب على جزء منه بعيد عن وسطه.
minibrot-found = عُثر على مينيبروت دوره { $period }.
minibrot-facts = <minibrot>مينيبروت</minibrot>: <period>الدور</period> { $period }، الحجم { $size }
misiurewicz-facts = <misiurewicz>نقطة ميشوريفيتش</misiurewicz>: <preperiod>الدور التمهيدي</preperiod> { $preperiod }، <period>الدور</period> { $period }
minibrot-seeking = جارٍ البحث عن مينيبروت
misiurewicz-seeking = جارٍ البحث عن نقطة ميشوريفيتش
aim-now = اخترها الآن…
stop-at = التوقف عند
    .help = مدى الطيران نحو المينيبروت.
find-minibrot = إيجاد مينيبروت
    .help = الطيران إلى نسخة المجموعة ذات الدور الأصغر في هذا المنظر
misiurewicz = نقطة ميشوريفيتش
    .help = توسيط أقرب طرف أو حلزون، وشكله واحد عند كل تكبير
morphing-terms = النسخ الصغيرة والأطراف والتفرعات
morphing = تشكيل جوليا

section-log = السجل
engine-legend = في طبقة التوضيح وإعادة العرض: الأخضر مُلئ بلا تكرار، والبنفسجي منسوخ بالتناظر، والأزرق ثبت أنه في الداخل، والأحمر بلغ الحد.
frames-a-second = { $count } في الثانية
report-copied = نُسخ التقرير.
section-engine = المحرك
automatic = تلقائي
none = بلا
backend = وحدة الحساب
    .help = ما يحسب البكسلات.
threads = خيوط المعالجة
    .help = عدد الخيوط التي تحسب على وحدة CPU.
frame-rate = معدل الإطارات
    .help = أثناء تحرك المنظر تقل التفاصيل للحفاظ على هذا المعدل.
quality = الجودة
    .help = أقصى عدد من العينات للبكسل بعد أن يسكن المنظر.
quality-draft = مسودة: عينة واحدة
quality-good = جيدة: حتى 4
quality-fine = دقيقة: حتى 16
quality-best = الأفضل: حتى 64
overlay = طبقة التوضيح
    .help = تُظهر عمل المحرك فوق الصورة.
overlay-work = مكرَّر أو مملوء
overlay-samples = العينات لكل بكسل
easing = الانسياب والقصور الذاتي
    .help = التكبير ينساب، والسحب ينزلق، والقفز يصير طيرانًا.
replay = إعادة عرض تتبّع الحدود
methods = الطرق
checkup = فحص هذا الجهاز
checkup-copy = نسخ التقرير
checkup-running = جارٍ فحص هذا الجهاز
checkup-done = اكتمل فحص هذا الجهاز.
timing-graph = مخطط أزمنة الإطارات الأخيرة
timing-stage = المرحلة
timing-time = الزمن
timing-steps = الخطوات
timing-summary = { $reason } الطريقة: { $method }.
timing-frames = الإطارات أثناء الحركة. الخط يمثل { $time }.

plain-words = بعبارة بسيطة

steps-number = { $label } في الخطوة { $number }، { $name }
steps-text = نص الخطوة { $number }، { $name }
steps-raise = رفع الخطوة { $number }، { $name }
steps-remove = إزالة الخطوة { $number }، { $name }
steps-add = إضافة خطوة…
steps-new = خطوة جديدة
steps-undo = العودة إلى الأصل
steps-about = الخطوات المميَّزة تتكرر في كل مرحلة.
mouse-captured = حرّك الفأرة للنظر، وحلّق بالمفاتيح W A S D. اضغط Esc لاستعادة المؤشر.
mouse-kept = احتفظ المتصفح بالمؤشر. اسحب لتنظر حولك.
camera-nearest = هذه أقرب مسافة تبلغها الكاميرا: 1e-300.
camera-farthest = هذه أبعد مسافة تبلغها الكاميرا.
camera-orbit = دوران
camera-fly = طيران
mouse-look = النظر بالفأرة
camera-reset = إعادة ضبط
section-camera = الكاميرا
fly-mouse = اسحب للنظر. المفاتيح W A S D للطيران، و Q للهبوط، و E للصعود.
fly-touch = اسحب للنظر، وباعد بين إصبعيك للطيران.
orbit-mouse = اسحب للتدوير ومرّر للاقتراب. انقر موضعًا نقرًا مزدوجًا للتركيز عليه.
orbit-touch = اسحب، أو باعد بين إصبعيك، أو المس موضعًا مرتين.
levels-and-cutting = المراحل والقطع
section-solid = المجسم
lens = العدسة والموضع
section-light = الضوء
sun = الشمس والظلال
surface = السطح
air = الهواء والتعريض
solids = المجسمات
own-steps = خطواتك الخاصة
solid = الشكل
    .help = المجسم المراد رسمه.
solid-pictures = اختيار بالصورة
surprise = فاجئني
