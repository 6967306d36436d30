search:
  title: Búsqueda
  label: Buscar en este sitio
  button: Buscar
  pages: Páginas
  found:
    0: No se encontró ninguna página.
    one: Se encontró {count} página.
    other: Se encontraron {count} páginas.
  found_for:
    0: No se encontró ninguna página para «{keywords}».
    one: Se encontró {count} página para «{keywords}».
    other: Se encontraron {count} páginas para «{keywords}».
  total: "Páginas encontradas: {total}"
  at_most: "Páginas encontradas: {total} como máximo"
  more: Más resultados
  close: Cerrar
  failed: No se pudo cargar la búsqueda. Compruebe su conexión e inténtelo de nuevo.
  needs_script: La búsqueda necesita JavaScript.
