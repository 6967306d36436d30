editor:
  title: 内容
  unavailable: 网站与其源文件一起运行时，才能在这里编辑页面。请用 {command} 启动。
  help:
    files: 每个页面都是一个文件。区域是许多页面共用的文字，例如页脚。每次保存都会留在历史记录中，可以在那里撤销。
    markdown: "正文使用 Markdown：**粗体**、*斜体*，标题以 ## 开头。把照片拖入正文即可添加。"
  states:
    new: 尚未保存
    published: 已发布
    draft: 草稿
    scheduled: 已定时
    expired: 已过期
    faulty: 有错误
    area: 区域
    restricted: 受限
  browse:
    views: 内容类型
    tabs:
      pages: 页面
      draft: 草稿
      scheduled: 已定时
      expired: 已过期
      area: 区域
      faulty: 有错误
    top: 全部内容
    keywords: 标题或正文中的词语
    search: 搜索
    no_match: 没有符合搜索条件的内容。
    empty: 这里还没有内容。
    count:
      other: "{count} 个页面"
  add:
    page: 添加页面
    area: 添加区域
    new_page: 新页面
    new_area: 新区域
    area_name: 名称
    area_help: 主题调用它时所用的名称，例如 footer 或 sidebar。
    folder: 文件夹
    folder_help: 选择一个文件夹或输入新名称。留空则放在网站顶层。
    submit: 开始撰写
  edit:
    view: 查看页面
    write: 撰写
    text: 正文
    whole: 整个文件
    details: 详细信息
    more: 更多设置
    as_text: 编辑整个文件
    as_form: 在表单中编辑
    nested: 要修改以下各项，请编辑整个文件：{keys}。
  fields:
    title: 标题
    description: 描述
    date: 日期
    expires: 发布截止时间
    tags: 标签
    slug: 网址中的名称
    slug_help: 留空则使用文件名。
    aliases: 以前的网址
    layout: 布局
    order: 在菜单中的位置
    access: 仅这些用户组可见
    commas: 请用逗号分隔。
    lines: 每行写一项。
  tools:
    label: 格式
    heading: 标题
    bold: 粗体
    italic: 斜体
    code: 代码
    quote: 引用
    bullets: 列表
    numbers: 编号列表
    link: 添加链接
    image: 添加图片
    block: 添加区块
  blocks:
    insert: 插入
    required: 此项需要填写。
    names:
      note: 提示框
      details: 可折叠文字
      image: 带说明的图片
      gallery: 图库
      page_list: 页面列表
      toc: 目录
      nav: 页面菜单
      next_previous: 上一页和下一页
      tags: 标签
      include: 其他页面的正文
      form: 表单
      search: 搜索框
  links:
    label: 查找页面或粘贴网址
  image:
    choose: 上传图片
    uploading: 正在上传图片…
    kinds: 请选择 JPEG、PNG、GIF、WebP 或 AVIF 图片。
  preview:
    title: 预览
    refresh: 更新预览
    failed: 这段文字暂时无法显示。
  publish:
    save: 保存
    save_live: 保存并发布
    draft: 保存为草稿
    withdraw: 撤回为草稿
    now: 立即发布
    later: 稍后发布…
    schedule: 定时发布
    at: 发布时间
    zone: 时间以 {zone} 为准。
    past: 请选择将来的时间。
  saved:
    published: 修改已保存并已上线。
    draft: 页面已保存为草稿，访客看不到它。
    scheduled: 页面已保存，将于 {time} 发布。
    expired: 页面已保存。它已过期，因此访客看不到它。
    deleted: 已删除。可以从历史记录中恢复。
    unchanged: 所有内容都已保存。
    building: 修改已保存，网站构建完成后即会上线。
    blocked: 修改已保存，但别处的错误使网站无法构建。错误改正后即会上线。
    uncommitted: 修改未能提交到 git。原因见服务器日志。
  unsaved:
    mark: 有未保存的修改
    offline: 无法连接服务器。您的文字保留在此浏览器中，请稍后重试。
    signed_out: 您的登录已失效。您的文字保留在此浏览器中。请{link}，然后回到这里重试。
    sign_in: 在新标签页中重新登录
    restored: 已恢复您未保存的修改。
    discard: 放弃这些修改
  problem:
    heading: 未保存任何内容。您的文字还在，请改正以下问题：
    field: "{field}：{message}"
    line: 第 {line} 行：{message}
  refused:
    script: 只有管理员可以添加 {markup}，因为它可能运行脚本。
    access: 只有管理员可以这样做，因为这会改变谁能看到页面。
    stored: "只有可以使用整个控制面板的人才能添加 {block}，因为它会显示网站存储的数据。"
    elsewhere: 这会导致另一个文件出错。请联系管理员。
    unwritable: 这个值无法单独修改。请改为编辑整个文件。
    disk: 服务器无法写入文件（{code}）。请重试，或联系服务器的维护者。
    name: 这里不能使用这个名称。请在您有权访问的文件夹中，选择以文字或数字开头的名称。
    reserved: 地址 {path} 已被网站的功能（如登录）使用。请选择其他名称或地址。
    taken: 文件 {file} 已经存在。
    overtaken: 其他人刚刚修改了这个文件，因此未执行任何操作。请检查后重试。
    closed: 无法在这里编辑这个文件，因此未保存任何内容。请复制您的文字以免丢失。
  conflict:
    title: 其他人修改了这个文件，因此尚未保存
    merged: 下面的表单已合并对方和您的修改。请检查后再次保存。
    clashes: 你们修改了相同的文字。下面的正文包含两种写法，各字段中是您的值。请保留需要的内容，然后再次保存。
    deleted: 它已被删除或移动。再次保存会用您的文字在这里重新创建它。
    theirs: 对方的版本
    mine: 您的版本
    whole: 显示两个版本的全文
  translations:
    title: 翻译
    missing: 缺少
    add: 翻译
    open: 编辑
  move:
    link: 移动
    title: 移动 {file}
    to: 新的文件夹和名称
    help: 旧网址将跳转到新网址。
  delete:
    link: 删除
    title: 删除 {file}
    note: 访客将不再看到它。您可以从历史记录中恢复。
  history:
    link: 历史记录
    of: "{file} 的历史记录"
    back: 编辑
    empty: 这里还没有保存过任何内容。
    older: 更早的修改
    before: 修改前
    after: 修改后
    undo: 撤销这次修改
    undone: 文件与这次修改之前相同。
    drops_later: 后来的修改以这次修改为基础，因此会一并撤销。它们仍会留在历史记录中。
    did:
      add: 添加了 {file}
      edit: 编辑了 {file}
      move: 将 {from} 移到了 {file}
      delete: 删除了 {file}
      undo: 撤销了对 {file} 的一次修改
