search:
  title: Поиск
  label: Поиск по сайту
  button: Найти
  pages: Страницы
  found:
    0: Ничего не найдено.
    one: Найдена {count} страница.
    few: Найдено {count} страницы.
    many: Найдено {count} страниц.
    other: Найдено {count} страницы.
  found_for:
    0: По запросу «{keywords}» ничего не найдено.
    one: По запросу «{keywords}» найдена {count} страница.
    few: По запросу «{keywords}» найдено {count} страницы.
    many: По запросу «{keywords}» найдено {count} страниц.
    other: По запросу «{keywords}» найдено {count} страницы.
  total: "Найдено страниц: {total}"
  at_most: "Найдено страниц: не более {total}"
  more: Ещё результаты
  close: Закрыть
  failed: Не удалось загрузить поиск. Проверьте соединение и повторите попытку.
  needs_script: Для поиска нужен JavaScript.
