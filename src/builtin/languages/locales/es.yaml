languages:
  label: Idioma
  untranslated: Esta página aún no está traducida, por lo que se muestra en su idioma original.
