validation:
  reason: '{field} {reason}'
  required: “{field}”为必填项
  nul: “{field}”不能包含 NUL 字符
  no_page: “{field}”必须是本站已发布页面的路径
  date: “{field}”不是日期。请写成 2024-03-05，带时间则写成 2024-03-05 09:30。
  date_impossible: “{field}”的日期或时间不存在。请写成 2024-03-05，带时间则写成 2024-03-05 09:30。
  date_ambiguous: 无法分辨“{field}”中的月和日。请写成 {first} 或 {second}。
  date_zone: “{field}”末尾的时区名称有歧义。请使用 +01:00 这样的时差。
  no_entry: “{field}”必须是已有的条目，而 {entity} 中没有“{name}”
  taken: “{field}”的选项已被占用，请另选一个。
  stale: 其他人已修改此条目。请重新加载后再修改。
  held: “{entry}”仍是 {holders} 的“{field}”，无法删除。请先修改或删除这些条目。
  held_by_more: “{entry}”仍是 {holders} 及另外 {more} 个条目的“{field}”，无法删除。请先修改或删除这些条目。
uploads:
  missing: '{field}：请上传文件'
  not_offered: '{field}：请上传文件，或从提供的文件中选择'
  not_found: '{field}：找不到文件'
  empty: '{field}：文件为空'
  damaged: '{field}：文件已损坏，或不是可读取的图片'
  pixels: '{field}：图片不能超过 {most} 像素。请发送较小的副本'
  forbidden: '{field}：您无权添加此文件'
  kind: '{field}：只接受这些文件类型：{kinds}'
  content: '{field}：只接受这些文件类型：{kinds}。文件内容与文件名不符'
  type: '{field}：不接受 {type} 类型的文件'
  other_kind: '{field}：文件类型必须与条目中的文件相同'
  deleted: 所选文件已被删除，请另选一个。
  in_use: “{name}”正被某个条目使用。请先从条目中移除
users:
  name: 姓名
  email: 电子邮箱
  admin: 管理员
  groups: 用户组
  status: 状态
  taken: 此地址已被其他账户使用
  no_address: 电子邮箱的格式应为 name@example.org
  password_length: 密码长度须为 {least} 至 {most} 个字符
  last_admin: '{email} 是最后一位有效的管理员。请先指定另一位'
  group_handle: 标识须以字母开头，最多 64 个小写字母、数字、_ 或 -
  group_taken: 标识“{handle}”已属于其他用户组
  group_reserved: 标识“{handle}”在“access”中已有含义，请另选一个
  group_name: 名称须为一行，且不超过 100 个字符
  token_name: 名称须为一行，且不超过 {most} 个字符。
  token_lifetime: 有效期须大于零且少于 300 年。
forms:
  send: 发送
  save: 保存
  received: 我们已收到您提交的内容。
  saved: 您的更改已保存。
  not_saved: 未能保存，请稍后重新发送。
  gone: 此表单已不在页面上。请复制您填写的内容，然后重新加载页面。
  changed: 表单已更改，不再包含“{label}”。再次发送时将不含您在该处填写的内容：{text}
  conflict: 您打开此条目后，有人修改了它。再次发送将覆盖对方的更改
  deleted: 您打开此条目后，有人删除了它
  robot: 请完成人机验证
  language: 语言
errors:
  '400':
    title: 请求有误
  '401':
    title: 需要登录
  '403':
    title: 禁止访问
  '404':
    title: 找不到页面
    text: 此地址没有页面。页面可能已移动，或链接有误。
    short: 此地址没有页面。{link}。
  '405':
    title: 不允许的请求方法
  '409':
    title: 冲突
  '413':
    title: 内容过大
  '422':
    title: 内容无效
  '429':
    title: 请求过多
  '500':
    title: 出错了
    text: 问题出在我们这边，请稍后再试。
  status: 错误 {status}
  refused: 无法完成您的请求。
  home: 返回首页
  moved: 此页面已移动：{link}
  not_found: 未找到
  nothing: 此地址没有内容。
  bad_address: 此地址无效。
  method: 此地址不接受 {method}。
  failed: 无法显示页面，请稍后再试。
  unavailable: 网站暂时无法执行此操作，请稍后再试。
  cross_site: 此内容发自其他网站。请在本站打开页面后重新发送。
  too_fast: 您的地址发送过于频繁。请等待 {seconds} 秒后返回并重新发送。
  too_slow: 发送耗时过长，请重新发送。
  banned: 您的地址已被本站封禁。
  denied: 您的账户无权访问此内容。
  signed_out: 您已退出登录，因此内容未保存。
  page_gone: 页面已不存在，因此内容未保存。
  body:
    broken_off: 发送已中断，请重新发送。
    malformed: 表单不完整或已损坏，请重新发送。
    fieldBytes: 字段内容超过 {most}，请减少文字。
    fields: 字段超过 {most} 个，请减少。
    files: 文件超过 {most} 个，请减少。
    fileBytes: 有文件超过 {most}，请发送较小的文件。
    depth: 字段嵌套超过 {most} 层，请简化表单。
  typed:
    title: 您填写的内容
    sign_in: '{link}，然后回到此页。'
    sign_in_link: 在新标签页中重新登录
    again: 重新发送
    back: 浏览器仍保留着整个表单，返回即可看到。
  proxy:
    unavailable:
      title: 此页面暂时无法访问
      text: 请稍后再试。
    unsent:
      title: 网站暂时无法接收此表单
      text: 浏览器仍保留着您填写的内容。请稍后刷新此页重新发送，或返回复制。
    too_large:
      title: 内容过大，无法发送
      text: 浏览器仍保留着您填写的内容。请返回并换用较小的文件重新发送。
pagination:
  label: 列表分页
footnotes:
  title: 脚注
  back: 返回引用 {number}
site:
  untitled: 我的网站
