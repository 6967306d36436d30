languages:
  label: Language
  untranslated: This page has not been translated yet, so it is shown in its original language.
