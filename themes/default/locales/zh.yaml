theme:
  skip: 跳到正文
  menu: 网站
  account: 账户
  sidebar: 侧边栏
  section: 本栏目内容
