"""How a number in digits is pronounced, with the sound changes that its counter brings: 3本 is サンボン."""

import re

_DIGITS = ("ゼロ", "イチ", "ニ", "サン", "ヨン", "ゴ", "ロク", "ナナ", "ハチ", "キュー")
_PLACES = ((1000, "セン"), (100, "ヒャク"), (10, "ジュー"))
_MYRIADS = ((10**12, "チョー"), (10**8, "オク"), (10**4, "マン"))
_COUNTERS = dict(
    pair.split(":")
    for pair in re.split(
        r"\s+",
        """時間:ジカン 時:ジ 分の:ブンノ 分間:フンカン 分:フン 秒:ビョー 年間:ネンカン 年生:ネンセイ
        年代:ネンダイ 年:ネン か月:カゲツ ヶ月:カゲツ カ月:カゲツ 月:ガツ 週間:シューカン 週:シュー
        日間:ニチカン 日:ニチ 泊:ハク 晩:バン 世紀:セイキ 歳:サイ 才:サイ 円:エン
        人前:ニンマエ 人:ニン 名様:メイサマ 名:メイ 枚:マイ 本:ホン 杯:ハイ 匹:ヒキ
        頭:トー 羽:ワ 個:コ つ:ツ 台:ダイ 冊:サツ 回:カイ 階:カイ
        度:ド 番線:バンセン 番:バン 号室:ゴーシツ 号車:ゴーシャ 号:ゴー 便:ビン 室:シツ
        部屋:ヘヤ 部:ブ 足:ソク 着:チャク 通:ツー 軒:ケン 件:ケン 点:テン
        錠:ジョー 箱:ハコ 袋:フクロ 席:セキ 倍:バイ 割:ワリ 位:イ 駅:エキ
        曲:キョク 社:シャ 章:ショー 列:レツ 組:クミ 皿:サラ 代:ダイ か国:カコク
        か所:カショ %:パーセント""",
    )
)
_DAYS = {1: "ツイタチ", 2: "フツカ", 3: "ミッカ", 4: "ヨッカ", 5: "イツカ", 6: "ムイカ", 7: "ナノカ", 8: "ヨーカ"}
_DAYS |= {9: "ココノカ", 10: "トーカ", 14: "ジューヨッカ", 20: "ハツカ", 24: "ニジューヨッカ"}
_THINGS = ("ヒト", "フタ", "ミッ", "ヨッ", "イツ", "ムッ", "ナナ", "ヤッ", "ココノ")
_NATIVE = {f"{day}日": sound for day, sound in _DAYS.items() if day > 1}
_NATIVE |= {f"{day}間": sound + "カン" for day, sound in _NATIVE.items()}
_NATIVE |= {f"{count}つ": sound + "ツ" for count, sound in enumerate(_THINGS, 1)}
_NATIVE |= {"1人": "ヒトリ", "2人": "フタリ", "20歳": "ハタチ", "0時": "レイジ"}
_NATIVE |= {
    f"{count}{thing}": _THINGS[count - 1] + _COUNTERS[thing]
    for count in (1, 2)
    for thing in ("部屋", "晩", "箱", "袋", "駅")
}
_LAST_DIGIT = {
    "時": {"ヨン": "ヨ", "ナナ": "シチ", "キュー": "ク"},
    "月": {"ヨン": "シ", "ナナ": "シチ", "キュー": "ク"},
    "日": {"ナナ": "シチ", "キュー": "ク"},
    **{counter: {"ヨン": "ヨ"} for counter in "年円人"},
}
_VOICED = {
    "本": "ボン",
    "杯": "バイ",
    "匹": "ビキ",
    "階": "ガイ",
    "軒": "ゲン",
    "足": "ゾク",
    "ヒャク": "ビャク",
    "セン": "ゼン",
}
_PLOSIVE = str.maketrans("ハヒフヘホ", "パピプペポ")

NUMBER = re.compile(
    r"(?P<amount>(?:[0-9]+(?:[,.-][0-9]+)*[万億兆]?)+|何(?=時|分|人|日|年|月|名|枚|本|杯|回|階|泊|歳|番|個|度|台|冊))"
    rf"(?P<counter>{'|'.join(sorted(_COUNTERS, key=len, reverse=True))})?"
)


def pronounce(number: re.Match[str]) -> str:
    """Katakana for a match of `NUMBER`, with spaces between its longer parts."""
    amount, counter = number["amount"], number["counter"] or ""
    before = number.string[: number.start()]
    if number[0] == "1日" and re.search("[0-9]月$", before):
        return _DAYS[1]
    if number[0] in _NATIVE:
        return _NATIVE[number[0]]
    if amount == "何":
        sound = "ナン"
    elif re.search(r"-|^0[0-9]|[0-9]{7}|\..*\.|.{20}", amount) or re.search("[A-Z]$", before):
        sound = " ".join(_DIGITS[int(digit)] for digit in amount if digit.isdigit())
    else:
        sound = " ".join(_amount(*part) for part in re.findall(r"([0-9,]+)\.?([0-9]*)([万億兆]?)", amount))
    return _with_counter(sound, counter) if counter else sound


def _amount(whole: str, places: str, myriad: str) -> str:
    sound = _integer(int(whole.replace(",", "") or 0))
    if places:
        sound = _joined(sound, "テン") + " " + " ".join(_DIGITS[int(digit)] for digit in places)
    return _joined(sound, {"万": "マン", "億": "オク", "兆": "チョー"}[myriad]) if myriad else sound


def _integer(value: int) -> str:
    for size, name in (*_MYRIADS, *_PLACES):
        if value >= size:
            times, rest = divmod(value, size)
            sound = name if times == 1 and size <= 1000 else _joined(_integer(times), name, _VOICED.get(name))
            return sound + " " * (size > 10) + _integer(rest) if rest else sound
    return _DIGITS[value]


def _with_counter(sound: str, counter: str) -> str:
    for usual, changed in _LAST_DIGIT.get(counter[0], {}).items():
        if sound.endswith(usual):
            sound = sound.removesuffix(usual) + changed
    if counter == "%":
        return f"{sound} {_COUNTERS[counter]}"
    if _COUNTERS[counter].startswith(("フン", "ハク")) and sound.endswith("ン"):
        return sound + _COUNTERS[counter].translate(_PLOSIVE)
    return _joined(sound, _COUNTERS[counter], _VOICED.get(counter)).replace("ブンノ", "ブン ノ")


def _joined(sound: str, suffix: str, voiced: str | None = None) -> str:
    if voiced and sound.endswith(("サン", "ナン", "セン", "ゼン", "マン")):
        return sound + voiced
    if suffix[0] in "カキクケコハヒフヘホ":
        clipped = re.sub("(?<=イ|ハ)チ$|(?<=ジュ)ー$|(?<=ロ|ャ)ク$", "ッ", sound)
    else:
        clipped = re.sub("(?<=イ|ハ)チ$|(?<=ジュ)ー$", "ッ", sound) if suffix[0] in "サシスセソタチツテト" else sound
    return sound + suffix if clipped == sound else clipped + suffix[0].translate(_PLOSIVE) + suffix[1:]
