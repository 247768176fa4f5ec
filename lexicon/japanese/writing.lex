# How Japanese is written: the variants of characters, numerals, and the marks that end a sentence.

# This reads 々 and ゝ as the character before them, and a radical such as ⼈ as its kanji.
script japanese

# A sentence may trail off in these. The two ranges are symbols such as ♪ and ♡, and emoji.
final … | ‥ | ⋯ | ~ | ー | っ | ッ | ・ | ‼ | ⁉ | ⁈ | ☀..➿ | 🌀..🫸

# A word hides its pieces where they are nouns and affixes that would only make a compound of it.
# So 手紙 is not 手 + 紙, but 朝顔を洗う still has a reading with 朝 and 顔.
compounding Word/NP_{simple|compound} | NP_simple\Word | NP_simple\(Word/NP_compound) |
    (Word/NP_compound)/NP_simple | NP_{time|period}/NP_time

# 二三人 is nin(range(2, 3)), and 数十人 is nin(several(10)).
class number_range(a, b) : number(range(a, b))
class magnitude(c)       : number(several(c))

guess range     : number_range
guess magnitude : magnitude

# 気温は-5度だ
"-" | マイナス : Num/Num : minus @ 1

# A word that is not found as it is typed is looked for with the usual characters.
# Those in names, and common variants:
variants 高 = 髙, 崎 = 﨑 | 嵜 | 碕, 吉 = 𠮷, 辺 = 邊 | 邉, 斎 = 齋, 斉 = 齊, 浜 = 濱 | 濵, 島 = 嶋 | 嶌,
    徳 = 德, 柳 = 栁, 桑 = 桒, 富 = 冨, 峰 = 峯, 館 = 舘, 園 = 薗, 土 = 圡, 松 = 枩, 梅 = 楳, 野 = 埜,
    叱 = 𠮟, 剥 = 剝, 填 = 塡, 頬 = 頰, 鴎 = 鷗, 掴 = 摑, 噛 = 嚙, 嘘 = 噓, 焔 = 焰, 蝉 = 蟬, 醤 = 醬,
    麺 = 麵, 蝋 = 蠟, 祷 = 禱, 涜 = 瀆, 繋 = 繫, 呑 = 吞, 掻 = 搔, 痩 = 瘦, 莱 = 萊, 侠 = 俠, 躯 = 軀

# The forms that were in use until 1946:
variants 亜 = 亞, 悪 = 惡, 圧 = 壓, 囲 = 圍, 医 = 醫, 為 = 爲, 壱 = 壹, 稲 = 稻, 飲 = 飮, 隠 = 隱, 営 = 營, 栄 = 榮,
    衛 = 衞, 駅 = 驛, 円 = 圓, 塩 = 鹽, 縁 = 緣, 応 = 應, 桜 = 櫻, 奥 = 奧, 横 = 橫, 欧 = 歐, 殴 = 毆, 黄 = 黃,
    温 = 溫, 穏 = 穩, 仮 = 假, 価 = 價, 画 = 畫, 会 = 會, 絵 = 繪, 壊 = 壞, 懐 = 懷, 拡 = 擴, 覚 = 覺, 学 = 學,
    岳 = 嶽, 楽 = 樂, 巻 = 卷, 陥 = 陷, 勧 = 勸, 寛 = 寬, 関 = 關, 歓 = 歡, 観 = 觀, 気 = 氣, 帰 = 歸, 亀 = 龜,
    偽 = 僞, 戯 = 戲, 犠 = 犧, 旧 = 舊, 拠 = 據, 挙 = 擧, 虚 = 虛, 峡 = 峽, 狭 = 狹, 郷 = 鄕, 暁 = 曉, 区 = 區,
    駆 = 驅, 勲 = 勳, 薫 = 薰, 径 = 徑, 恵 = 惠, 掲 = 揭, 渓 = 溪, 経 = 經, 蛍 = 螢, 軽 = 輕, 継 = 繼, 鶏 = 鷄,
    芸 = 藝, 撃 = 擊, 欠 = 缺, 県 = 縣, 倹 = 儉, 剣 = 劍, 険 = 險, 圏 = 圈, 検 = 檢, 献 = 獻, 権 = 權, 顕 = 顯,
    験 = 驗, 厳 = 嚴, 広 = 廣, 効 = 效, 恒 = 恆, 鉱 = 鑛, 号 = 號, 国 = 國, 黒 = 黑, 砕 = 碎, 済 = 濟, 剤 = 劑,
    雑 = 雜, 参 = 參, 蚕 = 蠶, 惨 = 慘, 賛 = 贊, 残 = 殘, 糸 = 絲, 歯 = 齒, 児 = 兒, 辞 = 辭, 湿 = 濕, 実 = 實,
    写 = 寫, 舎 = 舍, 釈 = 釋, 寿 = 壽, 収 = 收, 従 = 從, 渋 = 澁, 獣 = 獸, 縦 = 縱, 粛 = 肅, 処 = 處, 緒 = 緖,
    叙 = 敍, 将 = 將, 称 = 稱, 渉 = 涉, 焼 = 燒, 証 = 證, 奨 = 奬, 条 = 條, 状 = 狀, 乗 = 乘, 浄 = 淨, 剰 = 剩,
    畳 = 疊, 縄 = 繩, 壌 = 壤, 嬢 = 孃, 譲 = 讓, 醸 = 釀, 触 = 觸, 真 = 眞, 寝 = 寢, 慎 = 愼, 尽 = 盡, 図 = 圖,
    粋 = 粹, 酔 = 醉, 穂 = 穗, 随 = 隨, 髄 = 髓, 枢 = 樞, 数 = 數, 瀬 = 瀨, 声 = 聲, 静 = 靜, 窃 = 竊, 摂 = 攝,
    専 = 專, 浅 = 淺, 戦 = 戰, 践 = 踐, 銭 = 錢, 潜 = 潛, 繊 = 纖, 禅 = 禪, 双 = 雙, 壮 = 壯, 争 = 爭, 荘 = 莊,
    捜 = 搜, 挿 = 插, 巣 = 巢, 装 = 裝, 総 = 總, 騒 = 騷, 増 = 增, 蔵 = 藏, 臓 = 臟, 即 = 卽, 属 = 屬, 続 = 續,
    堕 = 墮, 対 = 對, 体 = 體, 帯 = 帶, 滞 = 滯, 台 = 臺, 滝 = 瀧, 択 = 擇, 沢 = 澤, 担 = 擔, 単 = 單, 胆 = 膽,
    団 = 團, 断 = 斷, 弾 = 彈, 遅 = 遲, 痴 = 癡, 虫 = 蟲, 昼 = 晝, 鋳 = 鑄, 庁 = 廳, 徴 = 徵, 聴 = 聽, 鎮 = 鎭,
    鉄 = 鐵, 点 = 點, 転 = 轉, 伝 = 傳, 灯 = 燈, 当 = 當, 党 = 黨, 盗 = 盜, 闘 = 鬪, 独 = 獨, 読 = 讀, 届 = 屆,
    弐 = 貳, 悩 = 惱, 脳 = 腦, 廃 = 廢, 拝 = 拜, 売 = 賣, 麦 = 麥, 発 = 發, 髪 = 髮, 抜 = 拔, 晩 = 晚, 蛮 = 蠻,
    秘 = 祕, 払 = 拂, 仏 = 佛, 並 = 竝, 変 = 變, 弁 = 辨 | 辯 | 瓣, 歩 = 步, 宝 = 寶, 豊 = 豐, 翻 = 飜, 毎 = 每, 万 = 萬,
    満 = 滿, 黙 = 默, 訳 = 譯, 薬 = 藥, 与 = 與, 予 = 豫, 余 = 餘, 誉 = 譽, 揺 = 搖, 様 = 樣, 謡 = 謠, 来 = 來,
    頼 = 賴, 乱 = 亂, 覧 = 覽, 竜 = 龍, 両 = 兩, 猟 = 獵, 緑 = 綠, 涙 = 淚, 塁 = 壘, 礼 = 禮, 励 = 勵, 戻 = 戾,
    霊 = 靈, 齢 = 齡, 暦 = 曆, 歴 = 歷, 恋 = 戀, 錬 = 鍊, 炉 = 爐, 労 = 勞, 楼 = 樓, 録 = 錄, 湾 = 灣, 内 = 內,
    青 = 靑, 清 = 淸, 教 = 敎, 説 = 說, 戸 = 戶, 歳 = 歲, 絶 = 絕, 産 = 產, 彦 = 彥
