languages:
  label: Langue
  untranslated: Cette page n’est pas encore traduite. Elle est donc affichée dans sa langue d’origine.
