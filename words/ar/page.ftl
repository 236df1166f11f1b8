milliseconds = { $number } مللي ث
seconds = { $number } ث
hours = { $number } س
minutes = { $minutes } د { $seconds } ث
julia-set = مجموعة جوليا
    .help = رسم مجموعة جوليا للنقطة c الواقعة في مركز الصورة.
own-solid = مجسمك الخاص
caption-deep-solid = مجسم على بعد { $distance } · { $subject }
caption-solid = مجسم · { $subject }
caption-plane = التكبير { $zoom } · { $subject }

notice-worker = توقف أحد خيوط المعالجة. يتابع Fathom بخيط واحد.
notice-gpu = تعطلت وحدة GPU، فانتقل Fathom إلى وحدة CPU.
zoom-in = تكبير
zoom-out = تصغير
reset-view = إعادة ضبط المنظر
main-pane = الكسيرية
close = إغلاق
link-refused = تعذّر فتح هذا الرابط. { $cause }
dismiss = إخفاء
copy-refused = لم يسمح المتصفح بالنسخ. حدّد النص وانسخه بنفسك.
cancel = إلغاء
starting = جارٍ البدء…
seconds-left = بقي { $number } ث
minutes-left = بقي { $number } د
hours-left = بقي { $number } س
log-script = رُسمت صورة { $size } لبرنامج نصي في { $time }

status-angles = الاتجاه { $around }، الارتفاع { $above }
status-distance = المسافة { $distance }
status-zoom = التكبير { $zoom }
status-iterations =
    { $count ->
        [one] تكرار واحد
        [two] تكراران
        [few] { $count } تكرارات
        [many] { $count } تكرارًا
       *[other] { $count } تكرار
    }
status-drawing = جارٍ الرسم
status-resume = استئناف
status-stop = إيقاف
log-plane = اكتمل رسم { $subject } بتكبير { $zoom }، { $size }، في { $time } على { $device }.
log-solid = اكتمل رسم { $subject }، { $size }، في { $time } على { $device }.
precision-lost-gpu = فُقدت الدقة في هذا المنظر: بعض أعداد التكرار يخالف نتيجة الحساب الدقيق. اختيار CPU في قسم «المحرك» يحفظ أرقامًا أكثر.
precision-lost = فُقدت الدقة في هذا المنظر: بعض أعداد التكرار يخالف نتيجة الحساب الدقيق.

wait-many = تحتاج النقاط هنا إلى تكرارات كثيرة جدًا حتى يظهر لونها.
wait-failed = لا توجد صورة
    .text = تعذّر رسم هذا المنظر. ما تراه في الخلف منظر سابق.
wait-stopped = لا توجد صورة بعد
    .text = أُوقف العمل. اضغط «استئناف» للمتابعة.
wait-digits =
    في هذا العمق تحتاج الحسابات إلى أعداد من نحو { $count ->
        [one] رقم واحد
        [two] رقمين
        [few] { $count } أرقام
        [many] { $count } رقمًا
       *[other] { $count } رقم
    }.
wait-diving = جارٍ الغوص إلى التكبير { $zoom }
wait-trying-of =
    تجربة { $count } من أصل { $most ->
        [one] تكرار واحد
        [two] تكرارين
        [few] { $most } تكرارات
        [many] { $most } تكرارًا
       *[other] { $most } تكرار
    }
wait-trying =
    تجربة { $count ->
        [one] تكرار واحد
        [two] تكرارين
        [few] { $count } تكرارات
        [many] { $count } تكرارًا
       *[other] { $count } تكرار
    }

scale-digits =
    التكبير { $zoom }، وهو عدد من { $count ->
        [one] رقم واحد
        [two] رقمين
        [few] { $count } أرقام
        [many] { $count } رقمًا
       *[other] { $count } رقم
    }.
scale-zoom = التكبير { $zoom }.
scale-wider =
    بهذا المقياس تكون الكسيرية كلها أعرض من { $landmark ->
        [house] منزل
        [pitch] ملعب كرة قدم
        [city] مدينة
        [earth] الأرض
        [sun] الشمس
        [neptune] مدار نبتون
        [galaxy] درب التبانة
       *[universe] الكون المرصود
    }.
hint-solid-touch = اسحب للتدوير، وباعد بين إصبعيك للاقتراب.
hint-solid = اسحب للتدوير، ومرّر للاقتراب. اضغط ? للمزيد.
hint-touch = باعد بين إصبعيك للتكبير، واسحب للتحريك.
hint-mouse = مرّر للتكبير، واسحب للتحريك. اضغط ? للمزيد.
scale-shallow = ما زلت قرب السطح. كبّر عند إحدى الحواف.

share-send = إرسال إلى شخص
share-not-sent = لم يسمح المتصفح بالإرسال. انسخ الرابط بدلًا من ذلك.
share = مشاركة
share-link = رابط هذا المنظر
share-copied = نُسخ الرابط. فيه المشهد كله، ولا يحتاج إلى حساب أو خادم.
share-not-copied = لم يسمح المتصفح بالنسخ. الرابط محدَّد لتنسخه بنفسك.
copy = نسخ

gallery = المعرض
gallery-open = فتح ملف
gallery-not-loaded = تعذّر تحميل المعرض. تحقق من الاتصال، ثم افتحه من جديد.

help = مساعدة
about = عن Fathom
help-touch = اللمس
help-mouse = الفأرة ولوحة اللمس
help-keyboard = لوحة المفاتيح
input-drag = سحب
input-pinch = قرص بإصبعين
input-double-tap = لمستان
input-hold = ضغط مطوّل
input-twist = لفّ
input-tap = لمسة
input-back = رجوع
input-scroll = تمرير / قرص بإصبعين
input-double-click = نقر مزدوج
input-shift-drag = سحب مع Shift
input-arrows-wasd = الأسهم / WASD
input-back-forward = رجوع / تقدّم
does-move-or-turn = التحريك، أو تدوير المجسم
does-zoom = التكبير والتصغير
does-zoom-spot = التكبير عند موضع
does-dive-finger = الغوص، مع التوجيه بالإصبع
does-rotate-fingers = التدوير بإصبعين
does-tap = إيقاف الحركة. وفي الصف، وضع c أو بدء مدار
does-undo = زر المتصفح يتراجع عن حركة
does-coast = التحريك. اترك الزر أثناء الحركة لينزلق المنظر
does-zoom-pointer = التكبير نحو المؤشر
does-zoom-shift = التكبير. ومع Shift، التصغير
does-dive = الغوص والتوجيه. ومع Alt، الرجوع
does-zoom-box = التكبير على مستطيل
does-move = التحريك. ومع Shift، بمقدار بكسل واحد
does-zoom-keys = التكبير والتصغير
does-rotate = التدوير
autopilot = الطيار الآلي
    .help = مواصلة الغوص نحو التفاصيل
does-palettes = لوحة الألوان السابقة والتالية
does-stop = إيقاف الحركة
does-undo-redo = زرّا المتصفح للتراجع والإعادة
does-help = هذه المساعدة
input-alt-drag = سحب مع Alt
input-arrows = الأسهم
does-orbit = الدوران حول الهدف، أو النظر حولك أثناء الطيران
does-approach = الاقتراب من السطح الواقع تحت المؤشر
does-target = جعل تلك النقطة هي الهدف
does-slide = الانزلاق. ويمكن ذلك بإصبعين أيضًا
does-light = تحريك الضوء
does-fly = الطيران. ومع Shift، أسرع
does-sink = الهبوط والصعود
does-turn = الالتفاف
does-switch = التبديل بين الدوران والطيران
does-look = النظر بالفأرة وحدها، حتى تضغط Esc
auto-rotate = تدوير تلقائي
does-nudge = إزاحة c قليلًا، أو بداية المدار في نافذة جوليا. ومع Shift، بمقدار بكسل واحد
does-move-view = تحريك المنظر
does-step-orbit = خطوة في المدار إلى الخلف أو الأمام
input-page = Page Up / Page Down
does-turn-step = خطوة الدرس السابقة أو التالية
help-files = الملفات
input-paste = Ctrl V / ⌘ V
does-paste = فتح ما نسخته من رابط أو إحداثيات أو إعدادات أو صورة
input-drop = إسقاط ملف
does-drop = فتح موقع أو لوحة ألوان أو صورة مصدَّرة

tab-explore = استكشاف
tab-classroom = الصف
tab-solid = مجسمات
tabs = الوضع
bar-gallery = أماكن تستحق المشاهدة
bar-open = فتح
    .help = فتح موقع أو لوحة ألوان من ملف
bar-share = نسخ رابط هذا المنظر
export = تصدير
    .help = حفظ صورة أو فيديو أو الموقع
present = عرض
    .help = نص كبير وخطوط سميكة، لجهاز العرض
invite = دعوة
    .help = إظهار رمز QR للطلاب
bar-help = الإيماءات والمفاتيح واللغة
pane-keys = الأسهم للتحريك، والزائد والناقص للتكبير والتصغير، و R لإعادة الضبط، وعلامة الاستفهام لعرض كل المفاتيح.
controls = أدوات التحكم
status-how-deep = ما مدى هذا العمق؟
status-precision = فُقدت الدقة
messages = الرسائل
log-entries = عمليات الرسم والتصدير والأخطاء، الأحدث أولًا
about-what = Fathom مستكشف للكسيريات (الفركتلات) في تبويب واحد. كبّر كما تشاء، أو اكتب صيغتك الخاصة، أو شاهد كيف ترسم مجموعة ماندلبروت خريطة لمجموعات جوليا، أو حلّق داخل مجسم.
about-privacy = تُحسب كل صورة على جهازك، ببطاقة الرسوم إن سمح المتصفح، وإلا فبالمعالج. الرابط يحمل المشهد كله، فلا حاجة إلى حساب، ولا يُرسل شيء إلى أي جهة.
about-translations = أعدّ الترجمات عن الإنجليزية نموذج لغوي، ولم يراجعها أحد من أهل اللغة. لتصحيح ترجمة، عدّل سطرها في المجلد «words» من شفرة Fathom المصدرية، أو أرسل الصياغة الأفضل إلى من يدير هذا الموقع.
about-version = الإصدار { $version }. برنامج حر برخصة MIT أو Apache 2.0.
language = اللغة
language-automatic = لغة المتصفح
language-unknown = لا يتوفر Fathom باللغة «{ $tag }». اللغات المتاحة: { $tags }.
language-not-loaded = تعذّر تحميل لغتك. تحقق من الاتصال، ثم أعد تحميل الصفحة.

failure-start = تعذّر تشغيل Fathom
failure-stopped = توقف Fathom
failure-fault = هذا خلل في Fathom، وليس بسبب شيء فعلته. منظرك محفوظ في شريط العنوان: أعد تحميل الصفحة لتتابع منه.
failure-your-link = رابط منظرك
failure-link = رابطك ما زال في شريط العنوان.
failure-retry = إعادة المحاولة
server-answered = ردّ الخادم بالرمز { $status } على طلب { $file }.
failure-memory = يبدو أن الذاكرة نفدت. أغلق بعض التبويبات أو صغّر النافذة، ثم حاول من جديد.
failure-no-wasm = WebAssembly معطّل في هذا المتصفح. قد يكون السبب وضع الإغلاق أو وضع أمان مشدد.
failure-no-simd = هذا المتصفح لا يدعم WebAssembly SIMD. جرّب إصدارًا حديثًا من Chrome أو Edge أو Firefox أو Safari.
failure-no-memory = رفض هذا المتصفح منح Fathom الذاكرة اللازمة للحساب. أغلق بعض التبويبات وحاول من جديد، أو افتح هذا الرابط في متصفح آخر.
failure-damaged = أحد ملفات WebAssembly في Fathom تالف.
