editor:
  title: Contenido
  unavailable: Las páginas se pueden editar aquí mientras el sitio se ejecuta junto a sus fuentes. Inícielo con {command}.
  help:
    files: Cada página es un archivo. Un área es un texto que comparten muchas páginas, como un pie de página. Todo lo que se guarda queda en el historial, donde se puede deshacer.
    markdown: "El texto es Markdown: **negrita**, *cursiva* y ## al principio de un título. Suelte una foto en el texto para añadirla."
  states:
    new: Aún sin guardar
    published: Publicada
    draft: Borrador
    scheduled: Programada
    expired: Caducada
    faulty: Tiene un error
    area: Área
    restricted: Restringida
  browse:
    views: Tipos de contenido
    tabs:
      pages: Páginas
      draft: Borradores
      scheduled: Programadas
      expired: Caducadas
      area: Áreas
      faulty: Con errores
    top: Todo el contenido
    keywords: Título o palabras del texto
    search: Buscar
    no_match: Nada coincide con esta búsqueda.
    empty: Aquí todavía no hay nada.
    count:
      one: "{count} página"
      other: "{count} páginas"
  add:
    page: Añadir una página
    area: Añadir un área
    new_page: Página nueva
    new_area: Área nueva
    area_name: Nombre
    area_help: El nombre con el que la pide el tema, como footer o sidebar.
    folder: Carpeta
    folder_help: Elija una, escriba una nueva o déjelo vacío para la raíz del sitio.
    submit: Empezar a escribir
  edit:
    view: Ver la página
    write: Escribir
    text: Texto
    whole: El archivo entero
    details: Detalles
    more: Más ajustes
    as_text: Editar el archivo entero
    as_form: Editar en un formulario
    nested: "Para cambiar esto, edite el archivo entero: {keys}."
  fields:
    title: Título
    description: Descripción
    date: Fecha
    expires: Publicada hasta
    tags: Etiquetas
    slug: Nombre en la dirección
    slug_help: Si queda vacío, se usa el nombre del archivo.
    aliases: Direcciones anteriores
    layout: Diseño
    order: Posición en los menús
    access: Visible solo para estos grupos
    commas: Use comas como separación.
    lines: Escriba un elemento en cada línea.
  tools:
    label: Formato
    heading: Título
    bold: Negrita
    italic: Cursiva
    code: Código
    quote: Cita
    bullets: Lista
    numbers: Lista numerada
    link: Añadir un enlace
    image: Añadir una imagen
    block: Añadir un bloque
  blocks:
    insert: Insertar
    required: Hace falta un valor.
    names:
      note: Nota en un recuadro
      details: Texto desplegable
      image: Imagen con pie
      gallery: Galería
      page_list: Lista de páginas
      toc: Índice
      nav: Menú de páginas
      next_previous: Página siguiente y anterior
      tags: Etiquetas
      include: Texto de otra página
      form: Formulario
      search: Cuadro de búsqueda
  links:
    label: Busque una página o pegue una dirección
  image:
    choose: Subir una imagen
    uploading: La imagen se está subiendo…
    kinds: Elija una imagen JPEG, PNG, GIF, WebP o AVIF.
  preview:
    title: Vista previa
    refresh: Actualizar la vista previa
    failed: Este texto aún no se puede mostrar.
  publish:
    save: Guardar
    save_live: Guardar y publicar
    draft: Guardar como borrador
    withdraw: Pasar a borrador
    now: Publicar ahora
    later: Publicar más tarde…
    schedule: Programar
    at: Publicar el
    zone: La hora es la de {zone}.
    past: Elija un momento futuro.
  saved:
    published: El cambio está guardado y publicado.
    draft: La página está guardada como borrador. Los visitantes no la ven.
    scheduled: La página está guardada y aparecerá el {time}.
    expired: La página está guardada. Ha caducado, así que los visitantes no la ven.
    deleted: El archivo se ha eliminado. Se puede recuperar desde el historial.
    unchanged: Ya está todo guardado.
    building: El cambio está guardado y se publicará cuando se genere el sitio.
    blocked: El cambio está guardado, pero un error en otro lugar impide generar el sitio. Se publicará cuando se corrija.
    uncommitted: El cambio no se pudo confirmar en git. El registro del servidor indica el motivo.
  unsaved:
    mark: Cambios sin guardar
    offline: No se puede contactar con el servidor. Este navegador conserva su texto, así que inténtelo de nuevo en un momento.
    signed_out: Su sesión ha terminado. Este navegador conserva su texto. {link} y vuelva a intentarlo aquí.
    sign_in: Inicie sesión en una pestaña nueva
    restored: Se han recuperado sus cambios sin guardar.
    discard: Descartarlos
  problem:
    heading: "No se ha guardado nada. Su texto sigue aquí, y hay que corregir esto:"
    field: "{field}: {message}"
    line: "Línea {line}: {message}"
  refused:
    script: Solo un administrador puede añadir {markup}, porque podría ejecutar un script.
    access: Solo un administrador puede hacerlo, porque cambiaría quién puede ver una página.
    stored: "Solo quien puede usar todo el panel puede añadir {block}, porque muestra los datos que guarda el sitio."
    elsewhere: Esto causaría un error en otro archivo. Consulte a un administrador.
    unwritable: Este valor no se puede cambiar por separado. Edite el archivo entero.
    disk: El servidor no pudo escribir el archivo ({code}). Inténtelo de nuevo o avise a quien lo administra.
    name: Este nombre no se puede usar aquí. Elija uno que empiece por una letra o una cifra, en una carpeta a la que tenga acceso.
    reserved: La dirección {path} pertenece a una función del sitio, como el inicio de sesión. Elija otro nombre u otra dirección.
    taken: Ya existe un archivo {file}.
    overtaken: Otra persona acaba de cambiar el archivo, así que no se ha hecho nada. Revíselo e inténtelo de nuevo.
    closed: No se ha guardado nada, porque este archivo no se puede editar desde aquí. Copie su texto para conservarlo.
  conflict:
    title: Otra persona ha cambiado este archivo, así que aún no se ha guardado nada
    merged: El formulario de abajo reúne los cambios de ambos. Revíselo y guarde de nuevo.
    clashes: Ambos han cambiado las mismas palabras. El texto de abajo tiene las dos redacciones, y los campos, la de usted. Conserve lo que quiera y guarde de nuevo.
    deleted: Se ha eliminado o movido. Si guarda de nuevo, volverá aquí con su texto.
    theirs: La otra versión
    mine: Su versión
    whole: Mostrar las dos versiones completas
  translations:
    title: Traducciones
    missing: Falta
    add: Traducir
    open: Editar
  move:
    link: Mover
    title: Mover {file}
    to: Nueva carpeta y nombre
    help: La dirección anterior llevará a la nueva.
  delete:
    link: Eliminar
    title: Eliminar {file}
    note: Los visitantes dejarán de verlo. Podrá recuperarlo desde el historial.
  history:
    link: Historial
    of: Historial de {file}
    back: Editar
    empty: Aquí todavía no se ha guardado nada.
    older: Cambios anteriores
    before: Antes
    after: Después
    undo: Deshacer este cambio
    undone: El archivo está como antes de este cambio.
    drops_later: Hay cambios posteriores que dependen de este y se desharán con él. Seguirán en el historial.
    did:
      add: Se añadió {file}
      edit: Se editó {file}
      move: Se movió {from} a {file}
      delete: Se eliminó {file}
      undo: Se deshizo un cambio en {file}
