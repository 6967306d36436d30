languages:
  label: 语言
  untranslated: 此页面尚未翻译，因此以原文显示。
