markdown:
  note: ملاحظة
  info: معلومة
  tip: نصيحة
  success: نجاح
  important: مهم
  warning: تحذير
  caution: تنبيه
  danger: خطر
  details: التفاصيل
  copy: نسخ
  copied: تم النسخ
  not_copied: تعذّر النسخ
  diagram_source: هذا هو مصدر المخطط. لرسمه يحتاج الموقع إلى {command}.
