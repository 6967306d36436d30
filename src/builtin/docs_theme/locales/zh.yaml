docs:
  skip: 跳到正文
  menu: 菜单
  site: 网站
  pages: 文档
  all_pages: 全部页面…
  outline: 本页内容
  section: 本节内容
  pager: 上一页和下一页
  previous: 上一页
  next: 下一页
  anchor: “{title}”的链接
  edit: 编辑此页
  updated: 最后更新于 {date}
  dark: 深色模式
