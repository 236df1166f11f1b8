not-opened = تعذّر فتح { $name }: { $cause }.
files =
    { $count ->
        [one] ملف واحد
        [two] ملفين
        [few] { $count } ملفات
        [many] { $count } ملفًا
       *[other] { $count } ملف
    }
drop-here = أسقِط هنا موقعًا أو لوحة ألوان أو صورة
dropped-text = النص المُسقَط
pasted-text = النص المُلصَق
opened-with-palette = فُتح { $name } بلوحة ألوانه.
opened = فُتح { $name }.
choices =
    { $count ->
        [one] خيار واحد
        [two] خياران
        [few] { $count } خيارات
        [many] { $count } خيارًا
       *[other] { $count } خيار
    } من { $source }.
choose-entry = اختر مُدخَلًا
find-by-name = بحث بالاسم
show-more = عرض المزيد
entries-left-out = تعذّر فتح بعض المُدخَلات

storage-full = مساحة التخزين في المتصفح ممتلئة. صدّر مفضلتك، ثم احذف بعضها لتوفير مساحة.
storage-blocked = منع هذا المتصفح الصفحة من التخزين، فلا يمكن حفظ المفضلة ولوحات الألوان.
shelf = مفضلتك ولوحات ألوانك
bookmark = إضافة المنظر إلى المفضلة
shelf-import = استيراد
    .label = استيراد المفضلة ولوحات الألوان
shelf-export = تصدير
    .label = تصدير المفضلة ولوحات الألوان
save-palette = حفظ اللوحة
places = أماكن للزيارة
shelf-empty = لا شيء بعد. تُحفظ في هذا المتصفح؛ صدّرها لتحميها من الضياع أو لتنقلها.
item-name = الاسم
item-rename = إعادة تسمية
undo = تراجع
bookmarked = أُضيف إلى المفضلة.
bookmarked-elsewhere = أُضيف إلى المفضلة. تجده في المعرض.
shelf-nothing = لا توجد بعدُ مفضلة أو لوحات ألوان للتصدير.
shelf-unreadable =
    تعذّر عرض { $count ->
        [one] عنصر واحد
        [two] عنصرين
        [few] { $count } عناصر
        [many] { $count } عنصرًا
       *[other] { $count } عنصر
    }، بسبب تلف أو إصدار أحدث من Fathom.
item-open = فتح { $name }
item-delete = حذف { $name }
bookmark-refused = تعذّر فتح المنظر المفضل: { $cause }.
item-deleted = حُذف { $name }.
my-palette = لوحتي { $number }
saved-palette = حُفظت باسم { $name }. يمكنك تغيير اسمها أو حذفها في المعرض.
not-imported = تعذّر استيراد { $name }: { $cause }.
added-some =
    { $cause } أُضيف { $done } من أصل { $count ->
        [one] عنصر واحد
        [two] عنصرين
        [few] { $count } عناصر
        [many] { $count } عنصرًا
       *[other] { $count } عنصر
    }.
added =
    { $count ->
        [0] لم يُضف أي عنصر جديد.
        [one] أُضيف عنصر جديد واحد.
        [two] أُضيف عنصران جديدان.
        [few] أُضيفت { $count } عناصر جديدة.
        [many] أُضيف { $count } عنصرًا جديدًا.
       *[other] أُضيف { $count } عنصر جديد.
    }

export-image = صورة
export-video = فيديو
export-data = بيانات
export-mesh = شبكة
export-picture = الصورة
export-preview = معاينة
export-worksheet = ورقة عمل: للطباعة، مع التوضيحات
save = حفظ
export-kind = نوع الملف
choose-number = اختر العدد الذي تقصده.
size-custom = مخصص
width = العرض
height = الارتفاع
in-pixels = بالبكسل.
size = المقاس
    .help = كل مقاس يعرض على ضلعه الأقصر المدى نفسه الذي تعرضه الشاشة.
whole-number = عدد صحيح من 1 إلى { $most }.
size-screen = كما على الشاشة
size-twice = الشاشة × 2
size-four = الشاشة × 4
size-eight = الشاشة × 8
size-phone = خلفية هاتف
size-a3 = طباعة A3، بدقة 300 dpi
size-a1 = طباعة A1، بدقة 300 dpi
size-poster = ملصق، 16:9
smoothing-good = جيد: 4 عينات
smoothing-fine = دقيق: 16 عينة
smoothing-finest = الأدق: 64 عينة
smoothing = التنعيم
    .help = أقصى عدد من العينات للبكسل. كلما زادت طال الوقت.
format = التنسيق
format-png = PNG: بلا فقد، بأي مقاس
format-jpeg = JPEG: ملف أصغر
with-overlays = تضمين التوضيحات
    .help = الأشعة والمدارات والتسميات.
jpeg-too-large = الحد الأقصى لصورة JPEG هو 64 ميغابكسل. اختر PNG لصورة بهذا الحجم.
format-counts = أعداد خطوات الإفلات (.npy)
no-counts = ليس لهذا المشهد أعداد خطوات إفلات.
counts-note = مصفوفة NumPy من النوع uint32. قيمة النقطة التي لا تفلت 4,294,967,295.
image-note = { $number } ميغابكسل. افتح الملف في Fathom لتعود إلى هذا المنظر.
location-note = يُحفظ الموقع بكل أرقامه.
kilobytes = { $number } كيلوبايت
gigabytes = { $number } غيغابايت
megabytes = { $number } ميغابايت
making-video = جارٍ إنشاء الفيديو
making-mesh = جارٍ إنشاء الشبكة
making-picture = جارٍ رسم الصورة
image-copied = نُسخت الصورة.
image-not-copied = لم يسمح المتصفح بنسخ الصورة. احفظها بدلًا من ذلك.
log-export = صُدّر { $name }، { $size }، في { $time }
export-failed = فشل التصدير: { $cause }.
log-cancelled = أُلغي تصدير { $name }
saved = حُفظ { $name } بحجم { $size }.
mesh-whole = المجسم كله
mesh-box = صندوق حول الهدف
mesh-part = الجزء
    .help = عرض الصندوق يساوي عرض المنظر عند هدف الكاميرا.
mesh-detail = التفاصيل
    .help = عدد الخلايا على أطول ضلع. مضاعفته تجعل حجم الملف من أربعة أمثاله إلى ثمانية.
mesh-draft = مسودة: 96 خلية
mesh-fine = دقيق: 192 خلية
mesh-finest = الأدق: 256 خلية
mesh-size = المقاس (مم)
    .help = طول أطول ضلع.
mesh-note = ملف STL مغلق للطباعة الثلاثية الأبعاد، بخلايا مقاسها { $number } مم.

fps = { $number } fps
no-encoder = لا يستطيع هذا المتصفح ترميز الفيديو هنا، إذ يلزم لذلك WebCodecs وعنوان https. يمكنك إنشاء الفيلم بالأمر fathom بدلًا من ذلك.
film-time = سيستغرق نحو { $time }.
film-measuring = جارٍ تقدير الوقت اللازم…
film-note =
    ملف MP4 من { $count ->
        [one] إطار واحد
        [two] إطارين
        [few] { $count } إطارات
        [many] { $count } إطارًا
       *[other] { $count } إطار
    }، يصل حجمه إلى نحو { $size }.
motion = الحركة
motion-stops = محطات الخط الزمني
motion-zoom = تكبير حتى هذا المنظر
motion-loop = تحوّل جوليا: حلقة صغيرة
motion-circle = تحوّل جوليا: حول نقطة الأصل
motion-turn = منصة دوارة: لفة واحدة
fly-in = طيران إلى هذا المنظر
size-square = مربع
size-upright = عمودي
film-seconds = الثواني
    .help = مدة الفيلم. تتبع العمق إلى أن تكتب مدة بنفسك.
rate = المعدل
    .help = عدد الإطارات في الثانية.
counter = عدّاد العمق
    .help = مقدار التكبير، في إحدى الزوايا.
eased = تمهّل وتوقف
    .help = بداية ونهاية هادئتان، مع البقاء عند المنظر الأخير.
blur = تمويه الحركة
    .help = صورة أسلس في الغوص السريع، وأقل حدة.
every-frame = رسم كل إطار
    .help = يضيء وسط الغوص كما تفعل الشاشة، وهو أبطأ بكثير.
timeline = الخط الزمني
    .help = اجمع مناظر، وأنشئ فيلمًا يطير عبرها.
more = المزيد
no-stops = اضغط «الخط الزمني»، وأضف بعض المحطات.
odd-size = يجب أن يكون عرض الفيديو وارتفاعه عددين زوجيين.
stop-julia = جوليا ×{ $zoom }
stop-zoom = تكبير ×{ $zoom }
link-copied = نُسخ الرابط.
film-refused = تعذّر فتح هذا الفيلم. { $cause }
no-way-in = لم يُعثر على طريق سالك إلى الداخل. أضف محطات في الطريق من «تصدير»، ثم «فيديو»، ثم «الخط الزمني».
