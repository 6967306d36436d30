markdown:
  note: Примечание
  info: Информация
  tip: Совет
  success: Готово
  important: Важно
  warning: Предупреждение
  caution: Осторожно
  danger: Опасно
  details: Подробности
  copy: Копировать
  copied: Скопировано
  not_copied: Не скопировано
  diagram_source: Это исходный текст диаграммы. Чтобы она была нарисована, сайту нужна команда {command}.
