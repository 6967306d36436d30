markdown:
  note: Nota
  info: Información
  tip: Consejo
  success: Éxito
  important: Importante
  warning: Advertencia
  caution: Precaución
  danger: Peligro
  details: Detalles
  copy: Copiar
  copied: Copiado
  not_copied: No se ha copiado
  diagram_source: Este es el código de un diagrama. Para dibujarlo, el sitio necesita {command}.
