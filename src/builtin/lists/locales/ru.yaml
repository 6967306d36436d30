lists:
  list: Список
  search: Найти
  search_in: "Поиск: {name}"
  search_here: Поиск по списку
  keywords: Ключевые слова
  reset: Сбросить
  show: Показывать
  per_page: По {count} на странице
  range: "{first}–{last} из {total}"
  empty: Здесь пока ничего нет.
  no_match: По этому запросу ничего не найдено.
  unavailable: Сейчас этот список показать не удаётся.
  back: Назад к списку
  id: Номер
  added: Добавлено
  changed: Изменено
