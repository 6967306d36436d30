navigation:
  pages: Страницы
  more: Ещё…
  breadcrumbs: Путь по сайту
  neighbours: Предыдущая и следующая
  previous: Назад
  next: Далее
  outline: На этой странице
  latest: Последние записи
  tags: Метки
  topics: Темы
