docs:
  skip: Saltar al contenido
  menu: Menú
  site: Sitio
  pages: Documentación
  all_pages: Todas las páginas…
  outline: En esta página
  section: En esta sección
  pager: Páginas anterior y siguiente
  previous: Anterior
  next: Siguiente
  anchor: Enlace a «{title}»
  edit: Editar esta página
  updated: Actualizado el {date}
  dark: Colores oscuros
