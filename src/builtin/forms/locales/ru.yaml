forms:
  not_sent: 'Форма не отправлена:'
  thanks: Спасибо
  back: Вернуться на страницу «{title}»
  honeypot: Оставьте это поле пустым
  files_now: 'Сейчас: {files}'
  remove: Убрать
  choose_again: Выберите файл ещё раз.
  new_entry: 'Новая запись в «{form}» на сайте {site}:'
  honeypot_check: Поле-ловушка
