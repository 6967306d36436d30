entries:
  type: 条目
  invalid: “{field}”必须是 {entity} 中某个条目的编号或别名
  several: “{field}”只能是一个条目
  unlisted: 或填写未列出条目的编号
  unavailable: 无法加载选项。
