search:
  title: البحث
  label: ابحث في هذا الموقع
  button: بحث
  pages: الصفحات
  found:
    0: لم يُعثر على أي صفحة.
    one: عُثر على صفحة واحدة.
    two: عُثر على صفحتين.
    few: عُثر على {count} صفحات.
    many: عُثر على {count} صفحة.
    other: عُثر على {count} صفحة.
  found_for:
    0: لم يُعثر على أي صفحة عن «{keywords}».
    one: عُثر على صفحة واحدة عن «{keywords}».
    two: عُثر على صفحتين عن «{keywords}».
    few: عُثر على {count} صفحات عن «{keywords}».
    many: عُثر على {count} صفحة عن «{keywords}».
    other: عُثر على {count} صفحة عن «{keywords}».
  total: "عدد الصفحات المطابقة: {total}"
  at_most: "عدد الصفحات المطابقة: {total} على الأكثر"
  more: المزيد من النتائج
  close: إغلاق
  failed: تعذّر تحميل البحث. تحقّق من اتصالك وحاول مرة أخرى.
  needs_script: يحتاج البحث إلى JavaScript.
