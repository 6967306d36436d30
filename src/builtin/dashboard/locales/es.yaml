dashboard:
  shell:
    name: Panel
    skip: Saltar al contenido
    menu: Menú
    trail: Ruta de navegación
    help: Ayuda
    view_site: Ver el sitio
    sign_out: Cerrar sesión
    saved: Los cambios se han guardado.
    refused: Su cuenta no tiene permiso para usar el panel.
    expired: No se ha cambiado nada porque este formulario ha caducado. Envíelo de nuevo.
  action:
    add: Añadir
    edit: Editar
    save: Guardar
    cancel: Cancelar
    close: Cerrar
    delete: Eliminar
    delete_selected: Eliminar selección
  label:
    name: Nombre
    handle: Identificador
    status: Estado
    type: Tipo
    added: Creación
    user: Usuario
    settings: Ajustes
    category: Categoría
    categories: Categorías
    keys: Campos
    locked: Bloqueado
    owner: Declarado por
  state:
    active: activo
    unconfirmed: sin confirmar
    spam: spam
    suspended: suspendido
    waiting: en espera
    sending: enviando
    sent: enviado
    failed: fallido
    running: en curso
    done: terminado
    public: público
    private: privado
    current: actual
    static: estática
    mixed: mixta
    dynamic: dinámica
    live: en vivo
    baked: pregenerado
    "on": activado
    "off": desactivado
    default: predeterminado
    named: donde un formulario lo pida
  list:
    views: Vistas de esta lista
    filters: Filtros
    select_all: Seleccionar todo en esta página
    none_selected: No hay nada seleccionado. Marque primero algunas filas.
    no_match: No hay resultados para esta búsqueda. Pruebe con otras palabras o restablézcala.
    start: Aquí todavía no hay nada. Empiece con «{action}».
  language:
    title: Idioma
    current: "Idioma: {name}"
    legend: Mi idioma en el panel
    automatic: "Automático: {name}"
    saved: Su idioma se ha guardado.
    unknown: El panel no está disponible en este idioma. Elija uno de la lista.
  build:
    failed: La última generación del sitio falló el {time}.
    held: Los visitantes ven el sitio como estaba. No se publicará ningún cambio ni página programada hasta que se corrija.
    ask: Un administrador puede ver aquí la causa.
    more: 'Errores que no se muestran: {number}.'
    built: El sitio se generó por última vez el {time}.
    next: La próxima generación está prevista para el {time}.
  overview:
    title: Resumen
    description: Lo que han enviado los visitantes y lo que requiere su atención.
    files: Archivos guardados
    waiting: Correos en espera
    failed: Correos fallidos
    bans: Bloqueos vigentes
  entries:
    title: Entradas
    spam: Spam
    add: Añadir entrada
    edit: Editar entrada
    export: Exportar CSV
    export_matches: Exportar resultados en CSV
    flag: Marcar como spam
    unflag: No es spam
    delete_spam: Eliminar todo el spam
    record: Ficha
    id: Número
    slug: Nombre en la dirección
    changed: Modificación
    revision: Revisión
    stored_now: Lo que está guardado ahora
    in_spam: "{count} en spam"
    is_spam: Esta entrada está en la cola de spam, por lo que el sitio no la muestra.
    none_yet: Todavía no hay entradas. Lo que envíen los visitantes aparecerá aquí.
    empty: Aquí todavía no hay nada. Lo que envíen los visitantes aparecerá aquí, y también puede añadir una entrada usted.
    empty_spam: No hay spam. Las entradas que señale un filtro esperarán aquí a que las revise.
    no_forms: Este sitio aún no tiene formularios. Cada archivo de {folder} aparece aquí, con lo que envían los visitantes.
    undeclared: "Ningún formulario ni complemento declara ya {handle}, por lo que sus entradas no se muestran. Entradas guardadas: {count}."
    renamed: Si cambió de nombre, añada {line} al nuevo formulario.
    confirm: ¿Eliminar esta entrada y sus archivos? No se puede deshacer.
    confirm_selected: ¿Eliminar las entradas seleccionadas y sus archivos? No se puede deshacer.
    confirm_spam: ¿Eliminar todo el spam? No se puede deshacer.
    added: Se ha añadido la entrada.
    deleted:
      one: Se ha eliminado {count} entrada.
      other: Se han eliminado {count} entradas.
    flagged:
      one: Se ha marcado {count} entrada como spam.
      other: Se han marcado {count} entradas como spam.
    unflagged:
      one: Se ha sacado {count} entrada del spam.
      other: Se han sacado {count} entradas del spam.
    help: Cada formulario y entidad del sitio tiene aquí una lista. La lista recuerda su búsqueda hasta que la restablezca, y la exportación contiene lo que la búsqueda encuentra.
    help_more: Las entradas de la cola de spam se conservan, pero el sitio no las muestra y no se avisa a nadie.
  files:
    title: Archivos
    preview: Vista previa
    preview_of: Vista previa de {name}
    size: Tamaño
    access: Acceso
    stored: Guardado
    details: Detalles
    open: Abrir
    upload: Subir
    to_upload: Archivos para subir
    choose: Elija un archivo para subir.
    public: Público
    public_help: Cualquiera que tenga su dirección puede abrir un archivo público.
    public_at: Público en {link}
    versions: Versiones
    version: "Versión {version}: {name}"
    new_version: Una versión nueva
    add_version: Añadir versión
    restore: Restaurar
    empty: Todavía no hay archivos. Elija algunos arriba y súbalos.
    confirm: ¿Eliminar este archivo con todas sus versiones? No se puede deshacer.
    confirm_selected: ¿Eliminar los archivos seleccionados con todas sus versiones? No se puede deshacer.
    replaced: La nueva versión se ha guardado.
    restored: La versión {version} se ha guardado de nuevo como la más reciente.
    uploaded:
      one: Se ha guardado {count} archivo.
      other: Se han guardado {count} archivos.
    deleted:
      one: Se ha eliminado {count} archivo.
      other: Se han eliminado {count} archivos.
    help: Estos son los archivos que enviaron los visitantes o que usted subió. Las imágenes que acompañan a sus páginas están en {folder}, no aquí.
    help_more: Una versión nueva conserva las anteriores. Un archivo que pertenece a una entrada se elimina con ella.
  users:
    title: Usuarios
    add: Añadir un usuario
    address: Dirección
    email: Correo electrónico
    password: Contraseña
    password_keep: Déjela vacía para conservar la actual. Una nueva cierra todas las sesiones del usuario.
    password_later: Si la deja vacía, el usuario podrá elegir una con «¿Ha olvidado su contraseña?».
    admin: Administrador
    admin_help: Puede verlo y hacerlo todo.
    empty: Todavía no hay usuarios. Añada uno por cada persona que deba iniciar sesión.
    confirm: ¿Eliminar a {email} con sus atributos y archivos? No se puede deshacer.
    confirm_selected: ¿Eliminar los usuarios seleccionados con sus atributos y archivos? No se puede deshacer.
    saved: Se ha guardado {email}.
    deleted:
      one: Se ha eliminado {count} usuario.
      other: Se han eliminado {count} usuarios.
    help: Solo un usuario activo puede iniciar sesión. Al suspenderlo se cierran todas sus sesiones. No se puede degradar, suspender ni eliminar al último administrador activo.
  groups:
    title: Grupos
    group: Grupo
    add: Añadir un grupo
    permissions: Permisos
    handle_help: Lo que las páginas indican en «access». No se puede cambiar después.
    users:
      one: "{count} usuario"
      other: "{count} usuarios"
    empty: Todavía no hay grupos. Añada uno para dar los mismos permisos a varios usuarios.
    confirm: ¿Eliminar este grupo? Los usuarios se conservan y pierden lo que el grupo les permitía.
    confirm_selected: ¿Eliminar los grupos seleccionados? Los usuarios se conservan y pierden lo que esos grupos les permitían.
    saved: Se ha guardado el grupo {name}.
    deleted:
      one: Se ha eliminado {count} grupo.
      other: Se han eliminado {count} grupos.
    help: Una página puede exigir un grupo o un permiso, como en {example}. Añada un usuario a un grupo desde la página de ese usuario. Todo el que ha iniciado sesión forma parte de {members}.
  permission:
    dashboard: Usar el panel
    edit_content: Editar páginas y áreas
    pick_files: Elegir archivos privados en los formularios
    personal_tokens: Crear tokens personales de API, con cualquier ámbito
  api:
    title: Clientes de API
    client: Cliente de API
    add: Añadir un cliente
    submit: Añadir el cliente
    name_help: El programa que lo usará.
    id: Identificador del cliente
    secret: Secreto del cliente
    scopes: Ámbitos
    no_scopes: Ninguno
    endpoint: Dirección de los tokens
    copy: Copie el secreto ahora. No se podrá volver a mostrar.
    back: Volver a los clientes
    revoke: Revocar selección
    empty: Todavía no hay clientes. Añada uno por cada programa que deba llamar a la API de este sitio.
    confirm: Los programas que los usan pierden el acceso de inmediato. No se puede deshacer.
    revoked:
      one: Se ha revocado {count} cliente.
      other: Se han revocado {count} clientes.
    help: Un cliente es un programa que llama a la API de este sitio por cuenta propia. Cambia su identificador y su secreto por un token de corta duración, que abre las rutas que piden sus ámbitos.
    help_more: Un token personal actúa como el usuario que lo creó. En ambos casos, la revocación es inmediata.
  tokens:
    title: Tokens personales
    expires: Caduca
    never: Nunca
    empty: Todavía no hay tokens personales. Los usuarios con permiso los crean en la página de su cuenta.
    revoked:
      one: Se ha revocado {count} token.
      other: Se han revocado {count} tokens.
  plugins:
    title: Complementos
    description: De qué se compone este sitio, con versiones y ajustes.
    added: Añadidos a este sitio
    built_in: Integrados
    from: Del complemento {plugin}
    help: Los ajustes guardados se aplican de inmediato. Los complementos se añaden y se quitan en los archivos del sitio, y se actualizan cuando el servidor carga una nueva compilación.
  settings:
    of: Ajustes de {name}
    secret: El valor guardado no se muestra. Déjelo vacío para conservarlo.
    saved: Los ajustes se han guardado.
  spam:
    title: Captcha y spam
    description: Cómo distinguen los formularios a las personas de los robots.
    captchas: Captchas
    checks: Filtros de spam
    no_captcha: Este sitio no tiene captcha. Para tener uno, active el complemento integrado {plugin} en {file}.
    no_check: Ningún complemento ofrece un filtro de spam.
    turn_on: Activar
    turn_off: Desactivar
    turn_on_named: Activar {name}
    turn_off_named: Desactivar {name}
    is_on: Se ha activado {name}.
    is_off: Se ha desactivado {name}.
    help: Un envío que no supera el captcha se rechaza. Uno que señala un filtro se guarda en la cola de spam de su formulario.
    help_more: "Los formularios se pregeneran con su captcha, así que el predeterminado se elige en los archivos del sitio: {key} en {file}."
  attributes:
    title: Atributos
    description: Los campos que tienen las páginas, los archivos, los usuarios y las entradas.
    sets: Conjuntos
    sets_description: Campos que van juntos.
    types: Tipos
    types_description: Las clases de valor que puede contener un campo.
    locked: Sí
    unlocked: "No"
    any: todas
    empty: Todavía no se ha declarado ninguno. La ayuda de esta página indica dónde hacerlo.
    help: Los campos y los conjuntos se declaran en {file}, en el archivo de un formulario o en un complemento, y los tipos en un complemento. La compilación comprueba las páginas con ellos, por eso se cambian allí.
  outbox:
    title: Bandeja de salida
    mail: Correos
    subject: Asunto
    to: Para
    delivery: Entrega
    written: Creación
    attempts:
      one: "{count} intento"
      other: "{count} intentos"
    next: el próximo, el {time}
    retry: Reintentar
    empty: No hay correos, así que no hay nada que hacer. Cada correo que envíe el sitio aparecerá aquí.
    confirm: ¿Eliminar los correos seleccionados? Los que no se hayan enviado no se enviarán nunca.
    retried:
      one: Se reintentará {count} correo.
      other: Se reintentarán {count} correos.
    deleted:
      one: Se ha eliminado {count} correo.
      other: Se han eliminado {count} correos.
    help: El correo espera aquí hasta que el servidor de correo lo acepta, y se reintenta si falla. El servidor se configura en {file}.
  jobs:
    title: Tareas
    description: Lo que hace el servidor a horas fijas y cómo fue la última vez.
    run: Ejecutar ahora
    run_named: "Ejecutar ahora: {name}"
    not_run: Aún no se ha ejecutado
    last: "Última ejecución: {time}"
    last_result: "Última ejecución ({time}): {result}"
    next: "Próxima ejecución: {time}"
    empty: Ningún complemento de este sitio tiene tareas. Añada uno que las tenga y aparecerán aquí.
    started: Se ha iniciado la tarea {name}.
    running: La tarea {name} ya está en curso.
    help: Estas tareas vienen de los complementos y sus horarios siguen la zona horaria del sitio. Una tarea nunca se ejecuta dos veces a la vez, por muchos servidores que haya.
  bans:
    title: Bloqueos
    ban: Bloqueo
    add: Bloquear una dirección
    submit: Bloquear
    address: Dirección
    address_help: Una dirección IP o un rango como {example}.
    hours: Horas
    hours_help: Cuánto dura el bloqueo. Déjelo vacío para que sea permanente.
    reason: Motivo
    reason_help: Una nota para usted. El visitante no la ve.
    since: Desde
    until: Hasta
    for_good: Permanente
    lift: Desbloquear selección
    empty: No hay nadie bloqueado. Si un visitante abusa del sitio, bloquee su dirección.
    invalid: La dirección debe ser una dirección IP o un rango
    own: La dirección incluye la suya, {address}, y le dejaría sin acceso
    saved: Se ha bloqueado {address}.
    lifted:
      one: Se ha levantado {count} bloqueo.
      other: Se han levantado {count} bloqueos.
    help: El servidor rechaza toda petición de una dirección bloqueada. Muchas personas pueden compartir una dirección, así que es mejor un bloqueo temporal.
  caching:
    title: Caché de páginas
    description: Qué páginas se pregeneran, cuáles genera el servidor y por qué.
    page: Título
    path: Ruta
    why: Motivo
    source: Origen
    single: Una página independiente
    generated: Generada por un complemento
    lifetime: Vigencia
    seconds: "{count} s"
    no_lifetime: Ninguna, así que una caché compartida pregunta cada vez
    blocks: Bloques
    open: Abrir la página
    empty: Todavía no hay páginas generadas. Compile el sitio y aparecerán aquí.
    help: Una página estática es un archivo pregenerado completo. Una mixta es un archivo con huecos que rellena el servidor. Una dinámica se genera en cada petición.
    help_more: Para cambiar una página, edite su archivo y vuelva a compilar el sitio.
    cause:
      fixed: no lee nada en vivo
      holes: es un archivo con huecos que rellena el servidor
      rule: está pregenerado, con las excepciones de su regla de caché ({detail})
      visit: lee datos de la visita ({detail})
      stored: lee datos guardados ({detail})
      secret: lee un secreto ({detail})
      uncached: tiene el ajuste {detail}
      manual: el sitio solo pregenera las páginas que lo piden, y esta no lo hace
      restricted: tiene acceso restringido ({detail})
      answer: su acción responde con más de lo que cabe en un archivo
      handover: cede el paso a una página con bloques en vivo
      page: está en una página dinámica
      unbuilt: se genera en cada petición y no tiene archivo pregenerado
  caches:
    title: Cachés
    description: Lo que el servidor guarda para no tener que generarlo de nuevo.
    clear: Vaciar las cachés
    cleared: Las cachés se han vaciado.
    blocks: Bloques en vivo
    blocks_text: Su resultado se conserva hasta que cambia lo que leen o termina su vigencia. Al vaciar, se generan de nuevo.
    pools: Depósitos
    pools_text: Los complementos guardan aquí valores, como las respuestas de otros servicios. Al vaciar, los obtienen de nuevo.
    pages: Páginas pregeneradas
    pages_text: No se vacían. Cambian con la siguiente compilación.
    help: Al vaciar no se pierde nada, y afecta a todos los servidores del sitio. Las páginas pueden ir más lentas hasta que las cachés vuelvan a llenarse.
  rich_text:
    toolbar: Formato
    bold: Negrita
    italic: Cursiva
    heading: Título
    subheading: Subtítulo
    bullets: Lista con viñetas
    numbers: Lista numerada
    quote: Cita
    link: Enlace
    source: Editar el HTML
    address: Dirección del enlace
    apply: Aplicar
    unlink: Quitar el enlace
    bad_address: Indique una dirección web, una dirección de correo o una ruta que empiece por una barra.
    kept: Esta parte se conserva tal cual. Para cambiarla, edite el HTML.
  builtin:
    accounts:
      name: Cuentas
      description: Inicio de sesión, restablecimiento de contraseña, registro y perfiles.
    altcha:
      description: Un captcha autoalojado que hace trabajar un momento al navegador del visitante.
    atom_feed:
      name: Canal Atom
      description: Un canal con las páginas fechadas más recientes.
    attributes:
      name: Atributos
      description: Los tipos de atributo estándar, para cabeceras de página, opciones de bloque y campos de formulario.
    content_blocks:
      name: Bloques de contenido
      description: Notas, imágenes, los atributos de una página y una página dentro de otra.
    dashboard:
      name: Panel
      description: Gestiona en un navegador lo que guarda el sitio.
    data_pages:
      name: Páginas de datos
      description: Una página por cada fila de un archivo de datos.
    docs_theme:
      name: Tema de documentación
      description: Los menús y enlaces del tema para documentación.
    editor:
      name: Editor
      description: Edita las páginas del sitio desde el panel.
    entries:
      name: Entradas
      description: El tipo de atributo que enlaza con entradas guardadas.
    files:
      name: Archivos
      description: Permite que un formulario ofrezca las imágenes ya guardadas.
    forms:
      name: Formularios
      description: Formularios pregenerados que funcionan sin JavaScript y guardan lo enviado como entradas.
    languages:
      name: Idiomas
      description: El selector de idioma y los enlaces que indican las traducciones a los buscadores.
    lists:
      name: Listas
      description: Listas con orden y búsqueda, y un bloque que muestra entradas guardadas.
    markdown_extras:
      name: Extras de Markdown
      description: Notas, desplegables, pestañas, títulos y líneas marcadas para código, fórmulas y diagramas.
    navigation:
      name: Navegación
      description: Listas, menús y rutas, y los índices de carpetas, etiquetas y temas.
    search:
      name: Búsqueda
      description: Un cuadro de búsqueda y una página de resultados.
    sitemap:
      name: Mapa del sitio
      description: Los archivos que indican a los buscadores las páginas del sitio.
    system:
      name: Sistema
      description: El diseño y las páginas de error de un sitio cuyo tema no los incluye.
