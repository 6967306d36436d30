search:
  title: 搜索
  label: 搜索本站
  button: 搜索
  pages: 页面
  found:
    0: 未找到任何页面。
    other: 找到 {count} 个页面。
  found_for:
    0: 未找到与“{keywords}”相关的页面。
    other: 找到 {count} 个与“{keywords}”相关的页面。
  total: 找到 {total} 个页面
  at_most: 最多找到 {total} 个页面
  more: 更多结果
  close: 关闭
  failed: 无法加载搜索。请检查网络连接后重试。
  needs_script: 搜索需要启用 JavaScript。
