attributes:
  any: الكل
  text:
    invalid: يجب أن يكون الحقل «{field}» نصًا
    short:
      few: يجب ألا يقل الحقل «{field}» عن {count} أحرف
      other: يجب ألا يقل الحقل «{field}» عن {count} حرف
    long:
      few: يجب ألا يزيد الحقل «{field}» على {count} أحرف
      other: يجب ألا يزيد الحقل «{field}» على {count} حرف
  number:
    invalid: يجب أن يكون الحقل «{field}» رقمًا
    spelling: يجب أن يكون الحقل «{field}» رقمًا مكتوبًا مثل {example}
    ambiguous: يحتمل الحقل «{field}» رقمين. اكتب {whole} أو {fraction}
    min: يجب ألا تقل قيمة الحقل «{field}» عن {min}
    max: يجب ألا تزيد قيمة الحقل «{field}» على {max}
    whole: يجب أن يكون الحقل «{field}» عددًا صحيحًا
    step: يجب أن تكون قيمة الحقل «{field}» بخطوات قدرها {step} بدءًا من {start}
  rating:
    of: '{value} من {max}'
  range:
    from: من
    to: إلى
    from_label: '{field} من'
    to_label: '{field} إلى'
  boolean:
    'yes': نعم
    'no': لا
    invalid: يجب أن يكون الحقل «{field}» نعم أو لا
    unticked: يجب تحديد الخانة «{field}»
  date:
    several: يجب أن يكون الحقل «{field}» تاريخًا واحدًا
    years: يجب أن يقع الحقل «{field}» بين العامين 2 و9998
    min: يجب ألا يسبق الحقل «{field}» تاريخ {min}
    max: يجب ألا يتجاوز الحقل «{field}» تاريخ {max}
  email:
    invalid: يجب أن يكون الحقل «{field}» عنوانًا مثل name@example.org
    hint: عنوان مثل name@example.org
  telephone:
    invalid: يجب أن يكون الحقل «{field}» رقم هاتف مثل 0041446681800
  url:
    invalid: يجب أن يكون الحقل «{field}» عنوانًا يبدأ بـ https أو http
  page:
    invalid: يجب أن يكون الحقل «{field}» مسار صفحة في هذا الموقع، مثل /about/
  select:
    choose: اختر
    none: بلا
    other_value: غير ذلك
    one_of: 'يجب أن يكون الحقل «{field}» إحدى هذه القيم: {choices}'
    several: لا يقبل الحقل «{field}» إلا قيمة واحدة
  topics:
    which: 'حدّد المقصود في الحقل «{field}»: {topics}'
    below: يجب أن يندرج الحقل «{field}» تحت {top}
  image:
    invalid: يجب أن يكون الحقل «{field}» ملف صورة واحدًا
    with: مع صورة
    without: بلا صورة
  address:
    line1: الشارع
    line2: السطر الثاني
    line3: السطر الثالث
    postalCode: الرمز البريدي
    city: المدينة
    region: المنطقة
    country: الدولة
    countries: 'يجب أن يكون الحقل «{field}» في إحدى هذه الدول: {countries}'
    no_country: يحتاج الحقل «{field}» بدلًا من «{country}» إلى رمز دولة من حرفين، مثل EG أو SA
    parts: 'لا يوجد في الحقل «{field}» جزء باسم «{part}»، بل هذه فقط: {parts}'
    one_line: يحتاج الحقل «{field}» إلى سطر نصي واحد في {part}
    twice: يجب ألا يتكرر {part} في الحقل «{field}»
  social:
    service: الخدمة {number}
    url: عنوان الويب {number}
    invalid: يحتاج الحقل «{field}» لكل خدمة إلى عنوان يبدأ بـ https أو http
    list: يجب أن يكون الحقل «{field}» قائمة مثل {example}
  types:
    text: نص
    textarea: نص متعدد الأسطر
    local_text: نص حسب اللغة
    number: رقم
    rating: تقييم
    boolean: خانة اختيار
    date_time: التاريخ والوقت
    email: عنوان بريد إلكتروني
    telephone: رقم هاتف
    url: عنوان ويب
    address: عنوان بريدي
    select: اختيار
    choices: خيارات
    topics: مواضيع
    page_selector: صفحة
    image_file: صورة
    social_links: روابط التواصل
