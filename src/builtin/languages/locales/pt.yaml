languages:
  label: Idioma
  untranslated: Esta página ainda não foi traduzida, por isso aparece no idioma original.
