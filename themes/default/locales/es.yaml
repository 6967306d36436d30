theme:
  skip: Saltar al contenido
  menu: Sitio
  account: Cuenta
  sidebar: Barra lateral
  section: En esta sección
