accounts:
  logout: Cerrar sesión
  send_link: Enviarme un enlace
  no_url: Este sitio aún no puede enviar enlaces por correo. Avise a su responsable
  throttled:
    one: Demasiados intentos. Vuelva a intentarlo en {count} minuto
    other: Demasiados intentos. Vuelva a intentarlo en {count} minutos
  login:
    title: Iniciar sesión
    submit: Iniciar sesión
    wrong: La dirección o la contraseña son incorrectas
    wrong_or_unconfirmed: La dirección o la contraseña son incorrectas, o la dirección aún no está confirmada
    already: 'Ha iniciado sesión como {email}. {link} o entre con otra cuenta:'
    already_link: Cierre la sesión
    forgot: ¿Olvidó su contraseña?
    new: ¿Primera vez aquí? {link}.
  forgot:
    title: Restablecer la contraseña
    about: Indique la dirección de su cuenta y le enviaremos un enlace para elegir una contraseña nueva.
    sent: Si esta dirección tiene una cuenta, ya va en camino un correo con un enlace.
  reset:
    title: Elegir una contraseña nueva
    about: Para {email}. Se iniciará su sesión aquí y se cerrará en los demás lugares.
    submit: Establecer la contraseña
  expired:
    title: Este enlace ya no funciona
    cause: Ha caducado, ya se ha usado o lo ha sustituido otro más reciente.
    remedy: '{again} o {login}.'
    again: Pida un enlace nuevo
    login: inicie sesión
  register:
    title: Crear una cuenta
    submit: Crear mi cuenta
    sent: Le hemos enviado un correo. Abra su enlace para terminar.
    known: ¿Ya tiene una cuenta? {link}.
  confirm:
    title: Confirmar su dirección
    about: Escriba la contraseña que eligió para {email}.
    submit: Confirmar e iniciar sesión
    wrong: No es la contraseña con la que se registró
  account:
    title: Su cuenta
    signed_in: Ha iniciado sesión como {email}.
    dashboard: Panel
    profile: Su perfil, como lo ven los demás
    details: Sus datos
  password:
    label: Contraseña
    current: Contraseña actual
    new: Contraseña nueva
    help: Al menos 8 caracteres.
    title: Cambiar su contraseña
    submit: Cambiar la contraseña
    wrong: La contraseña actual es incorrecta
    changed: Su contraseña se ha cambiado y sus demás sesiones se han cerrado.
  address:
    title: Cambiar su dirección
    new: Dirección nueva
    stays: Su dirección seguirá siendo {email} hasta que abra el enlace que enviemos a la nueva.
    sent: Hemos enviado un correo a la nueva dirección. Abra su enlace para terminar.
    confirm: Confirmar su nueva dirección
    instead: Iniciará sesión como {email}, y ya no como {former}.
    submit: Cambiar la dirección
    changed: Su dirección se ha cambiado y sus demás sesiones se han cerrado.
  members:
    title: Miembros
    all: Todos los miembros
    unnamed: Miembro {id}
    since: Miembro desde
    image: '{field} de {name}'
    denied: Su cuenta no puede ver los miembros.
  tokens:
    title: Sus tokens de API
    about: Un token permite a un programa usar la API de este sitio en su nombre.
    name: Nombre
    purpose: Para qué sirve el token.
    scopes: Ámbitos
    no_scopes: Ninguno
    expires: Caduca
    never: Nunca
    days: Días hasta que caduque
    days_help: Vacío para que no caduque.
    action: Acción
    revoke: Revocar
    revoke_named: Revocar {name}
    new: Token nuevo
    submit: Crear el token
    made: Su nuevo token
    copy: Copie ahora el token «{name}». No se podrá volver a mostrar.
    header: Un programa lo envía en la cabecera {header}.
    back: Volver a sus tokens
  mail:
    confirm_subject: Confirme su dirección para {site}
    confirm: 'Para terminar de crear su cuenta en {site}, abra este enlace:'
    reset_subject: Restablezca su contraseña de {site}
    reset: 'Para elegir una contraseña nueva para su cuenta en {site}, abra este enlace:'
    address_subject: Confirme su nueva dirección para {site}
    address: 'Para usar esta dirección en su cuenta de {site}, abra este enlace:'
    moved_subject: Su dirección en {site} ha cambiado
    moved: La dirección de su cuenta en {site} es ahora {email}.
    moved_warning: Si no la cambió usted, avise enseguida al responsable del sitio.
    taken_subject: Ya tiene una cuenta en {site}
    taken: Alguien ha intentado usar esta dirección en {site}, donde ya tiene una cuenta. No se ha cambiado nada.
    taken_reset: 'Si fue usted y ha olvidado su contraseña, restablézcala aquí:'
    hours:
      other: El enlace sirve una vez, durante {count} horas. Si no lo pidió, ignore este correo.
    minutes:
      one: El enlace sirve una vez, durante {count} minuto. Si no lo pidió, ignore este correo.
      other: El enlace sirve una vez, durante {count} minutos. Si no lo pidió, ignore este correo.
