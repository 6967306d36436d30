forms:
  not_sent: 表单未发送：
  thanks: 谢谢
  back: 返回“{title}”
  honeypot: 此栏请留空
  files_now: 当前：{files}
  remove: 移除
  choose_again: 请重新选择文件。
  new_entry: '{site} 的“{form}”有一个新条目：'
  honeypot_check: 蜜罐
