lists:
  list: قائمة
  search: بحث
  search_in: "بحث: {name}"
  search_here: البحث في هذه القائمة
  keywords: كلمات البحث
  reset: إعادة الضبط
  show: عرض
  per_page: "{count} في الصفحة"
  range: من {first} إلى {last} من أصل {total}
  empty: لا يوجد شيء هنا بعد.
  no_match: لا توجد نتائج لهذا البحث.
  unavailable: يتعذر عرض هذه القائمة الآن.
  back: العودة إلى القائمة
  id: الرقم
  added: تاريخ الإضافة
  changed: تاريخ التعديل
