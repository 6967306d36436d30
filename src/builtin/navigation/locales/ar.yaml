navigation:
  pages: الصفحات
  more: المزيد…
  breadcrumbs: مسار التنقل
  neighbours: السابق والتالي
  previous: السابق
  next: التالي
  outline: في هذه الصفحة
  latest: الأحدث
  tags: الوسوم
  topics: المواضيع
