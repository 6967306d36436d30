docs:
  skip: Перейти к содержимому
  menu: Меню
  site: Сайт
  pages: Документация
  all_pages: Все страницы…
  outline: На этой странице
  section: В этом разделе
  pager: Предыдущая и следующая страницы
  previous: Назад
  next: Далее
  anchor: Ссылка на раздел «{title}»
  edit: Редактировать страницу
  updated: Обновлено {date}
  dark: Тёмная тема
