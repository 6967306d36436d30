attributes:
  any: 全部
  text:
    invalid: “{field}”必须是文本
    short:
      other: “{field}”至少需要 {count} 个字符
    long:
      other: “{field}”最多只能有 {count} 个字符
  number:
    invalid: “{field}”必须是数字
    spelling: “{field}”必须是数字，写法如 {example}
    ambiguous: “{field}”有两种读法。请写成 {whole} 或 {fraction}
    min: “{field}”不能小于 {min}
    max: “{field}”不能大于 {max}
    whole: “{field}”必须是整数
    step: “{field}”须从 {start} 起以 {step} 为步长
  rating:
    of: '{value} 分（满分 {max} 分）'
  range:
    from: 从
    to: 到
    from_label: '{field}下限'
    to_label: '{field}上限'
  boolean:
    'yes': 是
    'no': 否
    invalid: “{field}”只能为是或否
    unticked: 必须勾选“{field}”
  date:
    several: “{field}”只能是一个日期
    years: “{field}”必须在公元 2 年至 9998 年之间
    min: “{field}”不能早于 {min}
    max: “{field}”不能晚于 {max}
  email:
    invalid: “{field}”的格式应为 name@example.org
    hint: 格式如 name@example.org 的地址
  telephone:
    invalid: “{field}”必须是电话号码，例如 +41 44 668 18 00
  url:
    invalid: “{field}”必须是以 https:// 或 http:// 开头的网址
  page:
    invalid: “{field}”必须是本站页面的路径，例如 /about/
  select:
    choose: 请选择
    none: 无
    other_value: 其他
    one_of: “{field}”必须是以下之一：{choices}
    several: “{field}”只能选一个值
  topics:
    which: 请指明“{field}”是哪一个：{topics}
    below: “{field}”必须属于 {top}
  image:
    invalid: “{field}”必须是一个图片文件
    with: 有图片
    without: 无图片
  address:
    line1: 街道地址
    line2: 地址第二行
    line3: 地址第三行
    postalCode: 邮政编码
    city: 城市
    region: 省份或地区
    country: 国家或地区
    countries: “{field}”必须位于以下国家或地区之一：{countries}
    no_country: 请将“{field}”中的“{country}”改为两个字母的国家代码，例如 CN
    parts: “{field}”没有“{part}”这一部分，只有：{parts}
    one_line: “{field}”的 {part} 必须是一行文本
    twice: “{field}”的 {part} 不能重复
  social:
    service: 平台 {number}
    url: 网址 {number}
    invalid: “{field}”的每个平台都需要以 https:// 或 http:// 开头的网址
    list: “{field}”必须是形如 {example} 的列表
  types:
    text: 文本
    textarea: 多行文本
    local_text: 分语言文本
    number: 数字
    rating: 评分
    boolean: 复选框
    date_time: 日期和时间
    email: 电子邮箱地址
    telephone: 电话号码
    url: 网址
    address: 地址
    select: 选择
    choices: 选项
    topics: 主题
    page_selector: 页面
    image_file: 图片
    social_links: 社交链接
