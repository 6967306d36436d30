languages:
  label: 言語
  untranslated: このページはまだ翻訳されていないため、原文で表示しています。
