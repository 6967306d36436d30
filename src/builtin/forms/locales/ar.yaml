forms:
  not_sent: 'لم يُرسل النموذج:'
  thanks: شكرًا لك
  back: العودة إلى «{title}»
  honeypot: اترك هذا الحقل فارغًا
  files_now: 'حاليًا: {files}'
  remove: إزالة
  choose_again: يُرجى اختيار الملف مرة أخرى.
  new_entry: 'سجل جديد في «{form}» على {site}:'
  honeypot_check: الحقل الفخ
