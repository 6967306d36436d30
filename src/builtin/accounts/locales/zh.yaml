accounts:
  logout: 退出登录
  send_link: 给我发送链接
  no_url: 本站尚不能通过邮件发送链接，请告知站长
  throttled:
    other: 尝试次数过多，请在 {count} 分钟后重试
  login:
    title: 登录
    submit: 登录
    wrong: 邮箱或密码不正确
    wrong_or_unconfirmed: 邮箱或密码不正确，或邮箱尚未确认
    already: 您已以 {email} 登录。请{link}，或登录其他账户：
    already_link: 退出登录
    forgot: 忘记密码？
    new: 第一次来？{link}。
  forgot:
    title: 重置密码
    about: 请填写账户邮箱，我们会发送用于设置新密码的链接。
    sent: 如果此邮箱有对应的账户，含链接的邮件已发出。
  reset:
    title: 设置新密码
    about: 账户：{email}。您将在此登录，其他地方的登录会退出。
    submit: 设置密码
  expired:
    title: 此链接已失效
    cause: 链接已过期、已被使用，或已被新链接取代。
    remedy: 请{again}，或{login}。
    again: 申请新链接
    login: 登录
  register:
    title: 创建账户
    submit: 创建我的账户
    sent: 邮件已发出，请打开其中的链接完成操作。
    known: 已有账户？{link}。
  confirm:
    title: 确认邮箱
    about: 请输入您为 {email} 设置的密码。
    submit: 确认并登录
    wrong: 密码与注册时的不一致
  account:
    title: 我的账户
    signed_in: 您已以 {email} 登录。
    dashboard: 控制台
    profile: 他人看到的个人资料
    details: 我的资料
  password:
    label: 密码
    current: 当前密码
    new: 新密码
    help: 至少 8 个字符。
    title: 修改密码
    submit: 修改密码
    wrong: 当前密码不正确
    changed: 密码已修改，其他地方的登录已退出。
  address:
    title: 更换邮箱
    new: 新邮箱
    stays: 在您打开发往新邮箱的链接之前，邮箱仍为 {email}。
    sent: 邮件已发往新邮箱，请打开其中的链接完成操作。
    confirm: 确认新邮箱
    instead: 今后您将以 {email} 登录，不再使用 {former}。
    submit: 更换邮箱
    changed: 邮箱已更换，其他地方的登录已退出。
  members:
    title: 成员
    all: 全部成员
    unnamed: 成员 {id}
    since: 加入时间
    image: '{name} 的{field}'
    denied: 您的账户无权查看成员。
  tokens:
    title: 我的 API 令牌
    about: 令牌让程序能以您的身份使用本站的 API。
    name: 名称
    purpose: 令牌的用途。
    scopes: 权限范围
    no_scopes: 无
    expires: 到期时间
    never: 永不
    days: 有效天数
    days_help: 留空表示永不过期。
    action: 操作
    revoke: 撤销
    revoke_named: 撤销 {name}
    new: 新令牌
    submit: 创建令牌
    made: 您的新令牌
    copy: 请立即复制令牌“{name}”，之后将无法再次显示。
    header: 程序通过 {header} 请求头发送它。
    back: 返回我的令牌
  mail:
    confirm_subject: 请确认您在 {site} 的邮箱
    confirm: 请打开此链接，完成在 {site} 创建账户：
    reset_subject: 重置您在 {site} 的密码
    reset: 请打开此链接，为您在 {site} 的账户设置新密码：
    address_subject: 请确认您在 {site} 的新邮箱
    address: 请打开此链接，将此邮箱用于您在 {site} 的账户：
    moved_subject: 您在 {site} 的邮箱已更换
    moved: 您在 {site} 的账户邮箱现为 {email}。
    moved_warning: 如果不是您本人操作，请立即告知站长。
    taken_subject: 您在 {site} 已有账户
    taken: 有人试图在 {site} 使用此邮箱，但它已有账户。未作任何更改。
    taken_reset: 如果是您本人且忘记了密码，请在此重置：
    hours:
      other: 链接在 {count} 小时内有效，且只能使用一次。如果不是您申请的，请忽略此邮件。
    minutes:
      other: 链接在 {count} 分钟内有效，且只能使用一次。如果不是您申请的，请忽略此邮件。
