altcha:
  label: 人机验证
  needs_script: 此表单需要 JavaScript 来进行人机验证。
  difficulty: 难度
  difficulty_help: 浏览器最多需要尝试的密钥数。
