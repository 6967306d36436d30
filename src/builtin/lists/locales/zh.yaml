lists:
  list: 列表
  search: 搜索
  search_in: 搜索：{name}
  search_here: 搜索此列表
  keywords: 关键词
  reset: 重置
  show: 显示
  per_page: 每页 {count} 条
  range: 第 {first}–{last} 条，共 {total} 条
  empty: 这里还没有内容。
  no_match: 没有符合搜索条件的内容。
  unavailable: 暂时无法显示此列表。
  back: 返回列表
  id: 编号
  added: 添加时间
  changed: 修改时间
