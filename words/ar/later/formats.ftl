file-needs-decoding = ليس في هذه الصورة إعدادات كسيرية؛ لاستخدامها لوحة ألوان، احفظها بتنسيق PNG غير متشابك
file-no-entries = ليس في الملف مُدخَلات
file-empty-file = الملف فارغ
file-unknown-format = التنسيق غير معروف. يقرأ Fathom ملفات .kfr، .kfp، .toml، .par، .frm، .xpf، .fct، .fdn، .map، .ugr، .gpl، .ggr، وصور PNG و JPEG، والروابط والإحداثيات
file-text-too-large = يجب ألا يزيد الملف النصي المستورد على 16 ميغابايت
file-binary-file = هذا ملف ثنائي من نوع لا يقرؤه Fathom
file-no-closing-brace = قوس الإغلاق المعقوف مفقود، فيبدو أن الملف مبتور
file-unsupported = { $key }: القيمة { $text } غير مدعومة
file-missing-key = { $key }: مفقود
file-formula-too-long = الصيغة طويلة جدًا: يجب ألا يزيد أي جزء منها بلغة Fathom على 2,000 حرف
file-stretch-out-of-range = المنظر متمدد بمعامل يزيد على 1,000,000
file-number-too-long = { $key }: يجب ألا يزيد العدد على 200,000 رقم
file-ambiguous-comma = { $key }: الفاصلة في { $text } تحتمل معنيين؛ استخدم نقطة أو احذفها
file-ambiguous-point = { $key }: النقطة في { $text } تحتمل معنيين؛ استخدم الأرقام فقط
file-number-too-large = { $key }: القيمة { $text } كبيرة جدًا
file-size-not-positive = { $key }: يجب أن يكون حجم المنظر أكبر من صفر
file-point-too-long = يجب ألا يزيد نص النقطة على 1 ميغابايت
file-no-imaginary-part = im: الجزء التخيلي مفقود
file-no-real-part = re: الجزء الحقيقي مفقود
file-point-out-of-range = يجب أن يكون re و im بين -1,000,000 و1,000,000
file-zoom-not-number = zoom: يجب أن تكون القيمة عددًا
file-misplaced-i = الرمز i في غير موضعه
file-not-point = { $text } ليس نقطة مثل -0.75+0.1i أو (-0.75, 0.1)
file-more-than-a-point = هذا النص ليس نقطة فحسب: تعذّر فهم { $text }
file-link-without-view = ليس في هذا الرابط منظر يستطيع Fathom قراءته
file-link-out-of-range = التكبير (z) أو نسبة الأبعاد (a) في الرابط خارج المدى المسموح
file-link-damaged = params: الرابط تالف أو مبتور
file-library-too-large = يجب ألا تزيد المكتبة على 16 ميغابايت
file-library-damaged = هذه ليست مكتبة Fathom، أو أنها تالفة: { $cause }
file-not-library = ملف JSON هذا ليس مكتبة Fathom
file-newer-library = المكتبة من نسخة أحدث من Fathom (الإصدار { $version })؛ حدّث البرنامج لفتحها
file-no-library-version = version: ليس للمكتبة رقم إصدار صالح
file-not-list = { $key }: يجب أن تكون القيمة قائمة
file-jpeg-cut-short = ملف JPEG هذا مبتور
file-jpeg-damaged = ملف JPEG هذا تالف أو مبتور
file-jpeg-text-too-large = يجب ألا يزيد النص داخل الصورة على 16 ميغابايت، في 1,024 تعليقًا
file-newer-image = الصورة من نسخة أحدث من Fathom (الإصدار { $text })؛ حدّث البرنامج لفتحها
file-image-scene-incomplete = جزء من المشهد في هذه الصورة مفقود
file-png-parameters-damaged = الإعدادات في ملف PNG هذا تالفة
file-png-text-too-large = يجب ألا يزيد النص داخل الصورة على 16 ميغابايت
file-png-unreadable = تعذّرت قراءة ملف PNG هذا: { $cause }
file-png-empty = ليس في ملف PNG هذا بكسلات
file-segment-count = يجب أن يكون عدد مقاطع التدرج بين 1 و1,024
file-gradient-cut-short = التدرج مبتور
file-not-segment = السطر { $line } ليس مقطعًا من تدرج
file-segments-overlap = مقاطع التدرج متداخلة
file-not-colour = السطر { $line }: { $text } ليس ثلاثة أعداد من 0 إلى 255
file-no-gradient = ليس فيه تدرج
file-not-whole-value = { $key }: { $text } ليس عددًا صحيحًا
file-no-colour-index = أحد الألوان بلا رقم فهرس
file-needs-frm = الصيغة { $formula } في الملف { $file }؛ افتح الملفين معًا
file-not-in-frm = ليس في الملف { $file } صيغة باسم { $formula }
file-unknown-fractint-type = لا يرسم Fathom النوع { $text } من أنواع Fractint
file-needs-screen = تستخدم الصيغة «{ $name }»، وهو يعتمد على الشاشة أو المصادفة لا على النقطة
file-no-pixel = الصيغة لا تعتمد على «pixel»
file-unknown-function = الدالة { $text } غير مدعومة
file-par-number-too-long = { $key }: يجب ألا يزيد العدد في ملف .par على 4,000 رقم
file-no-fractint-view = ليس فيه نوع ولا منظر من Fractint
file-corners-incomplete = corners: تلزم أربعة أعداد أو ستة
file-center-mag-incomplete = center-mag: تلزم ثلاثة أعداد على الأقل
file-corners-empty = corners: مساحة المنظر صفر
file-xaos-julia-start = usrformInit: قيمة البداية غير مدعومة في مجموعة جوليا
file-xaos-no-formula = usrform: الصيغة مفقودة
file-unknown-xaos-formula = الصيغة { $text } من صيغ XaoS غير مدعومة
file-unknown-xaos-word = usrform: الكلمة { $text } غير مدعومة
file-unclosed-command = أحد الأوامر ينقصه قوس الإغلاق
file-unclosed-text = أحد النصوص تنقصه علامة التنصيص الختامية
file-xaos-too-large = يجب ألا يزيد ملف XaoS على 100,000 أمر، في كل منها 256 كلمة على الأكثر
file-unclosed-last-command = الأمر الأخير ينقصه قوس الإغلاق
file-xaos-arguments =
    { $command }: يحتاج إلى { $count ->
        [one] عدد واحد
        [two] عددين
        [few] { $count } أعداد
        [many] { $count } عددًا
       *[other] { $count } عدد
    }
file-kalles-colour = Colors: القيمة { $text } ليست بين 0 و255
file-kalles-colours-cut-short = Colors: اللون الأخير مبتور
file-kalles-hybrid = HybridFormula: القيمة تالفة أو مبتورة
file-kalles-type = النوع FractalType { $kind } غير مدعوم؛ الأنواع المدعومة من 0 إلى 102
file-gnofract-compressed = compressed: المحتوى تالف، أو يزيد على 16 ميغابايت
file-toml-too-large = يجب ألا تزيد إعدادات ملف TOML على 1 ميغابايت
file-foreign-toml = ملف TOML هذا من { $text }، ولا يقرأ Fathom ملفاته
file-formula-not-table = formula: يجب أن تُكتب على الصورة [[formula]]
file-unknown-opcodes = formula: رموز العمليات { $text } غير مدعومة
file-not-toml = السطر { $line } غير صالح بتنسيق TOML: { $cause }
file-power-out-of-range = power: يجب أن تكون القيمة عددًا صحيحًا بين 2 و64
file-cannot-hold-solid = لا يمكن أن يحمل ملف { $format } مشهدًا ثلاثي الأبعاد
file-cannot-hold-key = لا يمكن أن يحمل ملف { $format } صيغة فيها «{ $key }»
file-cannot-hold-julia = لا يمكن أن يحمل ملف { $format } مجموعة جوليا
file-cannot-hold-formula = لا يمكن أن يحمل ملف { $format } هذه الصيغة (f={ $name })
file-none-opens = تعذّر فتح أي من مُدخَلات الملف، وعددها { $count }. { $causes }
file-causes = { $first }. { $next }
file-foreign = Fathom لا يقرأ { $format }
file-formula-ends = تنتهي الصيغة وهي ما زالت تحتاج إلى { $expected }
file-formula-needs = تحتاج الصيغة عند { $text } إلى { $expected }

foreign-upr = مجموعات إعدادات Ultra Fractal (.upr)
foreign-ufm = الصيغ المكتوبة بلغة Ultra Fractal و Gnofract 4D
foreign-l = أنظمة L في Fractint (.l)
foreign-ifs = أنظمة الدوال المتكررة في Fractint (.ifs)
foreign-flame = كسيريات اللهب (.flame)
foreign-chaos = عوالم Chaotica (.chaos)
foreign-fract = إعدادات Mandelbulber (.fract)
foreign-m3p = إعدادات Mandelbulb 3D
foreign-frag = مظلِّلات Fragmentarium (.frag)
foreign-kfb = خرائط التكرار في Kalles Fraktaler (.kfb)
foreign-kfs = إعدادات Kalles Fraktaler (.kfs)
foreign-fct = أقدم ملفات Gnofract 4D، التي ليس لها ترويسة
foreign-exr = صور OpenEXR
foreign-mmf = ملفات Mandel Machine (.mmf)
foreign-im = مواقع Imagina (.im)
foreign-fx = ملفات Fractal eXtreme (.fx)
foreign-fzs = إعدادات Fractal Zoomer (.fzs)
foreign-pot = خرائط الجهد في Fractint (.pot)

needs-if = «if» أولًا
needs-less-nesting = تداخل لا يزيد على 64 مستوى
needs-operator = رمز عملية أو فاصلة
needs-endif = «endif»
needs-closing-bracket = قوس إغلاق
needs-statement = جعل التعيين تعليمة مستقلة
needs-closing-bar = خط عمودي للإغلاق
needs-value = قيمة
needs-bracket = قوس

warn-iterations = خُفض حد التكرار { $text } إلى 4,000,000,000.
warn-radius = نصف قطر الإفلات خارج المدى من 1 إلى 1,000,000,000، فلم يُطبَّق.
setting-more = وغيرها
warn-unread = لم تُطبَّق هذه الإعدادات: { $settings }.
setting-excess = كل ما بعد أول 1,000
setting-earlier = قيمة سابقة للمفتاح { $key }
warn-entry = استُبعد أحد المُدخَلات، { $name }: { $cause }.
warn-more-entries =
    { $count ->
        [one] استُبعد مُدخَل آخر.
        [two] استُبعد مُدخَلان آخران.
        [few] استُبعدت { $count } مُدخَلات أخرى.
        [many] استُبعد { $count } مُدخَلًا آخر.
       *[other] استُبعد { $count } مُدخَل آخر.
    }
warn-first-entries = لم يُقرأ من الملف إلا أول 2,000 مُدخَل.
warn-cycle = طول دورة الألوان خارج المدى المسموح، فلم يُطبَّق.
warn-colours-elsewhere = الألوان في الملف { $file }. افتحه لاستخدامها.
warn-stand-in = { $setting } غير مدعوم، فاستخدم Fathom بدلًا منه { $key }={ $value }.
setting-outer = التلوين الخارجي { $name }
warn-symmetry = تعلن الصيغة التناظر { $kind } وهو ليس فيها. يفرض Fractint صورة متناظرة، أما Fathom فلا.
warn-parameters = لا تكاد هذه الصيغة تُظهر شيئًا ووسائطها 0، فجُعل كل منها { $value }.
warn-blank = يبدو أن هذه الصيغة لا تُظهر شيئًا دون إعدادات مُدخَل من ملف .par.
warn-other-file = أُخذت الصيغة من { $other } بدلًا من { $file }.
warn-orbits = الإعداد passes=o يرسم المدارات. أما Fathom فيعرض المجموعة التي تنشأ منها.
warn-colors = الإعداد colors تالف، فلم يُطبَّق.
warn-palette = لوحة الألوان { $name } تالفة، فلم تُطبَّق.
warn-inside = لم يُطبَّق لون { $setting }: الداخل داكن.
warn-logmap-start = لم تُضبط بداية logmap على المنظر كما يفعل Fractint.
warn-biomorph = لم يُطبَّق لون biomorph.
warn-logmap = لم يُطبَّق logmap مع هذا التلوين.
warn-exponential-map = لم يُطبَّق التحويل الأسّي (transform.exponential_map).
warn-toml-colours = يحمل ملف .f3.toml الموقع والصيغة، دون الألوان.
warn-missing = ليس في الملف { $key }، فقد لا يكون هذا هو المنظر المقصود.
warn-pixel-size = ليس في الملف إلا حجم البكسل، فجُعل ارتفاع المنظر 1,024 بكسلًا بهذا الحجم.
warn-color-method = الإعداد ColorMethod { $method } غير مدعوم، فوُزّعت الألوان على طريقة Fathom.
warn-kfr-colouring = يحمل ملف .kfr لوحة الألوان، دون هذا التلوين وإضاءته.
warn-automatic = حد التكرار تلقائي، فكُتبت القيمة { $limit }. ارفعها إن نقصت التفاصيل.
warn-item =
    { $key ->
        [bookmarks] العنصر { $number } من المفضلة، { $name }، تالف وقد استُبعد.
       *[palettes] العنصر { $number } من لوحات الألوان، { $name }، تالف وقد استُبعد.
    }
warn-items =
    { $key ->
        [bookmarks] مجموع ما استُبعد من المفضلة: { $count }.
       *[palettes] مجموع ما استُبعد من لوحات الألوان: { $count }.
    }
warn-scheme = لم يُطبَّق نظام الألوان الوارد في الرابط.
warn-path = الرابط مسار من عدة مناظر. يُعرض مركز آخرها بتكبير أولها.
warn-first-row = ليس في الصورة إعدادات كسيرية، فاتُّخذ صفها الأول لوحة ألوان.
warn-words = أُهملت هذه الكلمات: { $words }.
warn-thinned = اختُصرت لوحة الألوان إلى 4,096 لونًا.
warn-animation = هذا رسم متحرك. لا يُعرض منه إلا آخر منظر يحدده.
warn-few-iterations = مع هذا العدد القليل من التكرارات يشكّل الداخلُ الصورة، فلُوّن بألوان Fathom.
