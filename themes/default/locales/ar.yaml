theme:
  skip: انتقل إلى المحتوى
  menu: الموقع
  account: الحساب
  sidebar: الشريط الجانبي
  section: في هذا القسم
