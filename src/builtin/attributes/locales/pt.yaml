attributes:
  any: Todos
  text:
    invalid: O campo “{field}” deve ser texto
    short:
      one: O campo “{field}” deve ter pelo menos {count} caractere
      other: O campo “{field}” deve ter pelo menos {count} caracteres
    long:
      one: O campo “{field}” deve ter no máximo {count} caractere
      other: O campo “{field}” deve ter no máximo {count} caracteres
  number:
    invalid: O campo “{field}” deve ser um número
    spelling: O campo “{field}” deve ser um número, escrito como {example}
    ambiguous: O campo “{field}” é ambíguo. Escreva {whole} ou {fraction}
    min: O campo “{field}” deve ser {min} ou mais
    max: O campo “{field}” deve ser {max} ou menos
    whole: O campo “{field}” deve ser um número inteiro
    step: O campo “{field}” deve variar em passos de {step} a partir de {start}
  rating:
    of: '{value} de {max}'
  range:
    from: de
    to: até
    from_label: '{field} a partir de'
    to_label: '{field} até'
  boolean:
    'yes': Sim
    'no': Não
    invalid: O campo “{field}” deve ser sim ou não
    unticked: É preciso marcar a caixa “{field}”
  date:
    several: O campo “{field}” deve ser uma única data
    years: O campo “{field}” deve estar entre os anos 2 e 9998
    min: O campo “{field}” não pode ser anterior a {min}
    max: O campo “{field}” não pode ser posterior a {max}
  email:
    invalid: O campo “{field}” deve ser um endereço como nome@example.org
    hint: Um endereço como nome@example.org
  telephone:
    invalid: O campo “{field}” deve ser um número de telefone como +41 44 668 18 00
  url:
    invalid: O campo “{field}” deve ser um endereço que comece por https:// ou http://
  page:
    invalid: O campo “{field}” deve ser o caminho de uma página deste site, como /contato/
  select:
    choose: Escolha uma opção
    none: Nenhuma
    other_value: Outra
    one_of: 'O campo “{field}” deve ser um destes valores: {choices}'
    several: O campo “{field}” só aceita um valor
  topics:
    which: 'O campo “{field}” deve indicar qual: {topics}'
    below: O campo “{field}” deve estar dentro de {top}
  image:
    invalid: O campo “{field}” deve ser um único arquivo de imagem
    with: Com imagem
    without: Sem imagem
  address:
    line1: Rua
    line2: Complemento
    line3: Terceira linha
    postalCode: Código postal
    city: Cidade
    region: Região
    country: País
    countries: 'O campo “{field}” deve indicar um destes países: {countries}'
    no_country: O campo “{field}” precisa, em vez de “{country}”, de um código de país de duas letras, como BR ou PT
    parts: 'O campo “{field}” não tem a parte “{part}”, só estas: {parts}'
    one_line: O campo “{field}” precisa de uma linha de texto em {part}
    twice: O campo “{field}” não pode indicar {part} duas vezes
  social:
    service: Serviço {number}
    url: Endereço web {number}
    invalid: O campo “{field}” precisa, para cada serviço, de um endereço que comece por https:// ou http://
    list: O campo “{field}” deve ser uma lista como {example}
  types:
    text: Texto
    textarea: Área de texto
    local_text: Texto por idioma
    number: Número
    rating: Avaliação
    boolean: Caixa de seleção
    date_time: Data e hora
    email: Endereço de e-mail
    telephone: Número de telefone
    url: Endereço web
    address: Endereço postal
    select: Seleção
    choices: Opções
    topics: Temas
    page_selector: Página
    image_file: Imagem
    social_links: Redes sociais
