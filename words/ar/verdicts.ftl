verdict-orbit =
    { $orbit ->
        [zero] مدار الصفر
        [critical] <critical>المدار الحرج</critical>
        [own] المدار الذي بدأتَه من { $start }
       *[other] المدار
    }

verdict-starts-on-point = يقع { verdict-orbit } منذ البداية على <fixed>النقطة الثابتة</fixed> <repelling>الطاردة</repelling> { $point }.
verdict-starts-on-cycle = يقع { verdict-orbit } منذ البداية على دورة <repelling>طاردة</repelling> <period>دورها</period> { $period }.
verdict-lands-on-point =
    يحطّ { verdict-orbit } على <fixed>النقطة الثابتة</fixed> <repelling>الطاردة</repelling> { $point } بعد { $steps ->
        [one] خطوة واحدة
        [two] خطوتين
        [few] { $steps } خطوات
        [many] { $steps } خطوة
       *[other] { $steps } خطوة
    }.
verdict-lands-on-cycle =
    يحطّ { verdict-orbit } على دورة <repelling>طاردة</repelling> <period>دورها</period> { $period } بعد { $steps ->
        [one] خطوة واحدة
        [two] خطوتين
        [few] { $steps } خطوات
        [many] { $steps } خطوة
       *[other] { $steps } خطوة
    }.
verdict-near-point =
    يحطّ { verdict-orbit } على <fixed>النقطة الثابتة</fixed> <repelling>الطاردة</repelling> { $point } بعد { $steps ->
        [one] خطوة واحدة
        [two] خطوتين
        [few] { $steps } خطوات
        [many] { $steps } خطوة
       *[other] { $steps } خطوة
    }، في حدود دقة c البالغة { $places ->
        [one] منزلة واحدة
        [two] منزلتين
        [few] { $places } منازل
        [many] { $places } منزلة
       *[other] { $places } منزلة
    }.
verdict-near-cycle =
    يحطّ { verdict-orbit } على دورة <repelling>طاردة</repelling> <period>دورها</period> { $period } بعد { $steps ->
        [one] خطوة واحدة
        [two] خطوتين
        [few] { $steps } خطوات
        [many] { $steps } خطوة
       *[other] { $steps } خطوة
    }، في حدود دقة c البالغة { $places ->
        [one] منزلة واحدة
        [two] منزلتين
        [few] { $places } منازل
        [many] { $places } منزلة
       *[other] { $places } منزلة
    }.
verdict-escapes =
    يفلت { verdict-orbit } بعد { $steps ->
        [one] خطوة واحدة
        [two] خطوتين
        [few] { $steps } خطوات
        [many] { $steps } خطوة
       *[other] { $steps } خطوة
    }.
verdict-attracted-to-point = ينجذب { verdict-orbit } إلى <fixed>النقطة الثابتة</fixed> { $point }.
verdict-attracted-to-cycle = ينجذب { verdict-orbit } إلى دورة <period>دورها</period> { $period }.
verdict-ends-on-point = ينتهي { verdict-orbit } عند <fixed>النقطة الثابتة</fixed> { $point }.
verdict-ends-on-cycle = ينتهي { verdict-orbit } عند دورة <period>دورها</period> { $period }.
verdict-undecided =
    لم يُحسم مصير { verdict-orbit } بعد { $steps ->
        [one] خطوة واحدة
        [two] خطوتين
        [few] { $steps } خطوات
        [many] { $steps } خطوة
       *[other] { $steps } خطوة
    }.
detail-two-circles = عندئذ |z| > { $bound }. وقد غادر نهائيًا الدائرة التي نصف قطرها { $radius } في الخطوة { $step }.
detail-no-return = عندئذ |z| > { $radius }، وبعدها يكبر بلا حدود.
detail-condition = عندئذ لا يتحقق شرط الاستمرار.
detail-strip = عندئذ يتجاوز z القيمة { $bound } في اتجاه النمو الأسرع، ويُعد ذلك إفلاتًا.
detail-bailout = عندئذ |z| > { $bound }، ويُعد ذلك إفلاتًا.
detail-drifts-to-cycle = وإذا قُطعت أرقام c عند هذا الحد، انجرف إلى دورة <period>دورها</period> { $period }.
detail-drifts-out =
    وإذا قُطعت أرقام c عند هذا الحد، انجرف وأفلت بعد { $steps ->
        [one] خطوة واحدة
        [two] خطوتين
        [few] { $steps } خطوات
        [many] { $steps } خطوة
       *[other] { $steps } خطوة
    }.
detail-drifts =
    وإذا قُطعت أرقام c عند هذا الحد، انجرف ولم يُحسم مصيره بعد { $steps ->
        [one] خطوة واحدة
        [two] خطوتين
        [few] { $steps } خطوات
        [many] { $steps } خطوة
       *[other] { $steps } خطوة
    }.
detail-neutral = لم يُلاحظ جذب ولا طرد.
detail-rounding = لم يفلت ولم يستقر. وبعد ذلك قد يغيّر التقريب النتيجة.
detail-undecided = لم يفلت ولم يستقر.
julia-if-exact = إذا حطّ عليها تمامًا كانت مجموعة جوليا <connected>مترابطة</connected>.
julia-real = مجموعة جوليا <connected>مترابطة</connected>، لأن c عدد حقيقي في الفترة [−2, ¼].
julia-connected = مجموعة جوليا <connected>مترابطة</connected>.
julia-dust = مجموعة جوليا <dust>غبار</dust>.
julia-open = لم يُحسم هل مجموعة جوليا <connected>مترابطة</connected> أم لا.
detail-multiplier = كل لفة تضرب الفجوات في { $size } (<multiplier>المضاعِف</multiplier> { $value }).
