theme:
  skip: Перейти к содержанию
  menu: Сайт
  account: Аккаунт
  sidebar: Боковая панель
  section: В этом разделе
