lists:
  list: Lista
  search: Buscar
  search_in: "Buscar: {name}"
  search_here: Buscar en esta lista
  keywords: Palabras clave
  reset: Restablecer
  show: Mostrar
  per_page: "{count} por página"
  range: "{first}–{last} de {total}"
  empty: Aquí todavía no hay nada.
  no_match: No hay resultados para esta búsqueda.
  unavailable: Esta lista no se puede mostrar en este momento.
  back: Volver a la lista
  id: Número
  added: Creación
  changed: Modificación
