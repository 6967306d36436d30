attributes:
  any: Todos
  text:
    invalid: El campo «{field}» debe ser texto
    short:
      one: El campo «{field}» debe tener al menos {count} carácter
      other: El campo «{field}» debe tener al menos {count} caracteres
    long:
      one: El campo «{field}» debe tener como máximo {count} carácter
      other: El campo «{field}» debe tener como máximo {count} caracteres
  number:
    invalid: El campo «{field}» debe ser un número
    spelling: El campo «{field}» debe ser un número, escrito como {example}
    ambiguous: El campo «{field}» es ambiguo. Escriba {whole} o {fraction}
    min: El campo «{field}» debe ser {min} o más
    max: El campo «{field}» debe ser {max} o menos
    whole: El campo «{field}» debe ser un número entero
    step: El campo «{field}» debe ir en pasos de {step} desde {start}
  rating:
    of: '{value} de {max}'
  range:
    from: desde
    to: hasta
    from_label: '{field} desde'
    to_label: '{field} hasta'
  boolean:
    'yes': Sí
    'no': 'No'
    invalid: El campo «{field}» debe ser sí o no
    unticked: Debe marcar la casilla «{field}»
  date:
    several: El campo «{field}» debe ser una sola fecha
    years: El campo «{field}» debe estar entre los años 2 y 9998
    min: El campo «{field}» no puede ser anterior al {min}
    max: El campo «{field}» no puede ser posterior al {max}
  email:
    invalid: El campo «{field}» debe ser una dirección como nombre@example.org
    hint: Una dirección como nombre@example.org
  telephone:
    invalid: El campo «{field}» debe ser un número de teléfono como +41 44 668 18 00
  url:
    invalid: El campo «{field}» debe ser una dirección que empiece por https:// o http://
  page:
    invalid: El campo «{field}» debe ser la ruta de una página de este sitio, como /contacto/
  select:
    choose: Elija una opción
    none: Ninguna
    other_value: Otra
    one_of: 'El campo «{field}» debe ser uno de estos valores: {choices}'
    several: El campo «{field}» solo admite un valor
  topics:
    which: 'El campo «{field}» debe precisar cuál: {topics}'
    below: El campo «{field}» debe estar dentro de {top}
  image:
    invalid: El campo «{field}» debe ser un solo archivo de imagen
    with: Con imagen
    without: Sin imagen
  address:
    line1: Calle
    line2: Segunda línea
    line3: Tercera línea
    postalCode: Código postal
    city: Ciudad
    region: Región
    country: País
    countries: 'El campo «{field}» debe indicar uno de estos países: {countries}'
    no_country: El campo «{field}» necesita, en lugar de «{country}», un código de país de dos letras, como ES o MX
    parts: 'El campo «{field}» no tiene la parte «{part}», solo estas: {parts}'
    one_line: El campo «{field}» necesita una línea de texto en {part}
    twice: El campo «{field}» no puede indicar {part} dos veces
  social:
    service: Servicio {number}
    url: Dirección web {number}
    invalid: El campo «{field}» necesita, para cada servicio, una dirección que empiece por https:// o http://
    list: El campo «{field}» debe ser una lista como {example}
  types:
    text: Texto
    textarea: Área de texto
    local_text: Texto por idioma
    number: Número
    rating: Valoración
    boolean: Casilla
    date_time: Fecha y hora
    email: Dirección de correo
    telephone: Número de teléfono
    url: Dirección web
    address: Dirección postal
    select: Selección
    choices: Opciones
    topics: Temas
    page_selector: Página
    image_file: Imagen
    social_links: Redes sociales
