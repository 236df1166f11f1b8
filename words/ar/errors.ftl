### Model-made translation of words/en, where the comments say what each message is for.

verbatim = { $text }
quoted = «{ $text }»
list = { $first }، { $next }
sentences = { $first } { $next }
sentence = { $clause }.
keyed = { $key }: { $problem }
at-line = السطر { $line }: { $problem }
at-column = { $problem } (العمود { $column })
at-step = الخطوة { $step }: { $problem }
at-stop = المحطة { $stop }: { $problem }

not-a-number = { $text } ليس عددًا
link-too-long = يجب ألا يزيد الطول على 1 ميغابايت
link-version = تقرأ هذه النسخة من Fathom روابط الإصدار { $own }، لا { $other }
no-such-key = لا يوجد مفتاح بهذا الاسم
no-value = القيمة مفقودة
out-of-range = يجب أن تكون القيمة بين { $min } و{ $max }
not-whole = يجب أن تكون القيمة عددًا صحيحًا
not-a-flag = يجب أن تكون القيمة 0 أو 1
not-one-of = { $text } ليس من الخيارات: { $choices }
not-a-point = يلزم عددان بينهما فاصلة، مثل -0.8,0.156
not-a-palette = { $text } ليس اسم لوحة ألوان، ولا ألوانًا مثل 001133-ffaa00
colour-count = يجب أن يكون عدد ألوان اللوحة بين 1 و{ $most }
colour-position = يجب أن يكون موضع اللون عددًا
start-uses-z = يجوز في قيمة البداية استخدام c، لا z
needs-custom = لا ينطبق على f={ $name }؛ استخدم f=custom
missing-phase = تحتاج الصيغة الهجينة إلى { $key } قبله
not-a-skew = تلزم أربعة أعداد بينها فواصل، مثل 2,0,0,0.5
skew-too-strong = يجب ألا يزيد معامل إطالة أي اتجاه أو تقصيره على { $most }
not-a-target = تلزم ثلاثة أعداد بين -100 و100، مثل 0,0.5,0
too-many-numbers =
    لا يقبل أكثر من { $most ->
        [one] عدد واحد
        [two] عددين
        [few] { $most } أعداد
        [many] { $most } عددًا
       *[other] { $most } عدد
    }
nothing-repeats = تلزم خطوة تتكرر، مثل box أو scale(2)
degenerate = لا يجوز أن يكون معامل التحجيم 0، ولا مركّبات اتجاه المرآة كلها
too-long = يجب ألا يزيد عدد الأحرف على { $most }
mandelbox-scale = في صندوق ماندل يجب أن تكون القيمة { $below } على الأكثر أو { $above } على الأقل
tetrahedron-scale = في رباعي الأوجه يجب أن تكون القيمة بين { $min } و{ $max }
ratio-too-small = يجب ألا تقل القيمة المطلقة عن { $least }
not-a-pin = يجب أن يكون كل عنصر على الصورة c:RE,IM أو z:RE,IM
too-many-entries = يجب ألا يزيد عدد المُدخَلات على { $most }
too-many-rays = يجب ألا يزيد عدد الكسور على { $most }
not-a-fraction = { $text } ليس كسرًا مثل 1/7
zero-denominator = في { $text } قسمة على صفر
large-denominator = يجب ألا يزيد المقام على 1e15
not-a-lesson = يبدأ الدرس بالسطر { $line }
lesson-version = تقرأ هذه النسخة من Fathom دروس الإصدار 1 أو 2، لا { $other }
lesson-too-long = يجب ألا يزيد حجم الدرس على 200 كيلوبايت
lesson-empty = يحتاج الدرس إلى خطوة واحدة على الأقل
lesson-too-many-steps =
    يجب ألا يزيد الدرس على { $most ->
        [one] خطوة واحدة
        [two] خطوتين
        [few] { $most } خطوات
        [many] { $most } خطوة
       *[other] { $most } خطوة
    }
lesson-unknown-field = المتوقع «title:»، أو «step:» يليه «link:» و«text:» و«try:» و«goal:» و«hint:»
lesson-goal-number = يحتاج هذا الهدف إلى عدد، مثل period 4
lesson-nested = لا يجوز أن يحتوي رابط الخطوة على درس
lesson-solid = يجب أن تعرض الخطوة مستوى، لا مجسمًا
link-cut-short = يبدو الرابط مبتورًا، فقد لا يكون هذا هو المنظر المقصود.
link-unknown-key = المفتاح { $key } في الرابط غير معروف، وقد أُهمل.
zoom-widest = هذا أقصى تصغير ممكن.
zoom-deepest = هذا أقصى تكبير ممكن: { $zoom }.

formula-too-long = يجب ألا تزيد الصيغة على 2,000 حرف
formula-too-deep = يجب ألا يزيد التداخل في الصيغة على 64 مستوى
formula-stray-sign = لا معنى للرمز «{ $sign }» في الصيغة
formula-large-number = يجب ألا يزيد أي عدد في الصيغة على 1e15
formula-unknown-function = لا توجد دالة باسم { $name }
formula-bare-function = تحتاج الدالة إلى قوسين، مثل sin(z)
formula-unopened = هذا القوس لا يغلق شيئًا
formula-unclosed = رمز الإغلاق «{ $sign }» مفقود
formula-no-value = ينقص عدد أو اسم أو قوس
formula-no-comparison = يحتاج الشرط إلى مقارنة: a < b أو a <= b أو a > b أو a >= b
formula-incomplete-if = تأخذ «if» ثلاثة أجزاء، مثل if(re(z) > 0, z, -z)
formula-stray-condition = موضع الشرط أول if( , , ) أو في «while»
formula-stray-equals = موضع «=» بعد الاسم الذي تعيّن التعليمة قيمته
formula-misplaced = الرمز «{ $sign }» في غير موضعه
formula-reserved = الاسم { $name } محجوز، ولا يمكن تعيين قيمته
formula-unset = لم تُعيَّن قيمة { $name } بعد؛ أعطه قيمة أولى في «init»
formula-variables = لا يمكن تعيين أكثر من 16 متغيرًا في «init»
formula-not-of-pixel = يجوز في المستوى استخدام «pixel»، لا z ولا c
formula-not-of-space = لا تستخدم الخطوة إلا x و y و z والأسماء التي تعيّنها
formula-moves-nothing = يجب أن تعيّن الخطوة x أو y أو z، مثل x = abs(x) - 1
formula-operations = يجب ألا تزيد الصيغة على 6,000 عملية في الخطوة
formula-unknown-command = لا معنى للأمر { $name } في الصيغة
formula-subscript = لا يشير الدليل السفلي إلا إلى قيمة z الحالية أو السابقة، مثل z_n
formula-head = يجب أن يسمّي الطرف الأيسر قيمة z التالية، مثل z أو { "z_{n+1}" } أو f(z)

picture-side = يجب أن يكون عدد البكسلات بين 1 و{ $most }
reference-too-long = الذاكرة لا تسع المدار المرجعي لهذا المنظر. اخفض حد التكرار إلى { $most } أو أقل
film-size = size: يجب أن يكون ضلع الفيلم بين 1 و8,192 بكسلًا
film-length = length: يجب أن يكون عدد إطارات الفيلم بين 2 و1,000,000
film-no-julia-sets = ليس في هذه الصيغة c، فليس لها مجموعات جوليا تتحوّل
film-needs-solid = تحتاج المنصة الدوارة والطيران نحو الداخل إلى مشهد ثلاثي الأبعاد
film-needs-turntable = لا يُصوَّر المشهد الثلاثي الأبعاد إلا على منصة دوارة، أو بالطيران نحو الداخل، أو في جولة
film-version = film: لا يمكن قراءة غير الإصدار 1
film-stops = film: يجب أن يكون عدد المحطات بين 1 و200، في 1 ميغابايت على الأكثر
film-times = يلزم زمن انتقال وزمن توقف، كل منهما من 0 إلى 10,000 ثانية
film-blocked = لم يُعثر على طريق إليها لا يصطدم بالسطح. أضف محطة في الطريق
mesh-empty = ليس في ذلك الصندوق جزء من المجسم، أو ليس فيه جزء بسماكة خلية واحدة

no-reason = لم يذكر المتصفح سببًا
no-canvas = لم تبقَ لدى المتصفح مساحة رسم متاحة

nucleus-wrong-plane = لا يمكن البحث عن مينيبروت إلا في مستوى الوسيط.
nucleus-wrong-formula = لا يمكن البحث عن مينيبروت إلا لصيغة تبدأ من نقطة حرجة، وليس فيها prev ولا متغيرات تحتفظ بقيمها.
nucleus-none = لم يُعثر على مينيبروت في هذا المنظر. اقترب من حافة المجموعة، أو صغّر.

not-loaded = تعذّر تحميل جزء من Fathom. تحقق من الاتصال، ثم حاول من جديد
too-large-to-hold = width, height: الصورة أكبر من أن تسعها الذاكرة دفعة واحدة؛ صدّرها ملصقًا
worker-stopped = توقف أحد خيوط المعالجة. حاول من جديد
work-trapped = توقف العمل، ربما لنقص الذاكرة

file-unreadable = تعذّرت قراءة الملف: { $cause }
image-undecodable = هذه الصورة تالفة أو كبيرة جدًا
