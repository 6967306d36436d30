navigation:
  pages: 页面
  more: 更多…
  breadcrumbs: 导航路径
  neighbours: 上一篇和下一篇
  previous: 上一篇
  next: 下一篇
  outline: 本页内容
  latest: 最新内容
  tags: 标签
  topics: 主题
