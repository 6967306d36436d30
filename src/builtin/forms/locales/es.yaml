forms:
  not_sent: 'El formulario no se ha enviado:'
  thanks: Gracias
  back: Volver a «{title}»
  honeypot: Deje este campo vacío
  files_now: 'Actualmente: {files}'
  remove: Quitar
  choose_again: Vuelva a elegir el archivo.
  new_entry: 'Una nueva entrada en «{form}», en {site}:'
  honeypot_check: Campo trampa
