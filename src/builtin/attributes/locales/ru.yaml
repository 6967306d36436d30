attributes:
  any: Все
  text:
    invalid: В поле «{field}» должен быть текст
    short:
      one: Поле «{field}» должно содержать не менее {count} символа
      other: Поле «{field}» должно содержать не менее {count} символов
    long:
      one: Поле «{field}» должно содержать не более {count} символа
      other: Поле «{field}» должно содержать не более {count} символов
  number:
    invalid: В поле «{field}» должно быть число
    spelling: В поле «{field}» должно быть число вида {example}
    ambiguous: Число в поле «{field}» неоднозначно. Напишите {whole} или {fraction}
    min: Значение поля «{field}» должно быть не меньше {min}
    max: Значение поля «{field}» должно быть не больше {max}
    whole: В поле «{field}» должно быть целое число
    step: Значение поля «{field}» задаётся с шагом {step}, начиная с {start}
  rating:
    of: '{value} из {max}'
  range:
    from: от
    to: до
    from_label: '{field} от'
    to_label: '{field} до'
  boolean:
    'yes': Да
    'no': Нет
    invalid: В поле «{field}» должно быть «да» или «нет»
    unticked: Нужно отметить «{field}»
  date:
    several: В поле «{field}» должна быть одна дата
    years: Дата в поле «{field}» должна быть между 2 и 9998 годами
    min: Дата в поле «{field}» должна быть не раньше {min}
    max: Дата в поле «{field}» должна быть не позже {max}
  email:
    invalid: В поле «{field}» должен быть адрес вида name@example.org
    hint: Адрес вида name@example.org
  telephone:
    invalid: В поле «{field}» должен быть номер телефона вида +41 44 668 18 00
  url:
    invalid: Адрес в поле «{field}» должен начинаться с https:// или http://
  page:
    invalid: В поле «{field}» должен быть путь к странице этого сайта, например /about/
  select:
    choose: Выберите
    none: Не выбрано
    other_value: Другое
    one_of: 'В поле «{field}» должно быть одно из значений: {choices}'
    several: В поле «{field}» допустимо только одно значение
  topics:
    which: 'Уточните в поле «{field}», что имеется в виду: {topics}'
    below: Значение поля «{field}» должно входить в {top}
  image:
    invalid: В поле «{field}» должен быть один файл изображения
    with: С изображением
    without: Без изображения
  address:
    line1: Улица
    line2: Вторая строка
    line3: Третья строка
    postalCode: Почтовый индекс
    city: Город
    region: Регион
    country: Страна
    countries: 'В поле «{field}» должна быть одна из этих стран: {countries}'
    no_country: В поле «{field}» вместо «{country}» нужен двухбуквенный код страны, например CH или GB
    parts: 'В поле «{field}» нет части «{part}», есть только эти: {parts}'
    one_line: В поле «{field}» для {part} нужна одна строка текста
    twice: В поле «{field}» нельзя указывать {part} дважды
  social:
    service: Сервис {number}
    url: Веб-адрес {number}
    invalid: В поле «{field}» для каждого сервиса нужен адрес, начинающийся с https:// или http://
    list: В поле «{field}» должен быть список вида {example}
  types:
    text: Текст
    textarea: Многострочный текст
    local_text: Текст по языкам
    number: Число
    rating: Оценка
    boolean: Флажок
    date_time: Дата и время
    email: Адрес эл. почты
    telephone: Номер телефона
    url: Веб-адрес
    address: Почтовый адрес
    select: Выбор
    choices: Варианты
    topics: Темы
    page_selector: Страница
    image_file: Изображение
    social_links: Ссылки на соцсети
