altcha:
  label: التحقق من أنك لست روبوتًا
  needs_script: يحتاج هذا النموذج إلى JavaScript للتحقق من أنك لست روبوتًا.
  difficulty: الصعوبة
  difficulty_help: أكبر عدد من المفاتيح على المتصفح تجربته.
