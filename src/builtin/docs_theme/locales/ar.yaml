docs:
  skip: انتقل إلى المحتوى
  menu: القائمة
  site: الموقع
  pages: التوثيق
  all_pages: كل الصفحات…
  outline: في هذه الصفحة
  section: في هذا القسم
  pager: الصفحتان السابقة والتالية
  previous: السابق
  next: التالي
  anchor: رابط إلى «{title}»
  edit: عدّل هذه الصفحة
  updated: آخر تحديث في {date}
  dark: الوضع الداكن
