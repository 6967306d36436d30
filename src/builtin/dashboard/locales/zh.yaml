dashboard:
  shell:
    name: 管理后台
    skip: 跳到正文
    menu: 菜单
    trail: 当前位置
    help: 帮助
    view_site: 查看网站
    sign_out: 退出登录
    saved: 您的更改已保存。
    refused: 您的账户无权使用管理后台。
    expired: 此表单已过期，未做任何更改。请重新提交。
  action:
    add: 添加
    edit: 编辑
    save: 保存
    cancel: 取消
    close: 关闭
    delete: 删除
    delete_selected: 删除所选项
  label:
    name: 名称
    handle: 标识符
    status: 状态
    type: 类型
    added: 添加时间
    user: 用户
    settings: 设置
    category: 类别
    categories: 类别
    keys: 字段
    locked: 已锁定
    owner: 声明来源
  state:
    active: 正常
    unconfirmed: 未确认
    spam: 垃圾信息
    suspended: 已停用
    waiting: 等待中
    sending: 发送中
    sent: 已发送
    failed: 失败
    running: 运行中
    done: 已完成
    public: 公开
    private: 私有
    current: 当前版本
    static: 静态
    mixed: 混合
    dynamic: 动态
    live: 实时
    baked: 已预生成
    "on": 开
    "off": 关
    default: 默认
    named: 表单指定时使用
  list:
    views: 此列表的视图
    filters: 筛选
    select_all: 全选本页
    none_selected: 未选择任何内容。请先勾选一些行。
    no_match: 没有符合搜索条件的内容。请换个关键词，或重置搜索。
    start: 这里还没有内容。请从“{action}”开始。
  language:
    title: 语言
    current: 语言：{name}
    legend: 管理后台的显示语言
    automatic: 自动：{name}
    saved: 您的语言已保存。
    unknown: 管理后台不支持此语言。请从列表中选择。
  build:
    failed: '{time} 的构建失败了。'
    held: 访客看到的仍是之前的网站。问题解决之前，所有更改和定时页面都不会发布。
    ask: 管理员可以在此查看原因。
    more: 另有 {number} 个错误未显示。
    built: 网站上次构建于 {time}。
    next: 下次构建将在 {time} 进行。
  overview:
    title: 概览
    description: 访客提交的内容，以及需要您处理的事项。
    files: 已存储的文件
    waiting: 待发送的邮件
    failed: 发送失败的邮件
    bans: 生效中的封禁
  entries:
    title: 条目
    spam: 垃圾信息
    add: 添加条目
    edit: 编辑条目
    export: 导出 CSV
    export_matches: 将搜索结果导出为 CSV
    flag: 标为垃圾信息
    unflag: 不是垃圾信息
    delete_spam: 删除全部垃圾信息
    record: 记录
    id: 编号
    slug: 网址别名
    changed: 修改时间
    revision: 修订次数
    stored_now: 当前存储的内容
    in_spam: "{count} 条垃圾信息"
    is_spam: 此条目在垃圾信息队列中，因此网站不会显示它。
    none_yet: 还没有条目。访客提交的内容会显示在这里。
    empty: 这里还没有内容。访客提交的内容会显示在这里，您也可以自己添加条目。
    empty_spam: 没有垃圾信息。被判为垃圾信息的条目会在这里等您查看。
    no_forms: 此网站还没有表单。{folder} 中的每个文件都会连同访客提交的内容显示在这里。
    undeclared: 已没有表单或插件声明 {handle}，因此不显示其条目。已存储 {count} 个条目。
    renamed: 如果它已改名，请在新表单中添加 {line}。
    confirm: 要删除此条目及其文件吗？此操作无法撤销。
    confirm_selected: 要删除所选条目及其文件吗？此操作无法撤销。
    confirm_spam: 要删除全部垃圾信息吗？此操作无法撤销。
    added: 条目已添加。
    deleted: 已删除 {count} 个条目。
    flagged: 已将 {count} 个条目标为垃圾信息。
    unflagged: 已将 {count} 个条目移出垃圾信息。
    help: 网站的每个表单和实体在这里都有一个列表。列表会记住您的搜索，直到您重置；导出的内容就是搜索结果。
    help_more: 垃圾信息队列中的条目会保留，但网站不会显示，也不会通知任何人。
  files:
    title: 文件
    preview: 预览
    preview_of: "{name} 的预览"
    size: 大小
    access: 访问权限
    stored: 存储时间
    details: 详细信息
    open: 打开
    upload: 上传
    to_upload: 要上传的文件
    choose: 请选择要上传的文件。
    public: 公开
    public_help: 任何知道地址的人都能打开公开文件。
    public_at: 公开地址：{link}
    versions: 版本
    version: 版本 {version}：{name}
    new_version: 新版本
    add_version: 添加版本
    restore: 恢复
    empty: 还没有文件。请在上方选择文件并上传。
    confirm: 要删除此文件及其所有版本吗？此操作无法撤销。
    confirm_selected: 要删除所选文件及其所有版本吗？此操作无法撤销。
    replaced: 新版本已存储。
    restored: 版本 {version} 已重新存储为最新版本。
    uploaded: 已存储 {count} 个文件。
    deleted: 已删除 {count} 个文件。
    help: 这些是访客提交或您上传的文件。页面旁的图片在 {folder} 中，不在这里。
    help_more: 添加新版本时会保留旧版本。属于某个条目的文件会随该条目一起删除。
  users:
    title: 用户
    add: 添加用户
    address: 地址
    email: 电子邮箱
    password: 密码
    password_keep: 留空则保留当前密码。设置新密码后，该用户会在所有设备上退出登录。
    password_later: 留空后，用户可以通过“忘记密码？”自行设置。
    admin: 管理员
    admin_help: 可以查看和操作所有内容。
    empty: 还没有用户。请为每个需要登录的人添加一个。
    confirm: 要删除 {email} 及其属性和文件吗？此操作无法撤销。
    confirm_selected: 要删除所选用户及其属性和文件吗？此操作无法撤销。
    saved: "{email} 已保存。"
    deleted: 已删除 {count} 个用户。
    help: 只有状态正常的用户才能登录。停用后，该用户会在所有设备上退出登录。最后一位正常的管理员不能被降级、停用或删除。
  groups:
    title: 用户组
    group: 用户组
    add: 添加用户组
    permissions: 权限
    handle_help: 页面在“access”中使用的名称，之后不能更改。
    users: "{count} 个用户"
    empty: 还没有用户组。添加一个，即可给多个用户相同的权限。
    confirm: 要删除此用户组吗？用户会保留，但会失去通过它获得的权限。
    confirm_selected: 要删除所选用户组吗？用户会保留，但会失去通过它们获得的权限。
    saved: 用户组“{name}”已保存。
    deleted: 已删除 {count} 个用户组。
    help: 页面可以要求某个用户组或权限，例如 {example}。请在用户自己的页面中将其加入用户组。所有已登录的人都属于 {members}。
  permission:
    dashboard: 使用管理后台
    edit_content: 编辑页面和区域
    pick_files: 在表单中选择私有文件
    personal_tokens: 创建任意范围的个人 API 令牌
  api:
    title: API 客户端
    client: API 客户端
    add: 添加客户端
    submit: 添加此客户端
    name_help: 将使用它的程序。
    id: 客户端 ID
    secret: 客户端密钥
    scopes: 权限范围
    no_scopes: 无
    endpoint: 令牌端点
    copy: 请立即复制密钥，之后无法再次显示。
    back: 返回客户端列表
    revoke: 撤销所选项
    empty: 还没有客户端。请为每个需要调用本网站 API 的程序添加一个。
    confirm: 使用它们的程序会立即失去访问权限。此操作无法恢复。
    revoked: 已撤销 {count} 个客户端。
    help: 客户端是以自己的身份调用本网站 API 的程序。它用 ID 和密钥换取短期令牌，以访问要求其权限范围的路由。
    help_more: 个人令牌以创建它的用户的身份行事。两者的撤销都立即生效。
  tokens:
    title: 个人令牌
    expires: 到期时间
    never: 永不
    empty: 还没有个人令牌。有权限的用户可以在自己的账户页面创建。
    revoked: 已撤销 {count} 个令牌。
  plugins:
    title: 插件
    description: 此网站的组成部分，以及它们的版本和设置。
    added: 为此网站添加的插件
    built_in: 内置插件
    from: 来自插件 {plugin}
    help: 保存的设置立即生效。插件在网站的文件中添加和移除，并在服务器载入新的构建时升级。
  settings:
    of: "{name}的设置"
    secret: 已保存的值不会显示。留空则保持不变。
    saved: 设置已保存。
  spam:
    title: 人机验证与垃圾信息
    description: 表单如何区分真人和机器人。
    captchas: 人机验证
    checks: 垃圾信息检查
    no_captcha: 此网站没有人机验证。如有需要，请在 {file} 中启用内置插件 {plugin}。
    no_check: 没有插件提供垃圾信息检查。
    turn_on: 开启
    turn_off: 关闭
    turn_on_named: 开启{name}
    turn_off_named: 关闭{name}
    is_on: "{name}已开启。"
    is_off: "{name}已关闭。"
    help: 未通过人机验证的提交会被拒绝。被判为垃圾信息的提交会留在该表单的垃圾信息队列中。
    help_more: 表单连同人机验证一起预生成，因此默认的验证方式在网站的文件中选择，即 {file} 中的 {key}。
  attributes:
    title: 属性
    description: 页面、文件、用户和条目拥有的字段。
    sets: 字段集
    sets_description: 归在一起的字段。
    types: 类型
    types_description: 字段可以容纳的值的种类。
    locked: 是
    unlocked: 否
    any: 全部
    empty: 还没有任何声明。本页的帮助说明了在哪里声明。
    help: 字段和字段集在 {file}、表单文件或插件中声明，类型由插件声明。构建时会据此检查页面，因此也在那里修改。
  outbox:
    title: 发件箱
    mail: 邮件
    subject: 主题
    to: 收件人
    delivery: 投递情况
    written: 创建时间
    attempts: 已尝试 {count} 次
    next: 下次尝试：{time}
    retry: 重试
    empty: 没有邮件，无需处理。网站发送的每封邮件都会列在这里。
    confirm: 要删除所选邮件吗？尚未发送的邮件将不再发送。
    retried: 将重试 {count} 封邮件。
    deleted: 已删除 {count} 封邮件。
    help: 邮件在这里等待邮件服务器接收，失败后会重试。服务器在 {file} 中设置。
  jobs:
    title: 定时任务
    description: 服务器定时执行的任务，以及上次的结果。
    run: 立即运行
    run_named: 立即运行：{name}
    not_run: 尚未运行
    last: 上次运行：{time}
    last_result: 上次运行（{time}）：{result}
    next: 下次运行：{time}
    empty: 此网站的插件都没有定时任务。添加带有任务的插件后，任务会显示在这里。
    started: 任务 {name} 已启动。
    running: 任务 {name} 已在运行。
    help: 这些任务由插件提供，按网站的时区执行。无论有多少台服务器，同一任务都不会同时运行两次。
  bans:
    title: 封禁
    ban: 封禁
    add: 封禁地址
    submit: 封禁
    address: 地址
    address_help: 一个 IP 地址，或 {example} 这样的范围。
    hours: 小时数
    hours_help: 封禁持续的时间。留空表示永久封禁。
    reason: 原因
    reason_help: 给您自己的备注，访客看不到。
    since: 开始时间
    until: 结束时间
    for_good: 永久
    lift: 解除所选项
    empty: 没有人被封禁。如果有访客滥用网站，请封禁其地址。
    invalid: 地址必须是 IP 地址或范围
    own: 该地址包含您自己的地址 {address}，会使您无法访问
    saved: "{address} 已被封禁。"
    lifted: 已解除 {count} 项封禁。
    help: 服务器会拒绝来自被封禁地址的所有请求。许多人可能共用一个地址，因此最好设置封禁期限。
  caching:
    title: 页面缓存
    description: 哪些页面是预生成的，哪些由服务器生成，以及原因。
    page: 标题
    path: 路径
    why: 原因
    source: 来源
    single: 独立页面
    generated: 由插件生成
    lifetime: 有效期
    seconds: "{count} 秒"
    no_lifetime: 无，因此共享缓存每次都会询问
    blocks: 区块
    open: 打开页面
    empty: 还没有已构建的页面。构建网站后，它们会列在这里。
    help: 静态页面是完整的预生成文件。混合页面是留有空位的文件，由服务器填充。动态页面在每次请求时生成。
    help_more: 要修改页面，请编辑其文件并重新构建网站。
    cause:
      fixed: 不读取任何实时数据
      holes: 是留有空位的文件，由服务器填充
      rule: 已预生成，其缓存规则的例外情况除外（{detail}）
      visit: 读取访问信息（{detail}）
      stored: 读取存储的数据（{detail}）
      secret: 读取密钥（{detail}）
      uncached: 设置了 {detail}
      manual: 网站只预生成提出要求的页面，而此页面没有要求
      restricted: 访问受限（{detail}）
      answer: 其操作的响应无法保存为文件
      handover: 转交给含有实时区块的页面
      page: 位于动态页面上
      unbuilt: 在每次请求时生成，没有预生成的文件
  caches:
    title: 缓存
    description: 服务器为避免重复生成而保留的内容。
    clear: 清除缓存
    cleared: 缓存已清除。
    blocks: 实时区块
    blocks_text: 其输出会保留到所读数据变化或有效期结束。清除后会重新生成。
    pools: 缓存池
    pools_text: 插件在这里保存数据，例如其他服务的响应。清除后会重新获取。
    pages: 预生成的页面
    pages_text: 这些不会被清除，而是随下次构建更新。
    help: 清除不会丢失任何数据，并且对网站的所有服务器生效。在缓存重新填满之前，页面可能会变慢。
  rich_text:
    toolbar: 格式
    bold: 加粗
    italic: 斜体
    heading: 标题
    subheading: 小标题
    bullets: 项目符号列表
    numbers: 编号列表
    quote: 引用
    link: 链接
    source: 编辑 HTML
    address: 链接地址
    apply: 应用
    unlink: 移除链接
    bad_address: 请输入网址、邮箱地址，或以斜杠开头的路径。
    kept: 此部分将原样保留。如需修改，请编辑 HTML。
  builtin:
    accounts:
      name: 账户
      description: 登录、重置密码、注册和个人资料。
    altcha:
      description: 自行托管的人机验证，让访客的浏览器做片刻计算。
    atom_feed:
      name: Atom 订阅源
      description: 带日期的最新页面的订阅源。
    attributes:
      name: 属性
      description: 用于页面元数据、区块选项和表单字段的标准属性类型。
    content_blocks:
      name: 内容区块
      description: 提示、图片、页面属性，以及在页面中嵌入另一个页面。
    dashboard:
      name: 管理后台
      description: 在浏览器中管理网站存储的内容。
    data_pages:
      name: 数据页面
      description: 为数据文件的每一行生成一个页面。
    docs_theme:
      name: 文档主题
      description: 文档主题的菜单和链接。
    editor:
      name: 编辑器
      description: 在管理后台中编辑网站的页面。
    entries:
      name: 条目
      description: 链接到已存储条目的属性类型。
    files:
      name: 文件
      description: 让表单可以选择已存储的图片。
    forms:
      name: 表单
      description: 无需 JavaScript 的预生成表单，并将提交的内容存为条目。
    languages:
      name: 语言
      description: 语言切换器，以及向搜索引擎说明译文的链接。
    lists:
      name: 列表
      description: 可排序、可搜索的列表，以及列出已存储条目的区块。
    markdown_extras:
      name: Markdown 扩展
      description: 提示、折叠内容、标签页、代码标题与行高亮、公式和图表。
    navigation:
      name: 导航
      description: 列表、菜单和路径导航，以及文件夹、标签和主题的索引页。
    search:
      name: 搜索
      description: 搜索框和结果页面。
    sitemap:
      name: 站点地图
      description: 向搜索引擎说明网站页面的文件。
    system:
      name: 系统
      description: 主题未提供时网站使用的布局和错误页面。
