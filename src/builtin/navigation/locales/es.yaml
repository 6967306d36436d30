navigation:
  pages: Páginas
  more: Más…
  breadcrumbs: Ruta de navegación
  neighbours: Anterior y siguiente
  previous: Anterior
  next: Siguiente
  outline: En esta página
  latest: Lo más reciente
  tags: Etiquetas
  topics: Temas
