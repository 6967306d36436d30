markdown:
  note: 备注
  info: 信息
  tip: 提示
  success: 成功
  important: 重要
  warning: 警告
  caution: 注意
  danger: 危险
  details: 详情
  copy: 复制
  copied: 已复制
  not_copied: 复制失败
  diagram_source: 这是图表的源代码。要绘制它，网站需要运行 {command}。
