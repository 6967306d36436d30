validation:
  reason: '{field} {reason}'
  required: El campo «{field}» es obligatorio
  nul: El campo «{field}» no puede contener el carácter NUL
  no_page: El campo «{field}» debe ser la ruta de una página publicada de este sitio
  date: El campo «{field}» no es una fecha. Escriba 2024-03-05, o 2024-03-05 09:30 con la hora.
  date_impossible: El campo «{field}» indica un día o una hora que no existe. Escriba 2024-03-05, o 2024-03-05 09:30 con la hora.
  date_ambiguous: 'El campo «{field}» es ambiguo: el día y el mes podrían estar invertidos. Escriba {first} o {second}.'
  date_zone: El campo «{field}» termina en un nombre que puede designar varias zonas horarias. Use un desfase, como +01:00.
  no_entry: El campo «{field}» debe ser una entrada existente, y «{name}» no existe en {entity}
  taken: La opción de «{field}» ya está ocupada. Elija otra.
  stale: Otra persona ha cambiado esta entrada mientras tanto. Vuelva a cargarla y haga después sus cambios.
  held: No se puede eliminar «{entry}» mientras figure en «{field}» de {holders}. Cambie o elimine antes esas entradas.
  held_by_more: No se puede eliminar «{entry}» mientras figure en «{field}» de {holders} y {more} más. Cambie o elimine antes esas entradas.
uploads:
  missing: '{field}: suba un archivo'
  not_offered: '{field}: suba un archivo o elija uno de los ofrecidos'
  not_found: '{field}: no se encontró el archivo'
  empty: '{field}: el archivo está vacío'
  damaged: '{field}: el archivo está dañado o no es una imagen legible'
  pixels: '{field}: la imagen no puede superar los {most} píxeles. Envíe una copia más pequeña'
  forbidden: '{field}: no tiene permiso para añadir este archivo'
  kind: '{field}: solo se admiten estos tipos de archivo: {kinds}'
  content: '{field}: solo se admiten estos tipos de archivo: {kinds}. El contenido no corresponde al nombre'
  type: '{field}: no se admite el tipo de archivo {type}'
  other_kind: '{field}: el archivo debe ser del mismo tipo que el de la entrada'
  deleted: El archivo elegido se ha eliminado. Elija otro.
  in_use: «{name}» está en una entrada. Quítelo antes de ella
users:
  name: Nombre
  email: Correo electrónico
  admin: Administrador
  groups: Grupos
  status: Estado
  taken: Otra cuenta tiene esta dirección
  no_address: El correo debe ser una dirección como nombre@example.org
  password_length: La contraseña debe tener entre {least} y {most} caracteres
  last_admin: '{email} es el último administrador activo. Nombre antes a otro'
  group_handle: El identificador admite hasta 64 minúsculas, cifras, _ y -, y empieza por una letra
  group_taken: El identificador «{handle}» pertenece a otro grupo
  group_reserved: El identificador «{handle}» ya tiene un significado en «access». Elija otro
  group_name: El nombre debe ser una línea de 100 caracteres como máximo
  token_name: Póngale un nombre de una línea y {most} caracteres como máximo.
  token_lifetime: Debe durar más de cero y menos de 300 años.
forms:
  send: Enviar
  save: Guardar
  received: Hemos recibido lo que ha enviado.
  saved: Sus cambios se han guardado.
  not_saved: No hemos podido guardarlo. Vuelva a enviarlo en un momento.
  gone: Este formulario ya no está en la página. Copie lo que escribió y vuelva a cargarla.
  changed: 'Este formulario ha cambiado y ya no pide «{label}». Si lo envía de nuevo, se omitirá lo que indicó ahí: {text}'
  conflict: Alguien cambió esta entrada después de que usted la abriera. Si la envía de nuevo, sustituirá esos cambios
  deleted: Alguien eliminó esta entrada después de que usted la abriera
  robot: Complete la comprobación de que no es un robot
  language: Idioma
errors:
  '400':
    title: Solicitud incorrecta
  '401':
    title: Debe iniciar sesión
  '403':
    title: Acceso denegado
  '404':
    title: Página no encontrada
    text: No hay ninguna página en esta dirección. Puede que se haya movido o que el enlace tenga una errata.
    short: No hay ninguna página en esta dirección. {link}.
  '405':
    title: Método no permitido
  '409':
    title: Conflicto
  '413':
    title: Envío demasiado grande
  '422':
    title: Datos no válidos
  '429':
    title: Demasiadas solicitudes
  '500':
    title: Algo ha salido mal
    text: El fallo es nuestro. Vuelva a intentarlo en un momento.
  status: Error {status}
  refused: No hemos podido hacer lo que pedía.
  home: Ir a la página de inicio
  moved: 'Esta página se ha movido: {link}'
  not_found: No encontrado
  nothing: No hay nada en esta dirección.
  bad_address: Esta dirección no es válida.
  method: Esta dirección no admite {method}.
  failed: No se ha podido mostrar la página. Vuelva a intentarlo más tarde.
  unavailable: El sitio no puede hacerlo ahora mismo. Vuelva a intentarlo en un momento.
  cross_site: Esto se ha enviado desde otro sitio. Abra la página en este sitio y envíelo de nuevo.
  too_fast: Se ha enviado demasiado desde su dirección. Espere {seconds} s, vuelva atrás y envíelo de nuevo.
  too_slow: El envío ha tardado demasiado. Envíelo de nuevo.
  banned: Su dirección está bloqueada en este sitio.
  denied: Su cuenta no tiene acceso a esto.
  signed_out: No se ha guardado porque su sesión ha terminado.
  page_gone: No se ha guardado porque la página ya no existe.
  body:
    broken_off: El envío se ha interrumpido. Envíelo de nuevo.
    malformed: El formulario llegó incompleto o dañado. Envíelo de nuevo.
    fieldBytes: Los campos superan {most}. Envíe menos texto.
    fields: Hay más de {most} campos. Envíe menos.
    files: Hay más de {most} archivos. Envíe menos.
    fileBytes: Un archivo supera {most}. Envíe uno más pequeño.
    depth: Los campos tienen más de {most} niveles. Envíe un formulario más simple.
  typed:
    title: Lo que escribió
    sign_in: '{link} y vuelva después a esta.'
    sign_in_link: Inicie sesión de nuevo en otra pestaña
    again: Enviar de nuevo
    back: Su navegador conserva todo el formulario. Vuelva atrás y lo encontrará como lo dejó.
  proxy:
    unavailable:
      title: Esta página no está disponible ahora mismo
      text: Vuelva a intentarlo en un momento.
    unsent:
      title: El sitio no puede recibir este formulario ahora mismo
      text: Su navegador conserva lo que escribió. Espere un momento y recargue esta página para enviarlo de nuevo, o vuelva atrás para copiarlo.
    too_large:
      title: Esto es demasiado grande para enviarlo
      text: Su navegador conserva lo que escribió. Vuelva atrás y envíelo con archivos más pequeños.
pagination:
  label: Páginas de esta lista
footnotes:
  title: Notas
  back: Volver a la referencia {number}
site:
  untitled: Mi sitio
