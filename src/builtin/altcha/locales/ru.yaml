altcha:
  label: Проверка на робота
  needs_script: Для проверки, что вы не робот, этой форме нужен JavaScript.
  difficulty: Сложность
  difficulty_help: Наибольшее число ключей, которое перебирает браузер.
