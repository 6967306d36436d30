languages:
  label: اللغة
  untranslated: لم تُترجم هذه الصفحة بعد، لذا تُعرض بلغتها الأصلية.
